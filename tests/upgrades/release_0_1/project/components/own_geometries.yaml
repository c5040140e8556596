components:
  - id: LUG
    material: S355
    geometry: {type: lug, width: 70 mm, thickness: 12 mm, pin_diameter: 24 mm}
    loads: gravity
    given: {Cr: 0.8}
  - id: JIB
    material: S355J2
    geometry: {type: beam, span: 1.2 m, depth: 100 mm, width: 25 mm, unbraced_length: 1.2 m}
    loads: [{id: lift, force: 12 kN, gravity: 1.1, self_weight: 300 N}]
  - id: WELD
    material: S355 hot
    temperature: 80 degC
    geometry: {type: Weld_Group, throat: 4 mm, weld_length: 80 mm}
    loads: gravity
  - id: BOLT
    material: AISI 4140
    geometry: {type: bolt, stress_area: 157 mm^2}
    loads: [{id: service, preload: 50 kN, force: {min: 0 kN, max: 20 kN}}]
    methods: {fatigue: external}
  - id: MAST
    material: "6082"
    geometry: {type: tube, diameter: 200 mm, thickness: 3 mm}
    loads: [{id: lift, force: -25 kN}]
  - id: STRAP
    material: "1.0577"
    geometry: {type: drilled_strap, width: 60 mm, thickness: 10 mm, drill: 18 mm}
    loads: gravity
