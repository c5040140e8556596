"""From the loads that a case states to those that act: combinations, scale, rotation, and the sum of all cases."""

import math
from collections.abc import Mapping
from dataclasses import replace

from designcheck.model.catalogue import Geometry
from designcheck.model.component import Block, Ends, LoadCase
from designcheck.model.values import Uncertain, linear, scaled

ALL = "all"


def resolve(cases: list[LoadCase], geometry: Geometry, rotating: bool) -> None:
    """Set `blocks` and `varies` of each case. Combinations must name steady or single-cycle cases, with no circle."""
    by_id = {case.id: case for case in cases}
    done: dict[str, list[Block]] = {}
    for case in cases:
        blocks = _stated(case, by_id, done) if case.combine or case.scale != 1 else case.own
        case.blocks = [_rotated(block, geometry) for block in blocks] if rotating else blocks
        case.blocks = _largest_first(case.blocks) if case.spectrum else case.blocks
        case.varies = False
        for block in case.blocks:
            case.varies |= varies(block, geometry, rotating)


def varies(block: Block, geometry: Geometry, rotating: bool) -> bool:
    if rotating and geometry.form.layout == "shaft":
        turning = [high for name, (high, _) in block.loads.items() if not name.endswith("torque")]
        if any(high or spread(high) for high in turning):
            return True
    # A random range counts even where its mean is zero, as that of a rotating moment about a mean of zero is.
    ranges = (linear([(1, high), (-1, low)]) for high, low in block.loads.values() if high is not low)
    return block.varies or block.history is not None or any(map(spread, ranges))


def spread(value: float) -> float:
    """The standard deviation of a load."""
    terms = value.terms if type(value) is Uncertain else {}
    return math.hypot(*(share * drawn.sd for drawn, share in terms.items()))


def _largest_first(blocks: list[Block]) -> list[Block]:
    """A sum over a spectrum reports the values of its first block, so that should be the one with the largest cycle."""
    peaks: dict[str, float] = {}
    for block in blocks:
        for name, ends in block.loads.items():
            peaks[name.rpartition(".")[2]] = max(peaks.get(name.rpartition(".")[2], 1e-300), *map(abs, ends))

    def size(block: Block) -> tuple[float, float]:
        shares = [(high, low, peaks[name.rpartition(".")[2]]) for name, (high, low) in block.loads.items()]
        return sum(abs(high - low) / peak for high, low, peak in shares), sum(
            abs(high) / peak for high, _, peak in shares
        )

    return sorted(blocks, key=size, reverse=True)


def _stated(case: LoadCase, by_id: Mapping[str, LoadCase], done: dict[str, list[Block]]) -> list[Block]:
    if case.id not in done:
        blocks = case.own
        for name, factor in case.combine:
            part = times(_stated(by_id[name], by_id, done)[0], factor)
            blocks = [_sum(block, part, name) for block in blocks]
        done[case.id] = [times(block, case.scale) for block in blocks]
    return done[case.id]


def times(block: Block, factor: float) -> Block:
    loads = {name: (scaled(high, factor), scaled(low, factor)) for name, (high, low) in block.loads.items()}
    history = block.history and replace(block.history, scale=block.history.scale * factor)
    if history and factor < 0:  # the ends of a history's cycles are always its higher and its lower value
        loads[history.load] = loads[history.load][::-1]
    return replace(block, loads=loads, history=history)


def _sum(block: Block, part: Block, part_id: str) -> Block:
    loads = dict(block.loads)
    if part.positions is not None:  # a shaft's loads stand at their own places, so they are listed, not added
        loads |= {f"{part_id}: {name}": ends for name, ends in part.loads.items()}
        positions = {f"{part_id}: {name}": span for name, span in part.positions.items()}
        return replace(block, loads=loads, positions=(block.positions or {}) | positions)
    for name, (high, low) in part.loads.items():
        own = loads.get(name, (0.0, 0.0))
        loads[name] = linear([(1, own[0]), (1, high)]), linear([(1, own[1]), (1, low)])
    return replace(block, loads=loads)


def _rotated(block: Block, geometry: Geometry) -> Block:
    # Every fibre of a turning part meets the worst of every case, so all cases must put that at the same fibre.
    others = [block.loads[name] for name in geometry.scope.loads if name in block.loads.keys() - geometry.reversing]
    phase = next((1 if high > low else -1 for high, low in others if high != low), 1)

    def reversed_fully(ends: Ends) -> Ends:
        largest = max(ends, key=abs)
        sign = phase if largest >= 0 else -phase
        return scaled(largest, sign), scaled(largest, -sign)

    turned = {name: reversed_fully(ends) for name, ends in block.loads.items() if name in geometry.reversing}
    return replace(block, loads=block.loads | turned)


def summed(cases: list[LoadCase]) -> LoadCase | None:
    """The case `all`: every cycle of every case that is not an alternative, where there are two or more."""
    parts = tuple(case for case in cases if case.varies and case.has_cycles and not case.alternative)
    if len(parts) < 2:
        return None
    blocks = [
        replace(
            block,
            cycles=block.cycles * case.repeats,
            history=block.history and replace(block.history, passes=case.repeats),
            label=f"{case.id}, {block.label}" if block.label else case.id,
        )
        for case in parts
        for block in case.blocks
    ]
    return LoadCase(ALL, parts[0].node, blocks, _largest_first(blocks), spectrum=True, varies=True, parts=parts)
