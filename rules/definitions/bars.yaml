definitions:
  - id: column
    title: A bar that can buckle, and whose moment grows under compression
    dimensions:
      length: {symbol: L, kind: length, optional: true, title: Length between supports}
      effective_length_factor: {symbol: C_L, kind: number, default: 1}
    let:
      compressed: P < 0
      L_e: {is: C_L * L, title: Effective length}
      P_Euler: {is: pi**2 * E * I_min / L_e**2, title: Euler load}
      n_load: {trial: 1, title: Multiple of the loads, symbol: n}
      # Whatever lets the buckling check stand must also amplify the moment, or leave the check incomplete.
      beam_column: (known(L_e) or given(P_Euler, P_cr, slenderness)) and compressed and M != 0
      # At the Euler load the moment is unbounded; 1e-12 keeps it a number.
      M_b:
        is: M / max(1 - n_load * abs(P) / P_Euler, 1e-12) if beam_column else M
        title: Moment, amplified by the compression
        quiet: true
        notes:
          - code: moment_not_amplified
            when: compressed and M != 0 and not beam_column
            text: The bar has no length, so its moment is not amplified by the compression.

  - id: bar_limit
    title: Limit load of a bar under all its loads
    let:
      Po: {is: A_o * S_o, title: Limit force}
      Vo: {is: A_o * S_o / sqrt(3), title: Limit shear force}
      A_o: {is: A, quiet: true}
      u_P: {is: abs(P) / Po, title: Share of the limit force}
      u_M: {is: abs(M_b) / Mo, title: Share of the limit moment}
      u_n:
        is: (u_M + sqrt(u_M**2 + 4 * u_P**2)) / 2 if solid and u_M != 0 and u_P != 0 else u_M + u_P
        title: Share used by normal stress
      u_s: {is: abs(T) / To + abs(V) / Vo, title: Share used by shear}
      X_o: {is: 1 / u_n if u_s == 0 else 1 / sqrt(u_n**2 + u_s**2), title: Factor on the limit load}

  - id: bar
    title: A straight bar, checked at both outer fibres and both ends of the neutral axis
    uses: [bar_limit]
    points:
      top fibre: {fibre: 1, axis: 0}
      bottom fibre: {fibre: -1, axis: 0}
      "neutral axis, near side": {fibre: 0, axis: 1}
      "neutral axis, far side": {fibre: 0, axis: -1}
    let:
      pulled: acts(P)
      bent: acts(M)
      twisted: acts(T)
      sheared: acts(V)
      s_axial: {is: P / A, title: Axial stress, symbol: sigma_ax, signed: true}
      s_bending: {is: fibre * M_b / Z, title: Bending stress, symbol: sigma_b, signed: true}
      t_torsion: {is: T / Z_t, title: Shear stress from torque, symbol: tau_t, signed: true}
      t_shear: {is: axis * V / A_v, title: Shear stress from the shear force, symbol: tau_v, signed: true}
      sx: {is: s_axial + s_bending, title: Normal stress, symbol: sigma_x, signed: true}
      txy: {is: t_torsion + t_shear, title: Shear stress, symbol: tau_xy, signed: true}
      G_s: {is: E / (2 * (1 + nu)), title: Shear modulus, symbol: G, quiet: true}
      twist: {is: T * L / (G_s * J) if T != 0 else unknown, title: Angle of twist, symbol: theta, unit: deg}

  # With a shear force, the peak lies between the outer fibre and the neutral axis. A brittle bar breaks there.
  # A ductile one sheds it, as it does a notch's, and its limit load takes all the loads together.
  - id: round_rim
    title: The rest of a round bar's rim, on which the stress from a shear force follows the sine of the angle
    brittle_points:
      30° round the rim: {fibre: 0.8660254, axis: 0.5}
      60° round the rim: {fibre: 0.5, axis: 0.8660254}
      120° round the rim: {fibre: -0.5, axis: 0.8660254}
      150° round the rim: {fibre: -0.8660254, axis: 0.5}
      210° round the rim: {fibre: -0.8660254, axis: -0.5}
      240° round the rim: {fibre: -0.5, axis: -0.8660254}
      300° round the rim: {fibre: 0.5, axis: -0.8660254}
      330° round the rim: {fibre: 0.8660254, axis: -0.5}
    functions:
      on_rim(y, v): sqrt((abs(s_axial) + y * abs(M_b) / Z)**2 + 3 * (abs(t_torsion) + v * abs(V) / A_v)**2)
    notes:
      - code: peak_between_points
        when: ductile and on_rim(sqrt(0.5), sqrt(0.5)) > 1.01 * max(on_rim(1, 0), on_rim(0, 1))
        text: >-
          Between the outer fibre and the neutral axis, the stress is up to about 8 % higher than at the points that are
          checked. Check that place as a stress_state if the margin is smaller.

  - id: round_section
    title: A round section of diameter d and bore d_i
    let:
      solid: d_i == 0
      A: {is: pi * (d**2 - d_i**2) / 4, title: Area}
      I: {is: pi * (d**4 - d_i**4) / 64, title: Second moment of area}
      I_min: {is: I, quiet: true}
      J: {is: pi * (d**4 - d_i**4) / 32, title: Polar second moment of area}
      Z: {is: 2 * I / d, title: Section modulus}
      Z_t: {is: 2 * J / d, title: Section modulus in torsion}
      A_v: {is: 3 * A / 4 if d_i == 0 else 12 * I * (d - d_i) / (d**3 - d_i**3), title: "Area that gives the peak shear, I b / Q"}
      Mo: {is: S_o * (d**3 - d_i**3) / 6, title: Limit moment}
      To: {is: pi * S_o * (d**3 - d_i**3) / (12 * sqrt(3)), title: Limit torque}
      d_e:
        is: d if rotating else 0.370 * d
        title: Diameter for the size factor
        notes:
          - code: size_factor_in_torsion
            when: not rotating and amplitude(T) != 0
            text: >-
              The size factor is that of a bar that does not rotate, but a varying torque stresses the whole rim.
              Set fatigue.rotating, or give kb, to use the full diameter, which lowers Se by about a tenth.
