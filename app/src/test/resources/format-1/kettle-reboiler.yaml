# Serth (2007), example 10.2. The book finds h 523, U 297 Btu/h.ft2.F, 5,645 lb/h of steam and
# a kettle of 37 in, with 1.5 % of area to spare. It keeps the steam at 20 psia throughout. Remove
# hot.pressure_drop to have that loss computed; it takes the whole margin.
title: Kettle reboiler for a propane-butane mixture
report_units: us

fluids:
  bottoms:
    pressure: 250 psia
    critical_pressure: 555.4 psia
    surface_tension: 3.59 dyn/cm
    liquid: {cp: 0.811 Btu/lb.F, density: 28.4 lb/ft3, viscosity: 0.074 cP}
    vapour: {cp: 0.576 Btu/lb.F, density: 2.76 lb/ft3, viscosity: 0.0095 cP}
    curve:                       # the dew point's enthalpy is the exit vapour's, warmed by 3.2 F
      - {temperature: 197.6 F, enthalpy: 106.7 Btu/lb, vapour_fraction: 0}
      - {temperature: 202.4 F, enthalpy: 163.15 Btu/lb, vapour_fraction: 0.5}
      - {temperature: 205.6 F, enthalpy: 218.2 Btu/lb, vapour_fraction: 1}

feeds:
  feed: {fluid: bottoms, flow: 96000 lb/h, pressure: 250 psia, vapour_fraction: 0}
  steam: {fluid: water, flow: as-needed, pressure: 20 psia, vapour_fraction: 1}

units:
  reboiler:
    type: kettle-reboiler
    hot:
      in: steam
      out: condensate
      film_coefficient: 1798.6 Btu/h.ft2.F     # the book's 1,500 on the outer surface, with fouling
      fouling: clean
      nozzle: 6 in sch 40
      outlet_nozzle: 3 in sch 40
      pressure_drop: 0 psi                     # neglected, as in the book
    cold:
      in: feed
      out: {vapour: boil-up, liquid: product}
      outlet_vapour_fraction: 50 %
      fouling: 0.0005 h.ft2.F/Btu
    tema: BKU
    shell_diameter: 23.25 in
    kettle_diameter: 37 in
    clearances: {bundle: 0.25 in}
    tubesheet_thickness: 0 in                  # the book counts the tubes' whole length
    tubes: {count: 212, od: 1 in, bwg: 14, length: 13 ft, pitch: 1.25 in, layout: square, passes: 2}
    liquid_level: 9 ft
    feed_line:
      - {pipe: 6 in sch 40, length: 91 ft}
      - {pipe: 5 in sch 40, length: 43.7 ft, branches: 2}
    return_line:
      - {pipe: 6 in sch 40, length: 38.2 ft, branches: 2}
      - {pipe: 8 in sch 40, length: 122 ft}
