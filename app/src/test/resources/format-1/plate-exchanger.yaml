# A seawater cooler for a glycol circuit. The duty is a maker's, as NeqSim's plate tests quote it:
# 17.5 MW, U 2,589 W/m2.K, outlets of 16.0 and 30.5 C, and 0.89 and 0.67 bar. The maker does not
# give the plate's pattern, so that is NeqSim's assumption too.
title: Gasketed plate cooler

fluids:
  glycol: {cp: 3.56 kJ/kg.K, density: 1055 kg/m3, viscosity: 2.5 cP, conductivity: 0.45 W/m.K}
  sea: {cp: 4.02 kJ/kg.K, density: 1025 kg/m3, viscosity: 1.08 cP, conductivity: 0.6 W/m.K}

feeds:
  warm: {fluid: glycol, flow: 844230 kg/h, temperature: 37 C, pressure: 6 bar}
  intake: {fluid: sea, flow: 765000 kg/h, temperature: 10 C, pressure: 4 bar}

units:
  cooler:
    type: plate
    hot: {in: warm, out: cool, max_pressure_drop: 1 bar}
    cold: {in: intake, out: outfall, max_pressure_drop: 1 bar}
    plates: 721
    plate: {width: 650 mm, length: 1943 mm, chevron_angle: 60, gap: 3 mm, thickness: 0.6 mm, port: 200 mm}
    wall_conductivity: 16 W/m.K
