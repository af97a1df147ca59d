# The makers' rule for storage heaters: with steam at 0 psig and U = 280 Btu/h.ft2.F, each ft2 of
# bundle heats 20 gph from 40 to 180 F. This bundle has 25.1 ft2. Remove u to have it computed.
title: Steam-heated storage water heater
report_units: us

feeds:
  steam: {fluid: water, flow: as-needed, pressure: 0 psig, vapour_fraction: 1}
  mains: {fluid: water, flow: 500 gph, temperature: 40 F, pressure: 60 psig}

units:
  heater:
    type: tank-heater
    hot: {in: steam, out: condensate}
    cold: {in: mains, out: hot-water, outlet_temperature: 180 F}
    tubes: {size: 3/4 in copper, count: 32, length: 4 ft}
    u: 280 Btu/h.ft2.F
    volume: 400 gal
