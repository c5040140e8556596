# Numbers in rules/ whose change cannot move a result, by the reason. The number is in angle brackets.
At zero both branches give the same value, so the test only chooses the shorter one to print:
  - "bar_limit.u_n:  / 2 if solid and u_M != <0>"
  - "bar_limit.u_n:  and u_M != 0 and u_P != <0>"
  - "bar_limit.X_o: 1 / u_n if u_s == <0>"
  - "edge_crack_limit.X_o: ) else 1 / u_M if u_P == <0>"
A count is only compared with zero:
  - "stress_life.under_curve: es(sn_cycles) and total( <1>"
  - "stress_life.under_curve: d S_rev <= Se) else 0) > <0>"
  - "stress_life.notes.when: and has_limit and total( <1>"
  - "stress_life.notes.when:  if S_rev > Se else 0) > <0>"
  - "stress_life.notes.when: e else 0) > 0 and total( <1>"
  - "stress_life.notes.when:  < S_rev <= Se else 0) > <0>"
A search finds the same root from any start:
  - "fatigue_criterion.n.trial:  <1>"
It only keeps an unbounded moment finite, beyond the root that is sought:
  - "column.M_b: load * abs(P) / P_Euler, <1e-12>"
Near s = 1 the fit is the larger term, so the other one has no effect:
  - "cracked_hole.Y: , sqrt(1 + 1 / s) if s > <1>"
  - "cracked_hole.Y: 1 + 1 / s) if s > 1 else <0>"
Under any moment the ends of the web are worse than a point near the neutral axis:
  - "i_beam.points.neutral axis.fibre:  <0>"
  - "i_beam.points.neutral axis.junction:  <0>"
It is only compared with 1:
  - "whole_shell.points.bore.outside:  <0>"
