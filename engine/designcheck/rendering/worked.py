"""The steps of a calculation, typeset: symbols, then numbers, then the result."""

import math
from dataclasses import dataclass

import numpy as np

from designcheck.evaluation.batch import Run
from designcheck.evaluation.steps import Listing, Step, Term, calculation, dimension_of
from designcheck.expression.frame import Frame
from designcheck.expression.notation import Piece, Typesetter, pretty_unit
from designcheck.rendering import figures
from designcheck.units import ANGLE_UNITS, TABLE, TEMPERATURE, System, Unit, parse_unit, shown_unit

DIGITS = 5
_AGREEMENT = 2e-4  # between a printed result and what its printed numbers give


@dataclass(frozen=True)
class Table:
    headings: list[tuple[str, str]]  # a typeset symbol, and its unit as text
    rows: list[list[str]]
    rest: tuple[int, str] | None  # how many more terms a sum has, and what they add


@dataclass(frozen=True)
class Line:
    """`formula` and `numbers` are in parts, between which a line may break. Either may be empty."""

    title: str
    source: str
    symbol: str
    formula: list[str]
    numbers: list[str]
    result: str
    conditions: list[str]
    given: bool
    is_factor: bool
    caption: str
    inner: list["Line"]
    table: Table | None


@dataclass(frozen=True)
class Worked:
    inputs: list[tuple[str, str, str]]  # a title, a typeset symbol and a typeset value
    lines: list[Line]


def worked(run: Run, index: int, typesetter: Typesetter, system: System) -> Worked:
    found, writer = calculation(run, index), _Writer(run.frame, typesetter, system)
    inputs = [(term.node.title, typesetter.symbol(term.symbol)[0], writer.value(term)[0]) for term in found.inputs]
    return Worked(inputs, [writer.line(step) for step in found.steps])


class _Writer:
    def __init__(self, frame: Frame, typesetter: Typesetter, system: System) -> None:
        self.frame, self.typesetter, self.system = frame, typesetter, system

    def unit(self, term: Term, as_result: bool = False) -> tuple[str, Unit]:
        dimension, own = dimension_of(term.node), term.node.unit
        if own in ANGLE_UNITS:
            return "deg", TABLE["deg"]
        if own and as_result and self.system == "si":
            return own, parse_unit(own, dimension)
        return shown_unit(dimension, "si" if dimension == TEMPERATURE else self.system)  # formulas divide by degC

    def value(self, term: Term, digits: int = DIGITS, as_result: bool = False) -> Piece:
        name, unit = self.unit(term, as_result)
        return self.typesetter.quantity(unit.from_internal(term.value), name, digits)

    def _digits(self, step: Step) -> int:
        """Enough digits that the printed numbers give the printed result, where terms nearly cancel."""
        formula, wanted = step.formula, step.result.value
        if formula is None or not math.isfinite(wanted):
            return DIGITS
        sizes = {key: self.unit(term)[1].size for key, term in step.terms.items()}
        frame = Frame(self.frame.graph, self.frame.table, self.frame.rows[:1])
        for digits in range(DIGITS, 13):
            rounded = {
                key: float(f"{term.value / sizes[key]:.{digits}g}") * sizes[key] for key, term in step.terms.items()
            }
            frame.cache, frame.solutions = {key: np.float64(value) for key, value in rounded.items()}, {}  # type: ignore[misc]
            with np.errstate(all="ignore"):
                if abs(np.asarray(frame.evaluate(formula)).item() - wanted) <= _AGREEMENT * abs(wanted):
                    return digits
        return DIGITS

    def line(self, step: Step) -> Line:
        typesetter, node, formula = self.typesetter, step.result.node, step.formula

        def symbol(key: str) -> Piece:
            return typesetter.symbol(step.terms[key].symbol)

        numbers, symbols = [], []
        if formula is not None and (formula.args or formula.op == "name"):
            symbols = typesetter.terms(formula, symbol)
        if formula is not None and step.substitutes:
            digits = self._digits(step)
            numbers = typesetter.terms(formula, lambda key: self.value(step.terms[key], digits), "×")
        result = (
            step.result._replace(value=figures.rounded(step.result.value, DIGITS)) if step.is_factor else step.result
        )
        return Line(
            *(node.title, node.source, typesetter.symbol(step.result.symbol)[0], symbols, numbers),
            self.value(result, as_result=True)[0],
            [typesetter.formula(condition, symbol) for condition in step.conditions],
            *(formula is None, step.is_factor, step.caption if step.inner else ""),
            [self.line(inner) for inner in step.inner],
            step.listing and self._table(step.listing),
        )

    def _table(self, listing: Listing) -> Table:
        units = [self.unit(term) for term in listing.columns]

        def cell(value: float, unit: Unit) -> str:
            return figures.plain(unit.from_internal(value)).replace(".", self.typesetter.decimal)

        return Table(
            [
                (self.typesetter.symbol(term.symbol)[0], pretty_unit(name))
                for term, (name, _) in zip(listing.columns, units, strict=True)
            ],
            [[cell(value, unit) for value, (_, unit) in zip(row, units, strict=True)] for row in listing.rows],
            listing.rest and (listing.rest[0], cell(listing.rest[1], units[-1][1])),
        )
