"""Worked examples run, and each expected value set beside ours."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from designcheck.evaluation.engine import evaluate
from designcheck.model.examples import Example
from designcheck.model.results import Check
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
    """Run the examples, and give one comparison for each value that they expect."""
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
        checks = [
            check for check in result.components[0].checks if check.rule == rule and load_case in ("", check.load_case)
        ]
        if where == "solve" and example.form.solve:
            solution = solve(example.project, example.form.solve, load_case=None)
            units["value"], unit = shown_unit(solution.unknown.dimension)
            ours = {"value": solution.value and unit.from_internal(solution.value), "bound": solution.bound}
        elif len(checks) == 1:
            ours = _quantities_of(checks[0])
        for name, text in wanted.items():
            yield Comparison(
                example=example,
                where=where,
                quantity=name,
                unit=units.get(name, ""),
                expected=_expected(text),
                ours=ours.get(name),
            )


def _quantities_of(check: Check) -> dict[str, float | str | None]:
    """All that an example can expect of a check. A result writes infinity as None, and an example as a number."""
    quantities: dict[str, float | str | None] = {
        name: math.inf if value is None else value for name, value in check.values.items()
    }
    unbounded = check.factor is None and check.status == "pass"
    return quantities | {"factor": math.inf if unbounded else check.factor, "status": check.status}
