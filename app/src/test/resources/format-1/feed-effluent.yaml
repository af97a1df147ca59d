# A hot-water steriliser: the treated water preheats its own feed, so the heater's inlet depends on its
# outlet. Pinchline finds the loop and needs no guess.
title: Feed-effluent exchanger around a steriliser

feeds:
  raw: {fluid: water, flow: 18 m3/h, temperature: 15 C, pressure: 0.5 barg}
  steam: {fluid: water, flow: 0.27 kg/s, pressure: 4 barg, vapour_fraction: 1}

units:
  pump: {type: pump, in: raw, out: feed, outlet_pressure: 6 barg}
  economiser:
    type: shell-and-tube
    hot: {in: treated, out: product, fouling: distilled-water, nozzle: 3 in sch 40}
    cold: {in: feed, out: preheated, fouling: city-water}
    tube_side: cold
    tema: BEW
    shell_diameter: 8 in
    shells_in_series: 4
    tubes: {count: 48, od: 5/8 in, bwg: 18, length: 20 ft, pitch: 13/16 in, layout: triangular, passes: 1}
    baffles: {spacing: 6 in}
    material: stainless-316
  steam-heater:
    type: exchanger
    hot: {in: steam, out: condensate}
    cold: {in: preheated, out: sterile, outlet_temperature: 130 C, pressure_drop: 0.3 bar}
    u: 2000 W/m2.K
  holding-tube: {type: cooler, in: sterile, out: treated, duty: 10 kW, pressure_drop: 0.4 bar}
