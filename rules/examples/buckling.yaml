# Worked apart from the rules, with each interaction solved by a numerical root and not by the closed form.
examples:
  - name: A flat bar on edge tips over
    source: "M_cr = (pi / L) sqrt(E I_y G J)"
    component:
      material: AISI 1018 CD
      geometry: {type: rectangular_bar, width: 150 mm, thickness: 6 mm, length: 2 m}
      loads: [{id: service, moment: 4.5 kN*m}]
    expect:
      buckling.lateral: {M_cr: 1078.44, factor: 0.239653, status: fail}
    tolerance: 0.00001

  - name: An I beam under a thrust, a moment and a shear force
    source: Timoshenko and Gere's interaction, and hinged plates
    component:
      material: AISI 1018 CD
      geometry:
        type: i_beam
        depth: 300 mm
        flange_width: 150 mm
        flange_thickness: 10.7 mm
        web_thickness: 7.1 mm
        length: 3 m
      loads: [{id: service, force: -80 kN, moment: 40 kN*m, shear_force: 90 kN}]
    expect:
      buckling.lateral: {M_cr: 237025, factor: 4.65870}
      buckling.local: {n_flange: 19.6171, factor: 10.8541}
    tolerance: 0.00001

  - name: Heavy flanges on a thin web, which bends as they twist
    source: Timoshenko and Gere's critical moment, with the web and the flanges as springs in series
    component:
      material: AISI 1018 CD
      geometry:
        type: i_beam
        depth: 300 mm
        flange_width: 60 mm
        flange_thickness: 30 mm
        web_thickness: 2 mm
        length: 3 m
      loads: [{id: service, moment: 20 kN*m}]
    expect:
      buckling.lateral: {M_cr: 50916.0, factor: 2.54580, status: fail}
    tolerance: 0.00001

  - name: A thin tube under a thrust, a moment and a torque
    source: NASA SP-8007's forms, with an unverified knock-down in shear
    component:
      material: AISI 1018 CD
      geometry: {type: round_bar, diameter: 400 mm, bore: 396 mm, length: 2 m}
      loads: [{id: service, force: -50 kN, moment: 15 kN*m, torque: 10 kN*m}]
    expect:
      buckling.local: {factor: 3.98798}
    tolerance: 0.00001

  - name: A sphere under vacuum
    source: The classical pressure, with an unverified knock-down from NASA SP-8032
    component:
      material: AISI 1018 HR
      geometry: {type: sphere, outer_diameter: 2 m, thickness: 6 mm}
      loads: [{id: vacuum, pressure: -0.1 MPa}]
    expect:
      buckling.local: {p_cr: 1.26716, factor: 12.6716}
    tolerance: 0.00001

  - name: A vacuum vessel between its stiffening rings
    source: NASA SP-8007's form, with an unverified knock-down
    component:
      material: AISI 1018 HR
      geometry: {type: cylinder, outer_diameter: 2 m, thickness: 6 mm, length: 3 m}
      loads: [{id: vacuum, pressure: -0.1 MPa}]
    expect:
      buckling.local: {p_cr: 0.132507, factor: 1.32507}
    tolerance: 0.00001

  - name: A strut with a uniform moment
    source: The secant formula
    component:
      material: AISI 1018 CD
      geometry: {type: round_bar, diameter: 30 mm, length: 1.2 m}
      loads: [{id: service, force: -18 kN, moment: 300 N*m}]
    expect:
      yield.von_mises: {P_Euler: 56410.8, factor: 1.43397}
    tolerance: 0.00001
