# Heat recovery between two air ducts that are far apart. The glycol loop has no feed: its pump says what
# flows in it and how much, and its temperatures settle where both coils pass the same heat.
title: Run-around loop between exhaust and supply air

fluids:
  air: {cp: 1.006 kJ/kg.K}
  glycol-30: {cp: {0 C: 3.66 kJ/kg.K, 60 C: 3.82 kJ/kg.K}, density: 1040 kg/m3}

feeds:
  exhaust: {fluid: air, flow: 12 kg/s, temperature: 65 C}
  outdoor: {fluid: air, flow: 10 kg/s, temperature: -5 C}

units:
  pump: {type: pump, in: glycol-cold, out: glycol-pumped, fluid: glycol-30, flow: 3 kg/s, outlet_pressure: 3.5 bar}
  exhaust-coil:
    type: exchanger
    hot: {in: exhaust, out: exhaust-out, pressure_drop: 180 Pa}
    cold: {in: glycol-pumped, out: glycol-warm, pressure_drop: 0.7 bar}
    u: 45 W/m2.K
    area: 620 m2
  supply-coil:
    type: exchanger
    hot: {in: glycol-warm, out: glycol-cold, pressure_drop: 0.7 bar}
    cold: {in: outdoor, out: preheated, pressure_drop: 160 Pa}
    u: 45 W/m2.K
    area: 540 m2
  trim-heater: {type: heater, in: preheated, out: supply, outlet_temperature: 50 C}
