# Toughness of polymers and ceramics at room temperature. The table gives no strengths.
materials:
  - id: ABS
    source: &source "Dowling, Mechanical Behavior of Materials, table 8.2"
    values_are: typical
    class: polymer
    fracture_toughness: 3.0 MPa*m^0.5
  - id: Acrylic
    aliases: [PMMA]
    source: *source
    values_are: typical
    class: polymer
    fracture_toughness: 1.8 MPa*m^0.5
  - id: Epoxy
    source: *source
    values_are: typical
    class: polymer
    fracture_toughness: 0.6 MPa*m^0.5
  - id: PC
    aliases: [polycarbonate]
    source: *source
    values_are: typical
    class: polymer
    fracture_toughness: 2.2 MPa*m^0.5
  - id: PET
    source: *source
    values_are: typical
    class: polymer
    fracture_toughness: 5.0 MPa*m^0.5
  - id: Polyester
    source: *source
    values_are: typical
    class: polymer
    fracture_toughness: 0.6 MPa*m^0.5
  - id: PS
    aliases: [polystyrene]
    source: *source
    values_are: typical
    class: polymer
    fracture_toughness: 1.15 MPa*m^0.5
  - id: PVC
    source: *source
    values_are: typical
    class: polymer
    fracture_toughness: 2.4 MPa*m^0.5
  - id: PVC rubber modified
    source: *source
    values_are: typical
    class: polymer
    fracture_toughness: 3.35 MPa*m^0.5
  - id: Soda-lime glass
    aliases: [glass]
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 0.76 MPa*m^0.5
  - id: Magnesia MgO
    aliases: [MgO, magnesia]
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 2.9 MPa*m^0.5
  - id: Alumina Al2O3
    aliases: [Al2O3, alumina]
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 4.0 MPa*m^0.5
  - id: Al2O3 15% ZrO2
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 10 MPa*m^0.5
  - id: Silicon carbide SiC
    aliases: [SiC, silicon carbide]
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 3.7 MPa*m^0.5
  - id: Silicon nitride Si3N4
    aliases: [Si3N4, silicon nitride]
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 5.6 MPa*m^0.5
  - id: Dolomitic limestone
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 1.30 MPa*m^0.5
  - id: Westerly granite
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 0.89 MPa*m^0.5
  - id: Concrete
    source: *source
    values_are: typical
    class: ceramic
    behaviour: brittle
    fracture_toughness: 1.19 MPa*m^0.5
