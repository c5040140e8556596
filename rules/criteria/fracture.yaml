rules:
  - id: fracture.lefm
    title: Brittle fracture, linear-elastic
    source: Dowling, Mechanical Behavior of Materials, section 8.4.3; Shigley, equation 5-38
    when: &cracked [{is: defines(K), text: The part has no crack.}]
    uses: [critical_crack, crack_tip]
    let:
      Sb: {default: 0, kind: stress, quiet: true}
      S_c: {is: "(Sg + abs(Sb)) * KIc / K if K > 0 else unknown", title: Gross stress at fracture}
    factor: KIc / K
    second_order: true
    report: [K, a_c, X_a, S_c, a_t, G]
    notes:
      - code: lefm_size
        when: not plane_strain and min(a, ligament) < 4 / pi * (K / Sy)**2
        text: The plastic zone is large beside the crack or ligament, so K understates the danger. Use fracture.fad.
    plots: [residual_strength]

  - id: fracture.fad
    title: Fracture and plastic collapse, by the assessment diagram
    source: Failure assessment curve from yield and ultimate strength; no standard is claimed
    when: *cracked
    uses: [critical_crack]
    let:
      Kr: {is: K / KIc, title: Fracture ratio}
      Lr: {is: 1 / X_o, title: Load ratio}
      Lr_max: {is: (Sy + Sut) / (2 * Sy), title: Cut-off of the load ratio, symbol: "L_r,max"}
      mu: {is: "min(0.001 * E / Sy, 0.6)", title: Curve constant}
      N: {is: 0.3 * (1 - Sy / Sut), title: Hardening exponent}
      f_1: {is: (0.3 + 0.7 * exp(-mu)) / sqrt(1.5), title: Curve at a load ratio of 1}
      n: {trial: 1, title: Multiple of the loads}
      Lr_n: {is: n * Lr, title: Load ratio under the multiplied loads, symbol: "L_r,n", quiet: true}
      f:
        is: >-
          (0.3 + 0.7 * exp(-mu * Lr_n**6)) / sqrt(1 + Lr_n**2 / 2) if Lr_n <= 1
          else f_1 * Lr_n**((N - 1) / (2 * N))
        title: Assessment curve
      n_curve: {is: "inf if K == 0 else root(n * Kr >= f, n)", title: Multiple of the loads that meets the curve}
    factor: min(n_curve, Lr_max / Lr)
    second_order: true
    report: [K, Kr, Lr, a_c]
    plots: [assessment_diagram, residual_strength]
