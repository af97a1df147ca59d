# One shell gives F = 0.70, which is too low; two give 0.94. Try --set units.E-1.shells=1.
title: How many shells does a temperature cross need? (Serth 2007, example 3.2)
report_units: us
fluids:
  liquid: {cp: 1 Btu/lb.F}
feeds:
  hot: {fluid: liquid, flow: 6750 lb/h, temperature: 230 F}
  cold: {fluid: liquid, flow: 9000 lb/h, temperature: 100 F}
units:
  E-1:
    type: exchanger
    hot: {in: hot, out: hot-out}
    cold: {in: cold, out: cold-out, outlet_temperature: 160 F}
    pattern: multipass
    shells: 2
