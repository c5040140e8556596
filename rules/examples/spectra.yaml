# Worked apart from the rules. The S-N line runs from 800 MPa at 1000 cycles to 250 MPa at a million.
examples:
  - name: A force and a moment whose phase is not stated
    source: "The worst pairing is P / A + |M| / Z, with both at their largest sizes"
    component:
      material: AISI 1018 CD
      geometry: {type: round_bar, diameter: 30 mm}
      loads: [{id: service, force: {min: 0 kN, max: 100 kN}, moment: {min: -400 N*m, max: 0 N*m}}]
      skip: {fatigue: A few cycles only}
    expect:
      yield.von_mises: {factor: 1.26550}
    tolerance: 0.00001

  - name: Cycles under the endurance limit, after larger ones
    source: "Haibach's rule: D = 10 / N(300) + 1000 / (1e6 (250 / 240)^(2k - 1))"
    component: &spectrum
      material: {class: steel, yield_strength: 800 MPa, ultimate_strength: 1000 MPa, elongation: 15 %}
      geometry: {type: stress_state}
      given: {Se: 250 MPa, f: 0.8}
      loads:
        - id: duty
          blocks:
            - {cycles: 10, sx: {min: -300 MPa, max: 300 MPa}}
            - {cycles: 1000, sx: {min: -240 MPa, max: 240 MPa}}
    expect:
      life.miner: {D: 0.000670963}
    tolerance: 0.00001

  - name: The swing between two blocks
    source: "Rainflow gives one cycle from -340 to 340 MPa, and each block keeps 99 of its own"
    component:
      <<: *spectrum
      loads:
        - id: duty
          blocks:
            - {cycles: 100, sx: {min: 300 MPa, max: 340 MPa}}
            - {cycles: 100, sx: {min: -340 MPa, max: -300 MPa}}
    expect:
      life.miner: {D: 6.20962e-06}
    tolerance: 0.00001
