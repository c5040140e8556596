# Numbers in rules/ whose change cannot move a result, by the reason. The number is in angle brackets.
At zero both branches give the same value, so the test only chooses the shorter one to print:
  - "bar_limit.u_n: I, Z, J, Z_t) and u_M != <0>"
  - "bar_limit.u_n:  and u_M != 0 and u_P != <0>"
  - "bar_limit.X_o: 1 / u_n if u_s == <0>"
  - "edge_crack_limit.X_o: ) else 1 / u_M if u_P == <0>"
  - "buckling.lateral.n_lateral:  M_cr / abs(M) if P_c == <0>"
  - "tube_wall.X_local:  (Rc + Rb + Rp) if Rs == <0>"
A count is only compared with zero:
  - "stress_life.under_curve: es(sn_cycles) and total( <1>"
  - "stress_life.under_curve: d S_rev <= Se) else 0) > <0>"
  - "stress_life.life_bounded:  or (tires_on and total( <1>"
  - "stress_life.life_bounded:  < S_rev <= Se else 0) > <0>"
  - "fatigue_criterion.amplified: (beam_column) and total( <1>"
  - "fatigue_criterion.amplified: m_column, min) else 0) > <0>"
  - "stress_life.notes.when: imit_exceeded and total( <1>"
  - "stress_life.notes.when:  < S_rev <= Se else 0) > <0>"
A search finds the same root from any start:
  - "fatigue_criterion.n.trial: efines(beam_column) else <1>"
It only keeps an unbounded moment finite, beyond the root that is sought:
  - "column.M_b:  if not beam_column else <1e12>"
Near s = 1 the fit is the larger term, so the other one has no effect:
  - "cracked_hole.Y: , sqrt(1 + 1 / s) if s > <1>"
  - "cracked_hole.Y: 1 + 1 / s) if s > 1 else <0>"
Under any moment the ends of the web are worse than a point near the neutral axis:
  - "i_beam.points.neutral axis.fibre:  <0>"
  - "i_beam.points.neutral axis.junction:  <0>"
It is only compared with 1:
  - "whole_shell.points.bore.outside:  <0>"
It only ranks rows whose factors are equal, and is the same in every row of a load case:
  - "buckling.lateral.severity:  <0>"
  - "fatigue.goodman.severity: ev / Su if spectrum else <0>"
  - "fatigue.gerber.severity: ev / Su if spectrum else <0>"
  - "fatigue.asme_elliptic.severity: ev / Su if spectrum else <0>"
  - "fatigue.soderberg.severity: ev / Su if spectrum else <0>"
  - "fatigue.smith_dolan.severity: ev / Su if spectrum else <0>"
