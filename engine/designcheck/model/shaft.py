"""The stations of a stepped shaft, and the loads at each."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

from designcheck.mechanics.beams import shear_and_moment
from designcheck.model.component import Block, Component
from designcheck.model.values import linear


class Station(NamedTuple):
    """A section just before or just after a shoulder, a load or a bearing."""

    x: float
    after: bool
    d: float
    D: float  # NaN, but on the small side of a shoulder
    fillet_radius: float
    given: dict[str, float]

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
    dimensions = component.dimensions
    d, across = dimensions[f"segments.{number}.diameter"], dimensions.get(f"segments.{neighbour}.diameter", math.nan)
    shoulder = across > d * (1 + 1e-9)
    owners = [] if neighbour is None else [neighbour, number] if shoulder else [number]
    given = {name: value for name, value in component.given.items() if "." not in name}
    radius = dimensions.get("fillet_radius", math.nan) if shoulder else math.nan
    for owner in owners:  # the station's own segment comes last, and wins
        prefix = f"segments.{owner}."
        own = {name.removeprefix(prefix): value for name, value in component.given.items() if name.startswith(prefix)}
        for source, result in (("Kt", "Kf"), ("Kts", "Kfs")):  # a Kf from further off would hide the nearer Kt
            if source in own:
                given.pop(result, None)
        given |= own
        radius = dimensions.get(f"{prefix}fillet_radius", radius)
    return Station(x, after, d, across if shoulder else math.nan, radius, given)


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
