"""The functions that run part of a graph again: a root, a growth, and sums over the cycles of a load case."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from designcheck.expression.tree import Expr
from designcheck.mechanics.arrays import Column, Indices
from designcheck.mechanics.growth import Growth, grow
from designcheck.mechanics.roots import first_crossing

if TYPE_CHECKING:
    from designcheck.expression.frame import Frame

_CYCLES_AT_ONCE = 32768


def rerun(frame: "Frame", formula: Expr) -> Column:
    function, args = formula.text, formula.args
    if function in ("root", "reach"):
        key = args[1].text
        crossing = first_crossing(lambda x, some: excess(frame.replace({key: x}, some), args[0]), frame.column(key))
        return np.where(crossing.found, crossing.value, np.nan) if function == "root" else crossing.value
    if function == "grow":
        return growth(frame, formula).cycles
    if function == "at_end":
        life = frame.graph.nodes[args[1].text].formula
        assert life is not None
        grown = growth(frame, life)
        value = frame.replace(dict(zip(growing_keys(life), grown.sizes, strict=True))).evaluate(args[0])
        return np.where(np.isfinite(grown.cycles), value, np.nan)
    result = np.full(frame.size, 0.0 if function == "total" else -np.inf)
    for member, owners in members(frame, counted=function == "total"):
        terms = member.spread(member.evaluate(args[0]))
        if function == "total":
            result += np.bincount(owners, terms, frame.size) if len(owners) > 1 else _one(frame, owners, terms)
        else:
            np.maximum.at(result, owners, terms)
    return result


def _one(frame: "Frame", owner: Indices, terms: Column) -> Column:
    return np.where(np.arange(frame.size) == owner, terms.sum(), 0.0)


def excess(frame: "Frame", limit: Expr) -> Column:
    """How far `demand >= capacity` is from holding, between -1 and 1. NaN outside the geometry's range."""
    demand, capacity = (frame.evaluate(side) for side in limit.args)
    difference = demand - capacity
    share = np.where(np.isinf(difference), np.sign(difference), difference / (np.abs(demand) + np.abs(capacity)))
    if frame.graph.guard:
        share = np.where(frame.value(frame.graph.guard) == 1, share, np.nan)
    return frame.spread(share)


def growing_keys(life: Expr) -> list[str]:
    return [size.text for size in life.args[1::2]]


def growth(frame: "Frame", life: Expr) -> Growth:
    keys = growing_keys(life)

    def at(sizes: Column, some: Indices) -> "Frame":
        return frame.replace(dict(zip(keys, sizes, strict=True)), some)

    def rates(sizes: Column, some: Indices) -> Column:
        trial = at(sizes, some)
        return np.vstack([trial.spread(trial.evaluate(rate)) for rate in life.args[2::2]])

    if life not in frame.solutions:
        start = np.vstack([frame.column(key) for key in keys])
        frame.solutions[life] = grow(rates, lambda sizes, some: excess(at(sizes, some), life.args[0]), start)
    found: Growth = frame.solutions[life]
    return found


def members(frame: "Frame", counted: bool) -> Iterator[tuple["Frame", Indices]]:
    """Frames over the cycles of each row's load case, and the row that owns each cycle (one row, if it owns all).

    A history is every cycle counted from it where `counted`, and else the one cycle that spans it.
    """
    rows = np.broadcast_to(frame.rows, frame.size)
    owners, blocks = frame.table.members(rows)
    histories = frame.table.histories(blocks) if counted else {}
    plain = np.setdiff1d(np.arange(len(blocks)), list(histories)) if histories else np.arange(len(blocks))
    if plain.size:
        carried = frame.take(owners[plain])
        member = frame.elsewhere(blocks[plain])
        member.draws, member.replaced = carried.draws, carried.replaced
        yield member, owners[plain]
    keys = {node.input: node.key for node in frame.graph.nodes.values() if node.input} if histories else {}
    for position, cycles in histories.items():
        owner = owners[position : position + 1]
        carried = frame.take(owner)
        count = len(next(iter(cycles.values())))
        for start in range(0, count, _CYCLES_AT_ONCE):
            identity = int(blocks[position]), start
            base = None if carried.draws else frame.shared.get(identity)
            if base is None:
                base = frame.elsewhere(blocks[position : position + 1])
                base.size, base.draws = min(_CYCLES_AT_ONCE, count - start), carried.draws
                base.replaced = {
                    keys[source]: column[start : start + base.size]
                    for source, column in cycles.items()
                    if source in keys
                }
            member = base.replace(carried.replaced)
            yield member, owner
            if carried.replaced and not carried.draws:  # a search: its next trial needs what this one borrowed
                base.cache = {key: base.cache[key] for key in member.borrowed}
                base.solutions = {}
                frame.shared[identity] = base
