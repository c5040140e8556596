# Stress concentration on the net section, from Pilkey, Formulas for Stress, Strain, and Structural Matrices, table 6-1.
definitions:
  - id: cubic_fit
    title: A step from the size d up to D, with a radius
    functions:
      fit(a, b, c): a + b * sqrt(h_r) + c * h_r
      cubic(C1, C2, C3, C4): max(C1 + C2 * x_h + C3 * x_h**2 + C4 * x_h**3, 1)
    let:
      h_n: {is: (D - d) / 2, title: Height of the step, symbol: h}
      h_r: {is: h_n / r_notch, title: Step over radius, symbol: rho}
      x_h:
        is: 2 * h_n / D
        title: Relative height of the step
        symbol: xi
        valid:
          - {is: D <= 2 * d, text: The fits hold up to a large size of twice the small one. Give Kt.}
          - {is: not defines(d_i) or d_i == 0, text: The fits are for solid bars. Give Kt.}

  - id: round_step
    title: The dimensions of a step in a round bar
    report: [Kt, Kts]
    dimensions:
      large_diameter: {symbol: D, kind: length}
      radius: {symbol: r_notch, kind: length, printed: r}
    possible: [{is: D > d, text: The large diameter must exceed the bar's diameter., blame: large_diameter}]

  - id: flat_step
    title: The dimensions of a step in a flat bar
    uses: [cubic_fit, flat_notch]
    dimensions:
      large_width: {symbol: D, kind: length}
      radius: {symbol: r_notch, kind: length, printed: r}
    possible: [{is: D > w, text: The large width must exceed the bar's width., blame: large_width}]
    let:
      d: {is: w, quiet: true}

  - id: round_shoulder_fits
    title: Shoulder fillet on a round bar
    uses: [cubic_fit]
    let:
      heywood: {is: 139, quiet: true}
      C1_t: {is: "fit(0.926, 1.157, -0.099) if h_r <= 2 else fit(1.200, 0.860, -0.022)", title: Coefficient of the fit, symbol: "C_1,t", quiet: true}
      C2_t: {is: "fit(0.012, -3.036, 0.961) if h_r <= 2 else fit(-1.805, -0.346, -0.038)", title: Coefficient of the fit, symbol: "C_2,t", quiet: true}
      C3_t: {is: "fit(-0.302, 3.977, -1.744) if h_r <= 2 else fit(2.198, -0.486, 0.165)", title: Coefficient of the fit, symbol: "C_3,t", quiet: true}
      C4_t: {is: "fit(0.365, -2.098, 0.878) if h_r <= 2 else fit(-0.593, -0.028, -0.106)", title: Coefficient of the fit, symbol: "C_4,t", quiet: true}
      Kt_fit_tension:
        is: cubic(C1_t, C2_t, C3_t, C4_t)
        title: Stress concentration in tension
        source: Pilkey, table 6-1
        symbol: K_t,t
        quiet: true
        valid: [{is: 0.1 <= h_r <= 20, text: "The fit holds for h/r from 0.1 to 20. Give Kt."}]
      C1_b: {is: "fit(0.947, 1.206, -0.131) if h_r <= 2 else fit(1.232, 0.832, -0.008)", title: Coefficient of the fit, symbol: "C_1,b", quiet: true}
      C2_b: {is: "fit(0.022, -3.405, 0.915) if h_r <= 2 else fit(-3.813, 0.968, -0.260)", title: Coefficient of the fit, symbol: "C_2,b", quiet: true}
      C3_b: {is: "fit(0.869, 1.777, -0.555) if h_r <= 2 else fit(7.423, -4.868, 0.869)", title: Coefficient of the fit, symbol: "C_3,b", quiet: true}
      C4_b: {is: "fit(-0.810, 0.422, -0.260) if h_r <= 2 else fit(-3.839, 3.070, -0.600)", title: Coefficient of the fit, symbol: "C_4,b", quiet: true}
      Kt_fit_bending:
        is: cubic(C1_b, C2_b, C3_b, C4_b)
        title: Stress concentration in bending
        source: Pilkey, table 6-1
        symbol: K_t,b
        quiet: true
        valid: [{is: 0.1 <= h_r <= 20, text: "The fit holds for h/r from 0.1 to 20. Give Kt."}]
      C1_s: {is: "fit(0.905, 0.783, -0.075)", title: Coefficient of the fit, symbol: "C_1,s", quiet: true}
      C2_s: {is: "fit(-0.437, -1.969, 0.553)", title: Coefficient of the fit, symbol: "C_2,s", quiet: true}
      C3_s: {is: "fit(1.557, 1.073, -0.578)", title: Coefficient of the fit, symbol: "C_3,s", quiet: true}
      C4_s: {is: "fit(-1.061, 0.171, 0.086)", title: Coefficient of the fit, symbol: "C_4,s", quiet: true}
      A_s: {is: "interpolate(D / d, 1.09, 0.90337, 1.2, 0.83425, 1.33, 0.84897, 2, 0.86331)", title: Coefficient of the fit, quiet: true}
      b_s: {is: "interpolate(D / d, 1.09, -0.12692, 1.2, -0.21649, 1.33, -0.23161, 2, -0.23865)", title: Exponent of the fit, quiet: true}
      Kts_sharp:
        is: A_s * (r_notch / d)**b_s
        title: Stress concentration in torsion, sharp fillet
        source: Norton, Machine Design
        symbol: K_ts,N
        quiet: true
        valid:
          # With h/r above 4, these also keep r/d under the fit's 0.3 and D/d above its 1.09.
          - {is: r_notch / d >= 0.02 and D <= 2 * d, text: "Beyond h/r = 4, Kts is known for r/d from 0.02 and D/d up to 2. Give Kts."}
          - {is: d_i == 0, text: The fits are for solid bars. Give Kts.}
        notes: [{code: unverified_range, when: true, text: The range of Norton's fit has not been checked against its source.}]
      Kt_fit_torsion:
        is: cubic(C1_s, C2_s, C3_s, C4_s) if h_r <= 4 else Kts_sharp
        title: Stress concentration in torsion
        source: Pilkey, table 6-1
        symbol: K_t,s
        quiet: true
        valid: [{is: h_r >= 0.25, text: "The fit needs h/r of at least 0.25. Give Kts."}]

  - id: round_shoulder
    title: Shoulder fillet
    uses: [round_step, round_shoulder_fits]
    let:
      Kt_tension: {is: Kt_fit_tension, quiet: true}
      Kt_bending: {is: Kt_fit_bending, quiet: true}
      Kt_torsion: {is: Kt_fit_torsion, quiet: true}

  - id: round_groove
    title: U groove
    uses: [round_step, cubic_fit]
    let:
      heywood: {is: 104, quiet: true}
      C1_t: {is: "fit(0.89, 2.208, -0.094) if h_r <= 2 else fit(1.037, 1.967, 0.002)", title: Coefficient of the fit, symbol: "C_1,t", quiet: true}
      C2_t: {is: "fit(-0.923, -6.678, 1.638) if h_r <= 2 else fit(-2.679, -2.980, -0.053)", title: Coefficient of the fit, symbol: "C_2,t", quiet: true}
      C3_t: {is: "fit(2.893, 6.448, -2.516) if h_r <= 2 else fit(3.090, 2.124, 0.165)", title: Coefficient of the fit, symbol: "C_3,t", quiet: true}
      C4_t: {is: "fit(-1.912, -1.944, 0.963) if h_r <= 2 else fit(-0.424, -1.153, -0.106)", title: Coefficient of the fit, symbol: "C_4,t", quiet: true}
      Kt_tension:
        is: cubic(C1_t, C2_t, C3_t, C4_t)
        title: Stress concentration in tension
        source: Pilkey, table 6-1
        symbol: K_t,t
        quiet: true
        valid: [{is: 0.1 <= h_r <= 50, text: "The fit holds for h/r from 0.1 to 50. Give Kt."}]
      C1_b: {is: "fit(0.594, 2.958, -0.520) if h_r <= 2 else fit(0.965, 1.926, 0)", title: Coefficient of the fit, symbol: "C_1,b", quiet: true}
      C2_b: {is: "fit(0.422, -10.545, 2.692) if h_r <= 2 else fit(-2.773, -4.414, -0.017)", title: Coefficient of the fit, symbol: "C_2,b", quiet: true}
      C3_b: {is: "fit(0.501, 14.375, -4.486) if h_r <= 2 else fit(4.785, 4.681, 0.096)", title: Coefficient of the fit, symbol: "C_3,b", quiet: true}
      C4_b: {is: "fit(-0.613, -6.573, 2.177) if h_r <= 2 else fit(-1.995, -2.241, -0.074)", title: Coefficient of the fit, symbol: "C_4,b", quiet: true}
      Kt_bending:
        is: cubic(C1_b, C2_b, C3_b, C4_b)
        title: Stress concentration in bending
        source: Pilkey, table 6-1
        symbol: K_t,b
        quiet: true
        valid: [{is: 0.25 <= h_r <= 50, text: "The fit holds for h/r from 0.25 to 50. Give Kt."}]
      C1_s: {is: "fit(0.966, 1.056, -0.022) if h_r <= 2 else fit(1.089, 0.924, 0.018)", title: Coefficient of the fit, symbol: "C_1,s", quiet: true}
      C2_s: {is: "fit(-0.192, -4.037, 0.674) if h_r <= 2 else fit(-1.504, -2.141, -0.047)", title: Coefficient of the fit, symbol: "C_2,s", quiet: true}
      C3_s: {is: "fit(0.808, 5.321, -1.231) if h_r <= 2 else fit(2.486, 2.289, 0.091)", title: Coefficient of the fit, symbol: "C_3,s", quiet: true}
      C4_s: {is: "fit(-0.567, -2.364, 0.566) if h_r <= 2 else fit(-1.056, -1.104, -0.059)", title: Coefficient of the fit, symbol: "C_4,s", quiet: true}
      Kt_torsion:
        is: cubic(C1_s, C2_s, C3_s, C4_s)
        title: Stress concentration in torsion
        source: Pilkey, table 6-1
        symbol: K_t,s
        quiet: true
        valid: [{is: 0.25 <= h_r <= 50, text: "The fit holds for h/r from 0.25 to 50. Give Kts."}]

  - id: flat_shoulder
    title: Shoulder fillets on both edges
    uses: [flat_step]
    let:
      heywood: {is: 139, quiet: true}
      C1_t: {is: "fit(1.006, 1.008, -0.044) if h_r <= 2 else fit(1.020, 1.009, -0.048)", title: Coefficient of the fit, symbol: "C_1,t", quiet: true}
      C2_t: {is: "fit(-0.115, -0.584, 0.315) if h_r <= 2 else fit(-0.065, -0.165, -0.007)", title: Coefficient of the fit, symbol: "C_2,t", quiet: true}
      C3_t: {is: "fit(0.245, -1.006, -0.257) if h_r <= 2 else fit(-3.459, 1.266, -0.016)", title: Coefficient of the fit, symbol: "C_3,t", quiet: true}
      C4_t: {is: "fit(-0.135, 0.582, -0.017) if h_r <= 2 else fit(3.505, -2.109, 0.069)", title: Coefficient of the fit, symbol: "C_4,t", quiet: true}
      Kt_tension:
        is: cubic(C1_t, C2_t, C3_t, C4_t)
        title: Stress concentration in tension
        source: Pilkey, table 6-1
        symbol: K_t,t
        quiet: true
        valid: [{is: 0.1 <= h_r <= 20, text: "The fit holds for h/r from 0.1 to 20. Give Kt."}]
      C1_b: {is: "fit(1.006, 0.967, 0.013) if h_r <= 2 else fit(1.058, 1.002, -0.038)", title: Coefficient of the fit, symbol: "C_1,b", quiet: true}
      C2_b: {is: "fit(-0.270, -2.372, 0.708) if h_r <= 2 else fit(-3.652, 1.639, -0.436)", title: Coefficient of the fit, symbol: "C_2,b", quiet: true}
      C3_b: {is: "fit(0.662, 1.157, -0.908) if h_r <= 2 else fit(6.170, -5.687, 1.175)", title: Coefficient of the fit, symbol: "C_3,b", quiet: true}
      C4_b: {is: "fit(-0.405, 0.249, 0.200) if h_r <= 2 else fit(-2.558, 3.046, -0.701)", title: Coefficient of the fit, symbol: "C_4,b", quiet: true}
      Kt_bending:
        is: cubic(C1_b, C2_b, C3_b, C4_b)
        title: Stress concentration in bending
        source: Pilkey, table 6-1
        symbol: K_t,b
        quiet: true
        valid: [{is: 0.1 <= h_r <= 20, text: "The fit holds for h/r from 0.1 to 20. Give Kt."}]
        notes:
          - code: unverified_formula
            when: h_r <= 2
            text: The sign of one coefficient is changed from the printed table, to make the fit continuous. That is unverified.

  - id: flat_groove
    title: U notches in both edges
    uses: [flat_step]
    let:
      heywood: {is: 104, quiet: true}
      C1_t: {is: "fit(0.955, 2.169, -0.081) if h_r <= 2 else fit(1.037, 1.991, 0.002)", title: Coefficient of the fit, symbol: "C_1,t", quiet: true}
      C2_t: {is: "fit(-1.557, -4.046, 1.032) if h_r <= 2 else fit(-1.886, -2.181, -0.048)", title: Coefficient of the fit, symbol: "C_2,t", quiet: true}
      C3_t: {is: "fit(4.013, 0.424, -0.748) if h_r <= 2 else fit(0.649, 1.086, 0.142)", title: Coefficient of the fit, symbol: "C_3,t", quiet: true}
      C4_t: {is: "fit(-2.461, 1.538, -0.236) if h_r <= 2 else fit(1.218, -0.922, -0.086)", title: Coefficient of the fit, symbol: "C_4,t", quiet: true}
      Kt_tension:
        is: cubic(C1_t, C2_t, C3_t, C4_t)
        title: Stress concentration in tension
        source: Pilkey, table 6-1
        symbol: K_t,t
        quiet: true
        valid: [{is: 0.1 <= h_r <= 50, text: "The fit holds for h/r from 0.1 to 50. Give Kt."}]
      C1_b: {is: "fit(1.024, 2.092, -0.051) if h_r <= 2 else fit(1.113, 1.957, 0)", title: Coefficient of the fit, symbol: "C_1,b", quiet: true}
      C2_b: {is: "fit(-0.630, -7.194, 1.288) if h_r <= 2 else fit(-2.579, -4.017, -0.013)", title: Coefficient of the fit, symbol: "C_2,b", quiet: true}
      C3_b: {is: "fit(2.117, 8.574, -2.160) if h_r <= 2 else fit(4.100, 3.922, 0.083)", title: Coefficient of the fit, symbol: "C_3,b", quiet: true}
      C4_b: {is: "fit(-1.420, -3.494, 0.932) if h_r <= 2 else fit(-1.528, -1.893, -0.066)", title: Coefficient of the fit, symbol: "C_4,b", quiet: true}
      Kt_bending:
        is: cubic(C1_b, C2_b, C3_b, C4_b)
        title: Stress concentration in bending
        source: Pilkey, table 6-1
        symbol: K_t,b
        quiet: true
        valid: [{is: 0.1 <= h_r <= 50, text: "The fit holds for h/r from 0.1 to 50. Give Kt."}]
