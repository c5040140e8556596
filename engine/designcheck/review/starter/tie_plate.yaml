# yaml-language-server: $schema=../designcheck.schema.json
# A sample to replace with your own parts. `designcheck geometries` and `designcheck materials` list the choices.
id: TIE-100
title: Sample tie plate, with the smallest crack that inspection finds
material: AISI 1144
geometry:
  type: center_cracked_plate
  width: 100 mm
  thickness: 10 mm
  crack_length: 20 mm
loads:
  - {id: service, force: 100 kN}
  - {id: proof, force: 125 kN, required: {fracture: 2}}
