definitions:
  - id: critical_crack
    title: Critical crack size
    shared: true
    let:
      # Tension and bending weigh differently on a longer crack, so one that is closed now may open as it grows.
      stays_closed: K == 0 and not (defines(Sb) and Sb != 0 and known(root(K >= KIc, a)))
      a_c:
        is: inf if stays_closed else root(K >= KIc, a)
        title: Critical crack size
        source: Dowling, section 8.4.3
      X_a: {is: a_c / a, title: Safety factor on crack size}
    notes:
      - {code: crack_closed, when: K == 0, text: "The load does not open the crack, so K counts as 0."}

  - id: crack_tip
    title: Plasticity at the crack tip
    shared: true
    let:
      t: {default: inf, kind: length, quiet: true}
      ligament: {default: inf, kind: length, quiet: true}
      l_min: {is: "min(t, a, ligament)", title: "Least of thickness, crack and ligament", quiet: true}
      plane_strain: l_min >= 2.5 * (K / Sy)**2
      a_t: {is: (KIc / Sy)**2 / pi, title: Transition crack length}
      G:
        is: K**2 * (1 - nu**2) / E if plane_strain else K**2 / E
        title: Energy release rate
    notes:
      - code: not_plane_strain
        when: not plane_strain
        text: The thickness, crack or ligament is under 2.5 (K/Sy)^2. This is not plane strain, so KIc is conservative.
