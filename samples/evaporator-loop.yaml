# Hexane is pumped through a steam heater, flashed, and its liquid sent round again. The vapour
# preheats the feed and is then condensed. The steam's flow is an answer.
title: Forced-circulation evaporator with a recycle

feeds:
  feed: {fluid: n-hexane, flow: 1.2 kg/s, temperature: 20 C, pressure: 1.8 bar}
  steam: {fluid: water, flow: as-needed, pressure: 2 bar, vapour_fraction: 1}
  cooling-water: {fluid: water, flow: 8 kg/s, temperature: 25 C, pressure: 3 bar, utility: yes}

units:
  preheater:
    type: exchanger
    ua: 3 kW/K
    hot: {in: vapour, out: wet-vapour}
    cold: {in: feed, out: warm-feed}
  suction: {type: mixer, in: [warm-feed, recycle], out: mixed}
  pump: {type: pump, in: mixed, out: pumped, outlet_pressure: 5 bar}
  heater:
    type: shell-and-tube
    tube_side: cold
    hot: {in: steam, out: condensate, fouling: 0.0001 m2.K/W, nozzle: 6 in sch 40}
    cold: {in: pumped, out: heated, fouling: 0.0002 m2.K/W}
    tema: BEU
    shell_diameter: 12 in
    tubes: {length: 10 ft, passes: 4}
  letdown: {type: valve, in: heated, out: flashed, outlet_pressure: 1.5 bar}
  drum: {type: separator, in: flashed, out: {vapour: vapour, liquid: liquid}}
  bleed: {type: splitter, in: liquid, out: {recycle: 95 %, concentrate: rest}}
  condenser:
    type: shell-and-tube
    tube_side: cold
    hot: {in: wet-vapour, out: distillate, fouling: 0.0001 m2.K/W, nozzle: 6 in sch 40}
    cold: {in: cooling-water, out: warm-water, fouling: 0.0002 m2.K/W}
    tema: BEU
    shell_diameter: 12 in
    tubes: {length: 8 ft, passes: 2}
