"""The loads inside a member and at its supports. Loads are named by their paths, such as `forces.2.y`."""

from collections.abc import Iterator, Mapping
from typing import Any

from designcheck.layouts.positions import snapped
from designcheck.layouts.protocol import Reaction
from designcheck.mechanics.beams import reactions, shear_and_moment
from designcheck.model.component import Block
from designcheck.values.numbers import linear

Supports = tuple[float, float]


def is_torque(load_name: str) -> bool:
    return load_name.endswith("torque")


def section_load(
    name: str, block: Block, loads: Mapping[str, Any], *, x: float, after: bool, supports: Supports
) -> Any:
    """`M_y`, `M_z`, `V_y`, `V_z` or `T` just before or just after x, where the block's loads have these values."""
    plane = f".{name[-1]}"
    terms = []
    for path, (start, end) in (block.positions or {}).items():
        if name == "T" and is_torque(path):
            low, high = sorted((snapped(start), snapped(end)))
            carries_it = low <= x < high if after else low < x <= high
            terms.append((float(carries_it), loads[path]))
        elif path.endswith(plane):
            shear, moment = shear_and_moment(x, after, snapped(start), supports)
            terms.append((moment if name.startswith("M") else shear, loads[path]))
    return linear(terms)


def support_reactions(block: Block, supports: Supports) -> Iterator[Reaction]:
    """In each plane that has a force, the reaction at each support."""
    for plane in "yz":
        forces = [
            (reactions(at, supports), block.loads[path])
            for path, (at, _) in (block.positions or {}).items()
            if path.endswith(f".{plane}")
        ]
        for support in range(len(supports)) if forces else ():
            first, second = (sum(shares[support] * ends[end] for shares, ends in forces) for end in (0, 1))
            yield Reaction(name=f"bearings.{support + 1}.{plane}", ends=(first, second))
