# Serth (2007), example 10.3. The book finds h 346 in the tubes and 303 outside, and U 112 against
# 96 Btu/h.ft2.F required. It takes the circulation as given; to have it found, remove
# `circulation`, and give `liquid_level`, `feed_line` and `return_line`.
title: Horizontal thermosyphon reboiler for a petroleum fraction
report_units: us

fluids:
  naphtha:
    pressure: 35 psia
    critical_pressure: 406.5 psia
    surface_tension: 11.4 dyn/cm
    liquid:
      {cp: 0.606 Btu/lb.F, density: 38.94 lb/ft3, viscosity: 0.177 cP, conductivity: 0.054 Btu/h.ft.F}
    vapour:
      {cp: 0.494 Btu/lb.F, density: 0.4787 lb/ft3, viscosity: 0.00885 cP, conductivity: 0.014 Btu/h.ft.F}
    curve:                       # the dew point's enthalpy is the exit vapour's, warmed by 22.4 F
      - {temperature: 289 F, enthalpy: 136.6 Btu/lb, vapour_fraction: 0}
      - {temperature: 298.6 F, enthalpy: 166.86 Btu/lb, vapour_fraction: 0.2}
      - {temperature: 321 F, enthalpy: 277 Btu/lb, vapour_fraction: 1}
  oil:
    cp: 0.534 Btu/lb.F
    conductivity: 0.0613 Btu/h.ft.F
    specific_gravity: 0.882
    viscosity: 0.84 cP

feeds:
  sump-liquid: {fluid: naphtha, flow: 300000 lb/h, pressure: 35 psia, vapour_fraction: 0}
  oil-in: {fluid: oil, flow: 425000 lb/h, temperature: 420 F, pressure: 50 psia}

units:
  reboiler:
    type: thermosyphon-reboiler
    orientation: horizontal
    circulation: once-through
    hot:
      in: oil-in
      out: oil-out
      outlet_temperature: 380 F
      fouling: 0.0005 h.ft2.F/Btu
      nozzle: 6 in sch 40
      max_pressure_drop: 10 psi
    cold: {in: sump-liquid, out: return, fouling: 0.001 h.ft2.F/Btu}
    tema: BXU
    shell_diameter: 23.25 in
    clearances: {bundle: 3.25 in}
    tubesheet_thickness: 0 in                  # the book counts the tubes' whole length
    tubes: {count: 290, od: 0.75 in, bwg: 14, length: 16 ft, pitch: 1 in, layout: square, passes: 2}
    film_method: sieder-tate
  column:
    type: separator
    in: return
    out: {vapour: boil-up, liquid: product}
