# Elastic constants by class. A material of one of these classes takes them unless it states its own.
classes:
  - {class: steel, elastic_modulus: 207 GPa, poisson_ratio: 0.292, source: "Shigley, table A-5, carbon steel"}
  - {class: aluminum, elastic_modulus: 71.7 GPa, poisson_ratio: 0.333, source: "Shigley, table A-5, aluminium alloys"}
  - {class: titanium, elastic_modulus: 114 GPa, poisson_ratio: 0.340, source: "Shigley, table A-5, titanium alloys"}
  - {class: cast_iron, elastic_modulus: 100 GPa, poisson_ratio: 0.211, source: "Shigley, table A-5, gray cast iron"}
