"""One check, run again on samples of its random inputs."""

import math
from functools import cached_property

import numpy as np

from designcheck.evaluation.run import REQUIRED, Run
from designcheck.expression.frame import Frame
from designcheck.expression.reruns import excess
from designcheck.expression.tree import Expr
from designcheck.mechanics.arrays import Column
from designcheck.mechanics.interference import Interference, directions, from_normal, interference
from designcheck.values.numbers import Distribution

_ROWS_AT_ONCE = 100_000
_SPECTRUM_FACTOR = "n_spectrum"
_STEEP = 50.0  # bounds the logarithm of a factor of zero or infinity


class RandomCheck:
    """One check as a function of standard normal variables, one for each of its random inputs."""

    def __init__(self, run: Run, index: int) -> None:
        self.run, self.index = run, index
        self.rows = run.rows[run.owners == index]
        graph, table = run.frame.graph, run.batch.table
        inputs = [graph.nodes[key] for key in graph.nodes[run.compiled.factor].upstream]
        every_block, _ = table.expand(run.cases[index : index + 1], run.axes | {"block", "end"})
        found = [
            drawn
            for node in sorted(inputs, key=lambda node: node.key)
            if node.input
            for drawn in table.distributions(node.input, every_block)
        ]
        self.distributions: list[Distribution] = sorted(dict.fromkeys(found), key=lambda drawn: drawn.label)
        self._values = [from_normal(drawn.family, drawn.mean, drawn.sd) for drawn in self.distributions]

    def narrow(self) -> None:
        """Drop the rows that are nowhere near the lowest, at any distance or in any direction, as most stations are."""
        if len(self.rows) > 2 and self.distributions:
            rays = directions(len(self.distributions))
            factors = self._by_row(np.vstack([radius * rays for radius in (1, 2, 3, 4, 5, 6, 8, 15, 30)]), 0.0)
            close = (factors <= 1.2 * factors.min(axis=1, keepdims=True)) & np.isfinite(factors)
            close &= factors.any(axis=1, keepdims=True)  # an impossible sample tells no row from another
            close[np.arange(len(factors)), factors.argmin(axis=1)] = True
            _, unlike = np.unique(factors, axis=1, return_index=True)
            self.rows = self.rows[np.intersect1d(np.flatnonzero(close.any(axis=0)), unlike)]

    def factors(self, points: Column, unknown: float = 0.0) -> Column:
        """The lowest factor of any row. A sample that is impossible or out of range has the factor `unknown`."""
        lowest: Column = self._by_row(points, unknown).min(axis=1)
        return lowest

    @cached_property
    def _search(self) -> Expr | None:
        """The search over a spectrum's loads, where the factor is just its result."""
        run = self.run
        if run.rule.builtin and run.batch.table.cases[run.cases[self.index]].spectrum:
            nodes = run.frame.graph.nodes
            found = (nodes[key] for key in nodes[run.compiled.factor].upstream)
            parts = (
                part for node in found if node.name == _SPECTRUM_FACTOR and node.formula for part in node.formula.walk()
            )
            return next((part for part in parts if (part.op, part.text) == ("call", "reach")), None)
        return None

    def _by_row(self, points: Column, unknown: float, threshold: float | None = None) -> Column:
        """With a threshold, it is enough that a value is on the same side of it as the factor, which saves a search."""
        run, size = self.run, len(self.rows)
        found = [np.empty((0, size))]
        for start in range(0, len(points), step := max(_ROWS_AT_ONCE // size, 1)):
            some = points[start : start + step]
            samples = [value(some[:, axis]) for axis, value in enumerate(self._values)]
            draws = {drawn: np.repeat(own, size) for drawn, own in zip(self.distributions, samples, strict=True)}
            frame = Frame(run.frame.graph, run.batch.table, np.tile(self.rows, len(some)), draws)  # type: ignore[arg-type]
            frame.cache[REQUIRED] = run.required[self.index : self.index + 1]
            if threshold and self._search:
                reached, multiple = self._search.args
                trial = frame.replace({multiple.text: np.array([threshold])})
                factor = threshold * np.exp(-np.arctanh(excess(trial, reached)))
            else:
                factor = frame.column(run.compiled.factor)
            factor = np.where(frame.evaluate(run.when) == 0, np.inf, factor)
            if frame.graph.guard:
                factor = np.where(frame.value(frame.graph.guard) == 1, factor, np.nan)
            factor = np.where(np.isnan(factor), unknown, np.maximum(factor, 0)).reshape(len(some), size)
            for drawn, own in zip(self.distributions, samples, strict=True):
                factor[(own <= 0) & drawn.positive] = unknown
            found.append(factor)
        return np.concatenate(found)

    def around(self, radius: float, unknown: float = 0.0) -> Column:
        """The factors at a distance from the medians, in every direction."""
        return self.factors(radius * directions(len(self.distributions)), unknown)

    @property
    def is_random(self) -> bool:
        """A distribution may feed only a branch that is not taken, or a quantity that is given."""
        return bool(self.distributions) and len(np.unique(np.concatenate([self.around(1), self.around(4)]))) > 1

    @property
    def cycles(self) -> int:
        """How many distinct cycles one sample goes through."""
        graph, case = self.run.frame.graph, self.run.batch.table.cases[self.run.cases[self.index]]
        if not graph.nodes[self.run.compiled.factor].searches:
            return 1
        return sum(len(block.history.cycles.counts) if block.history else 1 for block in case.blocks) + len(case.swings)

    def interference(self, threshold: float = 1.0, far: float = math.inf) -> Interference:
        """How likely the factor is to be under the threshold."""
        if not self.distributions:
            z = -math.inf if self.run.factor[self.index] > threshold else math.inf
            return Interference(z, "closed form", np.empty(0))

        def limit(points: Column) -> Column:
            lowest: Column = self._by_row(points, 0.0, threshold).min(axis=1)
            return np.clip(np.log(lowest / threshold), -_STEEP, _STEEP)

        return interference(limit, len(self.distributions), far)

    def design_factor(self, z: float, z_required: float) -> float:
        """The factor on the means that would give the required reliability, the spreads staying in proportion."""
        mean = float(self.run.factor[self.index])
        low, f_low = 0.0, z - z_required
        high = math.log(mean) * (1 - z_required / z) if abs(z) > 0.1 and mean > 0 else -0.1
        for _ in range(12 if math.isfinite(z + mean) and self.distributions else 0):
            if abs(f_low) < 1e-5:
                return mean / math.exp(low)
            if abs(f_low) < 0.01 and abs(high - low) < 1e-4 and low:
                return mean / math.exp(high)
            f_high = self.interference(math.exp(high)).z - z_required
            if not math.isfinite(f_high) or f_high == f_low:
                break
            low, f_low, high = high, f_high, high - max(-1, min(1, f_high * (high - low) / (f_high - f_low)))
        return mean / math.exp(low) if abs(f_low) < 0.01 else math.nan
