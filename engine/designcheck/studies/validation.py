"""Worked examples run, and each expected value set beside ours."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from designcheck.evaluation.engine import evaluate
from designcheck.model.examples import Example
from designcheck.studies.solve import solve
from designcheck.units import shown_unit


@dataclass(frozen=True)
class Comparison:
    """`ours` is None where the check or the value does not exist."""

    example: Example
    where: str
    quantity: str
    unit: str
    expected: float | str
    ours: float | str | None

    @property
    def difference(self) -> float | None:
        """Relative to the expected value."""
        if not (isinstance(self.expected, float) and isinstance(self.ours, float)):
            return None
        if self.ours == self.expected or (not self.expected and abs(self.ours) < 1e-9):
            return 0.0
        return self.ours / self.expected - 1 if self.expected else math.inf

    @property
    def agrees(self) -> bool:
        if self.difference is None:
            return self.ours == self.expected
        return abs(self.difference) <= self.example.form.tolerance


def validate(examples: list[Example]) -> list[Comparison]:
    return [comparison for example in examples for comparison in _compare(example)]


def _expected(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return str(text)


def _compare(example: Example) -> Iterator[Comparison]:
    result = evaluate(example.project).result
    for where, wanted in example.form.expect.items():
        load_case, _, rule = where.rpartition("/")
        units = dict(result.units.get(rule, {}))
        ours: dict[str, float | str | None] = {}
        checks = [one for one in result.components[0].checks if one.rule == rule and load_case in ("", one.load_case)]
        if where == "solve" and example.form.solve:
            found = solve(example.project, example.form.solve, None)
            units["value"], unit = shown_unit(found.unknown.dimension)
            ours = {"value": found.value and unit.from_internal(found.value), "bound": found.bound}
        elif len(checks) == 1:
            check = checks[0]
            ours = {name: math.inf if value is None else value for name, value in check.values.items()}
            unbounded = check.factor is None and check.status == "pass"
            ours |= {"factor": math.inf if unbounded else check.factor, "status": check.status}
        for name, text in wanted.items():
            yield Comparison(example, where, name, units.get(name, ""), _expected(text), ours.get(name))
