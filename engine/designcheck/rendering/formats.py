"""A project checked, in each form that `check` can write."""

import datetime
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from designcheck.evaluation.engine import Outcome, evaluate
from designcheck.evaluation.screening import Progress
from designcheck.model.project import Project
from designcheck.model.results import ComponentResult, Result, Status
from designcheck.review.fingerprint import Fingerprints
from designcheck.units import System

_INDENTED_UP_TO = 1000  # components; beyond that nobody reads the JSON, and its spaces would double its size

Output = Iterable[str | bytes]


def checked(
    project: Project, today: datetime.date | None, form: str, system: System, colour: bool, progress: Progress
) -> tuple[Status, Output]:
    if form == "json":
        return _as_json(project, today, progress)
    outcome = evaluate(project, today, values=["a_c"], progress=progress)
    if form == "text":
        from designcheck.rendering.summary import summary

        return outcome.result.status, [summary(outcome, system, colour)]
    from designcheck.rendering import for_ci

    writers: dict[str, Callable[[Outcome], str | bytes]] = {
        "csv": for_ci.as_csv,
        "junit": for_ci.as_junit,
        "sarif": for_ci.as_sarif,
        "github": for_ci.as_github,
    }
    return outcome.result.status, [writers[form](outcome)]


def _as_json(project: Project, today: datetime.date | None, progress: Progress) -> tuple[Status, Output]:
    from designcheck.rendering.data import as_json

    if len(project.components) <= _INDENTED_UP_TO:
        result = evaluate(project, today, fingerprint_of=Fingerprints(project).fingerprint, progress=progress).result
        return result.status, [as_json(result)]
    lines: dict[str, bytes] = {}

    def keep_as_text(component: ComponentResult) -> None:
        lines[component.id] = as_json(component, indented=False)
        component.checks = []  # as objects they take three times the memory

    def pieces(result: Result) -> Iterator[bytes]:
        before, key, after = as_json(replace(result, components=[]), indented=False).partition(b'"components":[')
        yield before + key + b"\n"
        for start in range(0, len(result.components), _INDENTED_UP_TO):
            some = result.components[start : start + _INDENTED_UP_TO]
            yield b"," * bool(start) + b",".join(lines[one.id] for one in some)
        yield after

    result = evaluate(
        project, today, fingerprint_of=Fingerprints(project).fingerprint, progress=progress, finished=keep_as_text
    ).result
    return result.status, pieces(result)
