"""One rule on some load cases of a batch: its factor in every row, and the worst row of each case."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from designcheck.duty.phase import MOST_INDEPENDENT_LOADS
from designcheck.evaluation.table import Table
from designcheck.expression.frame import Frame
from designcheck.expression.tree import Expr
from designcheck.mechanics.arrays import Column, Indices, Mask
from designcheck.messages import Message
from designcheck.model.results import Note
from designcheck.rulebook.catalogue import Rule
from designcheck.rulebook.compiled import CompiledRule

if TYPE_CHECKING:
    from designcheck.evaluation.batch import Batch
    from designcheck.evaluation.reliability import Governing

TOLERANCE = 1e-9  # a factor this close under its requirement passes
REQUIRED = "check:required:"

_TOO_MANY_LOADS = Note(
    "too_many_loads",
    Message(
        "More than {count} loads vary independently, too many to pair in every way. "
        "Write those that move together with from and to, or split the load case.",
        count=str(MOST_INDEPENDENT_LOADS),
    ),
)
_CASE_ORDER_UNKNOWN = Note(
    "case_order_unknown",
    "This passes if the load cases come one after another, but not if two of them take turns. "
    "Write them as the blocks of one case, in their order, with its repeats.",
)


class RowFactors(NamedTuple):
    """What a rule gives in each row, before the worst is picked."""

    factor: Column  # NaN where the row has no answer, or a pass that does not stand
    short: Mask  # under the requirement
    bounded: Mask  # only a lower bound
    unanswered: Mask  # it has no factor, so it could be worse than any other row
    excused: Mask  # it has no factor, and the rule lets it go unassessed


@dataclass(eq=False)
class Run:
    """One rule on some load cases, each at its worst row. The arrays have one entry for each of `cases`."""

    batch: "Batch"
    compiled: CompiledRule
    cases: Indices
    required: Column
    required_by: list[str]
    when: Expr
    axes: frozenset[str]
    rows: Indices  # every row that was checked, and
    owners: Indices  # which of `cases` it belongs to
    frame: Frame = field(init=False)
    factor: Column = field(init=False)  # NaN where the check is incomplete
    bounded: Mask = field(init=False)  # the factor is only a lower bound
    unanswered: Mask = field(init=False)  # some row has no answer, though another may fail
    excused: Mask = field(init=False)  # it has no answer, and is listed as not assessed
    voided: dict[int, Note] = field(default_factory=dict)  # by the table's case, why its factor does not stand
    extras: dict[int, tuple[str | None, dict[str, float], list[Note]]] = field(
        default_factory=dict
    )  # point, values, notes
    governing: dict[int, "Governing"] = field(default_factory=dict)

    @property
    def rule(self) -> Rule:
        return self.compiled.rule

    @property
    def threshold(self) -> Column:
        """What the factor must reach. A required reliability is inside the factor already."""
        return np.ones(len(self.cases)) if self.rule.basis == "reliability" else self.required

    @property
    def sums_cycles(self) -> bool:
        return self.batch.compiler.graph.nodes[self.compiled.factor].over_cycles

    def frame_of(self, rows: Indices, owners: Indices, table: Table | None = None) -> Frame:
        frame = Frame(self.batch.compiler.graph, table or self.batch.table, rows)
        frame.cache[REQUIRED] = self.required[owners]
        return frame

    def evaluate(self, supplied: Mapping[str, Column] | None = None) -> None:
        """`supplied` holds inputs that were found outside the graph, one value for each case."""
        frame = self.frame_of(self.rows, self.owners)
        frame.cache |= {key: column[self.owners] for key, column in (supplied or {}).items()}
        by_row = self._row_factors(frame, self.threshold[self.owners])
        self.unanswered = np.bincount(self.owners[by_row.unanswered], minlength=len(self.cases)) > 0
        self.frame, worst = frame, np.arange(len(self.cases))
        if len(self.rows) > len(self.cases):
            worst = self._worst_row_of_each_case(frame, by_row)
            self.frame = frame.take(worst)
        self.factor, self.bounded, self.excused = by_row.factor[worst], by_row.bounded[worst], by_row.excused[worst]
        if len(self.batch.table.blocks) > len(self.batch.table.cases):
            self._void_unknown_orders()
        self._void_unpaired()

    def _row_factors(self, frame: Frame, threshold: Column) -> RowFactors:
        compiled = self.compiled
        factor = np.where(frame.evaluate(self.when) == 1, frame.column(compiled.factor), np.nan)
        excused = np.zeros(frame.size, dtype=bool)
        for excuse in compiled.not_assessed if np.isnan(factor).any() else ():
            excused |= np.isnan(factor) & (frame.evaluate(excuse.test) == 1)
        bounded = frame.spread(frame.evaluate(compiled.lower_bound) == 1).astype(bool)
        short = factor < threshold * (1 - TOLERANCE)
        factor[short & bounded] = np.nan
        unanswered = np.isnan(factor)
        for condition in compiled.passes_only_if:
            factor[~short & (frame.evaluate(condition.test) != 1)] = np.nan
        return RowFactors(factor=factor, short=short, bounded=bounded, unanswered=unanswered, excused=excused)

    def _worst_row_of_each_case(self, frame: Frame, by_row: RowFactors) -> Indices:
        # A failure outranks a row with no answer, which outranks one that is excused, which outranks a pass.
        rank = np.select([by_row.excused, np.isnan(by_row.factor), by_row.short], [2, 1, 0], default=3)
        rounded = np.round(np.log(np.maximum(by_row.factor, 1e-300)), 12)  # rounding must not choose among equals
        severity = frame.spread(frame.evaluate(self.compiled.severity))
        order = np.lexsort((-severity, rounded, rank, self.owners))
        return order[np.searchsorted(self.owners[order], np.arange(len(self.cases)))]

    def factors_on(self, table: Table, among: Mask) -> tuple[Indices, Indices, Column]:
        """The rows of some of the cases, their owners, and their factors on another view of the table."""
        rows, owners = self.rows[among[self.owners]], self.owners[among[self.owners]]
        return rows, owners, self.frame_of(rows, owners, table).column(self.compiled.factor)

    def _void_unknown_orders(self) -> None:
        table = self.batch.table
        may_alternate = np.array([bool(table.cases[case].alternations) for case in self.cases.tolist()])
        doubtful = may_alternate & (self.factor >= self.threshold * (1 - TOLERANCE))
        if doubtful.any() and self.sums_cycles:
            _, owners, factor = self.factors_on(table.with_alternations(), doubtful)
            passes = factor >= self.threshold[owners] * (1 - TOLERANCE)
            for index in np.unique(owners[~passes]).tolist():
                self._void(index, _CASE_ORDER_UNKNOWN)

    def _void_unpaired(self) -> None:
        for case in self.batch.unpaired_cases:
            if self.sums_cycles or self.batch.table.cases[case].unpaired == "loads":
                for index in np.flatnonzero((self.cases == case) & ~self.excused).tolist():
                    self._void(index, _TOO_MANY_LOADS)

    def _void(self, index: int, reason: Note) -> None:
        self.factor[index] = np.nan
        self.voided[int(self.cases[index])] = reason

    def part(self, among: Mask) -> "Run":
        """An evaluated run, on only some of its cases."""
        picked, kept_rows = np.flatnonzero(among), among[self.owners]
        part = replace(
            self,
            cases=self.cases[picked],
            required=self.required[picked],
            required_by=[self.required_by[index] for index in picked.tolist()],
            rows=self.rows[kept_rows],
            owners=np.searchsorted(picked, self.owners[kept_rows]),
        )
        part.frame = self.frame.take(picked)
        part.frame.cache[REQUIRED] = part.required
        part.factor, part.bounded = self.factor[picked], self.bounded[picked]
        part.unanswered, part.excused = self.unanswered[picked], self.excused[picked]
        return part
