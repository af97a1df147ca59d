# The outlets of a known exchanger, by effectiveness: kerosene leaves at 214 F and gas oil at 199 F.
title: A clean exchanger when it is first put in service (Serth 2007, example 3.6)
report_units: us
fluids:
  kerosene: {cp: 0.6 Btu/lb.F}
  gas-oil: {cp: 0.5 Btu/lb.F}
feeds:
  kerosene-in: {fluid: kerosene, flow: 30000 lb/h, temperature: 400 F}
  gas-oil-in: {fluid: gas-oil, flow: 75000 lb/h, temperature: 110 F}
units:
  E-1:
    type: exchanger
    hot: {in: kerosene-in, out: kerosene-out}
    cold: {in: gas-oil-in, out: gas-oil-out}
    u: 41.1 Btu/h.ft2.F
    area: 653 ft2
    pattern: multipass
