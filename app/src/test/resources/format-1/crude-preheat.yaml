# The preheat train of a small crude unit. The figures are typical, not those of a real plant.
#
#   crude -> P-101 -> E-101 -> E-102 -> E-103 -> split -+-> E-104 ----------+-> E-107 -> E-108 -> furnace
#                                                       +-> E-105 -> E-106 -+
#
# Kerosene, diesel and residue each meet the crude twice, at the hot end first, so most of the train is
# one recycle. The pump-around is a closed loop that carries heat from the column to E-102.
title: Crude preheat train, 20,000 barrels a day

fluids:
  crude:
    cp: {20 C: 1.88 kJ/kg.K, 350 C: 3.08 kJ/kg.K}
    density: {20 C: 858 kg/m3, 350 C: 620 kg/m3}
    conductivity: {20 C: 0.135 W/m.K, 350 C: 0.105 W/m.K}
    viscosity: {20 C: 6.8 cP, 60 C: 2.8 cP, 120 C: 1.2 cP, 200 C: 0.58 cP, 350 C: 0.22 cP}
  naphtha:
    cp: {40 C: 2.15 kJ/kg.K, 200 C: 2.80 kJ/kg.K}
    density: {40 C: 745 kg/m3, 200 C: 595 kg/m3}
    conductivity: {40 C: 0.125 W/m.K, 200 C: 0.092 W/m.K}
    viscosity: {40 C: 0.62 cP, 200 C: 0.17 cP}
  kerosene:
    cp: {30 C: 2.01 kJ/kg.K, 230 C: 2.78 kJ/kg.K}
    density: {30 C: 795 kg/m3, 230 C: 635 kg/m3}
    conductivity: {30 C: 0.131 W/m.K, 230 C: 0.100 W/m.K}
    viscosity: {30 C: 1.35 cP, 100 C: 0.56 cP, 230 C: 0.21 cP}
  diesel:
    cp: {40 C: 1.98 kJ/kg.K, 300 C: 2.94 kJ/kg.K}
    density: {40 C: 832 kg/m3, 300 C: 640 kg/m3}
    conductivity: {40 C: 0.132 W/m.K, 300 C: 0.102 W/m.K}
    viscosity: {40 C: 3.0 cP, 120 C: 0.92 cP, 300 C: 0.23 cP}
  gas-oil:
    cp: {60 C: 1.99 kJ/kg.K, 330 C: 2.95 kJ/kg.K}
    density: {60 C: 865 kg/m3, 330 C: 680 kg/m3}
    conductivity: {60 C: 0.126 W/m.K, 330 C: 0.101 W/m.K}
    viscosity: {60 C: 8.5 cP, 150 C: 1.6 cP, 330 C: 0.33 cP}
  residue:
    cp: {80 C: 2.00 kJ/kg.K, 350 C: 2.92 kJ/kg.K}
    density: {80 C: 915 kg/m3, 350 C: 745 kg/m3}
    conductivity: {80 C: 0.118 W/m.K, 350 C: 0.098 W/m.K}
    viscosity: {80 C: 55 cP, 180 C: 5.2 cP, 350 C: 0.8 cP}

feeds:
  crude: {fluid: crude, flow: 113 t/h, temperature: 25 C, pressure: 1 barg}
  kerosene: {fluid: kerosene, flow: 14 t/h, temperature: 215 C, pressure: 8 barg}
  diesel: {fluid: diesel, flow: 22 t/h, temperature: 285 C, pressure: 8 barg}
  gas-oil: {fluid: gas-oil, flow: 6 t/h, temperature: 320 C, pressure: 8 barg}
  residue: {fluid: residue, flow: 47 t/h, temperature: 345 C, pressure: 12 barg}

units:
  P-101: {type: pump, in: crude, out: crude-1, outlet_pressure: 28 barg, efficiency: 75 %}

  E-101:
    type: shell-and-tube
    hot: {in: kerosene-2, out: kerosene-3, fouling: kerosene}
    cold: {in: crude-1, out: crude-2, fouling: crude-below-120c, nozzle: 6 in sch 40}
    tube_side: cold
    shell_diameter: 19.25 in
    tubes: {count: 44, od: 1.5 in, bwg: 12, length: 24 ft, pitch: 1.875 in, layout: square, passes: 2}
    baffles: {spacing: 7 in, cut: 20 %}

  E-102:
    type: shell-and-tube
    hot: {in: pa-hot, out: pa-cold, fouling: naphtha, nozzle: 8 in sch 40}
    cold: {in: crude-2, out: crude-3, fouling: crude-below-120c, nozzle: 6 in sch 40}
    tube_side: cold
    shell_diameter: 25 in
    tubes: &large {count: 240, od: 1 in, bwg: 14, length: 20 ft, pitch: 1.25 in, layout: square, passes: 4}
    baffles: {spacing: 10 in, cut: 25 %}

  E-103:
    type: shell-and-tube
    hot: {in: diesel-2, out: diesel-3, fouling: light-gas-oil}
    cold: {in: crude-3, out: crude-4, fouling: crude-below-120c, nozzle: 6 in sch 40}
    tube_side: cold
    shell_diameter: 19.25 in
    tubes: &small {count: 132, od: 1 in, bwg: 14, length: 20 ft, pitch: 1.25 in, layout: square, passes: 2}
    baffles: {spacing: 7 in, cut: 20 %}

  split: {type: splitter, in: crude-4, out: {slip-1: 16 %, main-1: rest}}

  E-104:
    type: shell-and-tube
    hot: {in: residue-2, out: residue-3, fouling: residue}
    cold: {in: main-1, out: main-2, fouling: crude-120-175c}
    tube_side: cold
    shell_diameter: 25 in
    shells_in_series: 2
    tubes: {<<: *large, layout: rotated-square}
    baffles: {spacing: 8 in, cut: 22 %}

  E-105:
    type: double-pipe
    hot: {in: kerosene, out: kerosene-2, fouling: kerosene}
    cold: {in: slip-1, out: slip-2, fouling: crude-120-175c}
    tube_side: cold
    hairpins: 4
    length: 20 ft
    outer_pipe: 4 in sch 40
    inner_tubes: 7
    inner_pipe: {od: 1 in, bwg: 14}

  E-106:
    type: double-pipe
    hot: {in: gas-oil, out: gas-oil-2, fouling: heavy-gas-oil}
    cold: {in: slip-2, out: slip-3, fouling: crude-120-175c}
    tube_side: cold
    hairpins: 6
    length: 20 ft
    outer_pipe: 3-1/2 in sch 40
    inner_pipe: 2 in sch 40
    fins: {count: 36, height: 0.5 in}

  join: {type: mixer, in: [main-2, slip-3], out: crude-5}

  E-107:
    type: shell-and-tube
    hot: {in: diesel, out: diesel-2, fouling: light-gas-oil}
    cold: {in: crude-5, out: crude-6, fouling: crude-175-230c, nozzle: 6 in sch 40}
    tube_side: cold
    shell_diameter: 19.25 in
    tubes: *small
    baffles: {spacing: 7 in, cut: 20 %}

  E-108:
    type: shell-and-tube
    hot: {in: residue, out: residue-2, fouling: residue}
    cold: {in: crude-6, out: crude-7, fouling: crude-175-230c}
    tube_side: cold
    shell_diameter: 25 in
    shells_in_series: 2
    tubes: {<<: *large, layout: rotated-square}
    baffles: {spacing: 8 in, cut: 22 %}
    material: 5cr-0.5mo

  furnace: {type: heater, in: crude-7, out: column-feed, outlet_temperature: 350 C, pressure_drop: 8 bar, utility: fuel}

  # The pump-around: the column gives it a fixed duty, and its temperatures settle where E-102 passes that on.
  P-102: {type: pump, in: pa-draw, out: pa-hot, fluid: naphtha, flow: 90 t/h, outlet_pressure: 9 barg, efficiency: 70 %}
  pa-valve: {type: valve, in: pa-cold, out: pa-return, outlet_pressure: 2 barg}
  column: {type: heater, in: pa-return, out: pa-draw, duty: 2.8 MW, utility: none}

  C-101: {type: cooler, in: kerosene-3, out: kerosene-out, outlet_temperature: 40 C, pressure_drop: 0.5 bar, utility: water}
  C-102: {type: cooler, in: diesel-3, out: diesel-out, outlet_temperature: 50 C, pressure_drop: 0.5 bar, utility: water}
  C-103: {type: cooler, in: gas-oil-2, out: gas-oil-out, outlet_temperature: 70 C, pressure_drop: 0.5 bar, utility: water}
  C-104: {type: cooler, in: residue-3, out: residue-out, outlet_temperature: 90 C, pressure_drop: 0.7 bar, utility: water}
