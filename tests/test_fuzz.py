"""Whatever the input, the outcome is a result or a located error. FUZZ_ROUNDS sets how long to try."""

import copy
import math
import os
import random
import shutil

import pytest
import yaml

import designcheck
from designcheck import builtin, units
from designcheck.formats.numbers import NumberError
from designcheck.values.reader import parse_quantity
from parts import component

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", 60))
EXAMPLES = builtin.HOME / "components"
ODD_VALUES = [
    *(
        None,
        "",
        [],
        {},
        [[]],
        {"a": {"b": 1}},
        True,
        0,
        -1,
        1e30,
        "1e-30 mm",
        "1e25 mm",
        "0 mm",
        "-5 mm",
        "1e25 N",
        "0 N",
    ),
    *(
        "nan",
        "5 kN",
        "all",
        "\x00",
        "é" * 300,
        ["a", "b"],
        {"min": "1 N"},
        {"min": "-1 kN", "max": "1 kN"},
        [{"id": 1}],
    ),
    {"distribution": "weibull", "mean": "5 mm", "sd": "1 mm"},
]
OWN = {
    "project": {"required": {"yield": 2}, "policy": "own", "signoff": {"roles": ["checked"]}},
    "policies": [{"id": "own", "methods": {"yield": "tresca"}}],
    "definitions": [{"id": "area", "shared": True, "functions": {"square(x)": "x * x"}, "let": {"A_w": "square(w)"}}],
    "geometries": [
        {
            "id": "post",
            "dimensions": {"width": {"symbol": "w", "kind": "length", "default": "9 mm"}},
            "loads": {"force": {"symbol": "P", "kind": "force"}},
            "points": {"top": {"y": 1}, "bottom": {"y": -1}},
            "valid": [{"is": "w > 1 * mm", "text": "Too thin."}],
            "let": {"sx": {"is": "y * P / A_w", "unit": "MPa", "notes": [{"code": "c", "when": "P > 0", "text": "t"}]}},
        }
    ],
    "rules": [
        {
            "id": "own.rule",
            "geometries": ["post"],
            "when": "ductile",
            "let": {"u": "svm / Sy"},
            "factor": "1 / u",
            "required": 9,
        }
    ],
    "waivers": [
        {"component": "C", "rule": "own", "reason": "r", "approved_by": "a", "expires": "2099-01-01", "min_factor": 1}
    ],
    "components": [component({"type": "post"}, {"force": "10 kN"}, given={"u": 0.5}, skip={"yield": "r"}, tags=["a"])],
}


def assert_sound(run):
    try:
        result = run()
    except designcheck.InputError as error:
        assert error.problems
        assert all(one.file or "no component" in one.message for one in error.problems)
        return
    for check in (check for part in result.components for check in part.checks):
        assert all(
            value is None or math.isfinite(value) for value in (check.factor, check.margin, *check.values.values())
        )
        assert check.status != "pass" or check.factor is None or check.factor >= check.required * (1 - 1e-9)
        assert check.status != "incomplete" or check.notes


def test_any_text_is_a_finite_quantity_or_refused():
    rng = random.Random(11)
    pieces = [*"0123456789" * 2, *" .,-+/^*()√²·e%−½\xa0", "sqrt", "**", "10^", *rng.sample(sorted(units.TABLE), 40)]
    for _ in range(ROUNDS * 300):
        text = rng.choice(["", "1", "2.5 "]) + "".join(rng.choices(pieces, k=rng.randint(1, 8)))
        try:
            value = parse_quantity(text, rng.choice(list(units.KINDS.values())), rng.choice(["unstated", "comma"]))[0]
        except (NumberError, units.UnitError):
            continue
        assert math.isfinite(value), text


def formula(rng, depth):
    if not depth or rng.random() < 0.2:
        return rng.choice(
            [
                "0",
                "1",
                "2.5",
                "1e300",
                "inf",
                "Sy",
                "K",
                "a",
                "mm",
                "svm",
                "ductile",
                "P",
                "'x'",
                "unknown",
                "max",
                "sn_cycles",
            ]
        )
    first, second, third = (formula(rng, depth - 1) for _ in range(3))
    function = rng.choice(
        [
            "sqrt",
            "abs",
            "min",
            "max",
            "root",
            "reach",
            "grow",
            "at",
            "at_end",
            "total",
            "largest",
            "known",
            "given",
            "defines",
            "curve",
            "interpolate",
            "mean",
            "principal_1",
        ]
    )
    operator = rng.choice(["+", "-", "*", "/", "**", "<", ">=", "==", " and ", " or ", "%", "."])
    arguments = ", ".join([first, second, third][: rng.randint(0, 3)])
    return rng.choice(
        [f"({first}{operator}{second})", f"{function}({arguments})", f"({first} if {second} else {third})", f"-{first}"]
    )


def test_any_formula_runs_or_is_refused(cli, write):
    rng = random.Random(12)
    plate = {"type": "center_cracked_plate", "width": "100 mm", "thickness": "5 mm", "crack_length": "20 mm"}
    for _ in range(ROUNDS * 2):
        text = formula(rng, rng.randint(1, 3))
        rule = {
            "id": "own.rule",
            "geometries": [plate["type"]],
            "let": {"x": text},
            "factor": f"({text}) / x",
            "required": 1,
        }
        path = write("a.yaml", yaml.safe_dump({"rules": [rule], "components": [component(plate, {"force": "50 kN"})]}))
        assert cli("explain", path, "--component", "C").code in (0, 1, 2), text


def places(value):
    for key in range(len(value)) if isinstance(value, list) else value if isinstance(value, dict) else ():
        yield value, key
        yield from places(value[key])


@pytest.mark.parametrize("name", ["drive", "hook_block", "trolley", "own"])
def test_any_value_in_any_place_is_read_or_refused(name, write, tmp_path):
    rng = random.Random(name)
    shutil.copytree(EXAMPLES / "data", tmp_path / "data")
    shared = yaml.safe_load((EXAMPLES / "shared.yaml").read_text())
    whole = OWN if name == "own" else shared | yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text())
    for _ in range(ROUNDS):
        data = copy.deepcopy(whole | {"components": [rng.choice(whole["components"])]})
        holder, key = rng.choice(list(places(data)))
        if rng.random() < 0.15:
            del holder[key]
        else:
            holder[key] = rng.choice(ODD_VALUES)
        assert_sound(lambda data=data: designcheck.check(write("a.yaml", yaml.safe_dump(data))))


def test_any_damage_to_a_file_is_read_or_refused(write):
    rng = random.Random(13)
    whole = (EXAMPLES / "shared.yaml").read_bytes() + (EXAMPLES / "hook_block.yaml").read_bytes()[:900]
    for _ in range(ROUNDS * 2):
        data = bytearray(whole)
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(data))
            data[at : at + rng.randint(0, 4)] = rng.choice(
                [b"", b"\xff", b"\0", b"\n---\n", b"<<: ", *(bytes([one]) for one in b"{}[],:&*!|>'\"\t\n#?%")]
            )
        assert_sound(lambda data=data: designcheck.check(write("a.yaml", bytes(data))))
