# A lagged steam main in the wind, and Serth's (2007) example 1.9: a buried line that loses
# 206 Btu/h from each foot (198 W/m).
title: Heat loss of a steam main and of a buried oil line

fluids:
  oil: {cp: 2 kJ/kg.K, density: 880 kg/m3, viscosity: 5 cP, conductivity: 0.13 W/m.K}

feeds:
  boiler: {fluid: water, flow: 1.5 kg/s, pressure: 10 bar, vapour_fraction: 1}
  well: {fluid: oil, flow: 120 kg/s, temperature: 200 F, pressure: 20 bar}

units:
  main:
    type: pipe
    in: boiler
    out: process
    size: 4 in sch 40
    length: 150 m
    fittings: {elbow: 6, gate_valve: 2}
    insulation: {thickness: 50 mm, material: mineral-wool}
    ambient: {temperature: 5 C, wind: 4 m/s, emissivity: 0.1}
    max_surface_temperature: 60 C
  buried:
    type: pipe
    in: well
    out: terminal
    size: {od: 12 in, id: 11.25 in}
    length: 100 m
    insulation: {thickness: 1 in, conductivity: 0.07 W/m.K}
    soil: {temperature: -50 F, depth: 2 ft, conductivity: 0.5 Btu/h.ft.F}
