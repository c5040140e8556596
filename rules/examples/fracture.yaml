examples:
  - name: Centre-cracked plate, with the book's shortcut F = 1
    source: Dowling, example 8.1a
    origin: published
    component:
      material: 2014-T651
      geometry: {type: center_cracked_plate, width: 100 mm, thickness: 5 mm, crack_length: 20 mm}
      loads: [{id: service, force: 50 kN}]
      given: {F: 1}
    expect:
      fracture.lefm: {K: 17.7}
