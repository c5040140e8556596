"""The densities behind a reliability: of stress and strength where the limit state parts so, else of the factor."""

from typing import NamedTuple

import numpy as np

from designcheck.evaluation.random_check import RandomCheck
from designcheck.evaluation.reliability import ReliabilityRun
from designcheck.evaluation.run import Run
from designcheck.expression.tree import Node
from designcheck.mechanics.arrays import Column
from designcheck.mechanics.interference import from_normal
from designcheck.studies.curves.sweep import Checks, Curve, Lacking, agrees
from designcheck.units import INTENSITY, STRESS
from designcheck.values.numbers import Distribution

_MOST_SAMPLES = 2**15
_FEWEST_SAMPLES = 2**11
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
    """For the least reliable check behind one check of a rule on reliability."""
    if not isinstance(run, ReliabilityRun) or index not in run.governing:
        raise Lacking
    check = run.governing[index].check
    if not check.distributions:
        raise Lacking
    searches = run.frame.graph.nodes[check.run.compiled.factor].searches  # each sample then costs a root
    samples = _FEWEST_SAMPLES if searches else min(max(_ROWS // len(check.rows), _FEWEST_SAMPLES), _MOST_SAMPLES)
    points = _evenly_normal(samples, len(check.distributions))
    with np.errstate(all="ignore"):
        factors = check.factors(points)
        for node in _strengths(check):
            strengths = _if_proportional(check, node, points)
            if strengths is not None:
                return Densities(
                    rule=check.run.rule.id,
                    strength=node,
                    capacity=_density(strengths),
                    spread=_density(strengths / factors),
                )
        return Densities(rule=check.run.rule.id, strength=None, capacity=1.0, spread=_density(factors))


def _strengths(check: RandomCheck) -> list[Node]:
    nodes = check.run.frame.graph.nodes
    used = [nodes[key] for key in sorted(nodes[check.run.compiled.factor].upstream)]
    return [node for node in used if node.key.startswith("material:") and node.type in (STRESS, INTENSITY)]


def _if_proportional(check: RandomCheck, node: Node, points: Column) -> Column | None:
    """The strength at each point, if the factor is that strength over something that does not depend on it."""
    assert node.input is not None
    table = check.run.batch.table
    if distributions := table.distributions(node.input, check.rows):
        return _random_strength(check, distributions[0], points)
    if any(other.input and table.distributions(other.input, check.rows) for other in _strengths(check)):
        return None
    return _fixed_strength(check, node)


def _random_strength(check: RandomCheck, drawn: Distribution, points: Column) -> Column | None:
    """Its samples, if the factor keeps its ratio to the strength when the strength alone is moved."""
    axis = check.distributions.index(drawn)
    strength_at = from_normal(drawn.family, drawn.mean, drawn.sd)
    trials = points[:_TRIALS]
    moved = trials.copy()
    moved[:, axis] *= -1
    ratio = check.factors(trials) / strength_at(trials[:, axis])
    moved_ratio = check.factors(moved) / strength_at(moved[:, axis])
    possible = (ratio > 0) & (moved_ratio > 0)
    return strength_at(points[:, axis]) if possible.any() and agrees(ratio, moved_ratio)[possible].all() else None


def _fixed_strength(check: RandomCheck, node: Node) -> Column | None:
    """Its stated value, if twice the strength gives twice the factor."""
    at_means = Checks(check.run, np.array([check.index]))
    stated = at_means.frame.column(node.key)
    doubled = at_means.frame.replace({node.key: 2 * stated}).column(check.run.compiled.factor)
    return stated if np.isfinite(doubled).all() and agrees(doubled, 2 * at_means.factor).all() else None


def _evenly_normal(samples: int, count: int) -> Column:
    """Halton's points as normal variates. They cover space far more evenly than random ones, and need no seed."""
    # Imported here for a quick start: scipy is slow to load, and only this plot needs it.
    from scipy.special import ndtri

    primes = (number for number in range(2, 100 * count) if all(number % divisor for divisor in range(2, number)))
    shares = np.zeros((samples, count))
    for axis, base in zip(range(count), primes, strict=False):
        left = np.arange(1, samples + 1)
        weight = 1.0
        while left.any():
            left, digit = np.divmod(left, base)
            weight /= base
            shares[:, axis] += weight * digit
    return np.asarray(ndtri(shares))


def _density(samples: Column) -> Curve | float:
    """A histogram of the samples, or their one value where they do not scatter."""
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
    centres = (edges[1:] + edges[:-1]) / 2
    heights = counts / len(samples) / np.diff(edges)
    return Curve(centres.tolist(), heights.tolist())
