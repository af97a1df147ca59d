# Serth (2007), example 12.1. The book finds h 420 and 9.12, U 4.45 against 4.10 Btu/h.ft2.F
# required, 15.3 psi in the tubes, and two fans of 14.7 hp with motors of 20 hp.
title: Induced-draft air cooler for a hydrocarbon liquid
report_units: us

fluids:
  hydrocarbon:
    {cp: 0.55 Btu/lb.F, conductivity: 0.082 Btu/h.ft.F, viscosity: 1.21 lb/ft.h, density: 49.94 lb/ft3}

feeds:
  product: {fluid: hydrocarbon, flow: 250000 lb/h, temperature: 250 F, pressure: 50 psia}

units:
  cooler:
    type: air-cooler
    hot:
      in: product
      out: cooled
      outlet_temperature: 150 F
      fouling: 0.001 h.ft2.F/Btu
      max_pressure_drop: 20 psi
      nozzle: 5 in sch 40
    cold: {outlet_temperature: 150 F, max_pressure_drop: 0.5 inH2O}
    ambient: {temperature: 95 F, elevation: 250 ft}
    draft: induced
    tubes: {rows: 4, per_row: 56, length: 36 ft, passes: 4, size: {od: 1 in, bwg: 13}, pitch: 2.5 in}
    fins: {per_inch: 10, height: 0.625 in, thickness: 0.013 in, conductivity: 137.5 Btu/h.ft.F}
    fans: {count: 2, diameter: 10.5 ft}
    film_method: sieder-tate
