# Metals at room temperature; aluminium and titanium in the L-T orientation.
materials:
  - id: AISI 1144
    aliases: [1144, SAE 1144]
    source: &source "Dowling, Mechanical Behavior of Materials, table 8.1"
    values_are: typical
    class: steel
    yield_strength: 540 MPa
    ultimate_strength: 840 MPa
    fracture_toughness: 66 MPa*m^0.5
    elongation: 5 %
    reduction_of_area: 7 %
  - id: ASTM A470-8
    aliases: [A470-8]
    source: *source
    values_are: typical
    class: steel
    yield_strength: 620 MPa
    ultimate_strength: 780 MPa
    fracture_toughness: 60 MPa*m^0.5
    elongation: 17 %
    reduction_of_area: 45 %
  - id: ASTM A517-F
    aliases: [A517-F]
    source: *source
    values_are: typical
    class: steel
    yield_strength: 760 MPa
    ultimate_strength: 830 MPa
    fracture_toughness: 187 MPa*m^0.5
    elongation: 20 %
    reduction_of_area: 66 %
  - id: AISI 4130
    condition_assumed: true
    aliases: [4130, SAE 4130]
    source: *source
    values_are: typical
    class: steel
    yield_strength: 1090 MPa
    ultimate_strength: 1150 MPa
    fracture_toughness: 110 MPa*m^0.5
    elongation: 14 %
    reduction_of_area: 49 %
  - id: 18-Ni maraging air melted
    source: *source
    values_are: typical
    class: steel
    yield_strength: 1310 MPa
    ultimate_strength: 1350 MPa
    fracture_toughness: 123 MPa*m^0.5
    elongation: 12 %
    reduction_of_area: 54 %
  - id: 18-Ni maraging vacuum melted
    source: *source
    values_are: typical
    class: steel
    yield_strength: 1290 MPa
    ultimate_strength: 1345 MPa
    fracture_toughness: 176 MPa*m^0.5
    elongation: 15 %
    reduction_of_area: 66 %
  - id: 300-M 650 C temper
    source: *source
    values_are: typical
    class: steel
    yield_strength: 1070 MPa
    ultimate_strength: 1190 MPa
    fracture_toughness: 152 MPa*m^0.5
    elongation: 18 %
    reduction_of_area: 56 %
  - id: 300-M 300 C temper
    source: *source
    values_are: typical
    class: steel
    yield_strength: 1740 MPa
    ultimate_strength: 2010 MPa
    fracture_toughness: 65 MPa*m^0.5
    elongation: 12 %
    reduction_of_area: 48 %
  - id: 2014-T651
    aliases: [Al 2014-T651, AA 2014-T651]
    source: *source
    values_are: typical
    class: aluminum
    yield_strength: 415 MPa
    ultimate_strength: 485 MPa
    fracture_toughness: 24 MPa*m^0.5
    elongation: 13 %
  - id: 2024-T351
    aliases: [Al 2024-T351, AA 2024-T351]
    source: *source
    values_are: typical
    class: aluminum
    yield_strength: 325 MPa
    ultimate_strength: 470 MPa
    fracture_toughness: 34 MPa*m^0.5
    elongation: 20 %
    unverified: [fracture_toughness]
  - id: 2219-T851
    aliases: [Al 2219-T851, AA 2219-T851]
    source: *source
    values_are: typical
    class: aluminum
    yield_strength: 350 MPa
    ultimate_strength: 455 MPa
    fracture_toughness: 36 MPa*m^0.5
    elongation: 10 %
    unverified: [fracture_toughness]
  - id: 7075-T651
    aliases: [Al 7075-T651, AA 7075-T651]
    source: *source
    values_are: typical
    class: aluminum
    yield_strength: 505 MPa
    ultimate_strength: 570 MPa
    fracture_toughness: 29 MPa*m^0.5
    elongation: 11 %
    unverified: [fracture_toughness]
  - id: 7475-T7351
    aliases: [Al 7475-T7351, AA 7475-T7351]
    source: *source
    values_are: typical
    class: aluminum
    yield_strength: 435 MPa
    ultimate_strength: 505 MPa
    fracture_toughness: 52 MPa*m^0.5
    elongation: 14 %
  - id: Ti-6Al-4V annealed
    source: *source
    values_are: typical
    class: titanium
    yield_strength: 925 MPa
    ultimate_strength: 1000 MPa
    fracture_toughness: 66 MPa*m^0.5
    elongation: 16 %
    reduction_of_area: 34 %
    unverified: [ultimate_strength, elongation, reduction_of_area]
