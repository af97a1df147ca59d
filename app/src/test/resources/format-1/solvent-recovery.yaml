# A whole plant. Spent solvent is preheated in hairpins by the still's vapour and by its bottoms,
# and boiled in a kettle. An air cooler condenses most of the vapour, and a shell the rest.
title: Solvent recovery plant

feeds:
  spent: {fluid: toluene, flow: 4 kg/s, temperature: 25 C, pressure: 3 bar}
  steam: {fluid: water, flow: as-needed, pressure: 4 bar, vapour_fraction: 1}
  cooling-water: {fluid: water, flow: 9 kg/s, temperature: 25 C, pressure: 4 bar, utility: yes}

units:
  bottoms-cooler:
    type: double-pipe
    tube_side: cold
    hot: {in: bottoms, out: residue, fouling: 0.0002 m2.K/W}
    cold: {in: spent, out: warm, fouling: 0.0002 m2.K/W}
    hairpins: 3
    length: 6 m
    inner_pipe: 2 in sch 40
    outer_pipe: 3 in sch 40
  preheater:
    type: double-pipe
    tube_side: cold
    hot: {in: boil-up, out: wet-vapour, fouling: 0.0001 m2.K/W, nozzle: 8 in sch 40}
    cold: {in: warm, out: hot, fouling: 0.0002 m2.K/W}
    hairpins: 1
    length: 6 m
    inner_tubes: 19
    inner_pipe: {od: 0.75 in, bwg: 14}
    outer_pipe: 10 in sch 40
  letdown: {type: valve, in: hot, out: feed, outlet_pressure: 1.6 bar}
  still:
    type: kettle-reboiler
    hot: {in: steam, out: condensate, fouling: 0.0001 m2.K/W, nozzle: 6 in sch 40}
    cold: {in: feed, out: {vapour: boil-up, liquid: bottoms}, fouling: 0.0003 m2.K/W}
    shell_diameter: 27 in
    tubes: {od: 1 in, length: 12 ft}
  air-cooler:
    type: air-cooler
    hot: {in: wet-vapour, out: mist, fouling: 0.0001 m2.K/W, nozzle: 8 in sch 40}
    ambient: {temperature: 30 C}
    tubes: {rows: 3, per_row: 18, length: 4 m, passes: 1}
  condenser:
    type: shell-and-tube
    tube_side: cold
    hot: {in: mist, out: solvent, fouling: 0.0001 m2.K/W, nozzle: 6 in sch 40}
    cold: {in: cooling-water, out: warm-water, fouling: 0.0002 m2.K/W}
    tema: BEU
    shell_diameter: 12 in
    tubes: {length: 8 ft}
