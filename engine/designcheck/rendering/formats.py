"""The forms that `check` can write."""

from collections.abc import Callable

from designcheck.evaluation.engine import Outcome
from designcheck.units import System

_INDENTED_UP_TO = 1000  # components; beyond that nobody reads the JSON, and its spaces would double its size


def written(outcome: Outcome, form: str, system: System, colour: bool) -> str | bytes:
    if form == "text":
        from designcheck.rendering.summary import summary

        return summary(outcome, system, colour)
    if form == "json":
        from designcheck.rendering.data import as_json

        return as_json(outcome.result, indented=len(outcome.assessments) <= _INDENTED_UP_TO)
    from designcheck.rendering import for_ci

    writers: dict[str, Callable[[Outcome], str | bytes]] = {
        "csv": for_ci.as_csv,
        "junit": for_ci.as_junit,
        "sarif": for_ci.as_sarif,
        "github": for_ci.as_github,
    }
    return writers[form](outcome)
