title: Economiser and final cooler of a steriliser
feeds:
  raw: {fluid: water, flow: 18 m3/h, temperature: 15 C, pressure: 7 barg}
  coolant: {fluid: water, flow: 25 m3/h, temperature: 12 C, pressure: 3 barg}
units:
  economiser:
    type: shell-and-tube
    hot: {in: sterile, out: warm, fouling: distilled-water, max_pressure_drop: 1 bar, nozzle: 3 in sch 40}
    cold:
      in: raw
      out: preheated
      outlet_temperature: 105 C
      fouling: city-water
      max_pressure_drop: 1 bar
      nozzle: 3 in sch 40
    tube_side: cold
    tema: BEU
    tubes: {od: 3/4 in, bwg: 18, count: 88, length: 3.048 m, pitch: 25.4 mm, layout: square, passes: 4}
    material: stainless-316
    limits: {min_over_design: 10 %}
    shell_diameter: 336.55 mm
    shells_in_series: 5
    shells_in_parallel: 1
    baffles: {spacing: 100.33 mm, cut: 20 %, count: 29}
  steam-heater: {type: heater, in: preheated, out: sterile, outlet_temperature: 130 C, pressure_drop: 0.5 bar}
  final-cooler:
    type: double-pipe
    hot: {in: warm, out: product, outlet_temperature: 30 C, fouling: distilled-water, branches: 2}
    cold: {in: coolant, out: coolant-return, fouling: cooling-water, branches: 2}
    length: 6 m
    material: stainless-316
    tube_side: hot
    hairpins: 2
    inner_pipe: {od: 22.225 mm, id: 18.0086 mm}
    outer_pipe: 4 in sch 40
    inner_tubes: 7
costs:
  basis: capital
  fixed: 8000
  per_area: 1500
  exponent: 0.8
  interest: 10 %
  years: 10
  electricity: 0.12 EUR/kWh
