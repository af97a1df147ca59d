# The duty of Serth (2007), example 11.6, with the shell left open. The book's hand design has
# 4,197 ft2; with the vapour's drag counted, TASC finds 2,707 ft2 in a J shell and 2,450 in an X.
title: Design of a condenser for a butane-pentane mixture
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
    cold:
      in: water-in
      out: water-out
      fouling: 0.001 h.ft2.F/Btu
      max_pressure_drop: 10 psi
    material: cupronickel-90-10
    tema: [AEU, AJU, AXU]
    impingement_plate: yes
    tubes: {od: 0.75 in, bwg: 16, pitch: 0.9375 in, layout: triangular}
