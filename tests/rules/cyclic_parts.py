"""Parts under loads that vary, checked many at a time."""

import designcheck
from parts import component

POINT = {"type": "stress_state"}
MACHINED = {"finish": "machined"}
TURNING = MACHINED | {"rotating": True}
SHAFT = {
    "type": "shaft",
    "segments": [{"length": f"{length} mm", "diameter": f"{d} mm"} for length, d in ((100, 30), (200, 40), (100, 36))],
    "fillet_radius": "2 mm",
    "bearings": ["0 mm", "400 mm"],
}


def steel(Sut=700, Sy=None, **more):
    strengths = {"ultimate_strength": f"{Sut} MPa", "yield_strength": f"{Sy or 0.7 * Sut} MPa"}
    return {"class": "steel", "behaviour": "ductile", **strengths, **more}


def sized(kind, **sizes):
    return {"type": kind, **{key: f"{size} mm" for key, size in sizes.items()}}


def bar(d=30):
    return sized("round_bar", diameter=d)


def cycle(amplitude, mean=0, unit="MPa"):
    return {"mean": f"{mean} {unit}", "amplitude": f"{amplitude} {unit}"}


def in_step(amplitude, mean=0, unit="MPa"):
    """A cycle that reaches its two ends when the other loads written so do."""
    return {"from": f"{mean - amplitude} {unit}", "to": f"{mean + amplitude} {unit}"}


def between(low, high, unit="MPa"):
    return {"min": f"{low} {unit}", "max": f"{high} {unit}"}


def random(mean, sd, unit="MPa", family="normal"):
    return {"distribution": family, "mean": f"{mean} {unit}", "sd": f"{sd} {unit}"}


def bent(material=None, d=30, load=None, fatigue=TURNING, **more):
    """A round bar under a small rotating moment, or under `load`."""
    return component(bar(d), load or {"moment": "1 N*m"}, material or steel(), fatigue=fatigue, **more)


def all_checked(components):
    """For each component, its checks by rule; where it has several load cases, by `case/rule` too."""
    numbered = [one | {"id": f"C{number}"} for number, one in enumerate(components)]
    results = {one.id: one for one in designcheck.check_data({"components": numbered}).components}
    return [
        {key: check for check in results[one["id"]].checks for key in (check.rule, f"{check.load_case}/{check.rule}")}
        for one in numbered
    ]


def checks(rule, components):
    return [found[rule] for found in all_checked(components)]


def values(name, components, rule="fatigue.goodman"):
    return [check.values.get(name) for check in checks(rule, components)]


def statuses(components, rule="fatigue.goodman"):
    return [check.status for check in checks(rule, components)]


def history(write, series, load="sx", unit="MPa", name="gauge.csv"):
    """A load case's history, in the test's folder."""
    write(name, "load\n" + "".join(f"{float(value)!r}\n" for value in series))
    return {"history": {"file": name, "as": load, "unit": unit}}
