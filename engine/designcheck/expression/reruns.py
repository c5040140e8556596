"""The functions that run part of a graph again: a root, a growth, and sums over the cycles of a load case."""

from typing import TYPE_CHECKING

import numpy as np

from designcheck.expression.cycles import over_cycles
from designcheck.expression.tree import Expr
from designcheck.mechanics.arrays import Column, Indices
from designcheck.mechanics.growth import Growth, grow
from designcheck.mechanics.roots import first_crossing

if TYPE_CHECKING:
    from designcheck.expression.frame import Frame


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
        return np.where(np.isfinite(grown.cycles + frame.value(args[1].text)), value, np.nan)
    return over_cycles(frame, function, args[0])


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
