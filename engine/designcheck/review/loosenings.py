"""The changes that make a pass easier to get without making the part any stronger."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from designcheck.evaluation.fingerprint import Entries, check_path
from designcheck.evaluation.requirements import Levels, requirement
from designcheck.model.component import NO_SETTINGS
from designcheck.review.changes import changed_inputs
from designcheck.review.sides import Version

Kind = Literal[
    "requirement_lowered",
    "below_default",
    "skip",
    "waiver",
    "given",
    "check_dropped",
    "alternative",
    "formula",
    "component_removed",
    "signoff",
]
_STATED: dict[str, Kind] = {"skip": "skip", "waivers": "waiver", "given": "given"}
_NOTHING_STATED = Levels((NO_SETTINGS,), NO_SETTINGS)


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
        section, _, subject = change.path.partition(".")
        kind: Kind | None = None
        if section == "required" and change.before:
            lower = change.after and float(change.after) < float(change.before)
            kind = "requirement_lowered" if lower else None if change.after else "check_dropped"
        elif section in _STATED and change.after:
            kind = _STATED[section]
        elif section in ("rules", "geometries", "definitions") and change.before and change.after:
            kind, subject = "formula", change.path  # which way it moves a factor depends on the part
        elif section == "loads" and subject.endswith(".alternative") and change.after == "true":
            kind = "alternative"
        if kind:
            yield Loosening(kind, name, subject, *((change.before, change.after) if kind != "check_dropped" else ()))
    yield from _below_default(name, old, after)


def _below_default(name: str, old: Entries, after: Version) -> Iterator[Loosening]:
    """A new check has no earlier requirement, so it is held against the project's. Renaming then hides nothing."""
    for check in after.assessment.result.checks:
        if (path := f"required.{check_path(check)}") not in old:
            usual = requirement(after.project, _NOTHING_STATED, after.project.catalogue.rules[check.rule])
            if usual and float(after.inputs[path]) < usual.value * (1 - 1e-9):
                yield Loosening("below_default", name, check_path(check), f"{usual.value:.15g}", after.inputs[path])


def signoff_loosenings(before: Entries, after: Entries) -> Iterator[Loosening]:
    """Any change to who must sign or who may, except a key that is taken away."""
    for change in changed_inputs(before, after):
        if change.after or not change.path.startswith("allowed_signers."):
            yield Loosening("signoff", None, change.path, change.before, change.after)
