"""A project in, its verdicts out."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from designcheck.evaluation import verdict
from designcheck.evaluation.batch import Batch, batches
from designcheck.evaluation.cautions import VALUES, Cautions, warn_of_idle_definitions
from designcheck.evaluation.caveats import Omission, caveats_of, omissions
from designcheck.evaluation.checks import checks_of
from designcheck.evaluation.run import Run
from designcheck.evaluation.screening import Progress, screen
from designcheck.layouts import layout_of
from designcheck.model.component import Component
from designcheck.model.project import Project, Waiver
from designcheck.model.results import Check, ComponentResult, Controlling, Result
from designcheck.problems import InputError, Place, in_order
from designcheck.rulebook.binding import BindError
from designcheck.values.numbers import Typed
from designcheck.version import FORMAT


@dataclass(slots=True, eq=False)
class Assessment:
    """A component with its result. `origins` gives, for each check, its run and its index in that run."""

    component: Component
    result: ComponentResult
    waivers: list[Waiver]
    controlling: Check | None
    omitted: Sequence[Omission] = ()
    origins: list[tuple[Run, int]] = field(default_factory=list)
    batch: Batch | None = None
    index: int = 0  # in the batch


@dataclass(eq=False)
class Outcome:
    project: Project
    assessments: list[Assessment]
    result: Result


def _quiet(what: str, done: int, total: int) -> None:
    """Progress that nobody watches."""


def prepare(project: Project, progress: Progress = _quiet) -> list[Batch]:
    """Read the stress files and refuse impossible parts. Raises every error found since loading began."""
    problems, found = project.problems, []
    try:
        with np.errstate(all="ignore"):
            for component in project.components:
                if layout_of(component.kind.geometry).loads_are_in_a_file:
                    screen(project, component, progress)
            found = list(batches(project, project.components))
            for batch in found:
                for index, form, prefix in batch.impossible():
                    problems.error(
                        *_impossible(batch.components[index], prefix + (form.blame or ""), form.text, form.test)
                    )
    except InputError as error:
        problems.errors += error.problems
    except BindError as fault:
        problems.error(fault.place, fault.message)
    problems.raise_errors()
    return found


def _impossible(component: Component, blamed: str, text: str, test: str) -> tuple[Place, str]:
    value = component.dimensions.get(blamed)
    why = text[:1].lower() + text[1:].rstrip(".") if text else f"{test} must hold"
    if isinstance(value, Typed) and not value.node.source.builtin:
        return value.place, f'{value.key} cannot be "{value.text}": {why}'
    return component.node.place("geometry"), f"{blamed if value is not None else 'this geometry'} is impossible: {why}"


def run_batch(batch: Batch, detailed: bool = True, with_reliability: bool = True) -> list[Run]:
    planned, runs = batch.plan(), []
    batch.project.problems.raise_errors()
    for run in planned:
        if run.rule.basis != "reliability":
            run.evaluate()
            if run.excused.any():
                batch.excused.append(run.part(run.excused))
                run = run.part(~run.excused)
        if len(run.cases):
            runs.append(run)
    random = [run for run in runs if run.rule.basis == "reliability"]
    for run in random if with_reliability else ():
        from designcheck.evaluation.reliability import evaluate_reliability

        evaluate_reliability(run, runs, detailed)
    return runs if with_reliability else [run for run in runs if run not in random]


def evaluate(
    project: Project,
    today: datetime.date | None = None,
    *,
    fingerprint_of: Callable[[Assessment], str] | None = None,
    values: Collection[str] | None = None,
    traceable: bool = False,
    progress: Progress = _quiet,
    finished: Callable[[ComponentResult], None] | None = None,
) -> Outcome:
    """`traceable` keeps the columns behind each check, which a worked calculation needs.

    `values` names the intermediate quantities to report; by default, all. `finished` gets each result as it is made.
    Without `fingerprint_of`, every fingerprint is left empty.
    """
    waivers: dict[str, list[Waiver]] = defaultdict(list)
    for waiver in project.waivers:
        waivers[waiver.form.component].append(waiver)
    units: dict[str, dict[str, str]] = {}
    assessed: dict[str, Assessment] = {}
    waiting = prepare(project, progress)[::-1]
    with np.errstate(all="ignore"):
        while waiting:  # each batch is let go once it is done
            for one in _assess(waiting.pop(), units, waivers, today or datetime.date.today(), traceable, values):
                assessed[one.component.id] = one
                one.result.fingerprint = fingerprint_of(one) if fingerprint_of else ""
                if finished:
                    finished(one.result)
            progress("checking", len(assessed), len(project.components))
    assessments = [assessed[component.id] for component in project.components]
    warn_of_idle_definitions(project, units)
    statuses = Counter(one.result.status for one in assessments)
    result = Result(
        FORMAT,
        verdict.worst_status(statuses),
        {status: statuses[status] for status in ("pass", "fail", "incomplete", "waived")},
        {rule: dict(sorted(units[rule].items())) for rule in project.catalogue.rules if rule in units},
        [one.result for one in assessments],
        [warning.heading for warning in in_order(project.problems.warnings)],
    )
    return Outcome(project, assessments, result)


def _assess(
    batch: Batch,
    units: dict[str, dict[str, str]],
    waivers: dict[str, list[Waiver]],
    today: datetime.date,
    traceable: bool,
    values: Collection[str] | None,
) -> Iterator[Assessment]:
    runs = run_batch(batch)
    table, problems = batch.table, batch.project.problems
    values = None if values is None else {*values, *VALUES}
    flat = [check for run in runs for check in checks_of(run, units, values)]
    origins = [(run, index) for run in runs for index in range(len(run.cases))] if traceable else []
    case_of = np.concatenate([np.empty(0, dtype=np.intp), *(run.cases for run in runs)])
    order = np.argsort(case_of, kind="stable")
    bounds = np.searchsorted(table.owner[case_of[order]], np.arange(len(batch.components) + 1)).tolist()
    positions = order.tolist()
    cautions = Cautions(batch, runs)
    cautions.review_geometry()
    omitted_by_component = omissions(batch)
    for index, component in enumerate(batch.components):
        own = positions[bounds[index] : bounds[index + 1]]
        checks, waived = [flat[at] for at in own], waivers.get(component.id, [])
        verdict.apply_waivers(checks, waived, today, problems)
        status = verdict.worst_status([check.status for check in checks])
        worst = verdict.controlling(checks, status)
        place = component.place
        omitted = omitted_by_component.get(index, ())
        result = ComponentResult(
            id=component.id,
            title=component.text("title"),
            file=place.source.name,
            line=place.line,
            status=status,
            controlling=_in_brief(worst),
            checks=checks,
            skipped=component.skip,
            given=list(component.given),
            fingerprint="",
            closest=_in_brief(verdict.lowest(checks)),
        )
        cautions.review(index, checks, worst)
        result.caveats = caveats_of(checks, omitted)
        assessment = Assessment(component, result, waived, worst, omitted)
        if traceable:
            assessment.origins, assessment.batch, assessment.index = [origins[at] for at in own], batch, index
        yield assessment


def _in_brief(check: Check | None) -> Controlling | None:
    if check is None:
        return None
    return Controlling(
        rule=check.rule, load_case=check.load_case, factor=check.factor, required=check.required, margin=check.margin
    )
