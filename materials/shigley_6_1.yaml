# Barsom's Paris constants by class of steel. A material takes them only by name: `paris: martensitic`.
paris_constants:
  - {id: ferritic_pearlitic, C: 6.89e-12 m/cycle, m: 3.00, K_unit: MPa*m^0.5, source: "Shigley, table 6-1"}
  - {id: martensitic, C: 1.36e-10 m/cycle, m: 2.25, K_unit: MPa*m^0.5, source: "Shigley, table 6-1"}
  - {id: austenitic_stainless, C: 5.61e-12 m/cycle, m: 3.25, K_unit: MPa*m^0.5, source: "Shigley, table 6-1"}
