# The rod of Shigley's Mechanical Engineering Design, example 5-8, as teaching notes print it, and its reworking.
examples:
  - name: A rod sized for a reliability of 0.999, with normal strength and load
    source: Shigley, example 5-8, whose 1.072 in is 27.23 mm
    origin: published
    component: &rod
      material: {behaviour: ductile, yield_strength: {distribution: normal, mean: 78.4 kpsi, sd: 5.9 kpsi}}
      geometry: {type: round_bar, diameter: 1.072 in}
      loads: [{id: service, force: {distribution: normal, mean: 50 kip, sd: 4.1 kip}}]
      required: {yield: 1, limit_load: 1, reliability: 0.999}
    solve: diameter
    expect:
      reliability.interference: {z: -3.09, R: 0.999, design_factor: 1.416}
      solve: {value: 27.23}
    tolerance: 0.001

  - name: The same rod with lognormal strength and load
    source: Shigley, example 5-8 reworked
    origin: published
    component: &lognormal_rod
      <<: *rod
      material: {behaviour: ductile, yield_strength: {distribution: lognormal, mean: 78.4 kpsi, sd: 5.9 kpsi}}
      geometry: {type: round_bar, diameter: 1.0723 in}
      loads: [{id: service, force: {distribution: lognormal, mean: 50 kip, sd: 4.1 kip}}]
    expect:
      reliability.interference: {z: -3.1343}
    tolerance: 0.0005

  - name: The lognormal rod's reliability, and the diameter that gives 0.999
    source: Shigley, example 5-8 reworked, by equation 5-43
    origin: derived
    misprint: >-
      R = 0.99950, but z = -3.135 gives 0.99914. And d = 1.0723 in, from the approximate equation 5-45; equation 5-43
      gives 1.0696 in, which is 27.169 mm.
    component: *lognormal_rod
    solve: diameter
    expect:
      reliability.interference: {R: 0.999141, pf: 0.000859344, design_factor: 1.40899}
      solve: {value: 27.1688}
    tolerance: 0.00002

  - name: A Weibull strength against a normal stress, far in the tail
    source: The interference integral, by scipy's quadrature
    origin: derived
    component:
      material: {behaviour: ductile, yield_strength: {distribution: weibull, mean: 500 MPa, sd: 25 MPa}}
      geometry: {type: stress_state}
      loads: [{id: service, sx: {distribution: normal, mean: 200 MPa, sd: 16 MPa}}]
      required: {reliability: 0.999999999}
    expect:
      reliability.interference: {pf: 3.66690e-10, status: pass}
    tolerance: 0.0001
