rules:
  - id: fracture.lefm
    title: Brittle fracture, linear-elastic
    source: Dowling, Mechanical Behavior of Materials, section 8.4.3; Shigley, equation 5-38
    when: &cracked [{is: defines(K), text: The part has no crack.}]
    uses: [critical_crack, crack_tip]
    let:
      Sb: {default: 0, kind: stress, quiet: true}
      S_c: {is: "(Sg + abs(Sb)) * KIc / K if K > 0 else unknown", title: Gross stress at fracture}
      large_zone: known(Sy) and not plane_strain and min(a, ligament) < 4 / pi * (K / Sy)**2
      n_zone: {is: "min(required, 1.5)", title: Multiple of the loads, symbol: n, quiet: true}
      Kr_zone:
        is: n_zone * K / KIc * sqrt(1 + (n_zone / X_o)**2 / 2)
        title: Fracture ratio with the plastic zone, under the multiplied loads
        symbol: K_r,p
    factor: KIc / K
    passes_only_if:
      - is: not (defines(X_o) and large_zone) or Kr_zone <= 1
        text: The margin on K is too thin to cover the plastic zone. Use fracture.fad.
    second_order: true
    report: [K, a_c, X_a, S_c, a_t, G]
    notes:
      - code: lefm_size
        when: large_zone
        text: The plastic zone is large beside the crack or ligament, so K understates the danger. Use fracture.fad.
        caveat: true
    plots: [residual_strength]

  - id: fracture.fad
    title: Fracture and plastic collapse, by the assessment diagram
    source: Failure assessment curve from yield and ultimate strength; no standard is claimed
    when: *cracked
    uses: [critical_crack]
    let:
      Kr: {is: K / KIc, title: Fracture ratio}
      Lr: {is: 1 / X_o, title: Load ratio}
      # A steel with a yield plateau does not harden at once, so it has no reserve beyond its limit load.
      plateau: >-
        yield_plateau if known(yield_plateau)
        else Sy < 1000 * MPa and (material_class == "steel" or material_class == "unstated")
      Lr_max: {is: 1 if plateau else (Sy + Sut) / (2 * Sy), title: Cut-off of the load ratio, symbol: "L_r,max"}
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
