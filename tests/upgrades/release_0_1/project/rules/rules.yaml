policies:
  - id: lifting
    title: Lifting gear
    source: Works standard 9
    required: {yield: 1.6, bearing: 2, weld: 1.8}

rules:
  - id: bearing.pin
    title: Bearing stress under the pin
    geometries: [lug]
    let:
      p: abs(P) / (Dp * t)
    factor: 1.5 * Sy / p
  - id: net_section.lug
    geometries: [lug]
    let:
      Cr: 0.85
      P_t: Cr * Sut * b_eff * t
    factor: P_t / abs(P)
    required: 3
  - id: deflection.limit
    geometries: [beam]
    factor: span / 250 / deflection
    required: 1
  - id: weld.throat
    when: defines(A_weld)
    factor: 0.6 * Sut / abs(txy)
  - id: fatigue.external
    title: Bolt fatigue, by the works standard
    geometries: [bolt]
    factor: 50 * MPa * ceil(0.5) * N_e / 2e6 / amplitude(sx)
  - id: buckling.local
    title: Local buckling, by the works standard
    geometries: [tube]
    factor: X_local
  - id: twist.limit
    geometries: [rectangular_bar]
    when: M != 0
    let:
      G: 80 * GPa
      P_y: chart(G, t**2) / 100
    factor: P_y * w / abs(M)
    required: 1
