geometries:
  - id: three_point_bend
    title: Edge-cracked beam in three-point bending
    source: Dowling, figure 8.13b
    uses: [full_width_ligament, edge_crack_in_bending]
    dimensions:
      span: {symbol: L, kind: length, title: Span between the supports}
    loads:
      force: {symbol: P, kind: force, title: Force at mid-span}
    points:
      cracked side: {side: 1}
      far side: {side: -1}
    let:
      M: {is: P * L / 4, title: Moment at the crack, signed: true}
      Sg: {is: 6 * M / (b**2 * t), title: Gross bending stress, signed: true}
      sx: {is: side * Sg, title: Gross stress at the point, symbol: sigma_x, quiet: true}
      sx_net: {is: side * Sg / (1 - alpha)**2, title: Normal stress on what the crack leaves, symbol: sigma_net, signed: true}
      bent: true
      d_e: {is: 0.808 * sqrt(b * t), title: Diameter for the size factor}
      F:
        is: >-
          Fb if L > 4.02 * b else (1.99 - alpha * (1 - alpha) * (2.15 - 3.93 * alpha + 2.7 * alpha**2))
          / (sqrt(pi) * (1 + 2 * alpha) * (1 - alpha)**1.5)
        title: Geometry factor
        source: Dowling, figure 8.13b
        valid: [{is: L >= 3.98 * b, text: The span must be at least four times the width.}]
      K: {is: "max(F * Sg * sqrt(pi * a), 0)", title: Stress intensity}
      Mo: {is: b**2 * t * S_o * (1 - alpha)**2 / 4, title: Limit moment}
      Po: {is: 4 * Mo / L, title: Limit force}
      P_all: {is: 4 * Sg * b**2 * t / (6 * L), title: Force that gives the gross stress, quiet: true}
      X_o: {is: Po / abs(P_all), title: Factor on the limit load}
    sketch:
      uses: through_crack_view
      let:
        L: within(L, 3 * b, 6 * b)
        y_1: -b / 2
        y_2: y_1 + within(a, 0.07 * b, 0.9 * b)
      views:
        side:
          - {id: body, rectangle: [1.1 * L, b]}
          - {support: [-L / 2, -b / 2]}
          - {support: [L / 2, -b / 2]}
          - {load: force, to: [0, b / 2], toward: down}
          - {dimension: span, from: [-L / 2, -b / 2], to: [L / 2, -b / 2], side: below}
    example: {geometry: {width: 50 mm, thickness: 25 mm, span: 200 mm, crack_length: 25 mm}, loads: {force: 5 kN}}

  - id: compact_specimen
    title: Compact tension specimen, width and crack from the load line
    source: Dowling, figure 8.16
    uses: [full_width_ligament]
    loads:
      force: {symbol: P, kind: force}
    let:
      F_P:
        is: >-
          (2 + alpha) * (0.886 + 4.64 * alpha - 13.32 * alpha**2 + 14.72 * alpha**3 - 5.6 * alpha**4) / (1 - alpha)**1.5
        title: Geometry factor for the force
        source: Dowling, figure 8.16
        valid: [{is: alpha >= 0.2, text: The crack must be at least 0.2 of the width.}]
      K: {is: "max(F_P * P / (t * sqrt(b)), 0)", title: Stress intensity}
      # The force acts on the load line, a + ligament / 2 from the middle of the ligament.
      sx_net:
        is: P / (t * ligament) + 6 * P * (a + ligament / 2) / (t * ligament**2)
        title: Normal stress on what the crack leaves
        symbol: sigma_net
        signed: true
      Po: {is: b * t * S_o * (-alpha - 1 + sqrt(2 * (1 + alpha**2))), title: Limit force}
      X_o: {is: Po / abs(P), title: Factor on the limit load}
    sketch:
      uses: through_crack_view
      let:
        a: within(a, 0.07 * b, 0.9 * b)
        y_2: b / 2
        y_1: y_2 - a
      views:
        side:  # in the standard proportions, with x from the load line
          - {id: body, outline: [[b, 0.6 * b], [-b / 4, 0.6 * b], [-b / 4, b / 25], [-b / 16, b / 25], [0, 0]], mirror: y}
          - {id: crack, line: [[0, 0], [a, 0]], as: crack}
          - {circle: b / 4, at: [0, 0.275 * b], as: hole, mirror: y}
          - {load: force, from: [0, 0.275 * b], toward: up, mirror: y}
          - {dimension: crack_length, from: [0, 0.6 * b], to: [a, 0], side: above}
          - {dimension: width, from: [0, -0.6 * b], to: [b, -0.6 * b], side: below}
    example: {geometry: {width: 50 mm, thickness: 25 mm, crack_length: 25 mm}, loads: {force: 10 kN}}

  - id: wedge_loaded_crack
    title: Centre crack with forces on its faces
    source: Dowling, figure 8.15
    uses: [half_width_ligament]
    dimensions:
      crack_length: {symbol: L_c, kind: length, title: "Crack length, tip to tip"}
    loads:
      force: {symbol: P, kind: force, title: Force on each face}
    let:
      a: {is: L_c / 2, title: Half crack length}
      P_all: {is: P, quiet: true}
      F_P:
        is: (1.297 - 0.297 * cos(pi * alpha / 2)) / sqrt(sin(pi * alpha))
        title: Geometry factor for the force
        source: Dowling, figure 8.15
      K: {is: "max(F_P * P / (t * sqrt(b)), 0)", title: Stress intensity}
    sketch:
      uses: through_crack_view
      let:
        y_2: within(a, 0.035 * H, 0.45 * H)
        y_1: -y_2
      views:
        side: [{load: force, from: [0, 0], mirror: x}]
    example: {geometry: {width: 100 mm, thickness: 5 mm, crack_length: 20 mm}, loads: {force: 10 kN}}
