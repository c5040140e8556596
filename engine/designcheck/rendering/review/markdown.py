"""A diff for a pull request. Whatever an author wrote is set as code, so it can neither format, link nor mention."""

import re
from collections.abc import Iterator, Sequence

from designcheck.problems import printable
from designcheck.rendering.review import phrases
from designcheck.review.comparison import CheckChange, Comparison, ComponentChange, Revision
from designcheck.review.loosenings import Loosening


def _code(text: str) -> str:
    text = printable(text).strip()
    longest_run = max(map(len, re.findall("`+", text)), default=0)
    fence = "`" * (longest_run + 1)
    return f"{fence} {text} {fence}" if "`" in text or not text else f"`{text}`"


def _row(cells: Sequence[str]) -> str:
    # A bar ends a cell even inside code, and a backslash before it could cancel its escape.
    return "| " + " | ".join(cell.replace("\\|", "\\ |").replace("|", "\\|") for cell in cells) + " |"


def _values(before: str | None, after: str | None) -> str:
    return " → ".join(phrases.ABSENT if text is None else _code(phrases.value(text)) for text in (before, after))


def _with_arrows(text: str) -> str:
    return text.replace("->", "→")


def diff(comparison: Comparison) -> str:
    heading, counts = phrases.conclusion(comparison)
    lines = [
        f"## Design check: {heading.lower()}",
        "",
        f"From {_revision(comparison.base)} to {_revision(comparison.head)}: {counts}.",
    ]
    if comparison.loosenings:
        lines += ["", "### Loosened", ""]
        lines += [_loosening(loosening) for loosening in comparison.loosenings]
    for component in comparison.components:
        lines += ["", *_component(component)]
    if comparison.warnings:
        lines += ["", "### Warnings", ""]
        lines += [f"- {_code(warning)}" for warning in comparison.warnings]
    return "\n".join(lines) + "\n"


def _revision(revision: Revision) -> str:
    text = phrases.revision(revision)
    return _code(text) if revision.name else text


def _loosening(loosening: Loosening) -> str:
    subject = " ".join(_code(part) for part in (loosening.component, loosening.subject) if part)
    values = f": {_values(loosening.before, loosening.after)}" if loosening.before or loosening.after else ""
    return f"- **{phrases.LOOSENINGS[loosening.kind].capitalize()}:** {subject}{values}"


def _component(component: ComponentChange) -> Iterator[str]:
    yield f"### {_code(component.id)} {component.change}: {_with_arrows(phrases.statuses(component))}"
    yield ""
    yield f"- Controlling: {_code(phrases.controlling(component))}"
    for cause in component.causes:
        yield f"- Because of {_code(cause)}"
    for change in phrases.inputs(component):
        yield f"- {_code(change.path)}: {_values(change.before, change.after)}"
    if component.checks and component.after:
        yield ""
        yield _row(phrases.CHECK_HEADINGS)
        yield _row(["---"] * len(phrases.CHECK_HEADINGS))
        for check in component.checks:
            yield _check_row(check, component)


def _check_row(check: CheckChange, component: ComponentChange) -> str:
    row = phrases.check_row(check, component)
    status = f"**{row.status}**" if check.regressed else row.status
    return _row(
        [
            _code(row.rule),
            _code(row.load_case),
            _with_arrows(row.factor),
            _with_arrows(row.required),
            _with_arrows(status),
        ]
    )
