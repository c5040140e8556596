"""One check, run again on samples of its random inputs."""

import math
from functools import cached_property

import numpy as np

from designcheck.evaluation.run import REQUIRED, Run
from designcheck.expression.frame import Draws, Frame
from designcheck.expression.reruns import excess
from designcheck.expression.tree import Expr
from designcheck.mechanics.arrays import Column
from designcheck.mechanics.interference import Interference, directions, from_normal, interference
from designcheck.values.numbers import Distribution

_ROWS_AT_ONCE = 100_000
_SPECTRUM_FACTOR = "n_spectrum"
_STEEP = 50.0  # bounds the logarithm of a factor of zero or infinity
_RADII = (1, 2, 3, 4, 5, 6, 8, 15, 30)  # in standard deviations, at which a check's rows are compared
_SECANT_STEPS = 12


class RandomCheck:
    """One check as a function of standard normal variables, one for each of its random inputs."""

    def __init__(self, run: Run, index: int) -> None:
        self.run = run
        self.index = index  # among the run's cases
        self.rows = run.rows[run.owners == index]
        self.distributions = _random_inputs(run, index)
        self._from_normal = [from_normal(drawn.family, drawn.mean, drawn.sd) for drawn in self.distributions]

    def narrow(self) -> None:
        """Drop the rows that are nowhere near the lowest, at any distance or in any direction, as most stations are."""
        if len(self.rows) <= 2 or not self.distributions:
            return
        rays = directions(len(self.distributions))
        factors = self._by_row(np.vstack([radius * rays for radius in _RADII]), unknown=0.0)
        close = (factors <= 1.2 * factors.min(axis=1, keepdims=True)) & np.isfinite(factors)
        close &= factors.any(axis=1, keepdims=True)  # an impossible sample tells no row from another
        close[np.arange(len(factors)), factors.argmin(axis=1)] = True
        _, distinct_rows = np.unique(factors, axis=1, return_index=True)
        self.rows = self.rows[np.intersect1d(np.flatnonzero(close.any(axis=0)), distinct_rows)]

    def factors(self, points: Column, unknown: float = 0.0) -> Column:
        """The lowest factor of any row. A sample that is impossible or out of range has the factor `unknown`."""
        lowest: Column = self._by_row(points, unknown=unknown).min(axis=1)
        return lowest

    @cached_property
    def _search(self) -> Expr | None:
        """The search over a spectrum's loads, where the factor is just its result."""
        run = self.run
        if not (run.rule.builtin and run.batch.table.cases[run.cases[self.index]].spectrum):
            return None
        nodes = run.frame.graph.nodes
        for key in nodes[run.compiled.factor].upstream:
            node = nodes[key]
            if node.name == _SPECTRUM_FACTOR and node.formula:
                for part in node.formula.walk():
                    if (part.op, part.text) == ("call", "reach"):
                        return part
        return None

    def _by_row(self, points: Column, *, unknown: float, threshold: float | None = None) -> Column:
        """A matrix of factors, with a line for each point and a column for each of the check's rows."""
        row_count = len(self.rows)
        points_at_once = max(_ROWS_AT_ONCE // row_count, 1)
        pieces = [np.empty((0, row_count))]
        for start in range(0, len(points), points_at_once):
            some_points = points[start : start + points_at_once]
            samples = self._samples(some_points)
            factors = self._factors_in(self._frame(samples, len(some_points)), threshold)
            factors = np.where(np.isnan(factors), unknown, np.maximum(factors, 0)).reshape(len(some_points), row_count)
            for drawn, values in samples.items():
                factors[(values <= 0) & drawn.positive] = unknown
            pieces.append(factors)
        return np.concatenate(pieces)

    def _samples(self, points: Column) -> dict[Distribution, Column]:
        """The value of each random input at each point of standard normal space."""
        return {drawn: self._from_normal[axis](points[:, axis]) for axis, drawn in enumerate(self.distributions)}

    def _frame(self, samples: dict[Distribution, Column], sample_count: int) -> Frame:
        """The check's rows, once for each sample."""
        run = self.run
        draws: Draws = {drawn: np.repeat(values, len(self.rows)) for drawn, values in samples.items()}
        frame = Frame(run.frame.graph, run.batch.table, rows=np.tile(self.rows, sample_count), draws=draws)
        frame.cache[REQUIRED] = run.required[self.index : self.index + 1]
        return frame

    def _factors_in(self, frame: Frame, threshold: float | None) -> Column:
        """With a threshold, it is enough that a value is on the same side of it as the factor, which saves a search."""
        factors: Column
        if threshold and self._search:
            reached, multiple = self._search.args
            trial = frame.replace({multiple.text: np.array([threshold])})
            factors = threshold * np.exp(-np.arctanh(excess(trial, reached)))
        else:
            factors = frame.column(self.run.compiled.factor)
        factors = np.where(frame.evaluate(self.run.when) == 0, np.inf, factors)
        if frame.graph.guard:
            factors = np.where(frame.value(frame.graph.guard) == 1, factors, np.nan)
        return factors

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
        graph = self.run.frame.graph
        case = self.run.batch.table.cases[self.run.cases[self.index]]
        if not graph.nodes[self.run.compiled.factor].searches:
            return 1
        return sum(len(block.history.cycles.counts) if block.history else 1 for block in case.blocks) + len(case.swings)

    def interference(self, threshold: float = 1.0, far: float = math.inf) -> Interference:
        """How likely the factor is to be under the threshold."""
        if not self.distributions:
            z = -math.inf if self.run.factor[self.index] > threshold else math.inf
            return Interference(z=z, method="closed form", direction=np.empty(0))

        def limit(points: Column) -> Column:
            lowest: Column = self._by_row(points, unknown=0.0, threshold=threshold).min(axis=1)
            return np.clip(np.log(lowest / threshold), -_STEEP, _STEEP)

        return interference(limit, len(self.distributions), far)

    def design_factor(self, z: float, z_required: float) -> float:
        """The factor on the means that would give the required reliability, the spreads staying in proportion.

        The secant method finds the logarithm of the threshold under which the factor falls just as often as is allowed.
        """
        mean_factor = float(self.run.factor[self.index])
        last = 0.0
        last_miss = z - z_required
        trial = math.log(mean_factor) * (1 - z_required / z) if abs(z) > 0.1 and mean_factor > 0 else -0.1
        can_search = math.isfinite(z + mean_factor) and self.distributions
        for _ in range(_SECANT_STEPS if can_search else 0):
            if abs(last_miss) < 1e-5:
                return mean_factor / math.exp(last)
            if abs(last_miss) < 0.01 and abs(trial - last) < 1e-4 and last:
                return mean_factor / math.exp(trial)
            miss = self.interference(math.exp(trial)).z - z_required
            if not math.isfinite(miss) or miss == last_miss:
                break
            correction = miss * (trial - last) / (miss - last_miss)
            last, last_miss = trial, miss
            trial -= max(-1, min(1, correction))
        return mean_factor / math.exp(last) if abs(last_miss) < 0.01 else math.nan


def _random_inputs(run: Run, index: int) -> list[Distribution]:
    """The distributions behind one check's factor, in an order that is fixed so that seeded samples repeat."""
    nodes, table = run.frame.graph.nodes, run.batch.table
    every_block = table.expand(run.cases[index : index + 1], run.axes | {"block", "end"}).rows
    distributions = []
    for key in sorted(nodes[run.compiled.factor].upstream):
        if source := nodes[key].input:
            distributions += table.distributions(source, every_block)
    return sorted(dict.fromkeys(distributions), key=lambda drawn: drawn.label)
