"""The cycles that lie between blocks, or between load cases, and that no block states.

A swing counts in sums over cycles, such as damage and crack growth. It is never checked as a load of its own,
because it may hold loads that do not act together.
"""

import math
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from designcheck.duty import phase
from designcheck.layouts import layout_of
from designcheck.layouts.positions import snapped
from designcheck.mechanics.counting import count_cycles
from designcheck.model.component import Block, Cycle
from designcheck.rulebook.catalogue import Geometry
from designcheck.values.ends import Ends
from designcheck.values.numbers import linear

SWING = "swing"


class Action(NamedTuple):
    """What makes a load the same from one block to the next: its kind, and where it acts if it has a place."""

    kind: str
    span: tuple[float, float] | None


Ranges = dict[Action, Ends]  # of each load, its highest and its lowest value
_ABSENT = (0.0, 0.0)


class Swung(NamedTuple):
    """The cycles, less any that became part of a swing, and the swings."""

    cycles: list[Cycle]
    swings: list[Cycle]


class Swings:
    """Finds the swings of one component. Its methods raise TooManyLoads."""

    def __init__(self, geometry: Geometry, rotating: bool) -> None:
        self.geometry = geometry
        self.rotating = rotating
        self.stands_still = layout_of(geometry).stands_still

    def in_order(self, cycles: list[Cycle]) -> Swung:
        """The swings of one closed pass through blocks in their written order."""
        ranges = [_ranges(cycle) for cycle in cycles]
        changing = _changing(ranges)
        if len(changing) == 1 and not self._bent_as_it_turns(ranges):
            return _counted(cycles, ranges, changing[0])
        return self.overall(cycles)

    def overall(self, cycles: list[Cycle]) -> Swung:
        """One cycle that takes each load from its lowest to its highest value, unless one of the cycles is that."""
        ranges = [_ranges(cycle) for cycle in cycles]
        turning = self._bent_as_it_turns(ranges)
        # Every turn swings the bending through its whole range, so only the other loads can swing further.
        changing = [action for action in _changing(ranges) if not (turning and self.stands_still(action.kind))]
        if not changing:
            return Swung(cycles, [])
        widest = _widest(ranges)
        temperature = max(cycle[0].temperature for cycle in cycles)
        swing = self._on_each_bending(cycles, widest, temperature) if turning else self._paired(widest, temperature)
        spanning = [cycle for cycle, reach in zip(cycles, ranges, strict=True) if _spans(reach, widest, changing)]
        if not spanning:
            return Swung(cycles, [swing])
        stated = {_states(pairing) for cycle in spanning for pairing in cycle}
        if all(_states(pairing) in stated for pairing in swing) or _in_proportion(cycles, _changing(ranges), turning):
            return Swung(cycles, [])
        # The block spans every load in one phase only, and the other blocks may reach further in another.
        return Swung([_one_fewer(cycle) if cycle is spanning[0] else cycle for cycle in cycles], [swing])

    def _bent_as_it_turns(self, ranges: list[Ranges]) -> bool:
        forces = (ends for reach in ranges for action, ends in reach.items() if self.stands_still(action.kind))
        return self.rotating and any(map(any, forces))

    def _paired(self, loads: Ranges, temperature: float) -> Cycle:
        return phase.pairings(_block(loads, temperature), self.geometry, self.rotating)

    def _on_each_bending(self, cycles: list[Cycle], widest: Ranges, temperature: float) -> Cycle:
        """The torques' swing, with the forces of whichever block bends the part most at each station."""
        torques = {action: ends for action, ends in widest.items() if not self.stands_still(action.kind)}
        alternatives: dict[object, Block] = {}
        for pairing in (pairing for cycle in cycles for pairing in cycle):
            forces = {action: ends for action, ends in _by_action(pairing).items() if self.stands_still(action.kind)}
            block = _block(forces | torques, temperature)
            block.in_step = frozenset(filter(self.stands_still, block.loads))
            alternatives |= {_states(paired): paired for paired in phase.pairings(block, self.geometry, self.rotating)}
        return as_alternatives(list(alternatives.values()))


def as_alternatives(blocks: list[Block]) -> Cycle:
    """One cycle, of which a sum takes whichever of these blocks adds most."""
    return [replace(block, pairing=number) for number, block in enumerate(blocks)]


def _by_action(block: Block) -> Ranges:
    groups = []
    for name, ends in block.loads.items():
        if block.positions is None:
            groups.append((Action(name, None), ends))
        else:
            start, end = sorted(map(snapped, block.positions[name]))
            groups.append((Action(name.rpartition(".")[2], (start, end)), ends))
    loads: Ranges = {}
    for action, (high, low) in groups:
        if action in loads:
            high, low = linear([(1, loads[action][0]), (1, high)]), linear([(1, loads[action][1]), (1, low)])
        loads[action] = high, low
    return loads


def _block(loads: Ranges, temperature: float, cycles: float = 1.0) -> Block:
    block = Block({}, temperature, cycles=cycles, label=SWING)
    for number, (action, ends) in enumerate(loads.items(), 1):
        name = action.kind if action.span is None else f"{number}.{action.kind}"
        block.loads[name] = ends
        if action.span is not None:
            block.positions = (block.positions or {}) | {name: action.span}
    return block


def _ranges(cycle: Cycle) -> Ranges:
    return _widest([_by_action(pairing) for pairing in cycle])


def _widest(ranges: list[Ranges]) -> Ranges:
    widest = {}
    for action in dict.fromkeys(action for reach in ranges for action in reach):
        values = [value for reach in ranges for value in reach.get(action, _ABSENT)]
        widest[action] = max(values), min(values)
    return widest


def _changing(ranges: list[Ranges]) -> list[Action]:
    return [action for action, (high, low) in _widest(ranges).items() if not math.isclose(high, low)]


def _spans(reach: Ranges, widest: Ranges, changing: list[Action]) -> bool:
    return all(all(map(math.isclose, reach.get(action, _ABSENT), widest[action])) for action in changing)


def _states(block: Block) -> frozenset[frozenset[tuple[Action, float]]]:
    """The two sets of loads between which a block cycles, in a form that compares equal for the same cycle."""
    loads = _by_action(block)
    return frozenset(
        frozenset((action, float(ends[end])) for action, ends in loads.items() if ends[end]) for end in (0, 1)
    )


def _in_proportion(cycles: list[Cycle], changing: list[Action], turning: bool) -> bool:
    """Whether the loads of every block rise and fall along one line, as if they were a single load."""
    if turning:
        return False
    blocks = [_by_action(pairing) for cycle in cycles for pairing in cycle]
    states = np.array([[loads.get(action, _ABSENT)[end] for action in changing] for loads in blocks for end in (0, 1)])
    return bool(np.linalg.matrix_rank((states - states[0]) / np.ptp(states, axis=0), tol=1e-9) <= 1)


def _one_fewer(cycle: Cycle) -> Cycle:
    return [replace(pairing, cycles=max(pairing.cycles - 1, 0.0)) for pairing in cycle]


def _counted(cycles: list[Cycle], ranges: list[Ranges], changing: Action) -> Swung:
    """Rainflow on one cycle of each block. A block whose cycle comes out whole keeps it."""
    ends = [reach.get(changing, _ABSENT) for reach in ranges]
    history = [value for high, low in ends for value in (low, high)]
    counted = count_cycles(np.array(history), repeating=True)
    pairs = zip(counted.high.tolist(), counted.low.tolist(), strict=True)
    left = Counter(dict(zip(pairs, map(round, counted.counts.tolist()), strict=True)))
    kept = []
    for cycle, (high, low) in zip(cycles, ends, strict=True):
        comes_out_whole = high == low or left[high, low] > 0
        left[high, low] -= comes_out_whole
        kept.append(cycle if comes_out_whole else _one_fewer(cycle))
    # Counting sees only numbers. This finds the load behind each, which may be random.
    loads = {float(value): value for value in sorted(history, key=phase.spread)}
    steady, temperature = _widest(ranges), cycles[0][0].temperature
    swings = [
        [_block(steady | {changing: (loads[high], loads[low])}, temperature, cycles=float(count))]
        for (high, low), count in left.items()
        if count > 0
    ]
    return Swung(kept, swings)
