"""The densities behind a reliability: of stress and strength where the limit state parts so, else of the factor."""

from typing import NamedTuple

import numpy as np

from designcheck.evaluation.random_check import RandomCheck
from designcheck.evaluation.run import Run
from designcheck.expression.tree import Node
from designcheck.mechanics.arrays import Column
from designcheck.mechanics.interference import from_normal
from designcheck.studies.curves.sweep import Checks, Curve, Lacking, agrees
from designcheck.units import INTENSITY, STRESS

_MOST_SAMPLES, _FEWEST_SAMPLES = 2**15, 2**11
_ROWS = 2**19  # samples times the rows of the check
_TRIALS = 64
_TAIL = 2e-4


class Densities(NamedTuple):
    """With a `strength`, `spread` is the density of the stress set against it. With none, it is that of the factor."""

    rule: str
    strength: Node | None
    capacity: Curve | float  # a density, or the one value of a strength that is not random; 1 for a factor
    spread: Curve | float


def densities(run: Run, index: int) -> Densities:
    if index not in run.governing or not run.governing[index].check.distributions:
        raise Lacking
    check = run.governing[index].check
    searches = run.frame.graph.nodes[check.run.compiled.factor].searches  # each sample then costs a root
    samples = _FEWEST_SAMPLES if searches else min(max(_ROWS // len(check.rows), _FEWEST_SAMPLES), _MOST_SAMPLES)
    points = _evenly_normal(samples, len(check.distributions))
    with np.errstate(all="ignore"):
        factors = check.factors(points)
        for node in _strengths(check):
            strengths = _if_proportional(check, node, points)
            if strengths is not None:
                return Densities(check.run.rule.id, node, _density(strengths), _density(strengths / factors))
        return Densities(check.run.rule.id, None, 1.0, _density(factors))


def _strengths(check: RandomCheck) -> list[Node]:
    nodes = check.run.frame.graph.nodes
    used = [nodes[key] for key in sorted(nodes[check.run.compiled.factor].upstream)]
    return [node for node in used if node.key.startswith("material:") and node.type in (STRESS, INTENSITY)]


def _if_proportional(check: RandomCheck, node: Node, points: Column) -> Column | None:
    """The strength at each point, if the factor is that strength over something that does not depend on it."""
    assert node.input is not None
    table, one = check.run.batch.table, Checks(check.run, np.array([check.index]))
    if drawn := table.distributions(node.input, check.rows):
        axis, value = check.distributions.index(drawn[0]), from_normal(drawn[0].family, drawn[0].mean, drawn[0].sd)
        trials = points[:_TRIALS]
        moved = trials.copy()
        moved[:, axis] *= -1
        ratios = [check.factors(some) / value(some[:, axis]) for some in (trials, moved)]
        possible = (ratios[0] > 0) & (ratios[1] > 0)
        return value(points[:, axis]) if possible.any() and agrees(*ratios)[possible].all() else None
    if any(other.input and table.distributions(other.input, check.rows) for other in _strengths(check)):
        return None
    stated = one.frame.column(node.key)
    doubled = one.frame.replace({node.key: 2 * stated}).column(check.run.compiled.factor)
    return stated if np.isfinite(doubled).all() and agrees(doubled, 2 * one.factor).all() else None


def _evenly_normal(samples: int, count: int) -> Column:
    """Halton's points as normal variates. They cover space far more evenly than random ones, and need no seed."""
    from scipy.special import ndtri

    primes = (one for one in range(2, 100 * count) if all(one % other for other in range(2, one)))
    shares = np.zeros((samples, count))
    for axis, base in zip(range(count), primes, strict=False):
        left, weight = np.arange(1, samples + 1), 1.0
        while left.any():
            left, digit = np.divmod(left, base)
            weight /= base
            shares[:, axis] += weight * digit
    return np.asarray(ndtri(shares))


def _density(samples: Column) -> Curve | float:
    finite = samples[np.isfinite(samples)]
    if not finite.size:
        raise Lacking
    low, high = np.quantile(finite, [_TAIL, 1 - _TAIL]).tolist()
    if high - low <= 1e-9 * abs(high):
        return float(high)
    # A quotient can have so long a tail that its body would fall into a bin or two.
    first, third = np.quantile(finite, [0.25, 0.75]).tolist()
    high = min(high, third + 6 * (third - first)) if third > first else high
    counts, edges = np.histogram(finite, round(1.5 * len(samples) ** (1 / 3)), (low, high))
    return Curve(((edges[1:] + edges[:-1]) / 2).tolist(), (counts / len(samples) / np.diff(edges)).tolist())
