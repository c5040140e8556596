materials:
  - id: S355
    aliases: [S355J2, "1.0577"]
    source: Works standard 4
    class: steel
    yield_strength: 345 MPa
    ultimate_strength: 490 MPa
    elongation: 22 %
    fracture_toughness: 90 MPa*m^0.5
    paris: {C: 6.9e-12 m/cycle, m: 3, K_unit: MPa*m^0.5}
  - {id: S355 hot, base: S355, temperature_range: [0 degC, 100 degC]}
  - {id: 42CrMo4, aliases: [AISI 4140], class: steel, yield_strength: 750 MPa, ultimate_strength: 1000 MPa, elongation: 11 %}
  - {id: C45, base: AISI 1045 CD, yield_strength: 540 MPa, ultimate_strength: 640 MPa}
  - {id: EN AW-6082-T6, aliases: [6082], class: aluminum, yield_strength: 250 MPa, ultimate_strength: 295 MPa, elongation: 8 %}
  - {id: CuSn12, class: bronze, yield_strength: 150 MPa, ultimate_strength: 300 MPa, elongation: 6 %}
  - {id: "4340", base: 4340 (860 MPa)}
