# Gray cast iron, converted from kpsi. The endurance limit is that of a machined surface.
materials:
  - id: ASTM 20 gray iron
    aliases: [ASTM 20, class 20 gray iron, ASTM 20 grey iron]
    source: &source "Shigley's Mechanical Engineering Design, table A-24"
    values_are: typical
    class: cast_iron
    behaviour: brittle
    ultimate_strength: 152 MPa
    compressive_strength: 572 MPa
    endurance_limit: 69 MPa
    hardness: 156 HB
  - id: ASTM 25 gray iron
    aliases: [ASTM 25, class 25 gray iron, ASTM 25 grey iron]
    source: *source
    values_are: typical
    class: cast_iron
    behaviour: brittle
    ultimate_strength: 179 MPa
    compressive_strength: 669 MPa
    endurance_limit: 79 MPa
    hardness: 174 HB
  - id: ASTM 30 gray iron
    aliases: [ASTM 30, class 30 gray iron, ASTM 30 grey iron]
    source: *source
    values_are: typical
    class: cast_iron
    behaviour: brittle
    ultimate_strength: 214 MPa
    compressive_strength: 752 MPa
    endurance_limit: 97 MPa
    hardness: 201 HB
  - id: ASTM 35 gray iron
    aliases: [ASTM 35, class 35 gray iron, ASTM 35 grey iron]
    source: *source
    values_are: typical
    class: cast_iron
    behaviour: brittle
    ultimate_strength: 252 MPa
    compressive_strength: 855 MPa
    endurance_limit: 110 MPa
    hardness: 212 HB
  - id: ASTM 40 gray iron
    aliases: [ASTM 40, class 40 gray iron, ASTM 40 grey iron]
    source: *source
    values_are: typical
    class: cast_iron
    behaviour: brittle
    ultimate_strength: 293 MPa
    compressive_strength: 965 MPa
    endurance_limit: 128 MPa
    hardness: 235 HB
  - id: ASTM 50 gray iron
    aliases: [ASTM 50, class 50 gray iron, ASTM 50 grey iron]
    source: *source
    values_are: typical
    class: cast_iron
    behaviour: brittle
    ultimate_strength: 362 MPa
    compressive_strength: 1131 MPa
    endurance_limit: 148 MPa
    hardness: 262 HB
  - id: ASTM 60 gray iron
    aliases: [ASTM 60, class 60 gray iron, ASTM 60 grey iron]
    source: *source
    values_are: typical
    class: cast_iron
    behaviour: brittle
    ultimate_strength: 431 MPa
    compressive_strength: 1293 MPa
    endurance_limit: 169 MPa
    hardness: 302 HB
