import math

import numpy as np
import pytest

from designcheck.evaluation.engine import evaluate
from designcheck.loading.project import load_data
from designcheck.studies.curves import cracks
from designcheck.studies.curves.sweep import Curves
from parts import TOUGH_STEEL, component

PLATE = {"type": "center_cracked_plate", "width": "100 mm", "thickness": "5 mm", "crack_length": "20 mm"}
CRACK = {"type": "generic_crack", "crack_size": "1 mm", "geometry_factor": 1.12}
FAD = {"fracture": "fad"}
TOUGHNESS = 60 * math.sqrt(1000)  # MPa·√mm


def test_residual_strengths_are_dowlings_for_a_centre_crack(assess, origin, swept):
    one = assess(component(PLATE, {"force": "100 kN"}))
    others = tuple(origin(one, rule)[0].compiled for rule in ("yield.von_mises", "limit_load.plastic"))
    found = swept(cracks.residual_strength, one, "fracture.lefm", others)
    (a, fracture), (_, yielding), (_, limit) = (np.array(curve) for curve in found.strengths.values())
    inside = a < 50
    alpha = a[inside] / 50
    shape = (1 - 0.5 * alpha + 0.326 * alpha**2) / np.sqrt(1 - alpha)
    assert fracture[inside] == pytest.approx(TOUGHNESS / (shape * np.sqrt(np.pi * a[inside])))
    assert yielding[inside] == pytest.approx(500)
    assert limit[inside] == pytest.approx(500 * (1 - alpha))
    assert (found.size, found.load) == pytest.approx((10, 200))


def test_the_fracture_curve_passes_through_the_critical_size(assess, swept):
    found = swept(cracks.residual_strength, assess(component(CRACK, {"stress": "100 MPa"})), "fracture.lefm", ())
    (curve,) = found.strengths.values()
    assert found.critical == pytest.approx((TOUGHNESS / 112) ** 2 / math.pi)
    assert curve.y[curve.x.index(found.critical)] == pytest.approx(100)


def test_no_curve_goes_past_the_edge_of_the_plate(assess, origin, swept):
    one = assess(component(PLATE, {"force": "5 kN"}))
    found = swept(cracks.residual_strength, one, "fracture.lefm", (origin(one, "yield.von_mises")[0].compiled,))
    beyond = [y for curve in found.strengths.values() for x, y in zip(*curve, strict=True) if x >= 50]
    assert beyond
    assert all(map(math.isnan, beyond))


def test_several_loads_are_plotted_as_a_multiple(assess, swept):
    one = assess(component(PLATE | {"type": "edge_cracked_plate"}, {"force": "20 kN", "moment": "50 N*m"}))
    found = swept(cracks.residual_strength, one, "fracture.lefm", ())
    assert (found.measure, found.load) == (None, 1)


def test_each_check_of_a_long_run_gets_its_own_curve():
    parts = [component(CRACK, {"stress": f"{100 + at} MPa"}, id=f"C{at}") for at in range(300)]
    curves = Curves()
    assessments = evaluate(load_data({"components": parts}), traceable=True).assessments
    loads = [curves.of(cracks.residual_strength, *one.origins[0], ()).load for one in assessments]
    assert loads == pytest.approx(list(range(100, 400)))


def test_a_changed_rule_changes_the_fracture_curve(assess, swept):
    rule = {"id": "fracture.cautious", "factor": "0.5 * KIc / K", "required": 1, "plots": ["residual_strength"]}
    one = assess(component(CRACK, {"stress": "100 MPa"}), rules=[rule])
    (curve,) = swept(cracks.residual_strength, one, "fracture.cautious", ()).strengths.values()
    assert curve.y == pytest.approx(0.5 * TOUGHNESS / (1.12 * np.sqrt(np.pi * np.array(curve.x))))


MILD_STEEL = TOUGH_STEEL | {"yield_strength": "350 MPa", "ultimate_strength": "500 MPa", "elastic_modulus": "207 GPa"}


def test_with_a_yield_plateau_the_assessment_curve_drops_at_the_limit_load(assess, swept):
    one = assess(
        component(PLATE, {"force": "70 kN"}, MILD_STEEL | {"fracture_toughness": "200 MPa*m^0.5"}, methods=FAD)
    )
    limit, line = swept(cracks.assessment_diagram, one, "fracture.fad")
    assert max(limit.x) == 1
    assert list(zip(*limit, strict=True))[-2:] == [(1, pytest.approx(0.5613, rel=2e-3)), (1, 0)]
    assert line.at(line.factor)[0] == pytest.approx(1)


def test_the_assessment_curve_ends_at_the_cut_off(assess, swept):
    steel = MILD_STEEL | {"yield_plateau": False}
    one = assess(component(PLATE, {"force": "70 kN"}, steel, methods=FAD))
    limit, line = swept(cracks.assessment_diagram, one, "fracture.fad")
    # By hand, with mu = 0.5914 and N = 0.09.
    assert np.interp([0.5, 1, 1.2], *limit) == pytest.approx([0.9367, 0.5613, 0.2233], rel=2e-3)
    assert (limit.x[-1], limit.y[-1]) == pytest.approx((850 / 700, 0))
    assert line.operating[0] == pytest.approx(140 / (350 * 0.8))


def test_growth_follows_the_integral_of_paris_law_for_each_crack_of_a_run():
    steel = TOUGH_STEEL | {"paris": {"C": "1e-11 m/cycle", "m": 3, "K_unit": "MPa*m^0.5"}}
    peaks = (100, 250)
    parts = [
        component(CRACK, {"stress": {"min": "0 MPa", "max": f"{peak} MPa"}, "cycles": 1000}, steel, id=f"C{peak}")
        for peak in peaks
    ]
    for peak, one in zip(peaks, evaluate(load_data({"components": parts}), traceable=True).assessments, strict=True):
        (origin,) = [origin for origin in one.origins if origin[0].rule.id == "crack_growth.paris"]
        (curve,) = Curves().of(cracks.crack_growth, *origin).sizes.values()
        a = np.array(curve.y) / 1000
        cycles = 2 * (0.001**-0.5 - a**-0.5) / (1e-11 * (1.12 * peak * math.sqrt(math.pi)) ** 3)
        assert curve.x == pytest.approx(cycles, rel=1e-4, abs=1e-3)
        assert a[-1] == pytest.approx((60 / (1.12 * peak)) ** 2 / math.pi, rel=1e-4)
