"""The wording that the terminal and Markdown share."""

import re

from designcheck.model.results import Check
from designcheck.rendering import figures
from designcheck.review.changes import InputChange
from designcheck.review.comparison import CheckChange, Comparison, ComponentChange, Revision, Standing
from designcheck.review.loosenings import Kind

LOOSENINGS: dict[Kind, str] = {
    "requirement_lowered": "requirement lowered",
    "below_default": "requirement under the project's",
    "skip": "skipped",
    "waiver": "waiver",
    "failure_waived": "new or worse failure under a standing waiver",
    "given": "given value",
    "check_dropped": "no longer checked",
    "alternative": "left out of the summed damage",
    "formula": "formula changed",
    "component_removed": "component removed",
    "signoff": "sign-off rules changed",
}
CHECK_HEADINGS = ("Rule", "Load case", "Factor", "Required", "Status")
ABSENT = "(none)"


def counted(count: int, noun: str = "component") -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def value(text: str | None) -> str:
    """An input, with any digest cut to the length that a person compares."""
    return ABSENT if text is None else re.sub(r"(?<=^sha256 [0-9a-f]{12})[0-9a-f]{52}", "", text)


def transition(before: str | None, after: str | None) -> str:
    """One text where the two agree, or where only one side has any."""
    return " -> ".join(dict.fromkeys(text for text in (before, after) if text is not None))


def revision(one: Revision) -> str:
    if one.name is None or one.commit is None:
        return "the working tree"
    return (
        one.commit[:10] if one.commit.startswith(one.name) and len(one.name) > 6 else f"{one.name} ({one.commit[:10]})"
    )


def statuses(change: ComponentChange) -> str:
    return transition(*(side.status.upper() if side else None for side in (change.before, change.after)))


def controlling(change: ComponentChange) -> str:
    def named(side: Standing | None) -> str | None:
        if side is None:
            return None
        return f"{side.controlling.rule} on {side.controlling.load_case}" if side.controlling else ABSENT

    return transition(named(change.before), named(change.after))


def inputs(change: ComponentChange) -> list[InputChange]:
    """Without the requirements of checks that came or went, which the table of checks shows."""
    return [one for one in change.inputs if (one.before and one.after) or not one.path.startswith("required.")]


def check_row(change: CheckChange, component: ComponentChange) -> list[str]:
    def cells(check: Check | None) -> list[str | None]:
        if check is None:
            return [ABSENT, None, ABSENT] if component.change == "changed" else [None] * 3
        return [figures.factor_of(check), f"{check.required:g}", check.status.upper()]

    return [change.rule, change.load_case, *map(transition, cells(change.before), cells(change.after))]


def conclusion(comparison: Comparison) -> tuple[str, str]:
    """A heading and the counts. It never says PASS, since a diff with nothing new in it may still hold failures."""
    summary = comparison.summary
    counts = ", ".join(f"{summary[key]} {key}" for key in ("added", "removed", "changed", "unchanged") if summary[key])
    counts += f"; {counted(len(comparison.loosenings), 'loosening')}" * bool(comparison.loosenings)
    counts += f"; {summary['still_not_passing']} failing or incomplete as before" * bool(summary["still_not_passing"])
    if summary["regressed"]:
        return f"New failure or incomplete check in {counted(summary['regressed'])}", counts
    return "No new failure" if comparison.components or comparison.loosenings else "No change", counts
