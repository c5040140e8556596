# Views that several built-in sketches share; docs/sketches.md describes the keys. In each, H is the height of the part
# as it is drawn. An entry is left out where the geometry lacks its load or its dimension.
definitions:
  - id: end_loads_view
    title: The loads on both ends of a part that is drawn 1.8 H long
    sketch:
      views:
        side:
          - {load: stress, from: [0.9 * H, 0], across: H, mirror: x}
          - {load: bending_stress, as: bending, from: [0.9 * H, 0], across: H, mirror: x}
          - {load: shear_force, as: shear, from: [0.9 * H, 0], mirror: x}
          - {load: [moment, force, torque], from: [0.9 * H, 0], mirror: x}

  - id: bar_view
    title: A bar from the side
    sketch:
      uses: end_loads_view
      views:
        side:
          - {id: body, rectangle: [1.8 * H, H]}
          - {line: [[-0.9 * H, 0], [0.9 * H, 0]], as: centre}
          - {dimension: length, from: [-0.9 * H, -H / 2], to: [0.9 * H, -H / 2], side: below}
          - {dimension: effective_length_factor, when: defines(L) and known(L)}
        section: [{title: Section}]

  - id: step_view
    title: The sizes of a step in a bar
    sketch:
      let:
        H: within(D, d / 0.84, d / 0.3)
        t: max(t, H / 10) if defines(w) else 0
        r: within(r_notch, H / 30, (H - d) / 2)
      views:
        section:
          - {dimension: notch.large_diameter, from: [-H / 2, 0], to: [H / 2, 0], side: above}
          - {dimension: notch.large_width, when: defines(w), from: [-t / 2, -H / 2], to: [-t / 2, H / 2], side: left}

  - id: shoulder_view
    title: A bar with a shoulder
    sketch:
      uses: step_view
      views:
        side:
          - {id: body, outline: [[-0.9 * H, H / 2], [0, H / 2], [0, d / 2, r], [0.9 * H, d / 2]], mirror: y}
          - {dimension: notch.radius, to: [0.3 * r, d / 2 + 0.3 * r]}

  - id: groove_view
    title: A bar with a groove
    sketch:
      uses: step_view
      views:
        side:
          - id: body
            outline: [[-0.9 * H, H / 2], [-r, H / 2], [-r, d / 2, r], [r, d / 2, r], [r, H / 2], [0.9 * H, H / 2]]
            mirror: y
          - {dimension: notch.radius, to: [0, d / 2]}

  - id: opening_view
    title: A flat bar with an opening that is 2 y_h across the bar and l_h along it
    sketch:
      let:
        y_h: within(d_h, 0.16 * w, 0.86 * w) / 2
        l_h: 2 * y_h
      views:
        side: [{ellipse: [l_h, 2 * y_h], as: hole}]
        section:
          - {rectangle: [t, 2 * y_h], as: hole}
          - {dimension: notch.diameter, from: [-t / 2, -y_h], to: [-t / 2, y_h], side: left}
          - {dimension: notch.length, from: [-t / 2, -y_h], to: [-t / 2, y_h], side: left}

  - id: through_crack_view
    title: A plate that is cracked through its thickness, from the height y_1 to y_2
    sketch:
      let:
        H: W if defines(W) else b
        t: within(t, H / 10, H)
      views:
        side:
          - {id: body, rectangle: [1.8 * H, H]}
          - {id: crack, line: [[0, y_1], [0, y_2]], as: crack}
        section:
          - {rectangle: [t, H], as: cut}
          - {rectangle: [t, y_2 - y_1], at: [0, (y_1 + y_2) / 2], as: crack}
          - {dimension: crack_length, from: [-t / 2, y_1], to: [-t / 2, y_2], side: left}
          - {dimension: width, from: [t / 2, -H / 2], to: [t / 2, H / 2], side: right}
          - {dimension: thickness, from: [-t / 2, -H / 2], to: [t / 2, -H / 2], side: below}
          - {title: Section at the crack}

  - id: elliptical_crack_view
    title: A plate with a crack whose face is D_c deep and L_c long, and whose top is at the height y_c
    sketch:
      uses: end_loads_view
      let:
        H: t
        D_c: within(D_c, 0.14 * t, 0.9 * t)
        share: within(L_c / W, 0.14, 0.9)
        W: within(W, 0.6 * t, 2.6 * t)
        L_c: share * W
        y_c: t / 2
      views:
        side:
          - {rectangle: [1.8 * H, H]}
          - {line: [[0, y_c], [0, y_c - D_c]], as: crack}
        section:
          - {rectangle: [W, t], as: cut}
          - {id: depth, dimension: crack_depth, from: [0, y_c], to: [0, y_c - D_c], side: left}
          - {dimension: thickness, from: [W / 2, -t / 2], to: [W / 2, t / 2], side: right}
          - {dimension: width, from: [-W / 2, -t / 2], to: [W / 2, -t / 2], side: below}
          - {title: Section at the crack}

  - id: shell_view
    title: The wall of a vessel in section, with the pressure on it
    sketch:
      let:
        H: D
        t: within(t, 0.04 * D, 0.28 * D)
      views:
        section:
          - {circle: D, as: cut}
          - {circle: D - 2 * t, as: hole}
          - {load: pressure, as: pressure, from: [0, 0], across: D - 2 * t if mean(p) >= 0 else D}
          - {dimension: outer_diameter, from: [0, -D / 2], to: [0, D / 2], side: right}
          - {dimension: thickness, from: [0, D / 2 - t], to: [0, D / 2], side: left}
          - {title: Section}

  - id: stress_element_view
    title: A small element with the stresses on its faces, a square in plane stress and else a cube
    sketch:
      let: {cube: acts(sz) or acts(tyz) or acts(tzx)}
      views:
        element:
          - {rectangle: [96, 96]}
          - {when: not cube, load: [sx, s1], from: [62, 0], mirror: x}
          - {when: not cube, load: [sy, s2], from: [0, 62], toward: up, mirror: y}
          - {when: not cube, load: txy, from: [57, -34], to: [57, 38]}
          - {when: not cube, load: txy, from: [-34, 57], to: [34, 57], label: ""}
          - {when: not cube, load: txy, from: [-57, 34], to: [-57, -34], label: ""}
          - {when: not cube, load: txy, from: [34, -57], to: [-34, -57], label: ""}
          - {when: cube, outline: [[-48, 48], [48, 48], [98, 84], [2, 84]]}
          - {when: cube, outline: [[48, 48], [48, -48], [98, -12], [98, 84]]}
          - {when: cube, load: [sx, s1], from: [80, 20], to: [128, 20]}
          - {when: cube, load: [sy, s2], from: [25, 72], toward: up}
          - {when: cube, load: [sz, s3], from: [-16, -16], to: [-68, -53]}
          - {when: cube, load: txy, from: [64, -18], to: [64, 28]}
          - {when: cube, load: txy, from: [-14, 57], to: [38, 57], label: ""}
          - {when: cube, load: tyz, from: [28, -16], to: [28, 24]}
          - {when: cube, load: tyz, from: [74, 80], to: [50, 63], label: ""}
          - {when: cube, load: tzx, from: [-24, -36], to: [18, -36]}
          - {when: cube, load: tzx, from: [94, 2], to: [70, -15], label: ""}
