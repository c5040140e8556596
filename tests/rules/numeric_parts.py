"""Parts written in plain numbers (mm, N, N*mm, MPa), and checked many at a time."""

import math

import pytest

import designcheck
from parts import STEEL, check_of, component

SY, SUT, KIC, E, NU = 500, 700, 60, 207_000, 0.292  # of parts.TOUGH_STEEL
IRON = {"class": "cast_iron", "behaviour": "brittle", "ultimate_strength": "200 MPa", "compressive_strength": "750 MPa"}
IRON_SUT, IRON_SUC, IRON_E = 200, 750, 100_000
INSIDE, OUTSIDE = 0.998, 1.002  # of an upper limit

_COUNTS = {"cracks", "shear_planes", "geometry_factor", "effective_length_factor", "ends"}
_LOAD_UNITS = {"force": "N", "shear_force": "N", "moment": "N*mm", "torque": "N*mm"}


def mm(length):
    return f"{float(length)!r} mm"


def shape(kind, **sizes):
    return {"type": kind} | {name: size if name in _COUNTS else mm(size) for name, size in sizes.items()}


def loading(**loads):
    """A pair stands for the two ends of a varying load."""

    def written(name, size):
        if isinstance(size, tuple):
            return {"min": written(name, size[0]), "max": written(name, size[1])}
        return f"{float(size)!r} {_LOAD_UNITS.get(name, 'MPa')}"

    return {name: written(name, size) for name, size in loads.items()}


def shaft(segments, bearings, forces=(), torques=(), material=STEEL, **more):
    """Segments are (length, diameter) or those and a mapping of more; forces (x, y, z); torques (from, to, size)."""
    listed = [{"length": mm(L), "diameter": mm(d), **(rest[0] if rest else {})} for L, d, *rest in segments]
    geometry = {"type": "shaft", "segments": listed, "bearings": [mm(x) for x in bearings], **more}
    loads = {
        "forces": [{"at": mm(x), "y": f"{y} N", "z": f"{z} N"} for x, y, z in forces],
        "torques": [{"from": mm(start), "to": mm(end), "torque": f"{T} N*mm"} for start, end, T in torques],
    }
    return component(geometry, {key: one for key, one in loads.items() if one}, material, fatigue={"rotating": False})


def results(parts):
    numbered = [part | {"id": f"C{number}"} for number, part in enumerate(parts)]
    return designcheck.check_data({"components": numbered}).components


def checks(rule, parts):
    return [check_of(result, rule) for result in results(parts)]


def factor(check):
    return math.inf if check.factor is None and check.status == "pass" else check.factor


def values(check, *names):
    return tuple(check.values[name] for name in names)


def answered(rule, parts):
    """For each part, whether the rule gives a factor. One that does not must say that it is out of range."""
    found = checks(rule, parts)
    for check in found:
        assert (check.status == "incomplete") == any(note.code == "out_of_range" for note in check.notes)
    return [check.status != "incomplete" for check in found]


def same(expected):
    """Equal but for rounding."""
    return pytest.approx(expected, rel=1e-9, abs=1e-11)


def rules_run(result):
    return {check.rule for check in result.checks}


def caveats(result):
    """What a component's passes rest on: each caveat's text, by its code."""
    return {caveat.code: caveat.text for caveat in result.caveats}
