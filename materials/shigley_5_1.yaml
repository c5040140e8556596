# Toughness and yield strength at room temperature.
materials:
  - id: Al 2024
    condition_assumed: true
    source: &source "Shigley's Mechanical Engineering Design, table 5-1"
    values_are: typical
    class: aluminum
    yield_strength: 455 MPa
    fracture_toughness: 26 MPa*m^0.5
  - id: Al 7075
    condition_assumed: true
    source: *source
    values_are: typical
    class: aluminum
    yield_strength: 495 MPa
    fracture_toughness: 24 MPa*m^0.5
  - id: Al 7178
    condition_assumed: true
    source: *source
    values_are: typical
    class: aluminum
    yield_strength: 490 MPa
    fracture_toughness: 33 MPa*m^0.5
  - id: Ti-6Al-4V (910 MPa)
    source: *source
    values_are: typical
    class: titanium
    yield_strength: 910 MPa
    fracture_toughness: 115 MPa*m^0.5
  - id: Ti-6Al-4V (1035 MPa)
    source: *source
    values_are: typical
    class: titanium
    yield_strength: 1035 MPa
    fracture_toughness: 55 MPa*m^0.5
  - id: 4340 (860 MPa)
    aliases: [AISI 4340 (860 MPa)]
    source: *source
    values_are: typical
    class: steel
    yield_strength: 860 MPa
    fracture_toughness: 99 MPa*m^0.5
  - id: 4340 (1515 MPa)
    aliases: [AISI 4340 (1515 MPa)]
    source: *source
    values_are: typical
    class: steel
    yield_strength: 1515 MPa
    fracture_toughness: 60 MPa*m^0.5
  - id: "52100"
    condition_assumed: true
    aliases: [AISI 52100, SAE 52100]
    source: *source
    values_are: typical
    class: steel
    yield_strength: 2070 MPa
    fracture_toughness: 14 MPa*m^0.5
