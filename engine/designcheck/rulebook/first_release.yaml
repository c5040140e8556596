# The built-in names of the first release. A project could never take these for its own, and still cannot.
# Any other built-in name gives way to a project's, since the project may be older. This file never changes.
materials: ["AISI 1144", "1144", "SAE 1144", "ASTM A470-8", "A470-8", "ASTM A517-F", "A517-F", "AISI 4130", "4130",
  "SAE 4130", "18-Ni maraging air melted", "18-Ni maraging vacuum melted", "300-M 650 C temper",
  "300-M 300 C temper", "2014-T651", "Al 2014-T651", "AA 2014-T651", "2024-T351", "Al 2024-T351",
  "AA 2024-T351", "2219-T851", "Al 2219-T851", "AA 2219-T851", "7075-T651", "Al 7075-T651",
  "AA 7075-T651", "7475-T7351", "Al 7475-T7351", "AA 7475-T7351", "Ti-6Al-4V annealed", ABS, Acrylic,
  PMMA, Epoxy, PC, polycarbonate, PET, Polyester, PS, polystyrene, PVC, "PVC rubber modified",
  "Soda-lime glass", glass, "Magnesia MgO", MgO, magnesia, "Alumina Al2O3", Al2O3, alumina,
  "Al2O3 15% ZrO2", "Silicon carbide SiC", SiC, "silicon carbide", "Silicon nitride Si3N4", Si3N4,
  "silicon nitride", "Dolomitic limestone", "Westerly granite", Concrete, "Al 2024", "Al 7075", "Al 7178",
  "Ti-6Al-4V (910 MPa)", "Ti-6Al-4V (1035 MPa)", "4340 (860 MPa)", "AISI 4340 (860 MPa)",
  "4340 (1515 MPa)", "AISI 4340 (1515 MPa)", "52100", "AISI 52100", "SAE 52100", "AISI 1006 HR",
  "1006 HR", "SAE 1006 HR", "1006 hot rolled", "AISI 1006 hot rolled", "G10060 HR", "AISI 1006 CD",
  "1006 CD", "SAE 1006 CD", "1006 cold drawn", "AISI 1006 cold drawn", "G10060 CD", "AISI 1010 HR",
  "1010 HR", "SAE 1010 HR", "1010 hot rolled", "AISI 1010 hot rolled", "G10100 HR", "AISI 1010 CD",
  "1010 CD", "SAE 1010 CD", "1010 cold drawn", "AISI 1010 cold drawn", "G10100 CD", "AISI 1015 HR",
  "1015 HR", "SAE 1015 HR", "1015 hot rolled", "AISI 1015 hot rolled", "G10150 HR", "AISI 1015 CD",
  "1015 CD", "SAE 1015 CD", "1015 cold drawn", "AISI 1015 cold drawn", "G10150 CD", "AISI 1018 HR",
  "1018 HR", "SAE 1018 HR", "1018 hot rolled", "AISI 1018 hot rolled", "G10180 HR", "AISI 1018 CD",
  "1018 CD", "SAE 1018 CD", "1018 cold drawn", "AISI 1018 cold drawn", "G10180 CD", "AISI 1020 HR",
  "1020 HR", "SAE 1020 HR", "1020 hot rolled", "AISI 1020 hot rolled", "G10200 HR", "AISI 1020 CD",
  "1020 CD", "SAE 1020 CD", "1020 cold drawn", "AISI 1020 cold drawn", "G10200 CD", "AISI 1030 HR",
  "1030 HR", "SAE 1030 HR", "1030 hot rolled", "AISI 1030 hot rolled", "G10300 HR", "AISI 1030 CD",
  "1030 CD", "SAE 1030 CD", "1030 cold drawn", "AISI 1030 cold drawn", "G10300 CD", "AISI 1035 HR",
  "1035 HR", "SAE 1035 HR", "1035 hot rolled", "AISI 1035 hot rolled", "G10350 HR", "AISI 1035 CD",
  "1035 CD", "SAE 1035 CD", "1035 cold drawn", "AISI 1035 cold drawn", "G10350 CD", "AISI 1040 HR",
  "1040 HR", "SAE 1040 HR", "1040 hot rolled", "AISI 1040 hot rolled", "G10400 HR", "AISI 1040 CD",
  "1040 CD", "SAE 1040 CD", "1040 cold drawn", "AISI 1040 cold drawn", "G10400 CD", "AISI 1045 HR",
  "1045 HR", "SAE 1045 HR", "1045 hot rolled", "AISI 1045 hot rolled", "G10450 HR", "AISI 1045 CD",
  "1045 CD", "SAE 1045 CD", "1045 cold drawn", "AISI 1045 cold drawn", "G10450 CD", "AISI 1050 HR",
  "1050 HR", "SAE 1050 HR", "1050 hot rolled", "AISI 1050 hot rolled", "G10500 HR", "AISI 1050 CD",
  "1050 CD", "SAE 1050 CD", "1050 cold drawn", "AISI 1050 cold drawn", "G10500 CD", "AISI 1060 HR",
  "1060 HR", "SAE 1060 HR", "1060 hot rolled", "AISI 1060 hot rolled", "G10600 HR", "AISI 1080 HR",
  "1080 HR", "SAE 1080 HR", "1080 hot rolled", "AISI 1080 hot rolled", "G10800 HR", "AISI 1095 HR",
  "1095 HR", "SAE 1095 HR", "1095 hot rolled", "AISI 1095 hot rolled", "G10950 HR", "ASTM 20 gray iron",
  "ASTM 20", "class 20 gray iron", "ASTM 20 grey iron", "ASTM 25 gray iron", "ASTM 25",
  "class 25 gray iron", "ASTM 25 grey iron", "ASTM 30 gray iron", "ASTM 30", "class 30 gray iron",
  "ASTM 30 grey iron", "ASTM 35 gray iron", "ASTM 35", "class 35 gray iron", "ASTM 35 grey iron",
  "ASTM 40 gray iron", "ASTM 40", "class 40 gray iron", "ASTM 40 grey iron", "ASTM 50 gray iron",
  "ASTM 50", "class 50 gray iron", "ASTM 50 grey iron", "ASTM 60 gray iron", "ASTM 60",
  "class 60 gray iron", "ASTM 60 grey iron", "4340 (1470 MPa)", "AISI 4340 (1470 MPa)", "7075-T6",
  "Al 7075-T6", "AA 7075-T6"]
rules: [fracture.lefm, fracture.fad, yield.von_mises, yield.tresca, yield.coulomb_mohr, limit_load.plastic,
  rupture.modified_mohr, rupture.coulomb_mohr, rupture.max_normal, buckling.column, fatigue.goodman,
  fatigue.gerber, fatigue.asme_elliptic, fatigue.soderberg, fatigue.smith_dolan, first_cycle.von_mises,
  first_cycle.langer, life.miner, crack_growth.paris, ultimate.von_mises, crack_size.critical,
  leak_before_break.through_crack, reliability.interference]
policies: [general]
case_keys: [alternative, blocks, combine, cycles, description, duration, history, id, meta, methods, repeats,
  required, scale, speed, temperature, title]
properties: [yield_strength, ultimate_strength, compressive_yield_strength, compressive_strength, endurance_limit,
  fracture_toughness, elastic_modulus, poisson_ratio, inherent_flaw, elongation, reduction_of_area, hardness, paris,
  sn_curve]
# What a project's own formulas may not define.
reserved: [C_paris, E, KIc, K_unit, MPa, S_o, Se_stated, Suc, Sut, Sut_room, Sut_stated, Sy, Syc, a_i, brittle,
  cycles, degC, ductile, edition, elongation, false, finish, hardness, has_cycles, inf, m_paris,
  material_class, mm, notch_method, nu, pi, reduction_of_area, reliability, repeats, required, rotating,
  sn_amplitudes, sn_coefficient, sn_cycles, sn_exponent, spectrum, temperature, true, unknown, varies,
  z_found]
functions: [abs, acos, asin, at_end, atan, atan2, cos, exp, grow, largest, ln, log, log10, max, min,
  normal_probability, normal_quantile, principal_1, principal_2, principal_3, reach, root, sec, sign, sin,
  sqrt, tan, total]
shared: [G, Kf, Kf_axial, Kfs, Kt, Kt_axial, Kt_bending, Kt_tension, Kt_torsion, Kts, Kts_static, N, S, S_curve,
  S_o, S_own, S_rev, S_y, Se, Se_prime, Sf, Su, Sut, Sut_T, X_a, a_SN, a_c, a_t, "acts()", "amplitude()",
  axial_alone, b_SN, b_low, bent, "by_heywood()", "by_neuber()", by_table, concentrated, d_e, f,
  has_limit, heywood, in_shear, k_T, k_all, k_misc, ka, ka_10, ka_11, kb, kc, ke, l_min, "life()",
  ligament, "mean()", no_normal_stress, own_curve, past_curve, "peak()", phi_p, plane_strain, pulled, px,
  pxy, py, pyz, pz, pzx, q, qs, r_notch, "raised()", root_a, root_as, s1, s2, s3, sF, s_axial, s_bending,
  s_mean, sa, sb_a, sb_m, sheared, size_free, sm, sp_a, stays_closed, steel_notch, svm, sx, sx_a, sx_e,
  sx_m, sy, sy_a, sy_m, sz, sz_a, sz_m, t, t_shear, t_torsion, tau_max, tau_oct, torsion_alone, tv_a,
  tv_m, twisted, txy, txy_a, txy_m, tyz, tyz_a, tyz_m, tzx, tzx_a, tzx_m, under_curve, "von_mises()"]
# Every name that a built-in formula had.
symbols: [A, A_g, A_o, A_s, A_v, A_w, B, C1_b, C1_s, C1_t, C2_b, C2_s, C2_t, C3_b, C3_s, C3_t, C4_b, C4_s, C4_t,
  C_L, C_paris, D, D_c, D_n, E, F, F_P, F_depth, F_surface, Fb, Ft, G, G1, G2, G2_0, GPa, G_s, H1, H2, I,
  I_g, I_min, J, K, KIc, K_I, K_III, K_M, K_P, K_depth, K_surface, K_unit, Kf, Kf_axial, Kfs, Kr, Kt,
  Kt_axial, Kt_bending, Kt_fit_bending, Kt_fit_tension, Kt_fit_torsion, Kt_tension, Kt_torsion,
  Ktg_bending, Ktg_tension, Ktg_torsion, Kts, Kts_sharp, Kts_static, L, L_c, L_e, Lr, Lr_max, Lr_n, M, M1,
  M2, M3, MN, MPa, M_a, M_all, M_b, M_f, M_m, M_s, M_y, M_z, Mo, N, N_n, P, P_Euler, P_all, P_cr, P_e, Pa,
  Po, Q, Q_v, R, S, S_M, S_c, S_curve, S_eq, S_hoop, S_o, S_own, S_rev, S_y, Sb, Se, Se_prime, Se_stated,
  Sf, Sg, Su, Suc, Sut, Sut_T, Sut_room, Sut_stated, Sy, Syc, T, To, U_peak, V, V_a, V_m, V_y, V_z, Vo, W,
  X_a, X_o, Y, Z, Z_t, a, a_SN, a_c, a_end, a_f, a_i, a_t, abs, acos, acts, alpha, amplitude, asin, at,
  at_end, atan, atan2, axial_alone, axis, b, b_SN, b_f, b_low, b_s, b_t, band_area, band_cross_moment,
  band_moment, band_plastic_modulus, beam_column, bent, brittle, by_heywood, by_neuber, by_table, c, c_c,
  c_f, c_t, cm, compressed, concentrated, cos, cubic, curve, cycles, d, dK, dK_I, dK_III, dK_surface, d_e,
  d_h, d_i, da_dN, dc_dN, defines, deg, degC, depth_cut, ductile, e, edition, elongation, ends, exp, f,
  f_1, f_w, false, fibre, finish, fit, ft, g_depth, g_surface, given, grow, h, h_n, h_r, h_s, h_w,
  hardness, has_cycles, has_limit, heywood, hole_fit, in_shear, inch, inf, inspection_interval,
  interpolate, junction, k, kN, kPa, k_T, k_all, k_i, k_misc, k_o, ka, ka_10, ka_11, kb, kc, ke, kip,
  known, ksi, l_min, largest, lbf, length_cut, life, ligament, ln, log, log10, m, m_paris, material_class,
  max, mean, min, mm, mu, n, n_c, n_compression, n_curve, n_f, n_load, n_pass, n_s, n_service, n_spectrum,
  n_tension, no_normal_stress, normal_probability, normal_quantile, notch_method, nu, off_curve, on_rim,
  out_of_range, outside, own_curve, p, p_o, p_out, paris, past_curve, peak, per_cycle, pf, phi_p, pi,
  plane_strain, principal_1, principal_2, principal_3, psi, pulled, px, pxy, py, pyz, pz, pzx, q, qs, r,
  r_notch, raised, range_of, reach, reduction_of_area, reliability, repeats, required, ri, ro, root,
  root_a, root_as, rotating, s, s1, s2, s3, sF, s_A, s_B, s_C, s_axial, s_bending, s_high, s_low, s_mean,
  s_p, s_peak, s_x, s_y, s_z, sa, sb_a, sb_m, sec, series, shape_in_range, sheared, side, sign, sin, size,
  size_free, slenderness, sm, sn_amplitudes, sn_coefficient, sn_cycles, sn_exponent, solid, sp_a,
  spectrum, sqrt, stays_closed, steel_notch, strips, svm, sx, sx_a, sx_e, sx_m, sy, sy_a, sy_m, sz, sz_a,
  sz_m, t, t_f, t_shear, t_torsion, t_w, tan, tau_max, tau_oct, temperature, theta, torsion_alone, total,
  transition, true, turns, tv_a, tv_m, twist, twisted, txy, txy_a, txy_m, tyz, tyz_a, tyz_m, tzx, tzx_a,
  tzx_m, u, u_M, u_P, u_a, u_m, u_n, u_s, under_curve, unknown, usage, v, varies, von_mises, w, x, x_h, y,
  z, z_found, z_required]
# Each geometry with the names that it defined, those of its notches included.
geometries:
  round_bar: [A, A_g, A_o, A_s, A_v, C1_b, C1_s, C1_t, C2_b, C2_s, C2_t, C3_b, C3_s, C3_t, C4_b, C4_s, C4_t, C_L, D,
    G_s, I, I_g, I_min, J, Kt_bending, Kt_fit_bending, Kt_fit_tension, Kt_fit_torsion, Kt_tension,
    Kt_torsion, Ktg_bending, Ktg_tension, Ktg_torsion, Kts_sharp, Kts_static, L, L_e, M, M_b, Mo, P,
    P_Euler, Po, T, To, V, Vo, X_o, Z, Z_t, axis, b_s, band_area, band_cross_moment, band_moment,
    band_plastic_modulus, beam_column, bent, compressed, cubic, d, d_e, d_h, d_i, e, fibre, fit, h_n, h_r,
    heywood, k_i, k_o, n_load, on_rim, pulled, r_notch, s_axial, s_bending, sheared, solid, sx, t_shear,
    t_torsion, twist, twisted, txy, u_M, u_P, u_n, u_s, x_h, y]
  rectangular_bar: [A, A_o, A_v, C1_b, C1_t, C2_b, C2_t, C3_b, C3_t, C4_b, C4_t, C_L, D, G_s, I, I_min, J, Kt_bending,
    Kt_tension, Kt_torsion, L, L_e, M, M_b, Mo, P, P_Euler, Po, T, To, V, Vo, X_o, Z, Z_t, axis, b_t,
    beam_column, bent, c_t, compressed, cubic, d, d_e, d_h, fibre, fit, h_n, h_r, heywood, hole_fit, n_load,
    pulled, r_notch, s_axial, s_bending, sheared, solid, strips, sx, t, t_shear, t_torsion, twist, twisted,
    txy, u_M, u_P, u_n, u_s, w, x_h]
  i_beam: [A, A_o, A_v, A_w, C_L, G_s, I, I_min, L, L_e, M, M_b, Mo, P, P_Euler, Po, Q_v, V, Vo, X_o, axis, b_f,
    beam_column, bent, compressed, d_e, fibre, h, h_w, junction, n_load, pulled, s_axial, s_bending,
    sheared, solid, sx, t_f, t_shear, t_torsion, t_w, twist, twisted, txy, u_M, u_P, u_n, u_s, y]
  pin: [A, V, Vo, X_o, d, d_e, n_s, sheared, txy]
  cracked_round_bar: [A, A_o, A_v, B, C_L, F, Fb, Ft, I, I_min, J, K, K_I, K_III, K_M, K_P, L, L_e, M, M_b, Mo, P, P_Euler,
    Po, Sb, Sg, T, To, V, Vo, X_o, Z, Z_t, a, alpha, b, beam_column, compressed, d, dK, dK_I, dK_III, d_e,
    d_i, fibre, ligament, n_load, range_of, series, solid, sx, txy, u_M, u_P, u_n, u_s]
  shaft: [A, A_o, A_s, A_v, C1_b, C1_s, C1_t, C2_b, C2_s, C2_t, C3_b, C3_s, C3_t, C4_b, C4_s, C4_t, D, G_s, I,
    I_min, J, Kt_bending, Kt_fit_bending, Kt_fit_tension, Kt_fit_torsion, Kt_torsion, Kts_sharp, M, M_a,
    M_b, M_m, M_y, M_z, Mo, P, Po, T, To, V, V_a, V_m, V_y, V_z, Vo, X_o, Z, Z_t, axis, b_s, bent, cubic, d,
    d_e, d_i, fibre, fit, h_n, h_r, heywood, on_rim, pulled, r_notch, s_axial, s_bending, sb_a, sb_m,
    sheared, size, solid, sx, t_shear, t_torsion, tv_a, tv_m, twist, twisted, txy, u_M, u_P, u_n, u_s, x,
    x_h]
  center_cracked_plate: [A, F, K, L_c, P, P_all, Po, S, Sg, W, X_o, a, alpha, b, ligament, sx, t]
  double_edge_cracked_plate: [A, F, K, P, P_all, Po, S, Sg, W, X_o, a, alpha, b, ligament, sx, t, theta]
  edge_cracked_plate: [A, F, Fb, K, M, M_all, Mo, P, P_all, Po, S, S_M, Sb, Sg, X_o, Z, a, alpha, b, h_s, ligament, side, sx,
    t, theta, u_M, u_P]
  generic_crack: [F, K, S, Sg, Y, a, sx]
  cracked_hole: [A, D, F, K, Kt, P, P_all, Po, R, S, Sg, W, X_o, Y, a, f_w, hole_fit, ligament, n_c, s, sx, t, z]
  surface_cracked_plate: [A, D_c, F_depth, F_surface, G1, G2, G2_0, H1, H2, K, K_depth, K_surface, L_c, M, M1, M2, M3, M_all, M_s,
    Mo, P, P_all, Po, Q, S, S_M, Sb, Sg, W, X_o, Z, a, alpha, b, c, dK, dK_surface, depth_cut, e, f_w,
    g_depth, g_surface, h_s, length_cut, ligament, shape_in_range, side, sx, t, u, u_M, u_P]
  corner_cracked_plate: [A, D_c, F_depth, F_surface, G1, G2, G2_0, H1, H2, K, K_depth, K_surface, L_c, M, M1, M2, M3, M_all, M_s,
    Mo, P, P_all, Po, Q, S, S_M, Sb, Sg, W, X_o, Z, a, alpha, b, c, dK, dK_surface, depth_cut, e, f_w,
    g_depth, g_surface, h_s, length_cut, ligament, shape_in_range, side, sx, t, u, u_M, u_P, v, w]
  embedded_cracked_plate: [A, D_c, F_depth, F_surface, K, K_depth, K_surface, L_c, M1, M2, M3, M_all, M_s, Mo, P, P_all, Po, Q, S,
    Sg, W, X_o, a, alpha, b, c, dK, dK_surface, depth_cut, e, f_w, g_depth, g_surface, h_s, length_cut,
    ligament, shape_in_range, sx, t, u, u_M, u_P]
  three_point_bend: [F, Fb, K, L, M, Mo, P, P_all, Po, Sg, X_o, a, alpha, b, ligament, side, sx, t, theta]
  compact_specimen: [F_P, K, P, Po, X_o, a, alpha, b, ligament, t]
  wedge_loaded_crack: [A, F_P, K, L_c, P, P_all, Po, W, X_o, a, alpha, b, ligament, t]
  stress_state: [s_A, s_B, s_C, s_x, s_y, s_z, sx, sy, sz, txy, tyz, tzx]
  stress_field: [sx, sy, sz, txy, tyz, tzx]
  cylinder: [A, D, J, P, P_e, Po, S_hoop, T, To, X_o, compressed, d_e, ends, kc, outside, p, p_o, p_out, pulled, r,
    ri, ro, s_p, size_free, sx, sy, sz, t, twisted, txy]
  sphere: [D, S_hoop, X_o, compressed, outside, p, p_o, p_out, pulled, r, ri, ro, s_p, size_free, sx, sy, sz, t]
  cracked_cylinder: [D, F, K, L_c, M_f, R, S_hoop, Sg, X_o, a, compressed, n_f, p, p_o, p_out, ri, ro, s_p, sx, t]
# Each definition with the names that it defined or used, those of the definitions that it takes in included.
definitions:
  normal_stress_limits: [Suc, Sut, n_compression, n_tension, s1, s3]
  column: [C_L, E, I_min, L, L_e, M, M_b, P, P_Euler, P_cr, abs, beam_column, compressed, given, known, max, n_load,
    slenderness]
  bar_limit: [A, A_o, M_b, Mo, P, Po, S_o, T, To, V, Vo, X_o, abs, solid, sqrt, u_M, u_P, u_n, u_s]
  bar: [A, A_o, A_v, E, G_s, J, L, M, M_b, Mo, P, Po, S_o, T, To, V, Vo, X_o, Z, Z_t, abs, acts, axis, bent, fibre,
    nu, pulled, s_axial, s_bending, sheared, solid, sqrt, sx, t_shear, t_torsion, twist, twisted, txy, u_M, u_P, u_n,
    u_s]
  round_rim: [A_v, M_b, V, Z, abs, on_rim, s_axial, sqrt, t_torsion, v, y]
  round_section: [A, A_v, I, I_min, J, Mo, S_o, To, Z, Z_t, d, d_e, d_i, rotating, solid, sqrt]
  critical_crack: [K, KIc, Sb, X_a, a, a_c, defines, known, root, stays_closed]
  crack_tip: [E, G, K, KIc, Sy, a, a_t, l_min, ligament, min, nu, plane_strain, t]
  notch_sensitivity: [K, Kf, Kf_axial, Kfs, Kt, Kt_axial, Kt_bending, Kt_tension, Kt_torsion, Kts, Kts_static, MPa, S,
    Sut, Sut_T, Sut_room, bent, by_heywood, by_neuber, by_table, degC, factor, given, heywood, interpolate, k_T,
    known, material_class, max, min, mm, notch_method, pulled, q, qs, r_notch, raised, root_a, root_as, s_axial,
    s_bending, sqrt, steel_notch, stress, sx, sy, sz, t_shear, t_torsion, temperature, txy, tyz, tzx]
  cyclic_stress: [K, Kf, Kf_axial, Kfs, Kt, Kt_axial, Kt_bending, Kt_tension, Kt_torsion, Kts, Kts_static, MPa, S, Se,
    Sut, Sut_T, Sut_room, acts, amplitude, axial_alone, bent, by_heywood, by_neuber, by_table, defines, degC, factor,
    given, heywood, in_shear, interpolate, k_T, kc, known, material_class, max, mean, min, mm, no_normal_stress,
    notch_method, principal_1, pulled, q, qs, r_notch, raised, root_a, root_as, s_axial, s_bending, s_mean, sa, sb_a,
    sb_m, sheared, sm, sp_a, sqrt, steel_notch, stress, sx, sx_a, sx_e, sx_m, sy, sy_a, sy_m, sz, sz_a, sz_m, t_shear,
    t_torsion, temperature, torsion_alone, turns, tv_a, tv_m, twisted, txy, txy_a, txy_m, tyz, tyz_a, tyz_m, tzx,
    tzx_a, tzx_m, von_mises]
  endurance_limit: [K, Kf, Kf_axial, Kfs, Kt, Kt_axial, Kt_bending, Kt_tension, Kt_torsion, Kts, Kts_static, MPa, S,
    Se, Se_prime, Se_stated, Sut, Sut_T, Sut_room, acts, amplitude, axial_alone, bent, by_heywood, by_neuber,
    by_table, d_e, defines, degC, edition, factor, finish, given, heywood, in_shear, interpolate, k_T, k_all, k_misc,
    ka, ka_10, ka_11, kb, kc, ke, known, material_class, max, mean, min, mm, no_normal_stress, normal_quantile,
    notch_method, principal_1, pulled, q, qs, r_notch, raised, reliability, root_a, root_as, s_axial, s_bending,
    s_mean, sa, sb_a, sb_m, sheared, size_free, sm, sp_a, sqrt, steel_notch, stress, sx, sx_a, sx_e, sx_m, sy, sy_a,
    sy_m, sz, sz_a, sz_m, t_shear, t_torsion, temperature, torsion_alone, turns, tv_a, tv_m, twisted, txy, txy_a,
    txy_m, tyz, tyz_a, tyz_m, tzx, tzx_a, tzx_m, von_mises]
  stress_life: [K, Kf, Kf_axial, Kfs, Kt, Kt_axial, Kt_bending, Kt_tension, Kt_torsion, Kts, Kts_static, MPa, N, S,
    S_curve, S_own, S_rev, S_y, Se, Se_prime, Se_stated, Sf, Su, Sut, Sut_T, Sut_room, Sy, a_SN, acts, amplitude,
    axial_alone, b_SN, b_low, bent, by_heywood, by_neuber, by_table, curve, cycles, d_e, defines, degC, edition, f,
    factor, finish, given, has_limit, heywood, in_shear, interpolate, k_T, k_all, k_misc, ka, ka_10, ka_11, kb, kc,
    ke, known, life, ln, log10, material_class, max, mean, min, mm, no_normal_stress, normal_quantile, notch_method,
    own_curve, past_curve, principal_1, pulled, q, qs, r_notch, raised, reliability, root_a, root_as, s, sF, s_axial,
    s_bending, s_mean, sa, sb_a, sb_m, sheared, size_free, sm, sn_amplitudes, sn_coefficient, sn_cycles, sn_exponent,
    sp_a, sqrt, steel_notch, stress, sx, sx_a, sx_e, sx_m, sy, sy_a, sy_m, sz, sz_a, sz_m, t_shear, t_torsion,
    temperature, torsion_alone, total, turns, tv_a, tv_m, twisted, txy, txy_a, txy_m, tyz, tyz_a, tyz_m, tzx, tzx_a,
    tzx_m, under_curve, von_mises]
  fatigue_criterion: [D_n, K, Kf, Kf_axial, Kfs, Kt, Kt_axial, Kt_bending, Kt_tension, Kt_torsion, Kts, Kts_static,
    MPa, N, N_n, S, S_curve, S_eq, S_own, S_rev, S_y, Se, Se_prime, Se_stated, Sf, Su, Sut, Sut_T, Sut_room, Sy, a_SN,
    acts, amplitude, axial_alone, b_SN, b_low, bent, by_heywood, by_neuber, by_table, curve, cycles, d_e, defines,
    degC, edition, f, factor, finish, given, has_limit, heywood, in_shear, interpolate, k_T, k_all, k_misc, ka, ka_10,
    ka_11, kb, kc, ke, known, life, ln, log10, material_class, max, mean, min, mm, n, n_spectrum, no_normal_stress,
    normal_quantile, notch_method, off_curve, own_curve, past_curve, principal_1, pulled, q, qs, r_notch, raised,
    reach, reliability, repeats, root, root_a, root_as, s, sF, s_axial, s_bending, s_mean, sa, sb_a, sb_m, sheared,
    size_free, sm, sn_amplitudes, sn_coefficient, sn_cycles, sn_exponent, sp_a, spectrum, sqrt, steel_notch, stress,
    sx, sx_a, sx_e, sx_m, sy, sy_a, sy_m, sz, sz_a, sz_m, t_shear, t_torsion, temperature, torsion_alone, total,
    turns, tv_a, tv_m, twisted, txy, txy_a, txy_m, tyz, tyz_a, tyz_m, tzx, tzx_a, tzx_m, under_curve, von_mises]
  flat_notch: [Kt_bending, Kt_torsion]
  pierced_strip: [A, I, Kt_bending, Kt_torsion, Mo, S_o, b_t, c_t, d_h, max, min, solid, strips, t, w]
  hole_in_strip: [hole_fit, x]
  flat_hole: [A, I, Kt_bending, Kt_tension, Kt_torsion, Mo, S_o, b_t, c_t, d_h, heywood, hole_fit, max, min, r_notch,
    solid, strips, t, w, x, x_h]
  elliptical_hole: [A, I, Kt_bending, Kt_tension, Kt_torsion, Mo, S_o, b_t, c_t, d_h, heywood, max, min, r_notch,
    solid, sqrt, strips, t, w]
  cross_hole: [A, A_g, A_v, I, I_g, J, Kt_bending, Kt_tension, Kt_torsion, Ktg_bending, Ktg_tension, Ktg_torsion, Kts,
    Kts_static, Mo, S_o, To, asin, band_area, band_cross_moment, band_moment, band_plastic_modulus, d, d_h, d_i, e,
    heywood, k, k_i, k_o, max, r_notch, s, sin, solid, sqrt, y]
  cubic_fit: [C1, C2, C3, C4, D, a, b, c, cubic, d, d_i, defines, fit, h_n, h_r, max, r_notch, sqrt, x_h]
  round_step: [D, d, r_notch]
  flat_step: [C1, C2, C3, C4, D, Kt_bending, Kt_torsion, a, b, c, cubic, d, d_i, defines, fit, h_n, h_r, max, r_notch,
    sqrt, w, x_h]
  round_shoulder_fits: [A_s, C1, C1_b, C1_s, C1_t, C2, C2_b, C2_s, C2_t, C3, C3_b, C3_s, C3_t, C4, C4_b, C4_s, C4_t,
    D, Kt_fit_bending, Kt_fit_tension, Kt_fit_torsion, Kts_sharp, a, b, b_s, c, cubic, d, d_i, defines, fit, h_n, h_r,
    heywood, interpolate, max, r_notch, sqrt, x_h]
  round_shoulder: [A_s, C1, C1_b, C1_s, C1_t, C2, C2_b, C2_s, C2_t, C3, C3_b, C3_s, C3_t, C4, C4_b, C4_s, C4_t, D,
    Kt_bending, Kt_fit_bending, Kt_fit_tension, Kt_fit_torsion, Kt_tension, Kt_torsion, Kts_sharp, a, b, b_s, c,
    cubic, d, d_i, defines, fit, h_n, h_r, heywood, interpolate, max, r_notch, sqrt, x_h]
  round_groove: [C1, C1_b, C1_s, C1_t, C2, C2_b, C2_s, C2_t, C3, C3_b, C3_s, C3_t, C4, C4_b, C4_s, C4_t, D,
    Kt_bending, Kt_tension, Kt_torsion, a, b, c, cubic, d, d_i, defines, fit, h_n, h_r, heywood, max, r_notch, sqrt,
    x_h]
  flat_shoulder: [C1, C1_b, C1_t, C2, C2_b, C2_t, C3, C3_b, C3_t, C4, C4_b, C4_t, D, Kt_bending, Kt_tension,
    Kt_torsion, a, b, c, cubic, d, d_i, defines, fit, h_n, h_r, heywood, max, r_notch, sqrt, w, x_h]
  flat_groove: [C1, C1_b, C1_t, C2, C2_b, C2_t, C3, C3_b, C3_t, C4, C4_b, C4_t, D, Kt_bending, Kt_tension, Kt_torsion,
    a, b, c, cubic, d, d_i, defines, fit, h_n, h_r, heywood, max, r_notch, sqrt, w, x_h]
  load_cycle: [abs, acts, amplitude, at, max, mean, min, peak, x]
  strengths: [KIc, S_o, Sut, Sut_stated, Sy, Syc, a_i, brittle, known, min, sqrt]
  nominal_stress: [Kt, Kt_axial, Kt_bending, Kt_tension, Kt_torsion, Kts, Kts_static, bent, factor, given, pulled,
    raised, s_axial, s_bending, stress, sx, sy, sz, t_shear, t_torsion, txy, tyz, tzx]
  principal_stress: [Kt, Kt_axial, Kt_bending, Kt_tension, Kt_torsion, Kts, Kts_static, abs, atan2, bent, brittle,
    concentrated, defines, factor, given, phi_p, principal_1, principal_2, principal_3, pulled, px, pxy, py, pyz, pz,
    pzx, raised, s1, s2, s3, s_axial, s_bending, sqrt, stress, svm, sx, sy, sz, t_shear, t_torsion, tau_max, tau_oct,
    txy, tyz, tzx, von_mises, x, xy, y, yz, z, zx]
  plate_in_tension: [A, F, K, P, P_all, S, Sg, a, max, sqrt, sx]
  plate_in_bending: [A, F, K, M, M_all, P, P_all, S, S_M, Sb, Sg, Z, a, max, side, sqrt, sx]
  half_width_ligament: [A, P_all, Po, S_o, W, X_o, a, abs, alpha, b, ligament, t]
  full_width_ligament: [a, alpha, b, ligament, t]
  edge_crack_limit: [A, M_all, Mo, P_all, Po, S_o, X_o, abs, alpha, given, h_s, sqrt, u_M, u_P]
  edge_crack_in_bending: [Fb, alpha, cos, sin, sqrt, tan, theta]
  elliptical_crack: [A, D_c, F_depth, F_surface, H1, H2, K, K_depth, K_surface, L_c, M1, M2, M3, M_s, Q, Sb, Sg, W, a,
    abs, alpha, at, b, c, dK, dK_surface, depth_cut, e, f_w, g_depth, g_surface, h_s, length_cut, ligament, max, min,
    sec, shape_in_range, sqrt, t, u]
  elliptical_crack_in_bending: [G1, G2, G2_0, H1, H2, W, Z, a, c, e, t, u]
  stress_components: [sx, sy, sz, txy, tyz, tzx]
  shell: [D, S_hoop, compressed, p, p_out, ri, ro, s_p, t]
  whole_shell: [D, S_hoop, compressed, outside, p, p_out, pulled, r, ri, ro, s_p, sz, t]
