# Two controls on an oil cooler: a bypass holds the oil's temperature, and the water's flow holds its own return.
# `pinchline run samples/bypass-control.yaml --clean` shows how far the bypass opens at the start of a run.
title: Oil cooler under control
fluids:
  oil: {cp: 2.1 kJ/kg.K}
feeds:
  hot-oil: {fluid: oil, flow: 5 kg/s, temperature: 140 C, pressure: 5 bar}
  water: {fluid: water, flow: 8 kg/s, temperature: 25 C, pressure: 4 bar}
units:
  bypass: {type: splitter, in: hot-oil, out: {around: 10 %, through: rest}}
  E-1:
    type: exchanger
    hot: {in: through, out: cooled, fouling: 0.0005 m2.K/W}
    cold: {in: water, out: return, fouling: 0.0003 m2.K/W}
    u: 600 W/m2.K
    area: 32 m2
  join: {type: mixer, in: [around, cooled], out: product}
controls:
  TC-1: {vary: units.bypass.out.around, between: [0 %, 100 %], until: streams.product.temperature, equals: 80 C}
  TC-2: {vary: feeds.water.flow, between: [1 kg/s, 30 kg/s], until: streams.return.temperature, equals: 45 C}
