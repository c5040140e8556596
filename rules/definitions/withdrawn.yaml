# Names that a project's own formulas and `given` may hold, and that no built-in rule uses. They belong to handbook fits
# for shoulders and grooves that read up to 25 % under finite elements, so the coefficients have no value.
definitions:
  - id: cubic_fit
    title: The form of the handbook's fits for a step
    uses: [step]
    report: [h_n, h_r, x_h]  # programs may read them from the JSON
    functions:
      fit(a, b, c): a + b * sqrt(h_r) + c * h_r
      cubic(C1, C2, C3, C4): max(C1 + C2 * x_h + C3 * x_h**2 + C4 * x_h**3, 1)
    let:
      h_r: {is: h_n / r_notch, title: Step over radius, symbol: rho}
      x_h:
        is: 2 * h_n / D
        title: Relative height of the step
        symbol: xi
        valid:
          - {is: D <= 2 * d, text: The fits hold up to a large size of twice the small one. Give Kt.}
          - {is: not defines(d_i) or d_i == 0, text: The fits are for solid bars. Give Kt.}
      C1_t: &withdrawn
        is: unknown
        kind: number
        quiet: true
        signed: true
        valid: [{is: false, text: "This belongs to a fit that was withdrawn as unsafe. Use Kt or Kts."}]
      C2_t: *withdrawn
      C3_t: *withdrawn
      C4_t: *withdrawn
      C1_b: *withdrawn
      C2_b: *withdrawn
      C3_b: *withdrawn
      C4_b: *withdrawn
      C1_s: *withdrawn
      C2_s: *withdrawn
      C3_s: *withdrawn
      C4_s: *withdrawn
      A_s: *withdrawn
      b_s: *withdrawn
      Kts_sharp: *withdrawn
