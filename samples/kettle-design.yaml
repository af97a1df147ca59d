# A kettle for a column's bottoms, with built-in fluids. The bundle is searched, and the vessel
# is sized for the vapour.
title: Design of a kettle reboiler for toluene
feeds:
  downcomer: {fluid: toluene, flow: 8 kg/s, pressure: 1.3 bar, vapour_fraction: 0}
  steam: {fluid: water, flow: as-needed, pressure: 5 bar, vapour_fraction: 1}

units:
  reboiler:
    type: kettle-reboiler
    hot: {in: steam, out: condensate, fouling: 0.0001 m2.K/W}
    cold:
      in: downcomer
      out: {vapour: boil-up, liquid: bottoms}
      outlet_vapour_fraction: 70 %
      fouling: 0.0002 m2.K/W
