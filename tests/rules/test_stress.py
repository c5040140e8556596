"""The failure theories of Shigley's chapter 5, and the choice between them."""

from math import atan2, degrees, inf, sqrt

import numpy as np
import pytest
from pylife.stress import equistress
from pytest import approx

from parts import STEEL, check_of, checked, codes, component
from rules import handbook_static as book
from rules.numeric_parts import IRON, IRON_SUC, IRON_SUT, SUT, SY, checks, factor, loading, results, same, values

NAMES = ("sx", "sy", "sz", "txy", "tyz", "tzx")
MISES, TRESCA, COULOMB = "yield.von_mises", "yield.tresca", "yield.coulomb_mohr"
RUPTURE = {
    "rupture.modified_mohr": book.modified_mohr,
    "rupture.coulomb_mohr": book.brittle_coulomb_mohr,
    "rupture.max_normal": book.max_normal,
}
EVERY_YIELD = {"methods": {"yield": ["von_mises", "tresca", "coulomb_mohr"]}}
EVERY_RUPTURE = {"methods": {"rupture": ["modified_mohr", "coulomb_mohr", "max_normal"]}}


def tensors(count=150):
    """Full, plane and uniaxial states, in every octant."""
    rng = np.random.default_rng(7)
    found = rng.uniform(-200, 200, (count, 6)) * (rng.random((count, 6)) < 0.6)
    found[::5, :3] += rng.uniform(-600, 600, (count // 5, 1))
    return np.vstack([found[found.any(axis=1)], 100 * np.eye(6), -100 * np.eye(6)])


def state(tensor, material=STEEL, **more):
    return component("stress_state", loading(**dict(zip(NAMES, tensor, strict=False))), material, **more)


def test_the_ductile_theories_follow_shigley():
    material = STEEL | {"compressive_yield_strength": "650 MPa"}
    ours = results([state(one, material, required={"ultimate": 2}, **EVERY_YIELD) for one in tensors()])
    for result, tensor in zip(ours, tensors(), strict=True):
        s1, s2, s3 = book.principal(*tensor)
        svm = book.von_mises(s1, s2, s3)
        names = ("s1", "s2", "s3", "svm", "tau_max", "tau_oct")
        assert values(check_of(result, MISES), *names) == same((s1, s2, s3, svm, (s1 - s3) / 2, sqrt(2) * svm / 3))
        factors = [factor(check_of(result, rule)) for rule in (MISES, TRESCA, COULOMB, "ultimate.von_mises")]
        usages = [svm / SY, (s1 - s3) / SY, s1 / SY - s3 / 650, svm / SUT]
        assert factors == same([book.inverse(usage) for usage in usages])
        assert factors[1] <= factors[0] * (1 + 1e-12)


def test_the_brittle_theories_follow_shigley_in_every_quadrant():
    states = [*tensors(), (100, -99.8), (100, -100.2), (-50, -80, -20), (50, 80, 20)]
    for result, tensor in zip(results([state(one, IRON, **EVERY_RUPTURE) for one in states]), states, strict=True):
        s1, _, s3 = book.principal(*tensor)
        for rule, theory in RUPTURE.items():
            assert factor(check_of(result, rule)) == same(theory(s1, s3, IRON_SUT, IRON_SUC))


def test_the_equivalent_stresses_agree_with_pylife():
    sx, sy, sz, txy, tyz, tzx = tensors().T
    ours = checks(MISES, [state(one) for one in tensors()])
    theirs = (equistress.mises, equistress.tresca, equistress.max_principal, equistress.min_principal)
    for name, multiple, function in zip(("svm", "tau_max", "s1", "s3"), (1, 2, 1, 1), theirs, strict=True):
        expected = function(sx, sy, sz, txy, tzx, tyz)
        assert [multiple * check.values[name] for check in ours] == approx(expected.tolist(), abs=1e-8)


def test_a_hydrostatic_state_never_yields():
    """By hand every difference is zero. pyLife gives NaN for some such states, so it is no oracle here."""
    for result in results([state([size] * 3, **EVERY_YIELD) for size in (0.1, 210, 1e3 / 3, -123.456)]):
        assert check_of(result, MISES).values["svm"] == 0
        assert [factor(check) for check in result.checks] == [inf] * 3


def test_repeated_and_nearly_repeated_roots_survive_a_rotation():
    rng = np.random.default_rng(8)
    roots = [(200 + gap, 200, -50) for gap in (0, 1e-9, 1e-5, 1e-2, 1)] + [(300, 0, 0), (0, 0, -300), (90, 40, 40)]
    turned = []
    for one in roots:
        rotation = np.linalg.qr(rng.normal(size=(3, 3)))[0]
        matrix = rotation @ np.diag(one) @ rotation.T
        turned.append([*np.diag(matrix), matrix[0, 1], matrix[1, 2], matrix[0, 2]])
    for check, one in zip(checks(MISES, [state(tensor) for tensor in turned]), roots, strict=True):
        assert values(check, "s1", "s2", "s3") == approx(one, abs=1e-9)


def test_principal_stresses_may_come_in_any_order():
    (check,) = checks(MISES, [component("stress_state", loading(s1=-30, s2=90, s3=20))])
    assert values(check, "s1", "s2", "s3") == (90, 20, -30)


def test_the_principal_angle_is_reported_in_plane_stress_only():
    planes = [(80, 0, 0, 50), (-40, 60, 0, 25), (10, 70, 0, -5)]
    *ours, solid = checks(MISES, [state(one) for one in [*planes, (80, 0, 5, 50)]])
    assert [one.values["phi_p"] for one in ours] == same([degrees(atan2(2 * t, x - y)) / 2 for x, y, _, t in planes])
    assert "phi_p" not in solid.values


def test_the_compressive_strength_is_needed_only_where_a_stress_is_compressive():
    material = {"behaviour": "brittle", "ultimate_strength": "200 MPa"}
    pulled, sheared = results([state(one, material, **EVERY_RUPTURE) for one in [(50, 20), (50, -1)]])
    assert [check.factor for check in pulled.checks] == same([4] * 3)
    assert [check.status for check in sheared.checks] == ["incomplete"] * 3


def test_modified_mohr_never_exceeds_the_compressive_strength_of_a_material_weaker_that_way():
    material = IRON | {"compressive_strength": "100 MPa"}
    assert checks("rupture.modified_mohr", [state((40, -50), material)])[0].factor == same(2)


STRENGTHS = {"yield_strength": "300 MPa", "ultimate_strength": "400 MPa"}


@pytest.mark.parametrize(
    ("material", "rule", "assumed"),
    [
        (STRENGTHS | {"elongation": "5 %"}, MISES, False),
        (STRENGTHS | {"elongation": "4.99 %"}, "rupture.modified_mohr", False),
        (STRENGTHS | {"elongation": "1 %", "behaviour": "ductile"}, MISES, False),
        (STRENGTHS | {"elongation": "30 %", "behaviour": "brittle"}, "rupture.modified_mohr", False),
        ({"ultimate_strength": "200 MPa", "compressive_strength": "700 MPa"}, "rupture.modified_mohr", False),
        (STRENGTHS | {"compressive_strength": "700 MPa"}, MISES, True),
        (STRENGTHS, MISES, True),
        (STEEL | {"compressive_yield_strength": "500 MPa"}, MISES, False),
        (STEEL | {"compressive_yield_strength": "499 MPa"}, COULOMB, False),
        (STEEL | {"compressive_yield_strength": "501 MPa"}, COULOMB, False),
    ],
)
def test_the_theory_is_selected_as_in_shigley_figure_5_21(material, rule, assumed):
    (check,) = checked("stress_state", loading(sx=10), material).checks
    assert (check.rule, "ductility_assumed" in codes(check)) == (rule, assumed)


def test_a_theory_that_ignores_a_lower_compressive_yield_says_so():
    weak = STEEL | {"compressive_yield_strength": "300 MPa"}
    squeezed, pulled = results([state([size], weak, **EVERY_YIELD) for size in (-100, 100)])
    assert [codes(check) for check in squeezed.checks] == [["unequal_strengths"]] * 2 + [[]]
    assert not any(check.notes for check in pulled.checks)


def test_the_worse_end_of_a_varying_stress_depends_on_the_theory():
    parts = [component("stress_state", loading(sx=(-300, 100)), material) for material in (STEEL, IRON)]
    ductile, brittle = results(parts)
    assert check_of(ductile, MISES).factor == same(SY / 300)
    assert check_of(brittle, "rupture.modified_mohr").factor == same(IRON_SUT / 100)


def test_a_strength_outside_its_temperatures_is_not_replaced_by_another():
    table = {"20 degC": "500 MPa", "400 degC": "300 MPa"}
    material = {"yield_strength": table, "compressive_yield_strength": "450 MPa", "elongation": "10 %"}
    assert checked("stress_state", loading(sx=-10), material, temperature="200 degC").status == "incomplete"


def test_the_default_requirements_are_those_of_the_general_policy():
    crack = {"type": "cracked_round_bar", "diameter": "20 mm", "crack_depth": "1 mm", "length": "100 mm"}
    found = results([component(crack, loading(force=-100)), state([10], IRON)])
    required = {check.rule.partition(".")[0]: check.required for result in found for check in result.checks}
    assert required == {"fracture": 3, "yield": 1.5, "limit_load": 1.5, "buckling": 3, "rupture": 3}
