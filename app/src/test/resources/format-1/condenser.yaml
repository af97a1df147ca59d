# Serth (2007), example 11.6. In one zone the book finds U 89 against 86 Btu/h.ft2.F required,
# and 3.4 psi on the shell side.
title: Shell-side condenser for a butane-pentane mixture
report_units: us

fluids:
  overhead:                      # 30 mol % n-butane and 70 % n-pentane
    pressure: 75 psia
    liquid:
      cp: 0.61 Btu/lb.F
      density: 35.5 lb/ft3
      conductivity: 0.057 Btu/h.ft.F
      viscosity: {100 F: 0.1853 cP, 190 F: 0.1226 cP}
    vapour:
      {cp: 0.486 Btu/lb.F, density: 0.845 lb/ft3, viscosity: 0.0085 cP, conductivity: 0.0119 Btu/h.ft.F}
    curve:                       # from example 11.8
      - {temperature: 183.5 F, enthalpy: 143.15 Btu/lb, vapour_fraction: 1}
      - {temperature: 178 F, enthalpy: 79.41 Btu/lb, vapour_fraction: 0.5459}
      - {temperature: 173 F, enthalpy: 36.54 Btu/lb, vapour_fraction: 0.2485}
      - {temperature: 168 F, enthalpy: 0 Btu/lb, vapour_fraction: 0}

feeds:
  vapour: {fluid: overhead, flow: 180000 lb/h, pressure: 75 psia, vapour_fraction: 1}
  water-in: {fluid: water, flow: 735429 lb/h, temperature: 85 F, pressure: 60 psia}

units:
  condenser:
    type: shell-and-tube
    tube_side: cold
    hot:
      in: vapour
      out: condensate
      outlet_vapour_fraction: 0
      fouling: 0.0005 h.ft2.F/Btu
      max_pressure_drop: 5 psi
      nozzle: 10 in sch 40
      inlets: 2
      outlet_nozzle: 6 in sch 40
    cold:
      in: water-in
      out: water-out
      fouling: 0.001 h.ft2.F/Btu
      max_pressure_drop: 10 psi
      nozzle: 10 in sch 40
    material: cupronickel-90-10
    film_method: sieder-tate
    tubesheet_thickness: 0 in                  # the book counts the tubes' whole length
    tema: AJU
    impingement_plate: yes
    shell_diameter: 39 in
    tubes:
      {count: 1336, od: 0.75 in, bwg: 16, length: 16 ft, pitch: 0.9375 in, layout: triangular, passes: 4}
    baffles: {count: 13, cut: 35 %}
    shell_method: simplified-delaware
    two_phase: {shear: none}                   # as in the book; by default the vapour's drag counts
