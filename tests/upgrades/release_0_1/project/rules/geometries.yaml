definitions:
  - id: weld_group
    dimensions:
      throat: {symbol: throat, kind: length}
      weld_length: {symbol: L_w, kind: length}
    let:
      A_weld: 2 * throat * L_w
  - id: thin_wall
    let:
      R_m: (D - t) / 2
      stocky: R_m / t < 10
  - id: constants
    shared: true
    functions:
      ceil(x): x + 0.5
      chart(x, y): x * y
    let:
      gravity: {is: 9.81, title: Gravity in m/s^2}
      g: {is: 1.25, title: Hoisting factor}
      kg: N * gravity
      N_e: 2e6

geometries:
  - id: lug
    title: Pin-loaded lug
    dimensions:
      width: {symbol: w, kind: length}
      thickness: {symbol: t, kind: length}
      pin_diameter: {symbol: Dp, kind: length}
    loads:
      force: {symbol: P, kind: force}
    valid: [Dp < w]
    let:
      b_eff: w - Dp
      sx: g * P / (b_eff * t)
  - id: beam
    title: Simply supported flat bar
    dimensions:
      span: {symbol: span, kind: length}
      depth: {symbol: h, kind: length}
      width: {symbol: b, kind: length}
      unbraced_length: {symbol: L_unbraced, kind: length}
      density: {symbol: density, kind: number, default: 7850}
    loads:
      force: {symbol: P, kind: force}
      gravity: {symbol: n_g, kind: number}
      self_weight: {symbol: W_extra, kind: force}
    let:
      I_y: h * b**3 / 12
      M: (P / 4 + (W_extra + n_g * density * 9.81 * N / m**3 * b * h * span) / 8) * span
      sx: 6 * M / (b * h**2)
      deflection: P * span**3 / (4 * E * b * h**3)
    report: [deflection]
  - id: weld_group
    title: Two fillet welds in shear
    uses: [weld_group]
    loads:
      force: {symbol: P, kind: force}
    let:
      txy: P / A_weld
  - id: bolt
    title: Bolt in tension
    dimensions:
      stress_area: {symbol: At, kind: area}
    loads:
      force: {symbol: P, kind: force}
      preload: {symbol: Fi, kind: force}
    let:
      sx: (Fi + 0.25 * P) / At
  - id: tube
    title: Thin tube in compression
    uses: [thin_wall]
    dimensions:
      diameter: {symbol: D, kind: length}
      thickness: {symbol: t, kind: length}
    loads:
      force: {symbol: P, kind: force}
    let:
      sx: P / (2 * pi * R_m * t)
      X_local: 0.2 * E * t / (R_m * abs(sx))
  - id: drilled_strap
    title: Strap with a flaw at a drilled hole
    uses: [plate_in_tension]
    dimensions:
      width: {symbol: W, kind: length}
      thickness: {symbol: t, kind: length}
      drill: {symbol: d_e, kind: length}
    let:
      A: (W - d_e) * t
      a: d_e / 2 + 1 * mm
      F: 1.2
