"""Where a member's steps and supports are."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate

from designcheck.layouts.positions import snapped
from designcheck.layouts.protocol import Fault
from designcheck.model.component import Block, Component


def edges(dimensions: Mapping[str, float]) -> list[float]:
    """The position at which each segment starts, and last that at which the member ends."""
    count = sum(key.endswith(".length") for key in dimensions)
    lengths = [dimensions[f"segments.{number}.length"] for number in range(1, count + 1)]
    return [snapped(x) for x in accumulate(lengths, initial=0.0)]


def bearings(dimensions: Mapping[str, float]) -> tuple[float, float]:
    return snapped(dimensions["bearings.1"]), snapped(dimensions["bearings.2"])


def load_positions(blocks: Iterable[Block]) -> list[float]:
    """Every position at which a load starts or ends."""
    return [x for block in blocks for span in (block.positions or {}).values() for x in span]


def faults(component: Component) -> Iterator[Fault]:
    dimensions = component.dimensions
    length = edges(dimensions)[-1]
    stated_blocks = (block for case in component.cases for block in case.stated)
    for x in (dimensions["bearings.1"], dimensions["bearings.2"], *load_positions(stated_blocks)):
        if not 0 <= snapped(x) <= length:
            yield Fault(x, f"this position is off the shaft, which runs from 0 to {length:g} mm")
    if len(set(bearings(dimensions))) < 2:
        yield Fault(dimensions["bearings.2"], "the two bearings must be at different positions")
