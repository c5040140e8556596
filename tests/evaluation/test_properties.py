"""What must hold for any part, tried on seeded random ones."""

import dataclasses
import random
import re

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import designcheck
from parts import TOUGH_STEEL

IRON = {"ultimate_strength": "200 MPa", "compressive_strength": "700 MPa", "fracture_toughness": "20 MPa*m^0.5"}
US = {
    "mm": ("in", 25.4),
    "N": ("kip", 4448.2216152605),
    "N*m": ("ft-lbf", 1.3558179483314),
    "MPa": ("psi", 0.0068947572931684),
}
US["MPa*m^0.5"] = ("ksi√in", 6.8947572931684 * 0.0254**0.5)


def random_part(rng, number, times=1):
    def size(low, high):
        return f"{rng.uniform(low, high)!r} mm"

    def load(most, unit):
        return f"{times * rng.uniform(-most, most)!r} {unit}"

    plate = {"width": size(60, 200), "thickness": size(3, 30), "crack_length": size(1, 25)}
    bar = {"force": load(1e5, "N"), "moment": load(500, "N*m"), "torque": load(500, "N*m")}
    geometry, loads = rng.choice(
        [
            ({"type": "center_cracked_plate", **plate}, {"force": load(1e5, "N")}),
            ({"type": "double_edge_cracked_plate", **plate}, {"stress": load(200, "MPa")}),
            ({"type": "edge_cracked_plate", **plate}, {"force": load(1e5, "N"), "moment": load(900, "N*m")}),
            ({"type": "generic_crack", "crack_size": size(1, 9), "geometry_factor": 1.2}, {"stress": load(200, "MPa")}),
            ({"type": "stress_state"}, {key: load(200, "MPa") for key in ("sx", "sy", "sz", "txy", "tyz", "tzx")}),
            ({"type": "round_bar", "diameter": size(30, 60), "bore": size(1, 20)}, bar),
            ({"type": "cracked_round_bar", "diameter": size(30, 60), "crack_depth": size(1, 5)}, bar),
            (
                {"type": "sphere", "outer_diameter": size(200, 300), "thickness": size(3, 40)},
                {"pressure": load(30, "MPa")},
            ),
        ]
    )
    material = rng.choice([TOUGH_STEEL, IRON | {"poisson_ratio": 0.2}])
    return {"id": f"P{number}", "material": material, "geometry": geometry, "loads": [{"id": "one", **loads}]}


def inventory(times=1):
    rng = random.Random(7)
    return [random_part(rng, number, times) for number in range(200)]


def factors(parts):
    result = designcheck.check_data({"components": parts})
    return {
        (part.id, check.rule, check.load_case): check.factor
        for part in result.components
        for check in part.checks
        if check.factor
    }


def in_us_units(value):
    if isinstance(value, dict):
        return {key: in_us_units(item) for key, item in value.items()}
    if isinstance(value, list):
        return [in_us_units(item) for item in value]
    number, _, unit = str(value).partition(" ")
    return f"{float(number) / US[unit][1]!r} {US[unit][0]}" if unit in US else value


def test_the_same_part_in_other_units_has_the_same_factors():
    converted = in_us_units(inventory())
    assert not re.search(r" (mm|N|MPa)\b", str(converted))
    assert factors(converted) == pytest.approx(factors(inventory()), rel=1e-10)


def test_doubling_the_load_halves_every_stress_factor():
    once = factors(inventory())
    assert len(once) > 300
    assert factors(inventory(times=2)) == pytest.approx({key: value / 2 for key, value in once.items()}, rel=1e-10)


def test_order_and_batching_change_nothing():
    def results(parts):
        return {part.id: dataclasses.asdict(part) for part in designcheck.check_data({"components": parts}).components}

    parts = inventory()
    together = results(parts)
    assert results(random.Random(1).sample(parts, len(parts))) == together
    for part in parts[:25]:
        assert results([part]) == {part["id"]: together[part["id"]]}


def stress_parts(tensors, material, methods):
    names = {"sx": (0, 0), "sy": (1, 1), "sz": (2, 2), "txy": (0, 1), "tyz": (1, 2), "tzx": (2, 0)}
    cases = [
        {"id": index, **{key: f"{tensor[at]:.17e} MPa" for key, at in names.items()}}
        for index, tensor in enumerate(tensors)
    ]
    return [{"id": "C", "material": material, "geometry": {"type": "stress_state"}, "loads": cases, "methods": methods}]


def random_tensors():
    halves = np.random.default_rng(3).normal(0, 60, (200, 3, 3))
    return halves + halves.transpose(0, 2, 1)


@pytest.mark.parametrize(
    ("material", "methods"),
    [
        (TOUGH_STEEL | {"compressive_yield_strength": "600 MPa"}, {"yield": ["von_mises", "tresca", "coulomb_mohr"]}),
        (IRON, {"rupture": ["modified_mohr", "coulomb_mohr", "max_normal"]}),
    ],
)
def test_rotating_a_stress_tensor_changes_no_factor(material, methods):
    tensors, turns = random_tensors(), Rotation.random(200, rng=4).as_matrix()
    turned = factors(stress_parts(turns @ tensors @ turns.transpose(0, 2, 1), material, methods))
    assert len(turned) == 600
    assert turned == pytest.approx(factors(stress_parts(tensors, material, methods)), rel=1e-9)


def test_trescas_factor_lies_between_von_mises_and_root_three_over_two_of_it():
    by_check = factors(stress_parts(random_tensors(), TOUGH_STEEL, {"yield": ["von_mises", "tresca"]}))
    ratios = [
        by_check["C", "yield.tresca", str(case)] / by_check["C", "yield.von_mises", str(case)] for case in range(200)
    ]
    assert 3**0.5 / 2 - 1e-12 <= min(ratios) <= max(ratios) <= 1 + 1e-12
