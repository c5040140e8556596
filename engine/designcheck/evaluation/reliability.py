"""The reliability of a load case: its stress-basis checks, run again on samples of their random inputs."""

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from designcheck.evaluation.batch import REQUIRED, Run
from designcheck.expression.frame import Frame
from designcheck.mechanics.arrays import Column
from designcheck.mechanics.interference import Interference, from_normal, interference
from designcheck.model.results import Message, Note
from designcheck.model.values import Distribution

_ROWS_AT_ONCE = 100_000
_WORST_ERROR = 0.2
_STEEP = 50.0  # bounds the logarithm of a factor of zero or infinity
_METHODS = {
    "closed form": "The limit state is a plane in standard normal space, so the result is exact.",
    "quadrature": "The probability was integrated by adaptive quadrature.",
    "FORM": "Failure is too unlikely to sample, so z is FORM's estimate.",
    "sampling": "Found by FORM, and corrected by seeded importance sampling; pf_error is one standard error.",
}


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

    def factors(self, points: Column) -> Column:
        """The lowest factor of any row. A sample that is impossible or out of range has a factor of zero."""
        run, size = self.run, len(self.rows)
        found = [np.empty(0)]
        for start in range(0, len(points), step := max(_ROWS_AT_ONCE // size, 1)):
            some = points[start : start + step]
            samples = [value(some[:, axis]) for axis, value in enumerate(self._values)]
            draws = {drawn: np.repeat(own, size) for drawn, own in zip(self.distributions, samples, strict=True)}
            frame = Frame(run.frame.graph, run.batch.table, np.tile(self.rows, len(some)), draws)  # type: ignore[arg-type]
            frame.cache[REQUIRED] = run.required[self.index : self.index + 1]
            factor = frame.column(run.compiled.factor)
            if frame.graph.guard:
                factor = np.where(frame.value(frame.graph.guard) == 1, factor, 0.0)
            factor = np.where(factor > 0, factor, 0.0).reshape(len(some), size).min(axis=1)
            for drawn, own in zip(self.distributions, samples, strict=True):
                factor[(own <= 0) & drawn.positive] = 0
            found.append(factor)
        return np.concatenate(found)

    def interference(self, threshold: float = 1.0) -> Interference:
        """How likely the factor is to be under the threshold."""
        if not self.distributions:
            z = -math.inf if self.run.factor[self.index] > threshold else math.inf
            return Interference(z, "closed form", np.empty(0))
        return interference(
            lambda points: np.clip(np.log(self.factors(points) / threshold), -_STEEP, _STEEP), len(self.distributions)
        )

    def design_factor(self, z: float, z_required: float) -> float:
        """The factor on the means that would give the required reliability, the spreads staying in proportion."""
        mean = float(self.run.factor[self.index])
        low, f_low = 0.0, z - z_required
        high = math.log(mean) * (1 - z_required / z) if abs(z) > 0.1 and mean > 0 else -0.1
        for _ in range(12 if math.isfinite(z + mean) and self.distributions else 0):
            if abs(f_low) < 1e-5:
                return mean / math.exp(low)
            f_high = self.interference(math.exp(high)).z - z_required
            if not math.isfinite(f_high) or f_high == f_low:
                break
            low, f_low, high = high, f_high, high - max(-1, min(1, f_high * (high - low) / (f_high - f_low)))
        return mean / math.exp(low) if abs(f_low) < 0.01 else math.nan


@dataclass(frozen=True)
class Governing:
    check: RandomCheck
    found: Interference


def governing(case: int, runs: list[Run]) -> Governing | Note:
    """The least reliable stress-basis check of a load case, or the reason that there is no answer."""
    own = [
        (run, int(at[0]))
        for run in runs
        if run.rule.basis == "stress" and (at := np.flatnonzero(run.cases == case)).size
    ]
    for run, index in own:
        if np.isnan(run.factor[index]):
            return Note("missing_data", Message("It draws on {rule}, which is incomplete.", rule=run.rule.id))
    checks = [RandomCheck(run, index) for run, index in own]
    if not any(check.distributions for check in checks):
        return Note("missing_data", "No input of this load case's checks is random. State one as a distribution.")
    results = [Governing(check, check.interference()) for check in checks]
    worst = max(results, key=lambda one: round(one.found.z, 6))
    for one in results:
        if one.found.error > _WORST_ERROR and one.found.z > worst.found.z - 2:
            return Note("no_value", Message("Sampling did not settle for {rule}.", rule=one.check.run.rule.id))
    return worst


def evaluate_reliability(run: Run, runs: list[Run], detailed: bool) -> None:
    z = np.full(len(run.cases), np.nan)
    for index, case in enumerate(run.cases.tolist()):
        worst = governing(case, runs)
        if isinstance(worst, Note):
            run.extras[index] = None, {}, [worst]
            continue
        z[index] = worst.found.z
        if detailed:
            run.extras[index] = _details(worst, float(run.required[index]))
            run.governing[index] = worst
    run.evaluate({"check:z:": z})


def _details(worst: Governing, required: float) -> tuple[str, dict[str, float], list[Note]]:
    found, check = worst.found, worst.check
    values = {"R_required": required, "design_factor": check.design_factor(found.z, NormalDist().inv_cdf(1 - required))}
    if found.method == "sampling":
        values |= {"z_form": found.z_form, "pf_error": found.error * math.erfc(abs(found.z) / math.sqrt(2)) / 2}
    for drawn, part in zip(check.distributions, found.direction.tolist(), strict=True):
        values[f"share_{drawn.label}"] = values.get(f"share_{drawn.label}", 0.0) + part**2
    rule = check.run.rule.id
    text = Message("The least reliable check is {rule}. {method}", rule=rule, method=_METHODS[found.method])
    return (
        rule,
        {name: value for name, value in values.items() if math.isfinite(value)},
        [Note("governing_check", text)],
    )
