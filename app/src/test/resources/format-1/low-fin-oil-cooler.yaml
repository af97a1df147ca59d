title: Oil cooler with low-fin tubes (Serth 2007, example 5.2)
report_units: us
fluids:
  oil:
    cp: 0.55 Btu/lb.F
    conductivity: 0.08 Btu/h.ft.F
    specific_gravity: 0.80
    viscosity: {128 F: 0.9606 cP, 195 F: 0.6822 cP}   # the example's law, 0.03388 exp(1965.6 R / T)
  cooling-water:
    cp: 1 Btu/lb.F
    conductivity: 0.37 Btu/h.ft.F
    specific_gravity: 0.99
    viscosity: {102.5 F: 0.72 cP, 126 F: 0.58 cP}
feeds:
  oil-in: {fluid: oil, flow: 350000 lb/h, temperature: 240 F, pressure: 50 psia}
  water-in: {fluid: cooling-water, flow: 495000 lb/h, temperature: 85 F, pressure: 50 psia}
units:
  E-202:
    type: shell-and-tube
    hot:
      in: oil-in
      out: oil-out
      outlet_temperature: 150 F
      fouling: 0.003 h.ft2.F/Btu
      max_pressure_drop: 7 psi
      nozzle: 8 in sch 40
    cold: {in: water-in, out: water-out, fouling: 0.001 h.ft2.F/Btu, max_pressure_drop: 7 psi, nozzle: 8 in sch 40}
    tube_side: cold
    tema: AES
    shell_diameter: 31 in
    tubes: {count: 624, od: 0.75 in, bwg: 16, fins: 19 fpi, length: 13 ft, pitch: 1 in, layout: square, passes: 2}
    tubesheet_thickness: 0 in    # the hand calculation counts the whole tube length
    baffles: {spacing: 9.3 in, cut: 20 %, count: 16}
    material: admiralty-brass
    film_method: sieder-tate
    shell_method: simplified-delaware
