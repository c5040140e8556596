components:
  - id: LEVER
    material: C45
    geometry: {type: rectangular_bar, width: 60 mm, thickness: 12 mm, length: 500 mm}
    loads: [{id: pull, moment: 900 N*m}]
    given: {G: 70 GPa}
  - id: BOOM
    material: AISI 1020 HR
    geometry: {type: i_beam, depth: 160 mm, flange_width: 82 mm, flange_thickness: 7.4 mm, web_thickness: 5 mm, length: 1.5 m}
    loads: [{id: lift, moment: 8 kN*m}]
  - id: TIE
    material: "1144"
    geometry: {type: center_cracked_plate, width: 100 mm, thickness: 10 mm, crack_length: 4 mm}
    loads: gravity
  - id: HANGER
    material: S355
    geometry: {type: edge_cracked_plate, width: 80 mm, thickness: 12 mm, crack_length: 2 mm}
    loads: [{id: hoisting, force: {min: 5 kN, max: 40 kN}, cycles: 50000}]
    fatigue: {finish: machined}
  - id: RAM
    material: "4340"
    geometry: {type: cylinder, outer_diameter: 120 mm, thickness: 10 mm}
    loads: [{id: relief, pressure: 32 MPa}]
  - id: STRUT
    material: {id: 17-4PH, class: steel, yield_strength: 720 MPa, ultimate_strength: 930 MPa, elongation: 16 %}
    geometry: {type: round_bar, diameter: 30 mm, length: 600 mm}
    loads: [{id: push, force: -20 kN}]
  - id: BRACKET
    material: 7075-T651
    geometry: {type: stress_field}
    loads: [{id: lift, file: bracket.csv, unit: MPa}]
  - id: PIN
    material: AISI 1018 CD
    geometry: {type: pin, diameter: 8 mm, shear_planes: 2}
    loads: [{id: lift, shear_force: 16 kN}]
  - id: KEY
    material: CuSn12
    geometry: {type: pin, diameter: 20 mm, shear_planes: 1}
    loads: [{id: lift, shear_force: 10 kN}]
  - id: AXLE
    material: 42CrMo4
    geometry: {type: round_bar, diameter: 30 mm}
    notch: {type: shoulder, large_diameter: 40 mm, radius: 2 mm}
    loads: [{id: running, moment: 150 N*m}]
    fatigue: {finish: machined, rotating: true}

waivers:
  - {component: PIN, rule: yield, reason: It is meant to shear first, approved_by: Chief engineer}
  - {component: PIN, rule: limit_load, reason: It is meant to shear first, approved_by: Chief engineer}
