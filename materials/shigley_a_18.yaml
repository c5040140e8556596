# Hot-rolled (HR) and cold-drawn (CD) carbon steels.
materials:
  - id: AISI 1006 HR
    aliases: [1006 HR, SAE 1006 HR, 1006 hot rolled, AISI 1006 hot rolled, G10060 HR]
    source: &source "Shigley's Mechanical Engineering Design, table A-18 (A-20 in US editions)"
    values_are: minimum
    class: steel
    yield_strength: 170 MPa
    ultimate_strength: 300 MPa
    elongation: 30 %
    reduction_of_area: 55 %
    hardness: 86 HB
  - id: AISI 1006 CD
    aliases: [1006 CD, SAE 1006 CD, 1006 cold drawn, AISI 1006 cold drawn, G10060 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 280 MPa
    ultimate_strength: 330 MPa
    elongation: 20 %
    reduction_of_area: 45 %
    hardness: 95 HB
  - id: AISI 1010 HR
    aliases: [1010 HR, SAE 1010 HR, 1010 hot rolled, AISI 1010 hot rolled, G10100 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 180 MPa
    ultimate_strength: 320 MPa
    elongation: 28 %
    reduction_of_area: 50 %
    hardness: 95 HB
  - id: AISI 1010 CD
    aliases: [1010 CD, SAE 1010 CD, 1010 cold drawn, AISI 1010 cold drawn, G10100 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 300 MPa
    ultimate_strength: 370 MPa
    elongation: 20 %
    reduction_of_area: 40 %
    hardness: 105 HB
  - id: AISI 1015 HR
    aliases: [1015 HR, SAE 1015 HR, 1015 hot rolled, AISI 1015 hot rolled, G10150 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 190 MPa
    ultimate_strength: 340 MPa
    elongation: 28 %
    reduction_of_area: 50 %
    hardness: 101 HB
  - id: AISI 1015 CD
    aliases: [1015 CD, SAE 1015 CD, 1015 cold drawn, AISI 1015 cold drawn, G10150 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 320 MPa
    ultimate_strength: 390 MPa
    elongation: 18 %
    reduction_of_area: 40 %
    hardness: 111 HB
  - id: AISI 1018 HR
    aliases: [1018 HR, SAE 1018 HR, 1018 hot rolled, AISI 1018 hot rolled, G10180 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 220 MPa
    ultimate_strength: 400 MPa
    elongation: 25 %
    reduction_of_area: 50 %
    hardness: 116 HB
  - id: AISI 1018 CD
    aliases: [1018 CD, SAE 1018 CD, 1018 cold drawn, AISI 1018 cold drawn, G10180 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 370 MPa
    ultimate_strength: 440 MPa
    elongation: 15 %
    reduction_of_area: 40 %
    hardness: 126 HB
  - id: AISI 1020 HR
    aliases: [1020 HR, SAE 1020 HR, 1020 hot rolled, AISI 1020 hot rolled, G10200 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 210 MPa
    ultimate_strength: 380 MPa
    elongation: 25 %
    reduction_of_area: 50 %
    hardness: 111 HB
  - id: AISI 1020 CD
    aliases: [1020 CD, SAE 1020 CD, 1020 cold drawn, AISI 1020 cold drawn, G10200 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 390 MPa
    ultimate_strength: 470 MPa
    elongation: 15 %
    reduction_of_area: 40 %
    hardness: 131 HB
  - id: AISI 1030 HR
    aliases: [1030 HR, SAE 1030 HR, 1030 hot rolled, AISI 1030 hot rolled, G10300 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 260 MPa
    ultimate_strength: 470 MPa
    elongation: 20 %
    reduction_of_area: 42 %
    hardness: 137 HB
  - id: AISI 1030 CD
    aliases: [1030 CD, SAE 1030 CD, 1030 cold drawn, AISI 1030 cold drawn, G10300 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 440 MPa
    ultimate_strength: 520 MPa
    elongation: 12 %
    reduction_of_area: 35 %
    hardness: 149 HB
  - id: AISI 1035 HR
    aliases: [1035 HR, SAE 1035 HR, 1035 hot rolled, AISI 1035 hot rolled, G10350 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 270 MPa
    ultimate_strength: 500 MPa
    elongation: 18 %
    reduction_of_area: 40 %
    hardness: 143 HB
  - id: AISI 1035 CD
    aliases: [1035 CD, SAE 1035 CD, 1035 cold drawn, AISI 1035 cold drawn, G10350 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 460 MPa
    ultimate_strength: 550 MPa
    elongation: 12 %
    reduction_of_area: 35 %
    hardness: 163 HB
  - id: AISI 1040 HR
    aliases: [1040 HR, SAE 1040 HR, 1040 hot rolled, AISI 1040 hot rolled, G10400 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 290 MPa
    ultimate_strength: 520 MPa
    elongation: 18 %
    reduction_of_area: 40 %
    hardness: 149 HB
  - id: AISI 1040 CD
    aliases: [1040 CD, SAE 1040 CD, 1040 cold drawn, AISI 1040 cold drawn, G10400 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 490 MPa
    ultimate_strength: 590 MPa
    elongation: 12 %
    reduction_of_area: 35 %
    hardness: 170 HB
  - id: AISI 1045 HR
    aliases: [1045 HR, SAE 1045 HR, 1045 hot rolled, AISI 1045 hot rolled, G10450 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 310 MPa
    ultimate_strength: 570 MPa
    elongation: 16 %
    reduction_of_area: 40 %
    hardness: 163 HB
  - id: AISI 1045 CD
    aliases: [1045 CD, SAE 1045 CD, 1045 cold drawn, AISI 1045 cold drawn, G10450 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 530 MPa
    ultimate_strength: 630 MPa
    elongation: 12 %
    reduction_of_area: 35 %
    hardness: 179 HB
  - id: AISI 1050 HR
    aliases: [1050 HR, SAE 1050 HR, 1050 hot rolled, AISI 1050 hot rolled, G10500 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 340 MPa
    ultimate_strength: 620 MPa
    elongation: 15 %
    reduction_of_area: 35 %
    hardness: 179 HB
  - id: AISI 1050 CD
    aliases: [1050 CD, SAE 1050 CD, 1050 cold drawn, AISI 1050 cold drawn, G10500 CD]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 580 MPa
    ultimate_strength: 690 MPa
    elongation: 10 %
    reduction_of_area: 30 %
    hardness: 197 HB
  - id: AISI 1060 HR
    aliases: [1060 HR, SAE 1060 HR, 1060 hot rolled, AISI 1060 hot rolled, G10600 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 370 MPa
    ultimate_strength: 680 MPa
    elongation: 12 %
    reduction_of_area: 30 %
    hardness: 201 HB
  - id: AISI 1080 HR
    aliases: [1080 HR, SAE 1080 HR, 1080 hot rolled, AISI 1080 hot rolled, G10800 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 420 MPa
    ultimate_strength: 770 MPa
    elongation: 10 %
    reduction_of_area: 25 %
    hardness: 229 HB
  - id: AISI 1095 HR
    aliases: [1095 HR, SAE 1095 HR, 1095 hot rolled, AISI 1095 hot rolled, G10950 HR]
    source: *source
    values_are: minimum
    class: steel
    yield_strength: 460 MPa
    ultimate_strength: 830 MPa
    elongation: 10 %
    reduction_of_area: 25 %
    hardness: 248 HB
