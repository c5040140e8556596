"""The sections of a member that are checked: both sides of every shoulder, load and bearing."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from designcheck.layouts.member import profile, statics
from designcheck.layouts.member.notches import given_at
from designcheck.layouts.positions import snapped
from designcheck.model.component import Block, Component


class MemberStation(NamedTuple):
    """A section just before or just after x."""

    x: float
    after: bool
    supports: statics.Supports
    sizes: dict[str, float]  # by the names in inputs.py; what a station lacks, such as a fillet, is left out
    given: dict[str, float]

    @property
    def label(self) -> str:
        return f"x = {self.x:g} mm, {'right' if self.after else 'left'} side"

    def size(self, name: str) -> float:
        return self.sizes.get(name, math.nan)

    def load(self, name: str, block: Block, loads: Mapping[str, Any]) -> Any:
        return statics.section_load(name, block, loads, x=self.x, after=self.after, supports=self.supports)


def stations_of(component: Component) -> list[MemberStation]:
    edges = profile.edges(component.dimensions)
    load_positions = profile.load_positions(block for case in component.cases for block in case.blocks)
    positions = sorted({*edges, *profile.bearings(component.dimensions), *map(snapped, load_positions)})
    stations = []
    for segment in range(1, len(edges)):
        start, end = edges[segment - 1], edges[segment]
        for x in (x for x in positions if start <= x <= end):
            neighbour = segment - 1 if x == start else segment + 1 if x == end else None
            sides = [after for after in (False, True) if x != (end if after else start)]
            stations += [_station(component, x=x, after=after, segment=segment, neighbour=neighbour) for after in sides]
    return stations


def _station(component: Component, *, x: float, after: bool, segment: int, neighbour: int | None) -> MemberStation:
    """`segment` is the number of the station's own, and `neighbour` of the one that it touches, if it is at an end."""
    dimensions = component.dimensions
    diameter = dimensions[f"segments.{segment}.diameter"]
    diameter_across = dimensions.get(f"segments.{neighbour}.diameter", math.nan)
    sizes = {"x": x, "d": diameter}
    owners = [segment]
    at_shoulder = diameter_across > diameter * (1 + 1e-9)
    if at_shoulder and neighbour is not None:
        owners = [neighbour, segment]  # a shoulder belongs to both its segments; the station's own comes last, and wins
        sizes["D"] = diameter_across
        sizes["fillet_radius"] = _fillet_radius(dimensions, owners)
        sizes["neck"] = _neck_length(dimensions, segment)
    given = given_at(component, owners, at_shoulder=at_shoulder)
    return MemberStation(
        x=x,
        after=after,
        supports=profile.bearings(dimensions),
        sizes=sizes | given.notch_factors,
        given=given.replacements,
    )


def _fillet_radius(dimensions: Mapping[str, float], segments: list[int]) -> float:
    radius = dimensions.get("fillet_radius", math.nan)
    for segment in segments:
        radius = dimensions.get(f"segments.{segment}.fillet_radius", radius)
    return radius


def _neck_length(dimensions: Mapping[str, float], segment: int) -> float:
    """The length of the stretch that a segment lies in, if that is thinner than both its neighbours, and else NaN.

    Neighbours of the same diameter count as one stretch, however the author has split it.
    """
    diameter = dimensions[f"segments.{segment}.diameter"]
    length = dimensions[f"segments.{segment}.length"]
    for step in (-1, 1):
        other = segment + step
        while math.isclose(diameter_beside := dimensions.get(f"segments.{other}.diameter", math.nan), diameter):
            length += dimensions[f"segments.{other}.length"]
            other += step
        if not diameter_beside > diameter:
            return math.nan
    return length
