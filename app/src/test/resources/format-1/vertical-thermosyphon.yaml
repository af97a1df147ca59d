# Serth (2007), example 10.4: a first design that proves too small. The book finds a circulation
# of 114,000 lb/h with 13.2 % of vapour. The feed's flow does not matter to a pure fluid.
title: Vertical thermosyphon reboiler for cyclohexane
report_units: us

fluids:
  cyclohexane:                   # the book's figures; without this entry, the built-in fluid is used
    pressure: 16 psia
    critical_pressure: 590.5 psia
    molar_mass: 84 g/mol
    surface_tension: 0.00124 lbf/ft
    liquid: {cp: 0.45 Btu/lb.F, density: 45 lb/ft3, viscosity: 0.4 cP, conductivity: 0.086 Btu/h.ft.F}
    vapour: {cp: 0.37 Btu/lb.F, density: 0.2 lb/ft3, viscosity: 0.0086 cP}
    curve:
      - {temperature: 182 F, enthalpy: 0 Btu/lb, vapour_fraction: 0}
      - {temperature: 182 F, enthalpy: 154 Btu/lb, vapour_fraction: 1}

feeds:
  downcomer: {fluid: cyclohexane, flow: 20000 lb/h, pressure: 16 psia, vapour_fraction: 0}
  steam: {fluid: water, flow: as-needed, pressure: 18 psia, vapour_fraction: 1}

units:
  reboiler:
    type: thermosyphon-reboiler
    orientation: vertical
    hot:
      in: steam
      out: condensate
      film_coefficient: 1500 Btu/h.ft2.F       # with fouling
      fouling: clean
      nozzle: 4 in sch 40
      pressure_drop: 0 psi                     # neglected, as in the book
    cold:
      in: downcomer
      out: {vapour: boil-up, liquid: bottoms}
      outlet_vapour_fraction: 75 %
      fouling: 0.0005 h.ft2.F/Btu
    tema: AEL
    shell_diameter: 15.25 in
    tubesheet_thickness: 0 in                  # the book counts the tubes' whole length
    tubes: {count: 106, od: 1 in, bwg: 14, length: 8 ft, pitch: 1.25 in, layout: triangular}
    baffles: {cut: 35 %, spacing: 6.1 in}
    film_method: sieder-tate
    feed_line: {pipe: 6 in sch 40, length: 100 ft}
    return_line: {pipe: 10 in sch 40, length: 50 ft}
