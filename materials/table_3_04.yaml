# Toughness converted from 1500 and 1040 N/mm^1.5.
materials:
  - id: 4340 (1470 MPa)
    aliases: [AISI 4340 (1470 MPa)]
    source: &source "Table 3.04 of a worked edge-crack example in teaching notes"
    values_are: typical
    class: steel
    yield_strength: 1470 MPa
    ultimate_strength: 1820 MPa
    fracture_toughness: 47.43 MPa*m^0.5
  - id: 7075-T6
    aliases: [Al 7075-T6, AA 7075-T6]
    source: *source
    values_are: typical
    class: aluminum
    yield_strength: 500 MPa
    ultimate_strength: 560 MPa
    fracture_toughness: 32.89 MPa*m^0.5
