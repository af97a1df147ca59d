# Adds what the workbook lacks, the cost of exchangers, so that the best dtmin can be found.
title: Milk powder and cheese plant
pinch:
  table: dairy.xlsx
costs: {basis: capital, fixed: 12000, per_area: 1100, exponent: 0.8, interest: 8 %, years: 10, hours: 7000}
