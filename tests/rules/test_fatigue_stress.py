"""Notches, amplitudes and means, and the criteria that judge them, against Shigley's chapter 6 and me-toolbox."""

import itertools
import math

import numpy as np
from me_toolbox.fatigue import FailureCriteria
from pytest import approx

from parts import codes, component, refusal
from rules import handbook_fatigue as book
from rules.cyclic_parts import (
    MACHINED,
    POINT,
    SHAFT,
    TURNING,
    all_checked,
    bar,
    bent,
    between,
    checks,
    cycle,
    in_step,
    sized,
    steel,
    values,
)
from rules.handbook_notches import charted

GOODMAN = "fatigue.goodman"
EVERY = {"fatigue": book.CRITERIA, "first_cycle": ["von_mises", "langer"]}
COMBINED = {"moment": cycle(60, 20, "N*m"), "force": cycle(9, 14, "kN"), "torque": cycle(30, 80, "N*m")}
A, Z = math.pi * 30**2 / 4, math.pi * 30**3 / 32
LIMIT = book.surface_factor("machined", 700) * 350


def close(expected):
    return approx(expected, rel=1e-9)


def notched(material=None, radius=2, kind="shoulder", load=COMBINED, method="neuber", **more):
    notch = sized(kind, large_diameter=36, radius=radius) if kind != "hole" else sized(kind, diameter=2 * radius)
    return bent(material, load=load, fatigue=MACHINED | {"notch_method": method}, notch=notch, **more)


def test_notch_sensitivity_follows_neuber_with_the_radius_capped_at_four_millimetres():
    grid = list(itertools.product((341, 800, 1495), (0.8, 3.99, 4.01, 8)))
    for (Sut, r), check in zip(grid, checks(GOODMAN, [notched(steel(Sut), r) for Sut, r in grid]), strict=True):
        q, qs, found = book.neuber(Sut, r), book.neuber(Sut, r, torsion=True), check.values
        Kt, Kt_axial, Kts = (
            charted("round", "shoulder", load, 36, 30, r) for load in ("bending", "tension", "torsion")
        )
        assert (found["q"], found["qs"]) == close((q, qs))
        expected = (1 + q * (Kt - 1), 1 + q * (Kt_axial - 1), 1 + qs * (Kts - 1))
        assert (found["Kf"], found["Kf_axial"], found["Kfs"]) == close(expected)


def test_outside_neubers_range_a_notch_counts_in_full_with_a_note():
    titanium = steel(900, endurance_limit="400 MPa") | {"class": "titanium"}
    found = checks(GOODMAN, [notched(one) for one in (*map(steel, (339, 1505, 1695, 1705)), titanium)])
    assert [one.values["q"] for one in found] == close([1, book.neuber(1505, 2), book.neuber(1695, 2), 1, 1])
    assert all(one.values["qs"] == 1 and "full_notch_sensitivity" in codes(one) for one in found)
    bending = checks(GOODMAN, [notched(steel(Sut), load={"moment": COMBINED["moment"]}) for Sut in (339, 341)])
    assert ["full_notch_sensitivity" in codes(one) for one in bending] == [True, False]


def test_cast_iron_has_a_sensitivity_of_a_fifth_and_takes_smith_dolan():
    (found,) = all_checked([notched("ASTM 30 gray iron")])
    assert (found["fatigue.smith_dolan"].values["q"], found["fatigue.smith_dolan"].values["qs"]) == (0.2, 0.2)
    assert not {GOODMAN, "first_cycle.von_mises"} & found.keys()


def test_heywoods_method_follows_table_6_15():
    found = checks(GOODMAN, [notched(kind=kind, method="heywood") for kind in book.HEYWOOD])
    for kind, check in zip(book.HEYWOOD, found, strict=True):
        for Kt, Kf in (("Kt", "Kf"), ("Kt_axial", "Kf_axial"), ("Kts", "Kfs")):
            assert check.values[Kf] == close(book.heywood(check.values[Kt], 700, 2, kind))


def test_heywoods_constant_is_the_same_on_a_flat_bar():
    notches = {
        "shoulder": sized("shoulder", large_width=60, radius=2),
        "groove": sized("groove", large_width=60, radius=2),
        "hole": sized("hole", diameter=4),
        "elliptical_hole": sized("elliptical_hole", length=4.5, radius=2),
    }
    flat = component(sized("rectangular_bar", width=50, thickness=8), {"force": COMBINED["force"]}, steel())
    parts = [flat | {"notch": notch, "fatigue": MACHINED | {"notch_method": "heywood"}} for notch in notches.values()]
    for kind, check in zip(notches, checks(GOODMAN, parts), strict=True):
        Kf = book.heywood(check.values["Kt"], 700, 2, kind.removeprefix("elliptical_"))
        assert check.values["sa"] == close(Kf * 9e3 / (8 * (50 - {"hole": 4, "elliptical_hole": 4.5}.get(kind, 0))))


def test_heywoods_method_never_makes_a_notch_a_gain():
    assert book.heywood(1.2, 300, 0.3, "shoulder") < 1
    assert values("Kf", [notched(steel(300), 0.3, method="heywood", given={"Kt": 1.2, "Kts": 1.2})]) == [1]


def test_a_given_factor_serves_bending_and_axial_load_unless_each_has_its_own():
    q = book.neuber(700, 2)
    table = [
        ({"Kt": 2}, 1 + q, 1 + q),
        ({"Kf": 2}, 2, 2),
        ({"Kf": 2, "Kf_axial": 3}, 2, 3),
        ({"Kt": 2, "Kt_axial": 3, "q": 0.5}, 1.5, 2),
        ({"Kt": 1, "Kt_axial": 1.01, "q": 0.5}, 1, 1.005),
        ({"Kt": 1.01, "Kt_axial": 1, "q": 0.5}, 1.005, 1),
    ]
    found = checks(GOODMAN, [notched(given=given) for given, *_ in table])
    assert [(one.values["Kf"], one.values["Kf_axial"]) for one in found] == [close(tuple(row[1:])) for row in table]
    assert values("Kfs", [notched(given={"Kts": 1.01, "qs": 0.5})]) == close([1.005])


def test_each_criterion_meets_its_curve_on_random_states_of_stress():
    names, rng = ("sx", "sy", "sz", "txy", "tyz", "tzx"), np.random.default_rng(6)
    states = [(rng.uniform(0, 60, 6), rng.uniform(-70, 70, 6) - [shift] * 3 @ np.eye(3, 6)) for shift in (0, 200) * 15]
    given, raised = {"Se": "230 MPa", "Kf": 1.4, "Kfs": 1.2}, np.repeat([1.4, 1.2], 3)
    loads = [dict(zip(names, map(in_step, amplitudes, means), strict=True)) for amplitudes, means in states]
    parts = [component(POINT, load, steel(700, 500), given=given, methods=EVERY) for load in loads]
    for (amplitudes, means), found in zip(states, all_checked(parts), strict=True):
        sa, mean = book.von_mises(*raised * amplitudes), book.von_mises(*raised * means)
        sm = mean if book.largest_principal(*raised * means) > 0 else 0
        for criterion in book.CRITERIA:
            assert found[f"fatigue.{criterion}"].factor == close(book.factor(criterion, sa, sm, 230, 700, 500))
        peak = max(book.von_mises(*raised * (means + sign * amplitudes)) for sign in (1, -1))
        assert found["first_cycle.von_mises"].factor == close(500 / peak)
        assert found["first_cycle.langer"].factor == close(500 / (sa + mean))
        life = book.Line(700, book.strength_fraction(700), 230).life(book.reversed_stress(sa, sm, 700))
        assert (found[GOODMAN].values["N"] or math.inf) == close(life)


def test_the_criteria_agree_with_me_toolbox():
    theirs = {
        "goodman": "modified goodman",
        "gerber": "gerber",
        "asme_elliptic": "asme-elliptic",
        "soderberg": "soderberg",
    }
    stresses = np.random.default_rng(7).uniform((10, -300), (300, 400), (20, 2)).tolist()
    given = {"Se": "230 MPa"}
    parts = [component(POINT, {"sx": cycle(*row)}, steel(700, 500), given=given, methods=EVERY) for row in stresses]
    for (sa, sm), found in zip(stresses, all_checked(parts), strict=True):
        for ours, name in theirs.items():
            expected = map(float, FailureCriteria.get_safety_factors(500, 700, 230, sa, sm, name))
            assert [found[f"fatigue.{ours}"].factor, found["first_cycle.langer"].factor] == close(list(expected))


def test_a_mean_stress_shortens_the_life_by_goodman_to_none_at_the_ultimate_strength():
    parts = [
        component(POINT, {"sx": cycle(2, mean)}, steel(), given={"Se": "200 MPa", "f": 0.8}) for mean in (697, 700)
    ]
    assert values("N", parts) == [close(book.Line(700, 0.8, 200).life(2 / (1 - 697 / 700))), 0]


def test_combined_loads_follow_equations_6_55_and_6_56():
    (found,) = all_checked([bent(load=COMBINED, fatigue=MACHINED, given={"Kf": 1.5, "Kf_axial": 1.7, "Kfs": 1.3})])
    sa = book.von_mises(1.5 * 60e3 / Z + 1.7 * 9e3 / A / 0.85, txy=1.3 * 30e3 / (2 * Z))
    sm = book.von_mises(1.5 * 20e3 / Z + 1.7 * 14e3 / A, txy=1.3 * 80e3 / (2 * Z))
    peak = book.von_mises(1.5 * 80e3 / Z + 1.7 * 23e3 / A, txy=1.3 * 110e3 / (2 * Z))
    assert found[GOODMAN].factor == close(1 / (sa / (LIMIT * book.size_factor(30)) + sm / 700))
    assert found["first_cycle.von_mises"].factor == close(490 / peak)


def test_an_axial_load_alone_is_reduced_once():
    (found,) = checks(GOODMAN, [bent(load={"force": cycle(50, 0, "kN")}, fatigue=MACHINED)])
    assert found.factor == close(0.85 * LIMIT / (50e3 / A))


def test_a_moment_of_either_sign_is_judged_at_the_fibre_that_it_pulls():
    parts = [bent(load={"moment": between(*ends, "N*m")}, fatigue=MACHINED) for ends in ((100, 300), (-300, -100))]
    assert values("sm", parts) == close([200e3 / Z] * 2)


def test_torsion_alone_stays_in_shear_by_equations_6_53_and_6_54():
    Se, ta, tm = 0.59 * LIMIT * book.size_factor(30), 900e3 / (2 * Z), 300e3 / (2 * Z)
    load = {"torque": cycle(900, -300, "N*m"), "cycles": 2e4}
    (found,) = all_checked([bent(load=load, fatigue=MACHINED, methods=EVERY)])
    line = book.Line(0.67 * 700, book.strength_fraction(700), Se)
    for criterion in book.CRITERIA:
        expected = book.factor(criterion, ta, tm, line.strength(2e4), 0.67 * 700, 0.577 * 490)
        assert found[f"fatigue.{criterion}"].factor == close(expected)
    assert found["first_cycle.langer"].factor == close(0.577 * 490 / (ta + tm))
    worst = max(book.reversed_stress(ta, tm, 0.67 * 700, 0.577 * 490, criterion) for criterion in book.CRITERIA)
    assert found["life.miner"].factor == close(line.life(worst) / 2e4)


def test_shear_is_compared_as_shear_only_with_a_limit_made_for_it():
    load, root_3 = {"txy": cycle(30), "tyz": cycle(40, 10), "tzx": cycle(120, 20)}, math.sqrt(3)
    givens = [{"kb": 1, "kc": 0.598}, {"kb": 1, "kc": 0.602}, {"Se": "200 MPa", "kc": 0.59}]
    found = checks(GOODMAN, [component(POINT, load, steel(), fatigue=MACHINED, given=given) for given in givens])
    assert [one.values["sa"] for one in found] == close([130, 130 * root_3, 130 * root_3])
    assert found[0].values["sm"] == close(math.hypot(10, 20))


def test_a_rotating_moment_is_fully_reversed_at_its_largest_size():
    moments = ["200 N*m", "-200 N*m", between(50, 200, "N*m"), between(-200, 120, "N*m")]
    found = checks(GOODMAN, [bent(load={"moment": moment}) for moment in moments])
    assert [(one.values["sa"], one.values["sm"]) for one in found] == [close((200e3 / Z, 0))] * 4


def test_a_pulsating_pressure_loads_the_bore_as_an_axial_load_does():
    part = component(sized("cylinder", outer_diameter=200, thickness=20), {"pressure": between(0, 30)}, steel())
    axial = 15 * 80**2 / (100**2 - 80**2)
    stress = book.von_mises(axial, axial * (1 + 100**2 / 80**2), -15)
    assert checks(GOODMAN, [part | {"fatigue": MACHINED}])[0].factor == close(
        1 / (stress / (0.85 * LIMIT) + stress / 700)
    )


def test_a_cylinder_in_torsion_alone_takes_its_whole_diameter_and_stays_in_shear():
    tube = sized("cylinder", outer_diameter=60, thickness=5)
    (found,) = checks(GOODMAN, [component(tube, {"torque": cycle(900, 0, "N*m")}, steel(), fatigue=MACHINED)])
    assert found.factor == close(0.59 * book.size_factor(60) * LIMIT / (900e3 * 30 / (math.pi * (30**4 - 25**4) / 2)))


def test_a_cylinder_with_no_pressure_tires_as_a_tube_does_and_with_one_takes_the_axial_load_factor():
    shapes = [sized("cylinder", outer_diameter=60, thickness=5), sized("round_bar", diameter=60, bore=50)]
    load = {"force": cycle(30, 40, "kN"), "torque": cycle(500, 100, "N*m")}
    parts = [component(shape, load, steel(), fatigue=MACHINED) for shape in shapes]
    parts += [component(shapes[0], load | {"pressure": "1 MPa"}, steel(), fatigue=MACHINED)]
    cylinder, tube, pressed = checks(GOODMAN, parts)
    assert (cylinder.factor, pressed.values["kc"]) == close((tube.factor, 0.85))


def test_beside_a_bearing_the_transverse_shear_adds_to_the_torsion_in_either_sense():
    stub = SHAFT | {"segments": [{"length": "4 mm", "diameter": "30 mm"}], "bearings": ["0 mm", "4 mm"]}
    parts = []
    for mean in (50, -50):
        torques = [{"from": "0 mm", "to": "4 mm", "torque": cycle(20, mean, "N*m")}]
        load = {"forces": [{"at": "2 mm", "y": cycle(30, 10, "kN")}], "torques": torques}
        parts.append(component(stub, load, steel(), fatigue={"rotating": False}, given={"Se": "200 MPa"}))
    ta, tm = (4 * V / (3 * A) + T / (2 * Z) for V, T in ((15e3, 20e3), (5e3, 50e3)))
    assert [one.factor for one in checks(GOODMAN, parts)] == close([1 / (math.sqrt(3) * (ta / 200 + tm / 700))] * 2)


def shoulder_of_shaft(M_a, M_m, T_a, T_m):
    """Shigley's equations 7-5 to 7-7, at the first shoulder."""
    Kf = 1 + book.neuber(700, 2) * (charted("round", "shoulder", "bending", 40, 30, 2) - 1)
    Kfs = 1 + book.neuber(700, 2, True) * (charted("round", "shoulder", "torsion", 40, 30, 2) - 1)
    sa, sm = (book.von_mises(Kf * M / Z, txy=Kfs * T / (2 * Z)) for M, T in ((M_a, T_a), (M_m, T_m)))
    return 1 / (sa / (LIMIT * book.size_factor(30)) + sm / 700)


def test_a_shaft_is_judged_at_its_worst_shoulder_whether_it_turns_or_not():
    torques = [{"from": "0 mm", "to": "200 mm", "torque": cycle(40, 150, "N*m")}]
    load = {"forces": [{"at": "200 mm", "y": cycle(1.2, 1.8, "kN"), "z": cycle(1.6, 2.4, "kN")}], "torques": torques}
    parts = [component(SHAFT, load, steel(), fatigue=MACHINED | {"rotating": turns}) for turns in (True, False)]
    turning, still = checks(GOODMAN, parts)
    assert (turning.values["x"], still.values["x"]) == (100, 100)
    assert turning.factor == close(shoulder_of_shaft(5000 / 2 * 100, 0, 40e3, 150e3))
    assert still.factor == close(shoulder_of_shaft(2000 / 2 * 100, 3000 / 2 * 100, 40e3, 150e3))


def test_a_steady_force_tires_a_shaft_only_if_it_turns():
    load = {"forces": [{"at": "200 mm", "z": "2 kN"}]}
    parts = [component(SHAFT, load, steel(), fatigue=MACHINED | {"rotating": turns}) for turns in (True, False)]
    assert [GOODMAN in found for found in all_checked(parts)] == [True, False]


def test_a_shoulder_with_no_radius_is_incomplete():
    sharp = {key: value for key, value in SHAFT.items() if key != "fillet_radius"}
    part = component(sharp, {"forces": [{"at": "200 mm", "y": "1 kN"}]}, steel(), fatigue=TURNING)
    assert checks(GOODMAN, [part])[0].status == "incomplete"


def test_cycles_are_refused_where_nothing_varies():
    assert "no load varies" in refusal(component(bar(), {"moment": "1 N*m", "cycles": 1e6}))


def test_a_given_stress_is_not_passed_over_for_the_bars_own():
    (found,) = all_checked([bent(given={"sx": "300 MPa"})])
    assert [found[rule].status for rule in (GOODMAN, "first_cycle.von_mises")] == ["incomplete"] * 2
