# Steam heats water, carbon dioxide and sulphur dioxide in three equal shells, by Kern's method
# and Petukhov's correlation, after Shukla, Kumar and Tiwari, "Design procedure of shell and tube
# heat exchanger". They print no dimensions, so these are our own. The steam is superheated enough
# to stay dry, since Kern's coefficient is for one phase.
title: Water, CO2 and SO2 heated by steam

feeds:
  steam: {fluid: water, flow: 3 kg/s, temperature: 320 C, pressure: 3 bar}
  water: {fluid: water, flow: 6 kg/s, temperature: 135 C, pressure: 12 bar}
  co2: {fluid: CO2, flow: 1.5 kg/s, temperature: 100 C, pressure: 12 bar}
  so2: {fluid: SO2, flow: 1.5 kg/s, temperature: 100 C, pressure: 12 bar}

units:
  header: {type: splitter, in: steam, out: [steam-1, steam-2, steam-3]}
  water-heater:
    <<: &shell
      type: shell-and-tube
      tube_side: cold
      shell_method: kern
      film_method: petukhov
      tema: BEU
      shell_diameter: 0.39 m
      tubes:
        {count: 124, od: 19 mm, id: 16 mm, length: 3 m, pitch: 25.4 mm, layout: rotated-square, passes: 2}
      baffles: {spacing: 0.35 m}
    hot: {in: steam-1, out: exhaust-1, nozzle: 8 in sch 40}
    cold: {in: water, out: hot-water}
  co2-heater:
    <<: *shell
    hot: {in: steam-2, out: exhaust-2, nozzle: 8 in sch 40}
    cold: {in: co2, out: hot-co2}
  so2-heater:
    <<: *shell
    hot: {in: steam-3, out: exhaust-3, nozzle: 8 in sch 40}
    cold: {in: so2, out: hot-so2}
