"""The value of one input at which a component just meets all its requirements.

Trial components go through the same rules as a real one. A wide scan comes first, because the present value need not
pass and the margin need not be monotonic; each edge of a passing stretch is then found as a bracketed root.
"""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from designcheck.evaluation import verdict
from designcheck.evaluation.batch import Batch
from designcheck.evaluation.checks import checks_of
from designcheck.evaluation.engine import prepare, run_batch
from designcheck.evaluation.run import TOLERANCE
from designcheck.layouts import layout_of
from designcheck.mechanics.arrays import Column
from designcheck.mechanics.roots import refine
from designcheck.messages import Message
from designcheck.model.component import Component
from designcheck.model.project import Project
from designcheck.model.results import Check, Note, Status
from designcheck.problems import refusal
from designcheck.studies.unknowns import Unknown, unknown_of

_NEAR = np.arange(-40, 41) / 40  # decades from the present value
_FAR = np.concatenate([np.arange(7, 37) / 6, np.arange(7.0, 13)])  # the present value may be a mere placeholder
_DECADES: Column = np.concatenate([-_FAR[::-1], _NEAR, _FAR])
_FEW_DECADES = np.array([-12, -3, -1, -0.5, -0.2, 0, 0.2, 0.5, 1, 3, 12])  # where each trial is costly
_MET = 1e-6  # a margin under this is a requirement just met, and not the end of a range


@dataclass(frozen=True)
class Edge:
    value: float
    bound: Literal["min", "max"]
    margin: float


@dataclass(frozen=True)
class Solution:
    """`value` is in internal units. It is None where no value passes, or where every value does."""

    unknown: Unknown
    status: Status
    value: float | None
    bound: Literal["min", "max"] | None
    controlling: Check | None
    stretches: list[tuple[float | None, float | None]]  # that pass; None is no limit
    notes: list[Note]


def solve(project: Project, name: str, load_case: str | None) -> Solution:
    prepare(project)
    component = project.components[0]
    unknown = unknown_of(component, name, load_case)
    with np.errstate(all="ignore"):
        _refuse_given_stresses(project, component)
        found = _Search(project, unknown).solution()
    if not component.given:
        return found
    text = Message("What is given stays as it is, whatever the answer: {names}.", names=", ".join(component.given))
    return replace(found, notes=[*found.notes, Note("given_held", text)])


def _refuse_given_stresses(project: Project, component: Component) -> None:
    """A given stress or K would not follow the unknown, so its check could never limit the answer."""
    batch = Batch(project, [component])
    nodes = batch.compiler.graph.nodes
    used = {key for run in batch.plan() for key in nodes[run.compiled.factor].upstream}
    if names := sorted({nodes[key].name for key in used if nodes[key].given and "end" in nodes[key].axes}):
        fault = f"the given {', '.join(names)} holds for the present sizes and loads alone; remove it to solve"
        raise refusal(component.node.key_place("given") if "given" in component.node else component.place, fault)


class _Search:
    def __init__(self, project: Project, unknown: Unknown) -> None:
        self.project = project
        self.unknown = unknown

    def margins(self, values: Column, exact: bool = True) -> Column:
        """The lowest margin of any check. NaN where the part is impossible, or a check incomplete and none failing."""
        trials = [self.unknown.with_value(value) for value in values.tolist()]
        found = self._margins(trials, with_reliability=False)
        if self._is_random(trials[0]):  # costly, so a scan asks only where the other checks pass
            asked = np.flatnonzero(~np.isnan(found) if exact else found >= 0)
            if asked.size:
                found[asked] = self._margins([trials[index] for index in asked.tolist()], with_reliability=True)
        return found

    def _is_random(self, trial: Component) -> bool:
        return any(run.rule.basis == "reliability" for run in Batch(self.project, [trial]).plan())

    def _margins(self, trials: list[Component], with_reliability: bool) -> Column:
        found = np.full(len(trials), np.nan)
        layout = layout_of(trials[0].kind.geometry)
        possible = [index for index, trial in enumerate(trials) if not any(layout.faults(trial))]
        if not possible:
            return found
        batch = Batch(self.project, [trials[index] for index in possible])
        lowest, unknown = np.full(len(possible), np.inf), np.zeros(len(possible), dtype=bool)
        checked = np.zeros(len(possible), dtype=bool)
        for run in run_batch(batch, detailed=False, with_reliability=with_reliability):
            owners = batch.table.owner[run.cases]
            np.fmin.at(lowest, owners, run.factor / run.threshold - 1)
            unknown[owners[np.isnan(run.factor)]], checked[owners] = True, True
        lowest[(unknown & (lowest >= 0)) | ~checked] = np.nan
        lowest[[index for index, _, _ in batch.impossible()]] = np.nan
        found[possible] = lowest
        return found

    def _scan(self) -> tuple[Column, Column]:
        present = self.unknown.with_value(self.unknown.present)
        costly = self._is_random(present) or any(block.history for case in present.cases for block in case.blocks)
        values = self.unknown.trials(_FEW_DECADES if costly else _DECADES)
        margins = self.margins(values, exact=False)
        for _ in range(3):  # a narrow stretch that passes may hide beside the best trial, or beside the end of a range
            if (margins >= 0).any() or np.isnan(margins).all() or self.unknown.options:
                break
            spots = {
                int(np.nanargmax(margins)),
                *np.flatnonzero(np.isnan(margins[1:]) != np.isnan(margins[:-1])).tolist(),
            }
            more = np.concatenate(
                [np.linspace(values[max(at - 1, 0)], values[min(at + 1, len(values) - 1)], 21) for at in spots]
            )
            values, which = np.unique(np.concatenate([values, more]), return_index=True)
            margins = np.concatenate([margins, self.margins(more, exact=False)])[which]
        return values, margins

    def _edges(self, values: Column, margins: Column) -> list[Edge]:
        passing = margins >= 0
        cells = np.flatnonzero(passing[1:] != passing[:-1])
        inside, outside = cells + ~passing[cells], cells + passing[cells]

        def residual(margin: Column) -> Column:
            return -np.arctan(margin) - 1e-13

        found, left = values[inside], residual(margins[inside])
        if cells.size and not self.unknown.options:
            found, left, _, _ = refine(
                lambda trial, _: residual(self.margins(trial)), found, left, values[outside], residual(margins[outside])
            )
            found = self._tidied(found, np.sign(values[inside] - values[outside]))
        return [
            Edge(float(value), "max" if passing[cell] else "min", float(np.tan(-rest)))
            for value, cell, rest in zip(found, cells, left, strict=True)
        ]

    def _tidied(self, edges: Column, inward: Column) -> Column:
        """An edge at a round number is that number if it passes, else clear of it, so no rounding crosses an edge."""
        plain = np.array([float(f"{edge:.10g}") for edge in edges.tolist()])
        return np.where(self.margins(plain) >= -TOLERANCE / 100, plain, edges + inward * np.abs(edges) * 1e-10)

    def _end(self, value: float, beyond: float) -> float | None:
        """Where a stretch ends that runs to the last value tried. Nothing is claimed for a load of the other sign."""
        if self.unknown.options or value in self.unknown.limits:
            return value
        return 0.0 if value * beyond < 0 else None

    def _checks(self, value: float) -> list[Check]:
        batch = Batch(self.project, [self.unknown.with_value(value)])
        return [check for run in run_batch(batch) for check in checks_of(run, {})]

    def solution(self) -> Solution:
        unknown = self.unknown
        values, margins = self._scan()
        if not (margins >= 0).any():
            return self._blocked(values, margins)
        edges = self._edges(values, margins)
        first = [self._end(float(values[0]), -1)] if margins[0] >= 0 else []
        last = [self._end(float(values[-1]), 1)] if margins[-1] >= 0 else []
        ends = [*first, *(edge.value for edge in edges), *last]
        stretches = list(zip(ends[::2], ends[1::2], strict=True))
        if not edges:
            worst = verdict.lowest(self._checks(unknown.present))
            return Solution(
                unknown, "pass", None, None, worst, stretches, [Note("unbounded", "Every value tried passes.")]
            )
        met = [edge for edge in edges if edge.margin < _MET]
        edge = self._choose(met or edges, stretches)
        notes = []
        if len(met) > 1 or len(stretches) > 1:
            notes.append(Note("not_monotonic", "The margin is not monotonic: only the listed stretches pass."))
        checks = self._checks(edge.value)
        worst = verdict.lowest(checks)
        if edge not in met and not unknown.options:
            beyond = self._checks(edge.value + abs(edge.value) * (1e-9 if edge.bound == "max" else -1e-9))
            if failing := verdict.lowest(check for check in beyond if check.status == "fail"):
                same = (check for check in checks if (check.rule, check.load_case) == (failing.rule, failing.load_case))
                worst = next(same, worst)
            text = (
                "No check is just met here. Beyond this value the part is impossible, out of range, or fails at once."
            )
            notes.append(Note("range_limit", text))
        return Solution(unknown, "pass", edge.value, edge.bound, worst, stretches, notes)

    def _choose(self, edges: list[Edge], stretches: list[tuple[float | None, float | None]]) -> Edge:
        present = self.unknown.present
        for low, high in stretches:
            if (low is None or low <= present) and (high is None or present <= high):
                own = [edge for edge in edges if edge.value in (low, high)]
                edges = [edge for edge in own if edge.bound == self.unknown.usual_bound] or own or edges
        return min(
            edges,
            key=lambda edge: abs(math.log(abs(edge.value / present))) if present and edge.value else abs(edge.value),
        )

    def _blocked(self, values: Column, margins: Column) -> Solution:
        present = self._checks(self.unknown.present)
        gap = next((check for check in present if check.status == "incomplete"), None)
        best = present if np.isnan(margins).all() else self._checks(float(values[np.nanargmax(margins)]))
        failing_now = {check.rule for check in present if check.status == "fail"}
        failing = [check for check in best if check.status == "fail"]
        worst = verdict.lowest(check for check in failing if check.rule in failing_now) or verdict.lowest(failing)
        if gap and (worst is None or any((one.rule, one.status) == (gap.rule, "incomplete") for one in best)):
            return Solution(self.unknown, "incomplete", None, None, gap, [], list(gap.notes))
        status: Status = "fail" if worst else "incomplete"
        notes = [Note("no_solution", "No value meets every requirement.")]
        notes += [Note("sign_kept", "Only values of the present sign were tried.")] * self.unknown.signed
        return Solution(self.unknown, status, None, None, worst, [], notes)
