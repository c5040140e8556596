rules:
  - id: yield.von_mises
    title: Yield, by distortion energy
    source: Shigley, equation 5-19
    when: &ductile
      - &stressed {is: "defines(sx, sy, sz, txy, tyz, tzx)", text: The geometry defines no gross stress.}
      - {is: ductile, text: The material is brittle.}
    uses: [principal_stress]
    factor: Sy / svm
    second_order: true
    report: [twist]
    notes: &unequal
      - code: unequal_strengths
        when: known(Syc) and Syc < Sy and s3 < 0
        text: This method ignores the lower yield strength in compression. yield.coulomb_mohr takes it into account.
    plots: &stress_plots [envelope, mohr_circles]

  - id: yield.tresca
    title: Yield, by maximum shear stress
    source: Shigley, equation 5-3
    when: *ductile
    uses: [principal_stress]
    factor: Sy / (2 * tau_max)
    second_order: true
    report: [twist]
    notes: *unequal
    plots: *stress_plots

  - id: yield.coulomb_mohr
    title: Yield, by Coulomb-Mohr
    source: Shigley, equation 5-26
    when: *ductile
    default_when: {is: known(Syc) and Syc != Sy, text: The yield strengths in tension and compression differ.}
    uses: [principal_stress]
    let:
      S_c: {is: Syc if known(Syc) else Sy, title: Yield strength in compression, quiet: true}
      usage: {is: s1 / Sy - s3 / S_c, title: Share of the strength used, symbol: U}
    factor: 1 / usage if usage > 0 else inf
    second_order: true
    report: [twist]
    plots: *stress_plots

  - id: limit_load.plastic
    title: Limit load, the section fully plastic
    source: Dowling, Mechanical Behavior of Materials, chapter 8
    when:
      - {is: defines(X_o), text: The geometry has no limit load.}
      - {is: ductile, text: The material is brittle.}
    factor: X_o
    second_order: true
    report: [Po, Mo, To, Vo, p_o]

  - id: rupture.modified_mohr
    title: Rupture, by modified Mohr
    source: Shigley, equation 5-32
    when: &brittle
      - *stressed
      - {is: brittle, text: The material is ductile.}
    uses: [principal_stress, normal_stress_limits]
    factor: >-
      1 / ((Suc - Sut) * s1 / (Suc * Sut) - s3 / Suc) if s1 > 0 and -s3 > s1 and Suc >= Sut
      else min(n_tension, n_compression)
    second_order: true
    report: [twist]
    plots: *stress_plots

  - id: rupture.coulomb_mohr
    title: Rupture, by Coulomb-Mohr
    source: Shigley, equation 5-31
    when: *brittle
    uses: [principal_stress, normal_stress_limits]
    factor: 1 / (s1 / Sut - s3 / Suc) if s1 > 0 and s3 < 0 else min(n_tension, n_compression)
    second_order: true
    report: [twist]
    plots: *stress_plots

  - id: rupture.max_normal
    title: Rupture, by maximum normal stress
    source: Shigley, equation 5-30
    when: *brittle
    uses: [principal_stress, normal_stress_limits]
    factor: min(n_tension, n_compression)
    second_order: true
    report: [twist]
    plots: *stress_plots

  - id: buckling.column
    title: Buckling of a column
    source: Euler's and Johnson's formulas
    when:
      - {is: defines(compressed), text: "There is no buckling method for this geometry; check it elsewhere if it is compressed."}
      - {is: compressed, text: No load compresses the part.}
    valid:
      - {is: defines(I_min), text: "There is no buckling method for shells. Check it elsewhere, then skip buckling with that as the reason."}
    let:
      S_c:
        is: Syc if known(Syc) else Suc if brittle and (known(Suc) or not known(Sy)) else Sy
        title: Strength in compression
        quiet: true
      k: {is: sqrt(I_min / A), title: Least radius of gyration}
      slenderness: {is: L_e / k, title: Slenderness, symbol: lambda}
      transition: {is: sqrt(2 * pi**2 * E / S_c), title: "Slenderness above which Euler's formula holds", symbol: lambda_1}
      P_cr:
        is: >-
          pi**2 * E * A / slenderness**2 if slenderness > transition
          else A * (S_c - (S_c * slenderness / (2 * pi))**2 / E)
        title: Critical load
    factor: P_cr / abs(P)

definitions:
  - id: normal_stress_limits
    title: Limits on the principal stresses
    let:
      n_tension: {is: Sut / s1 if s1 > 0 else inf, title: Factor in tension, symbol: n_t, quiet: true}
      n_compression: {is: -Suc / s3 if s3 < 0 else inf, title: Factor in compression, symbol: n_c, quiet: true}
    notes:
      - code: net_section_not_assessed
        when: defines(K) and n_tension * (1 - alpha)**2 < required
        text: Rupture is checked on the gross section. The section that the crack leaves may fall short; check it too.
