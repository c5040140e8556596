"""Sums and maxima over the cycles of a load case: its blocks, or what was counted from its history."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

import numpy as np

from designcheck.expression.tree import Expr, Input
from designcheck.mechanics.arrays import Column, Indices

if TYPE_CHECKING:
    from designcheck.expression.frame import Frame

_CYCLES_AT_ONCE = 32768
_SHORT_HISTORY = 1024  # cycles; under this, a frame for each row would cost more than its arithmetic


def over_cycles(frame: "Frame", function: str, term: Expr) -> Column:
    """`function` is "total" or "largest"."""
    frame, which = _distinct(frame)
    result = np.full(frame.size, 0.0 if function == "total" else -np.inf)
    for member, owners in members(frame, counted=function == "total"):
        terms = member.spread(member.evaluate(term))
        worst = frame.table.one_of_each_cycle(member.rows, terms)
        terms, owners = terms[worst], owners[worst]
        if function != "total":
            np.maximum.at(result, owners, terms)
        elif len(owners) > 1:
            result += np.bincount(owners, terms, frame.size)
        else:
            result[owners] += terms.sum()
    return result[which]


def _distinct(frame: "Frame") -> tuple["Frame", Indices]:
    """The blocks of a spectrum all ask for one sum. These are the rows that differ, and which stands for each row."""
    rows = np.broadcast_to(frame.rows, frame.size)
    leading = frame.table.leading(rows)
    if (leading == rows).all():
        return frame, np.arange(frame.size)
    keys = np.vstack([leading, *map(frame.spread, (*frame.replaced.values(), *frame.draws.values()))])
    order = np.lexsort(keys)
    new = np.concatenate([[True], (keys[:, order[1:]] != keys[:, order[:-1]]).any(axis=0)])
    which = np.empty_like(order)
    which[order] = np.cumsum(new) - 1
    return frame.take(order[new]), which


def members(frame: "Frame", counted: bool) -> Iterator[tuple["Frame", Indices]]:
    """Frames over the cycles of each row's load case, and the row that owns each cycle (one row, if it owns all).

    A history is every cycle counted from it where `counted`, and else the one cycle that spans it.
    """
    rows = np.broadcast_to(frame.rows, frame.size)
    owners, blocks = frame.table.members(rows, counted)
    distinct, which = np.unique(blocks, return_inverse=True)
    histories = frame.table.histories(distinct) if counted else {}
    counts = np.zeros(len(distinct), dtype=np.intp)
    counts[list(histories)] = [len(next(iter(cycles.values()))) for cycles in histories.values()]
    if (plain := np.flatnonzero(counts[which] == 0)).size:
        yield _carried(frame, owners[plain], blocks[plain]), owners[plain]
    short = {at: cycles for at, cycles in histories.items() if counts[at] <= _SHORT_HISTORY or frame.draws}
    for sources in dict.fromkeys(tuple(cycles) for cycles in short.values()):
        alike = [at for at, cycles in short.items() if tuple(cycles) == sources]
        joined = {source: np.concatenate([short[at][source] for at in alike]) for source in sources}
        starts = np.zeros_like(counts)
        starts[alike] = np.cumsum(counts[alike]) - counts[alike]
        chosen = np.flatnonzero(np.isin(which, alike))
        batch = np.cumsum(counts[which[chosen]]) // _CYCLES_AT_ONCE
        for some in np.split(chosen, np.flatnonzero(np.diff(batch)) + 1):
            sizes = counts[which[some]]
            each = np.repeat(some, sizes)
            cycle = np.arange(len(each)) + np.repeat(starts[which[some]] - np.cumsum(sizes) + sizes, sizes)
            member = _carried(frame, owners[each], blocks[each])
            member.replaced = _inputs(member, joined, cycle) | member.replaced
            yield member, owners[each]
    for at in np.flatnonzero(np.isin(which, [at for at in histories if at not in short])).tolist():
        owner = owners[at : at + 1]
        for member in _long_history(frame.take(owner), blocks[at : at + 1], histories[int(which[at])]):
            yield member, owner


def _carried(frame: "Frame", owners: Indices, blocks: Indices) -> "Frame":
    carried, member = frame.take(owners), frame.elsewhere(blocks)
    member.draws, member.replaced = carried.draws, carried.replaced
    return member


def _inputs(member: "Frame", cycles: Mapping[Input, Column], picked: Indices | slice) -> dict[str, Column]:
    found = {}
    for node in member.graph.nodes.values():
        if node.input in cycles:
            assert node.input is not None
            found[node.key] = cycles[node.input][picked]
            if member.draws:  # at a station, a cycle's loads include the steady ones, which may be random
                drawn, mean = (member.table.column(node.input, member.rows, draws) for draws in (member.draws, {}))
                found[node.key] = found[node.key] + (drawn - mean)
    return found


def _long_history(owner: "Frame", block: Indices, cycles: Mapping[Input, Column]) -> Iterator["Frame"]:
    count = len(next(iter(cycles.values())))
    for start in range(0, count, _CYCLES_AT_ONCE):
        identity = int(block[0]), start
        base = owner.shared.get(identity)
        if base is None:
            base = owner.elsewhere(block)
            base.size = min(_CYCLES_AT_ONCE, count - start)
            base.replaced = _inputs(base, cycles, slice(start, start + base.size))
        member = base.replace(owner.replaced)
        yield member
        if owner.replaced:  # a search: its next trial needs what this one borrowed
            base.cache = {key: base.cache[key] for key in member.borrowed}
            base.solutions = {}
            owner.shared[identity] = base
