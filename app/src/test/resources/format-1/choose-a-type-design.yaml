# One duty, designed as hairpins, as a shell and as plates.
title: Which exchanger for a hot-water circuit?

feeds:
  primary: {fluid: water, flow: 4 kg/s, temperature: 90 C, pressure: 6 bar}
  secondary: {fluid: propylene-glycol-30, flow: 5 kg/s, temperature: 40 C, pressure: 4 bar}

units:
  E-1:
    type: [double-pipe, shell-and-tube, plate]
    hot: {in: primary, out: return, fouling: 0.0001 m2.K/W, max_pressure_drop: 0.5 bar}
    cold: {in: secondary, out: supply, outlet_temperature: 65 C, max_pressure_drop: 0.7 bar}
    material: stainless-316
