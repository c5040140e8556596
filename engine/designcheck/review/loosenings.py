"""The changes that make a pass easier to get without making the part any stronger."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Context
from typing import Literal

from designcheck.evaluation.requirements import Levels, requirement
from designcheck.model.component import NO_SETTINGS
from designcheck.model.results import Check, FieldCheck
from designcheck.review.changes import InputChange, changed_inputs, same_factor
from designcheck.review.fingerprint import Entries, check_path, step
from designcheck.review.sides import Version

Kind = Literal[
    "requirement_lowered",
    "below_default",
    "skip",
    "waiver",
    "failure_waived",
    "given",
    "check_dropped",
    "alternative",
    "formula",
    "component_removed",
    "signoff",
]
_STATED: dict[str, Kind] = {"skip": "skip", "waivers": "waiver", "given": "given"}
NOTHING_STATED = Levels((NO_SETTINGS,), NO_SETTINGS)


@dataclass(frozen=True)
class Loosening:
    """`component` is None for one that concerns the whole project."""

    kind: Kind
    component: str | None
    subject: str
    before: str | None = None
    after: str | None = None


def loosenings(name: str, before: Version | None, after: Version | None) -> Iterator[Loosening]:
    if after is None:
        assert before is not None
        yield Loosening("component_removed", name, f"status {before.assessment.result.status}")
        return
    old = before.inputs if before else {}
    for change in changed_inputs(old, after.inputs):
        if loosening := _of_input(name, change):
            yield loosening
    yield from _below_default(name, old, after)
    if before:
        yield from _failures_waived(name, before, after)


def _of_input(name: str, change: InputChange) -> Loosening | None:
    section, _, subject = change.path.partition(".")
    kind: Kind | None = None
    if section == "required" and change.before:
        if not change.after:
            return Loosening("check_dropped", name, subject)
        kind = "requirement_lowered" if float(change.after) < float(change.before) else None
    elif section in _STATED and change.after:
        kind = _STATED[section]
    elif section in ("rules", "geometries", "definitions") and change.before and change.after:
        kind, subject = "formula", change.path  # which way it moves a factor depends on the part
    elif section == "loads" and subject.endswith(".alternative") and change.after == "true":
        kind = "alternative"
    return Loosening(kind, name, subject, change.before, change.after) if kind else None


def _below_default(name: str, old: Entries, after: Version) -> Iterator[Loosening]:
    """A new check has no earlier requirement, so it is held against the project's. Renaming then hides nothing."""
    for check in after.assessment.result.checks:
        if (path := f"required.{check_path(check)}") not in old:
            usual = requirement(after.project, NOTHING_STATED, after.project.catalogue.rules[check.rule])
            if usual and float(after.inputs[path]) < usual.value * (1 - 1e-9):
                yield Loosening("below_default", name, check_path(check), f"{usual.value:.15g}", after.inputs[path])


def _failures_waived(name: str, before: Version, after: Version) -> Iterator[Loosening]:
    """A waiver was granted for the failure of its day, but it covers any that comes later too."""
    old_checks = {check_path(check): check for check in before.assessment.result.checks}
    for check in after.assessment.result.checks:
        old_check = old_checks.get(check_path(check))
        if check.status == "waived" and _had_a_waiver(check, before) and _fails_anew_or_worse(old_check, check):
            was = _standing(old_check) if old_check else None
            yield Loosening("failure_waived", name, check_path(check), was, _standing(check))


def _had_a_waiver(check: Check, before: Version) -> bool:
    rules, cases = (check.rule, check.rule.partition(".")[0]), ("*", step(check.load_case))
    return any(f"waivers.{case}.{rule}" in before.inputs for case in cases for rule in rules)


def _fails_anew_or_worse(old: Check | None, new: Check) -> bool:
    if old is None or old.status not in ("fail", "waived"):
        return True
    if isinstance(old, FieldCheck) and isinstance(new, FieldCheck) and new.failing_points > old.failing_points:
        return True
    old_share, new_share = ((check.factor or 0) / check.required for check in (old, new))
    return new_share < old_share and not same_factor(old_share, new_share)


def _standing(check: Check) -> str:
    """Such as "1.25 of 1.5 required". The factor is rounded down."""
    if check.factor is None:
        return check.status
    digits = Context(prec=4, rounding=ROUND_FLOOR).create_decimal(f"{check.factor:.12g}")
    points = f", failing at {check.failing_points} of {check.points} points" if isinstance(check, FieldCheck) else ""
    return f"{float(digits):g} of {check.required:g} required{points}"
