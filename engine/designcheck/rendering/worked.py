"""The steps of a calculation, typeset: symbols, then numbers, then the result."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from designcheck.evaluation.run import Run
from designcheck.expression.dimensions import type_of
from designcheck.expression.frame import Frame
from designcheck.expression.notation import Piece, Typesetter, pretty_unit
from designcheck.rendering import figures
from designcheck.studies.steps import Listing, Shown, Step, Term, calculation, dimension_of
from designcheck.units import ANGLE_UNITS, NUMBER, TABLE, TEMPERATURE, Dimension, System, Unit, parse_unit, shown_unit

DIGITS = 5
_AGREEMENT = 2e-4  # between a printed result and what its printed numbers give
_UNBROKEN = 9  # names and numbers that surely fit on a line


@dataclass(frozen=True)
class Table:
    headings: list[tuple[str, str]]  # a typeset symbol, and its unit as text
    rows: list[list[str]]
    rest: tuple[int, str] | None  # how many more terms a sum has, and what they add


@dataclass(frozen=True)
class Line:
    """`formula` and `numbers` are in parts, between which a line may break. Either may be empty.

    The first part of each, and `result`, start with an equals sign.
    """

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
    inputs: list[tuple[str, str]]  # a title, and a typeset symbol with its value
    carried: list[tuple[str, str]]
    lines: list[Line]
    remarks: list[str]


def worked(run: Run, index: int, typesetter: Typesetter, system: System, earlier: Shown) -> Worked:
    found, writer = calculation(run, index, earlier), _Writer(run.frame, typesetter, system)
    return Worked(
        inputs=[*map(writer.input, found.inputs)],
        carried=[*map(writer.input, found.carried)],
        lines=[*map(writer.line, found.steps)],
        remarks=[*map(typesetter.translate, found.remarks)],
    )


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

    def input(self, term: Term) -> tuple[str, str]:
        typesetter, value = self.typesetter, self.value(term, figures.digits_for(term.value, DIGITS))[0]
        whole = typesetter.notation.row(typesetter.symbol(term.symbol)[0], typesetter.equals(value))
        return typesetter.translate(term.node.title), typesetter.finished(whole)

    def _digits(self, step: Step) -> int:
        """Enough digits that the printed numbers give the printed result, where terms nearly cancel."""
        formula, wanted = step.formula, step.result.value
        if formula is None or not math.isfinite(wanted):
            return DIGITS
        sizes = {key: self.unit(term)[1].size for key, term in step.terms.items()}
        frame = Frame(self.frame.graph, self.frame.table, self.frame.rows[:1])
        for digits in range(DIGITS, 13):
            frame.solutions = {}
            frame.cache = {
                key: np.array(float(f"{term.value / sizes[key]:.{digits}g}") * sizes[key])
                for key, term in step.terms.items()
            }
            with np.errstate(all="ignore"):
                if abs(frame.evaluate(formula).item() - wanted) <= _AGREEMENT * abs(wanted):
                    return digits
        return DIGITS

    def _side(self, parts: list[str], step: Step) -> list[str]:
        typesetter = self.typesetter
        if step.formula and sum(not part.args for part in step.formula.walk()) <= _UNBROKEN:
            parts = [typesetter.notation.row(*parts)]
        return [typesetter.finished(part) for part in (typesetter.equals(parts[0]), *parts[1:])]

    def line(self, step: Step, is_inner: bool = False) -> Line:
        typesetter, node, formula = self.typesetter, step.result.node, step.formula
        say, finished = typesetter.translate, typesetter.finished

        def symbol(key: str) -> Piece:
            return typesetter.symbol(step.terms[key].symbol)

        numbers, symbols = [], []
        if formula is not None and (formula.args or formula.op == "name"):
            symbols = self._side(typesetter.terms(formula, symbol), step)
        if formula is not None and step.substitutes:
            digits = self._digits(step)
            numbers = self._side(typesetter.terms(formula, lambda key: self.value(step.terms[key], digits), "×"), step)
        # The check of a search ends a hair under 1, and more digits there would show only the search's tolerance.
        result, digits = step.result, DIGITS if is_inner else figures.digits_for(step.result.value, DIGITS)
        if step.is_factor or digits > DIGITS:
            result = result._replace(value=figures.rounded(result.value, digits))
        return Line(
            title=say(node.title),
            source="" if step.is_factor or formula is None else say(node.source),
            symbol=finished(typesetter.symbol(result.symbol)[0]),
            formula=symbols,
            numbers=numbers,
            result=finished(typesetter.equals(self.value(result, digits, as_result=True)[0])),
            conditions=[finished(typesetter.formula(condition, symbol)) for condition in step.conditions],
            given=formula is None,
            is_factor=step.is_factor,
            caption=say(step.caption) if step.inner else "",
            inner=[self.line(inner, is_inner=True) for inner in step.inner],
            table=self._table(step.listing, symbol) if step.listing else None,
        )

    def _table(self, listing: Listing, symbol: Callable[[str], Piece]) -> Table:
        typesetter, units = self.typesetter, [self.unit(term) for term in listing.columns]
        symbols = [typesetter.symbol(term.symbol)[0] for term in listing.columns]
        if listing.term:
            dimension = type_of(listing.term, self.frame.graph)
            units.append(shown_unit(dimension if isinstance(dimension, Dimension) else NUMBER, self.system))
            symbols.append(typesetter.formula(listing.term, symbol))

        def cell(value: float, unit: Unit) -> str:
            return figures.plain(unit.from_internal(value)).replace(".", typesetter.decimal)

        return Table(
            [(typesetter.finished(one), pretty_unit(name)) for one, (name, _) in zip(symbols, units, strict=True)],
            [[cell(value, unit) for value, (_, unit) in zip(row, units, strict=True)] for row in listing.rows],
            listing.rest and (listing.rest[0], cell(listing.rest[1], units[-1][1])),
        )
