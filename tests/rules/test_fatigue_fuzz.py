"""Seeded parts from harmless to absurd: none gives a negative life, a NaN, or a pass that lacks its data."""

import math
import random as chance

import pytest

from parts import component
from rules.cyclic_parts import POINT, SHAFT, all_checked, bar, between, random, sized
from rules.handbook_fatigue import FINISHES

LOADS = {"force": "kN", "moment": "N*m", "torque": "N*m", "pressure": "bar", "stress": "MPa", "sx": "MPa", "txy": "MPa"}
PLATE = {"width": 80, "thickness": 12}
WHOLE = [
    (POINT, ["sx", "txy"]),
    (bar(2), ["moment"]),
    (bar(40) | {"length": "1 m"}, ["force", "moment", "torque"]),
    (sized("rectangular_bar", **PLATE), ["force", "moment", "torque"]),
    (sized("cylinder", outer_diameter=120, thickness=6), ["pressure", "force", "torque"]),
    (SHAFT, ["force"]),
]
CRACKED = [
    (sized("edge_cracked_plate", **PLATE, crack_length=3), ["force", "moment"]),
    (sized("wedge_loaded_crack", **PLATE, crack_length=3), ["force"]),
    (sized("corner_cracked_plate", **PLATE, crack_depth=2, crack_length=3), ["force", "moment"]),
    (sized("cracked_round_bar", diameter=30, crack_depth=0.01), ["force", "moment", "torque"]),
    (sized("generic_crack", crack_size=1) | {"geometry_factor": 1}, ["stress"]),
]
METHODS = ["goodman", "asme_elliptic"]  # one that ends at Sut, and one at Sy
LIVES = ("fatigue.", "first_cycle.", "life.", "crack_growth.")


def some_cycle(rng, geometry, names):
    def load(name):
        size = 10 ** rng.uniform(-4, 5) if rng.random() < 0.3 else rng.uniform(5, 400)
        return between(*sorted(size * end for end in rng.sample([-1, -0.3, 0, 0.999, 1], 2)), LOADS[name])

    loads = {name: load(name) for name in rng.sample(names, rng.randint(1, len(names)))}
    loads = {"forces": [{"at": "170 mm", "y": loads["force"]}]} if geometry is SHAFT else loads
    return loads | {"cycles": 10 ** rng.uniform(-1, 12)}


def some_part(rng, shapes):
    geometry, names = rng.choice(shapes)
    Sut = rng.choice([120, 490, 900, 2400])
    material = {
        "class": rng.choice(["steel", "steel", "aluminum", "cast_iron"]),
        "behaviour": rng.choice(["ductile", "ductile", "brittle"]),
        "ultimate_strength": f"{Sut} MPa",
        "yield_strength": f"{Sut * rng.choice([0.3, 1])} MPa",
        "fracture_toughness": f"{rng.choice([3, 60, 300])} MPa*m^0.5",
        "paris": {"C": "1e-11 m/cycle", "m": rng.choice([0.5, 2, 3, 30]), "K_unit": "MPa*m^0.5"},
        "endurance_limit": f"{Sut * rng.choice([0.05, 0.4, 1])} MPa",
        "sn_curve": {"coefficient": f"{Sut * rng.choice([0.2, 3])} MPa", "exponent": rng.choice([-0.005, -0.1, -0.9])},
    }
    absent = {"endurance_limit": 0.6, "sn_curve": 0.8, "paris": 0.1, "fracture_toughness": 0.1, "class": 0.1}
    material = {key: value for key, value in material.items() if rng.random() >= absent.get(key, 0)}
    fatigue = {"edition": rng.choice([10, 11]), "rotating": geometry is SHAFT and rng.random() < 0.5}
    fatigue |= {"finish": rng.choice(FINISHES)} if rng.random() < 0.85 else {}
    cases = [
        {"id": "one", **some_cycle(rng, geometry, names)},
        {"id": "two", "blocks": [some_cycle(rng, geometry, names) for _ in range(2)]},
    ]
    more = {"temperature": f"{rng.choice([20, 20, 20, 20, -60, 450, 700])} degC", "methods": {"fatigue": METHODS}}
    return component(geometry, cases, material, fatigue=fatigue, **more)


def lacks_data(part, rule):
    material = part["material"]
    if rule.startswith("crack_growth"):
        return not {"paris", "fracture_toughness"} <= material.keys() or part["temperature"] != "20 degC"
    no_limit = material.get("class") != "steel" and not {"endurance_limit", "sn_curve"} & material.keys()
    no_strength = part["temperature"] in ("-60 degC", "700 degC")
    unfinished = "finish" not in part["fatigue"] or part["geometry"]["type"] in ("stress_state", "generic_crack")
    return no_strength or (not rule.startswith("first_cycle") and (no_limit or unfinished))


def assert_sound(check):
    assert not any(math.isnan(value) for value in [check.factor, *check.values.values()] if value is not None)
    assert all((check.values.get(name) or 0) >= 0 for name in ("N", "D", "Sf", "Se", "a_f", "pf", "R"))
    assert check.status != "incomplete" or {note.code for note in check.notes} - {"no_value"}
    assert check.status != "pass" or check.factor is None or check.factor >= check.required * (1 - 1e-9)


@pytest.mark.parametrize("shapes", [WHOLE, CRACKED], ids=["whole", "cracked"])
def test_no_part_gives_a_negative_life_a_nan_or_a_pass_without_its_data(shapes):
    rng, seen = chance.Random(4), set()
    parts = [some_part(rng, shapes) for _ in range(90)]
    for part, found in zip(parts, all_checked(parts), strict=True):
        for check in (check for check in found.values() if check.rule.startswith(LIVES)):
            assert_sound(check)
            assert (check.factor or 0) >= 0
            assert not (check.status == "pass" and lacks_data(part, check.rule)), (part, check)
            seen.add(check.status)
    assert seen == {"pass", "fail", "incomplete"}


def test_no_distribution_however_wide_or_narrow_gives_a_nan():
    rng = chance.Random(5)

    def drawn(mean, unit):
        return random(
            mean, mean * rng.choice([1e-9, 0.01, 0.3, 2]), unit, rng.choice(["normal", "lognormal", "weibull"])
        )

    parts = [
        component(
            {"type": "round_bar", "diameter": drawn(20, "mm") if rng.random() < 0.3 else "20 mm"},
            {"force": drawn(rng.choice([0.01, 80, 157, 5000]), "kN")},
            {"yield_strength": drawn(500, "MPa"), "behaviour": "ductile"},
            required={"reliability": rng.choice([0.51, 0.999999999])},
        )
        for _ in range(12)
    ]
    for found in all_checked(parts):
        assert_sound(found["reliability.interference"])
