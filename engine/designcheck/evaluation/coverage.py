"""What was checked for a component and why, and what was not."""

from designcheck.evaluation import verdict
from designcheck.evaluation.engine import Assessment
from designcheck.messages import Message
from designcheck.model.results import WORST_FIRST, Check

NEVER_ASSESSED = ("creep", "corrosion", "wear", "impact")


def worst_of_each_rule(assessment: Assessment) -> list[int]:
    """For each rule, in the catalogue's order, the index of its worst check."""
    checks = assessment.result.checks
    by_rule: dict[str, list[int]] = {}
    for index, check in enumerate(checks):
        by_rule.setdefault(check.rule, []).append(index)
    assert assessment.batch is not None
    return [
        min(by_rule[rule], key=lambda index: severity(checks[index]))
        for rule in assessment.batch.project.catalogue.rules
        if rule in by_rule
    ]


def severity(check: Check) -> tuple[int, float]:
    return WORST_FIRST.index(check.status), 0.0 if check.status == "incomplete" else verdict.margin_of(check)


def headline(assessment: Assessment) -> Check | None:
    """The check that explains the status: the controlling one, or for an incomplete component the first gap."""
    if assessment.result.status == "incomplete":
        return next((check for check in assessment.result.checks if check.status == "incomplete"), None)
    return assessment.controlling


def closest(assessment: Assessment) -> Check | None:
    """What a summary shows: of the checks that have the component's status, the one of lowest margin on any basis."""
    result = assessment.result
    if result.status == "incomplete":
        return headline(assessment)
    return verdict.lowest(check for check in result.checks if check.status == result.status)


def worst_first(assessments: list[Assessment]) -> list[Assessment]:
    def rank(one: Assessment) -> tuple[int, float]:
        check = closest(one)
        return severity(check) if check else (WORST_FIRST.index("incomplete"), 0.0)

    return sorted(assessments, key=rank)


def why_chosen(assessment: Assessment, index: int) -> str:
    run, at = assessment.origins[index]
    return next(because for among, because in run.batch.chosen_because[run.rule.id] if among[run.cases[at]])


def not_assessed(assessment: Assessment) -> list[tuple[str, str]]:
    """Each mode with no check and each rule that was left out, with the reason."""
    batch, component = assessment.batch, assessment.component
    assert batch is not None
    first, last = batch.table.owner.searchsorted([assessment.index, assessment.index + 1])
    ran = {check.rule.partition(".")[0] for check in assessment.result.checks}
    found = [(omission.rule, omission.reason.text) for omission in assessment.omitted]
    ran |= {rule.partition(".")[0] for rule, _ in found}
    for mode in (mode for mode in batch.project.catalogue.modes if mode not in ran):
        reasons = (text for among, text in batch.reasons.get(mode, ()) if among[first:last].any())
        skipped = Message("Skipped: {reason}", reason=component.skip[mode]) if mode in component.skip else None
        found.append((mode, skipped or next(reasons, "It does not apply.")))
    known = batch.project.catalogue.modes
    return found + [(mode, "designcheck has no method for it.") for mode in NEVER_ASSESSED if mode not in known]
