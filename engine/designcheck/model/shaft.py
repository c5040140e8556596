"""The stations of a stepped shaft, and the loads at each."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

from designcheck.mechanics.beams import shear_and_moment
from designcheck.model.component import Block, Component
from designcheck.model.values import linear

_NOTCH_NAMES = (("Kt", "Kf", "q"), ("Kts", "Kfs", "qs"))


class Station(NamedTuple):
    """A section just before or just after a shoulder, a load or a bearing."""

    x: float
    after: bool
    d: float
    D: float  # NaN, but on the small side of a shoulder
    fillet_radius: float
    neck: float  # the length of the stretch that it lies in, where that is thinner than both its neighbours; else NaN
    given: dict[str, float]  # what replaces a derived quantity here
    # The factors of a segment's own notch, such as a keyseat. They hold unless a shoulder's are larger.
    Kt: float = math.nan
    Kts: float = math.nan
    Kf: float = math.nan
    Kfs: float = math.nan

    @property
    def side(self) -> str:
        return "right" if self.after else "left"


@lru_cache(maxsize=4096)
def snapped(x: float) -> float:
    """Positions typed in different units, or summed from lengths, must still coincide."""
    return round(x, 6)


def segment_count(dimensions: Mapping[str, float]) -> int:
    return sum(key.endswith(".length") for key in dimensions)


def edges(dimensions: Mapping[str, float]) -> list[float]:
    lengths = [dimensions[f"segments.{number}.length"] for number in range(1, segment_count(dimensions) + 1)]
    return [snapped(x) for x in accumulate(lengths, initial=0.0)]


def bearings(dimensions: Mapping[str, float]) -> tuple[float, float]:
    return snapped(dimensions["bearings.1"]), snapped(dimensions["bearings.2"])


def faults(component: Component) -> Iterator[tuple[float, str]]:
    """Each position that cannot be, with what is wrong with it."""
    dimensions = component.dimensions
    length = edges(dimensions)[-1]
    spots = [dimensions["bearings.1"], dimensions["bearings.2"]]
    spots += [
        x for case in component.cases for block in case.own for span in (block.positions or {}).values() for x in span
    ]
    for x in spots:
        if not 0 <= snapped(x) <= length:
            yield x, f"this position is off the shaft, which runs from 0 to {length:g} mm"
    if len(set(bearings(dimensions))) < 2:
        yield spots[1], "the two bearings must be at different positions"


def stations(component: Component) -> list[Station]:
    """The same for every load case, so that damage can be summed station by station."""
    dimensions = component.dimensions
    ends = edges(dimensions)
    spans = [span for case in component.cases for block in case.blocks for span in (block.positions or {}).values()]
    spots = sorted({*ends, *bearings(dimensions), *(snapped(x) for span in spans for x in span)})
    found = []
    for number in range(1, len(ends)):
        start, end = ends[number - 1], ends[number]
        for x in (x for x in spots if start <= x <= end):
            neighbour = number - 1 if x == start else number + 1 if x == end else None
            sides = [after for after in (False, True) if x != (end if after else start)]
            found += [_station(component, x, after, number, neighbour) for after in sides]
    return found


def _station(component: Component, x: float, after: bool, number: int, neighbour: int | None) -> Station:
    """`number` is the station's own segment, and `neighbour` the one that it touches, if it is at an end."""
    dimensions = component.dimensions
    d, across = dimensions[f"segments.{number}.diameter"], dimensions.get(f"segments.{neighbour}.diameter", math.nan)
    at_shoulder = neighbour is not None and across > d * (1 + 1e-9)
    # A shoulder belongs to both its segments. The station's own comes last, and wins.
    owners = [neighbour, number] if at_shoulder else [number]
    radius = dimensions.get("fillet_radius", math.nan)
    for owner in owners:
        radius = dimensions.get(f"segments.{owner}.fillet_radius", radius)
    given, factors = _given_at(component, [f"segments.{owner}." for owner in owners], at_shoulder)
    return Station(
        x=x,
        after=after,
        d=d,
        D=across if at_shoulder else math.nan,
        fillet_radius=radius if at_shoulder else math.nan,
        neck=_neck(dimensions, number) if at_shoulder else math.nan,
        given=given,
        **factors,
    )


def _neck(dimensions: Mapping[str, float], number: int) -> float:
    """Neighbours of the same diameter count as one stretch, however the author has split it."""
    d, length = dimensions[f"segments.{number}.diameter"], dimensions[f"segments.{number}.length"]
    for step in (-1, 1):
        other = number + step
        while math.isclose(beside := dimensions.get(f"segments.{other}.diameter", math.nan), d):
            length, other = length + dimensions[f"segments.{other}.length"], other + step
        if not beside > d:
            return math.nan
    return length


def _given_at(
    component: Component, prefixes: list[str], at_shoulder: bool
) -> tuple[dict[str, float], dict[str, float]]:
    """The values that replace derived ones at a station, and the factors of its segments' own notches."""
    given = {name: value for name, value in component.given.items() if "." not in name}
    factors: dict[str, float] = {}
    segments = [
        {name.removeprefix(prefix): value for name, value in component.given.items() if name.startswith(prefix)}
        for prefix in prefixes
    ]
    for kt, kf, q in _NOTCH_NAMES if any(segments) else ():
        notches = [_take_notch(segment, kt, kf, q, at_shoulder) for segment in segments]
        factors |= _worst_notch(notches, kt, kf)
        if kt in given and kt in factors:
            given[kt] = max(given[kt], factors[kt])
        if kf in given and (kt in factors or kf in factors):  # the component's Kf must not hide the segment's notch
            given[kf] = max(given[kf], factors.get(kf) or factors[kt])
    for segment in segments:
        given |= segment
    return given, factors


def _take_notch(segment: dict[str, float], kt: str, kf: str, q: str, at_shoulder: bool) -> dict[str, float]:
    """Remove a notch's factors from what a segment gives, and return them."""
    notch = {name: segment.pop(name) for name in (kt, kf) if name in segment}
    if at_shoulder and notch and q in segment:  # that q is the notch's, and says nothing of the shoulder
        sensitivity = segment.pop(q)
        if kf not in notch:
            notch[kf] = linear([(sensitivity, notch[kt]), (1 - sensitivity, 1.0)])
    return notch


def _worst_notch(notches: list[dict[str, float]], kt: str, kf: str) -> dict[str, float]:
    worst = {}
    if any(kt in notch for notch in notches):
        worst[kt] = max(notch[kt] for notch in notches if kt in notch)
    if any(kf in notch for notch in notches):  # a notch with a Kt alone then counts in full
        worst[kf] = max(notch.get(kf) or notch[kt] for notch in notches if notch)
    return worst


def section_load(
    name: str, station: Station, block: Block, loads: Mapping[str, Any], supports: tuple[float, float]
) -> Any:
    """`M_y`, `M_z`, `V_y`, `V_z` or `T` at a station, under the block's loads with the values in `loads`."""
    x, after = station.x, station.after
    parts = []
    for key, (start, end) in (block.positions or {}).items():
        start, end = snapped(start), snapped(end)
        if name == "T" and key.endswith(".torque"):
            low, high = sorted((start, end))
            parts.append((float(low <= x < high if after else low < x <= high), loads[key]))
        elif key.endswith(f".{name[-1]}"):
            parts.append((shear_and_moment(x, after, start, supports)[name[0] == "M"], loads[key]))
    return linear(parts)
