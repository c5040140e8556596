"""The ways in which loads of unstated phase may peak together, and what rotation does to them.

A block's loads fall into groups that move as one. A pairing says which end of each group comes with which end of
the others. The pairings of a block are alternatives: each check takes the worst of them.
"""

import math
from dataclasses import replace
from itertools import product

from designcheck.model.component import Block, Group
from designcheck.rulebook.catalogue import Geometry
from designcheck.values.ends import Ends
from designcheck.values.numbers import Uncertain, linear, scaled

MOST_INDEPENDENT_LOADS = 10  # which have 512 pairings


class TooManyLoads(Exception):
    """A block has more independent loads than can be paired in every way."""


def spread(value: float) -> float:
    """The standard deviation of a load."""
    terms = value.terms if type(value) is Uncertain else {}
    return math.hypot(*(share * drawn.sd for drawn, share in terms.items()))


def moves(group: Group) -> bool:
    """Whether some load of the group varies. A random range counts even where its mean is zero."""
    for high, low in group.values():
        if high is not low and (high != low or spread(linear([(1, high), (-1, low)]))):
            return True
    return False


def groups_of(block: Block) -> list[Group]:
    """The groups that add up to the block's loads: those written `from` and `to` together, and each other alone."""
    if block.groups is not None:
        return block.groups
    in_step = {name: ends for name, ends in block.loads.items() if name in block.in_step}
    alone = [{name: ends} for name, ends in block.loads.items() if name not in block.in_step]
    return [in_step, *alone] if in_step else alone


def added(groups: list[Group]) -> Group:
    """The groups acting together, first end with first end."""
    loads: Group = {}
    for group in groups:
        for name, ends in group.items():
            loads[name] = sum_of_ends(loads[name], ends) if name in loads else ends
    return loads


def sum_of_ends(ends: Ends, other_ends: Ends) -> Ends:
    """Two loads acting together, first end with first end. A random load stays random."""
    first = linear([(1, ends[0]), (1, other_ends[0])])
    second = linear([(1, ends[1]), (1, other_ends[1])])
    return first, second


def _highest_first(group: Group) -> Group:
    return {name: (low, high) if high < low else (high, low) for name, (high, low) in group.items()}


def envelope(groups: list[Group]) -> Group:
    """Each load at the highest and the lowest that any pairing gives it."""
    if sum(map(moves, groups)) < 2:
        return added(groups)
    return added([_highest_first(group) for group in groups])


def pairings(block: Block, geometry: Geometry, rotating: bool) -> list[Block]:
    """The block once for each pairing of its groups, as the material feels it. Raises TooManyLoads."""
    # On a part that turns, a moment is reversed at its peak whatever its own phase, so it takes no part in the pairing.
    reversing = {name: ends for name, ends in block.loads.items() if rotating and name in geometry.reversing}
    groups = [{name: group[name] for name in group if name not in reversing} for group in groups_of(block)]
    moving = [group for group in groups if moves(group)]
    if len(moving) > MOST_INDEPENDENT_LOADS:
        raise TooManyLoads
    paired = [block]
    if len(moving) > 1:
        # Flipping every group gives the same cycle, so the first need never be flipped.
        steady = [group for group in groups if not moves(group)]
        fixed = [reversing, moving[0], *steady]
        choices = product(*((group, _flipped(group)) for group in moving[1:]))
        paired = [
            replace(block, loads=added([*fixed, *choice]), groups=None, pairing=number)
            for number, choice in enumerate(choices)
        ]
    return [rotated(pairing, geometry) for pairing in paired] if reversing else paired


def _flipped(group: Group) -> Group:
    return {name: (low, high) for name, (high, low) in group.items()}


def rotated(block: Block, geometry: Geometry) -> Block:
    """The block as a fibre of a turning part feels it: each load that reverses swings from its peak to minus that."""
    # Every fibre of a turning part meets the worst of every case, so all cases must put that at the same fibre.
    direction = _direction_of_other_loads(block, geometry)

    def reversed_fully(ends: Ends) -> Ends:
        largest = max(ends, key=abs)
        sign = direction if largest >= 0 else -direction
        return scaled(largest, sign), scaled(largest, -sign)

    turned = {name: reversed_fully(ends) for name, ends in block.loads.items() if name in geometry.reversing}
    return replace(block, loads=block.loads | turned)


def _direction_of_other_loads(block: Block, geometry: Geometry) -> int:
    """Of the loads that do not reverse, take the first that varies: -1 if its lower end comes first, and else 1."""
    for name in geometry.scope.loads:
        if name in block.loads and name not in geometry.reversing:
            first, second = block.loads[name]
            if first != second:
                return 1 if first > second else -1
    return 1
