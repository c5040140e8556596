definitions:
  - id: bar_limit
    title: Limit load of a bar under all its loads
    let:
      # A load that the geometry does not take is zero.
      P: {default: 0, quiet: true}
      V: {default: 0, quiet: true}
      Po: {is: A_o * S_o, title: Limit force}
      Vo: {is: A_o * S_o / sqrt(3), title: Limit shear force}
      A_o: {is: A, quiet: true}
      u_P: {is: abs(P) / Po, title: Share of the limit force}
      u_M: {is: abs(M_b) / Mo, title: Share of the limit moment}
      u_n:
        is: >-
          (u_M + sqrt(u_M**2 + 4 * u_P**2)) / 2 if solid and not given(A, I, Z, J, Z_t) and u_M != 0 and u_P != 0
          else u_M + u_P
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
      twist:
        is: T * L / (G_s * J) if defines(T) and defines(L) and T != 0 else unknown
        title: Angle of twist
        symbol: theta
        unit: deg

  # With a shear force, the peak lies between the outer fibre and the neutral axis. These points find it to 1 %.
  - id: round_rim
    title: The rest of a round bar's rim, on which the stress from a shear force follows the sine of the angle
    more_points:
      under: shear_force
      points:
        15° round the rim: {fibre: 0.9659258, axis: 0.258819}
        30° round the rim: {fibre: 0.8660254, axis: 0.5}
        45° round the rim: {fibre: 0.7071068, axis: 0.7071068}
        60° round the rim: {fibre: 0.5, axis: 0.8660254}
        75° round the rim: {fibre: 0.258819, axis: 0.9659258}
        105° round the rim: {fibre: -0.258819, axis: 0.9659258}
        120° round the rim: {fibre: -0.5, axis: 0.8660254}
        135° round the rim: {fibre: -0.7071068, axis: 0.7071068}
        150° round the rim: {fibre: -0.8660254, axis: 0.5}
        165° round the rim: {fibre: -0.9659258, axis: 0.258819}
        195° round the rim: {fibre: -0.9659258, axis: -0.258819}
        210° round the rim: {fibre: -0.8660254, axis: -0.5}
        225° round the rim: {fibre: -0.7071068, axis: -0.7071068}
        240° round the rim: {fibre: -0.5, axis: -0.8660254}
        255° round the rim: {fibre: -0.258819, axis: -0.9659258}
        285° round the rim: {fibre: 0.258819, axis: -0.9659258}
        300° round the rim: {fibre: 0.5, axis: -0.8660254}
        315° round the rim: {fibre: 0.7071068, axis: -0.7071068}
        330° round the rim: {fibre: 0.8660254, axis: -0.5}
        345° round the rim: {fibre: 0.9659258, axis: -0.258819}
    functions:
      on_rim(y, v): sqrt((abs(s_axial) + y * abs(M_b) / Z)**2 + 3 * (abs(t_torsion) + v * abs(V) / A_v)**2)

  - id: round_section
    title: A round section of diameter d, with a bore d_i if the geometry has one
    let:
      d_i: {default: 0, quiet: true}
      solid: d_i == 0
      A: {is: pi * (d**2 - d_i**2) / 4, title: Area}
      I: {is: pi * (d**4 - d_i**4) / 64, title: Second moment of area}
      I_min: {is: I, quiet: true}
      J: {is: pi * (d**4 - d_i**4) / 32, title: Polar second moment of area}
      Z: {is: 2 * I / d, title: Section modulus}
      Z_t: {is: 2 * J / d, title: Section modulus in torsion}
      A_v: {is: 3 * A / 4 if d_i == 0 else 12 * I * (d - d_i) / (d**3 - d_i**3), title: "Area that gives the peak shear, I b / Q"}
      Mo: {is: "at_most_elastic(S_o * (d**3 - d_i**3) / 6, Z * S_o)", title: Limit moment}
      To: {is: "at_most_elastic(pi * S_o * (d**3 - d_i**3) / (12 * sqrt(3)), Z_t * S_o / sqrt(3))", title: Limit torque}
      # Bending stresses a narrow part of a rim that stands still, but a varying torque stresses all of it.
      d_e: {is: d if rotating or (defines(T) and amplitude(T) != 0) else 0.370 * d, title: Diameter for the size factor}
