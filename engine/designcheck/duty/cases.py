"""From the loads that a case states to those that act: combinations, scale, phase, and the sum of all cases."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import combinations

from designcheck.duty import phase
from designcheck.duty.swings import Swings, as_alternatives
from designcheck.layouts import layout_of
from designcheck.model.component import Block, Component, Cycle, Group, LoadCase
from designcheck.rulebook.catalogue import Geometry
from designcheck.values.numbers import scaled

ALL = "all"


def resolve(cases: list[LoadCase], geometry: Geometry, rotating: bool) -> None:
    """Work out what acts in each case. Combinations must name steady or single-cycle cases, with no circle."""
    by_id = {case.id: case for case in cases}
    done: dict[str, list[Block]] = {}
    for case in cases:
        blocks = _stated(case, by_id, done) if case.combine or case.scale != 1 else case.stated
        case.blocks = [phase.rotated(block, geometry) for block in blocks] if rotating else blocks
        case.varies = any(varies(block, geometry, rotating) for block in case.blocks)
        case.checked, case.swings, case.unpaired = case.blocks, (), None
        if case.varies or case.spectrum:
            _pair(case, blocks, geometry, rotating)


def varies(block: Block, geometry: Geometry, rotating: bool) -> bool:
    if rotating:
        stands_still = layout_of(geometry).stands_still
        turning = [high for name, (high, _) in block.loads.items() if stands_still(name)]
        if any(high or phase.spread(high) for high in turning):
            return True
    return block.history is not None or phase.moves(block.loads)


def _pair(case: LoadCase, blocks: list[Block], geometry: Geometry, rotating: bool) -> None:
    """Set the pairings of the case's blocks, and the swings between them."""
    try:
        cycles = [phase.pairings(block, geometry, rotating) for block in blocks]
    except phase.TooManyLoads:
        case.unpaired = "loads"
        return
    if len(cycles) > 1:
        try:
            cycles, swings = Swings(geometry, rotating).in_order(cycles)
            case.swings = _flat(swings)
        except phase.TooManyLoads:
            case.unpaired = "swing"
        case.varies = case.varies or bool(case.swings or case.unpaired)
        cycles = _largest_first(cycles)
    case.checked = _flat(cycles)


def _flat(cycles: list[Cycle]) -> list[Block]:
    return [pairing for cycle in cycles for pairing in cycle]


def _cycles(blocks: list[Block]) -> list[Cycle]:
    """The reverse of `_flat`."""
    cycles: list[Cycle] = []
    for block in blocks:
        if block.pairing == 0:
            cycles.append([])
        cycles[-1].append(block)
    return cycles


def _largest_first(cycles: list[Cycle]) -> list[Cycle]:
    """A sum over a spectrum reports the values of its first block, so that should be the one with the largest cycle."""
    peaks: dict[str, float] = {}
    for cycle in cycles:
        for name, ends in cycle[0].loads.items():
            kind = name.rpartition(".")[2]
            peaks[kind] = max(peaks.get(kind, 1e-300), *map(abs, ends))

    def size(cycle: Cycle) -> tuple[float, float]:
        loads = [(high, low, peaks[name.rpartition(".")[2]]) for name, (high, low) in cycle[0].loads.items()]
        ranges = sum(abs(high - low) / peak for high, low, peak in loads)
        levels = sum(abs(high) / peak for high, _, peak in loads)
        return ranges, levels

    return sorted(cycles, key=size, reverse=True)


def _stated(case: LoadCase, by_id: Mapping[str, LoadCase], done: dict[str, list[Block]]) -> list[Block]:
    if case.id not in done:
        blocks = case.stated
        for name, factor in case.combine:
            part = times(_stated(by_id[name], by_id, done)[0], factor)
            blocks = [_sum(block, part, name) for block in blocks]
        done[case.id] = [times(block, case.scale) for block in blocks]
    return done[case.id]


def times(block: Block, factor: float) -> Block:
    def multiplied(group: Group) -> Group:
        return {name: (scaled(high, factor), scaled(low, factor)) for name, (high, low) in group.items()}

    loads = multiplied(block.loads)
    groups = None if block.groups is None else [multiplied(group) for group in block.groups]
    history = block.history and replace(block.history, scale=block.history.scale * factor)
    if history and factor < 0:  # the ends of a history's cycles are always its higher and its lower value
        loads[history.load] = loads[history.load][::-1]
    return replace(block, loads=loads, groups=groups, history=history)


def _sum(block: Block, part: Block, part_id: str) -> Block:
    """The block with another case added. That case's loads move independently of the block's own."""
    more, positions = phase.groups_of(part), block.positions
    if part.positions is not None:  # loads that stand at their own places are listed, not added
        more = [{f"{part_id}: {name}": ends for name, ends in group.items()} for group in more]
        positions = (positions or {}) | {f"{part_id}: {name}": span for name, span in part.positions.items()}
    groups = [*phase.groups_of(block), *more]
    steady = phase.added([group for group in groups if not phase.moves(group)])
    groups = [steady, *filter(phase.moves, groups)]
    # Past the limit the case is incomplete anyway, and combinations of combinations would double the list each time.
    if len(groups) > (most := 2 * phase.MOST_INDEPENDENT_LOADS):
        groups = [*groups[:most], phase.envelope(groups[most:])]
    return replace(block, loads=phase.envelope(groups), groups=groups, positions=positions)


def summed(component: Component) -> LoadCase | None:
    """The case `all`: every cycle of every case that is not an alternative, where there are two or more."""
    parts = summed_parts(component.cases)
    if not parts:
        return None
    swings = Swings(component.kind.geometry, component.rotating)
    stated = [cycle for case in parts for cycle in _over_its_life(case, case.checked)]
    within = [cycle for case in parts for cycle in _over_its_life(case, [*case.swings])]
    blocks = [block for case in parts for block in case.blocks]
    total = LoadCase(ALL, parts[0].node, blocks, blocks, spectrum=True, varies=True, parts=parts)
    total.unpaired = next((case.unpaired for case in parts if case.unpaired), None)
    total.may_turn = any(case.may_turn for case in parts)
    try:
        cycles, between = swings.overall([*stated, *within])
        stated, within = cycles[: len(stated)], [*cycles[len(stated) :], *between]
        total.alternations = _alternations(parts, swings)
    except phase.TooManyLoads:
        total.unpaired = "swing"
    total.checked, total.swings = _flat(_largest_first(stated)), _flat(within)
    return total


def summed_parts(cases: list[LoadCase]) -> tuple[LoadCase, ...]:
    """The cases that `all` sums, or none where there is no such case."""
    parts = tuple(case for case in cases if case.varies and case.has_cycles and not case.alternative)
    return parts if len(parts) > 1 else ()


def _over_its_life(case: LoadCase, blocks: list[Block]) -> list[Cycle]:
    return _cycles(
        [
            replace(
                block,
                cycles=block.cycles * case.repeats,
                history=block.history and replace(block.history, passes=case.repeats),
                label=f"{case.id}, {block.label}" if block.label else case.id,
            )
            for block in blocks
        ]
    )


def _alternations(parts: tuple[LoadCase, ...], swings: Swings) -> Cycle:
    """For each two cases, their swing as often as the rarer has cycles: what they would do if they took turns."""
    alternatives = []
    for pair in combinations(parts, 2):
        cycles = [cycle for case in pair for cycle in _cycles([*case.checked, *case.swings])]
        count = min(case.repeats * sum(block.cycles for block in case.blocks) for case in pair)
        alternatives += [replace(block, cycles=count) for block in _flat(swings.overall(cycles).swings)]
    return as_alternatives(alternatives)
