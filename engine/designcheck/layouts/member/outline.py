"""A member as a sketch shows it."""

from collections.abc import Mapping
from itertools import pairwise

from designcheck.layouts.member import profile, statics
from designcheck.layouts.positions import snapped
from designcheck.layouts.protocol import Outline, PlacedLoad, Segment
from designcheck.model.component import Block

_SEGMENT_SYMBOLS = {"length": "l", "diameter": "d", "fillet_radius": "r"}


def outline_of(dimensions: Mapping[str, float], block: Block) -> Outline:
    spans = pairwise(profile.edges(dimensions))
    return Outline(
        segments=[_segment(dimensions, number, start=start, end=end) for number, (start, end) in enumerate(spans, 1)],
        supports=sorted(profile.bearings(dimensions)),
        supports_title="Bearings",
        sizes={"r": dimensions["fillet_radius"]} if "fillet_radius" in dimensions else {},
        loads=[_placed_load(path, start, end) for path, (start, end) in (block.positions or {}).items()],
    )


def _segment(dimensions: Mapping[str, float], number: int, *, start: float, end: float) -> Segment:
    prefix = f"segments.{number}."
    sizes = {
        f"{letter}_{number}": dimensions[prefix + key]
        for key, letter in _SEGMENT_SYMBOLS.items()
        if prefix + key in dimensions
    }
    return Segment(start=start, end=end, height=dimensions[prefix + "diameter"], sizes=sizes)


def _placed_load(path: str, start: float, end: float) -> PlacedLoad:
    if statics.is_torque(path):
        return PlacedLoad(name=path, action="torque", start=snapped(start), end=snapped(end))
    return PlacedLoad(name=path, action="y" if path.endswith(".y") else "z", start=snapped(start), end=snapped(end))
