"""What changed between two sides. The field names are those of the JSON."""

import datetime
from collections import Counter
from dataclasses import dataclass, replace
from typing import Literal

from designcheck.loading.project import Selection
from designcheck.model.results import Check, Controlling, Status
from designcheck.review.causes import cause_of
from designcheck.review.changes import InputChange, changed_inputs, same_factor
from designcheck.review.fingerprint import check_path
from designcheck.review.loosenings import Loosening, loosenings
from designcheck.review.project_loosenings import project_loosenings
from designcheck.review.sides import Version, both_sides
from designcheck.version import FORMAT

_NOT_PASSING = ("fail", "incomplete")


@dataclass(frozen=True)
class Revision:
    name: str | None
    commit: str | None


@dataclass(frozen=True)
class Standing:
    status: Status
    controlling: Controlling | None
    fingerprint: str
    file: str
    line: int


@dataclass(frozen=True)
class CheckChange:
    """`regressed` is a failure or an incomplete check that was not one before."""

    rule: str
    load_case: str
    before: Check | None
    after: Check | None
    regressed: bool


@dataclass(frozen=True)
class ComponentChange:
    id: str
    change: Literal["added", "removed", "changed"]
    regressed: bool
    before: Standing | None
    after: Standing | None
    causes: list[str]
    inputs: list[InputChange]
    checks: list[CheckChange]


@dataclass(frozen=True)
class Comparison:
    format: int
    status: Literal["pass", "fail"]
    base: Revision
    head: Revision
    summary: dict[str, int]
    loosenings: list[Loosening]
    components: list[ComponentChange]
    warnings: list[str]


def compare(selection: Selection, base: str, head: str | None, today: datetime.date | None) -> Comparison:
    """Waivers are judged on one date on both sides, so the passing of time is not shown as a change."""
    before, after = both_sides(selection, base, head, today or datetime.date.today())
    changes, unchanged = [], []
    loosened: list[Loosening] = []
    for name in {**after.versions, **before.versions}:
        old, new = before.versions.get(name), after.versions.get(name)
        if change := _component(name, old, new):
            changes.append(change)
            loosened += loosenings(name, old, new)
        else:
            unchanged.append(after.versions[name].assessment.result.status)
    loosened += project_loosenings(before, after)
    changes.sort(key=lambda one: not one.regressed)
    counts = Counter[str](one.change for one in changes)
    regressed = sum(one.regressed for one in changes)
    still = [*unchanged, *(one.after.status for one in changes if one.after and not one.regressed)]
    summary = {key: counts[key] for key in ("added", "removed", "changed")} | {
        "unchanged": len(unchanged),
        "regressed": regressed,
        "still_not_passing": sum(status in _NOT_PASSING for status in still),
    }
    revisions = Revision(before.revision, before.commit), Revision(after.revision, after.commit)
    warnings = before.warnings + after.warnings
    return Comparison(FORMAT, "fail" if regressed else "pass", *revisions, summary, loosened, changes, warnings)


def _component(name: str, old: Version | None, new: Version | None) -> ComponentChange | None:
    before, after = _standing(old), _standing(new)
    checks, inputs = _checks(old, new), _inputs(old, new) if old and new else []
    if old and new and not (inputs or checks):
        return None
    worse = after is not None and after.status in _NOT_PASSING and (before is None or before.status == "pass")
    unchecked = old and new and old.assessment.result.checks and not new.assessment.result.checks
    return ComponentChange(
        name,
        "added" if old is None else "removed" if new is None else "changed",
        bool(worse or unchecked or any(check.regressed for check in checks)),
        before,
        after,
        list(dict.fromkeys(one.cause for one in inputs if one.cause)),
        inputs,
        checks,
    )


def _standing(version: Version | None) -> Standing | None:
    if version is None:
        return None
    result = version.assessment.result
    return Standing(result.status, result.controlling, result.fingerprint, result.file, result.line)


def _inputs(old: Version, new: Version) -> list[InputChange]:
    found = [replace(one, cause=cause_of(one, old, new)) for one in changed_inputs(old.inputs, new.inputs)]
    first, second = (version.assessment.component.material.id for version in (old, new))
    return [InputChange("material", first, second), *found] if found and first != second else found


def _checks(old: Version | None, new: Version | None) -> list[CheckChange]:
    before, after = (
        {check_path(check): check for check in version.assessment.result.checks} if version else {}
        for version in (old, new)
    )
    found = []
    for path, check in {**after, **before}.items():
        was, now = before.get(path), after.get(path)
        if was and now and _is_same(was, now):
            continue
        regressed = now is not None and now.status in _NOT_PASSING and (was is None or was.status != now.status)
        found.append(CheckChange(check.rule, check.load_case, was, now, regressed))
    return found


def _is_same(was: Check, now: Check) -> bool:
    return (was.status, was.required) == (now.status, now.required) and same_factor(was.factor, now.factor)
