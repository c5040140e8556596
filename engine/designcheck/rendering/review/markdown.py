"""A diff for a pull request. Whatever an author wrote is set as code, so it can neither format, link nor mention."""

import re
from collections.abc import Iterator, Sequence

from designcheck.problems import printable
from designcheck.rendering.review import phrases
from designcheck.review.comparison import Comparison, ComponentChange


def _code(text: str) -> str:
    text = printable(text).strip()
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text or not text else f"`{text}`"


def _row(cells: Sequence[str]) -> str:
    # A bar ends a cell even inside code, and a backslash before it could cancel its escape.
    return "| " + " | ".join(cell.replace("\\|", "\\ |").replace("|", "\\|") for cell in cells) + " |"


def _values(before: str | None, after: str | None) -> str:
    return " → ".join(phrases.ABSENT if text is None else _code(phrases.value(text)) for text in (before, after))


def diff(comparison: Comparison) -> str:
    heading, counts = phrases.conclusion(comparison)
    base, head = (
        _code(phrases.revision(one)) if one.name else phrases.revision(one)
        for one in (comparison.base, comparison.head)
    )
    lines = [f"## Design check: {heading.lower()}", "", f"From {base} to {head}: {counts}."]
    if comparison.loosenings:
        lines += ["", "### Loosened", ""]
    for one in comparison.loosenings:
        subject = " ".join(map(_code, filter(None, [one.component, one.subject])))
        values = f": {_values(one.before, one.after)}" if one.before or one.after else ""
        lines.append(f"- **{phrases.LOOSENINGS[one.kind].capitalize()}:** {subject}{values}")
    for change in comparison.components:
        lines += ["", *_component(change)]
    if comparison.warnings:
        lines += ["", "### Warnings", "", *(f"- {_code(warning)}" for warning in comparison.warnings)]
    return "\n".join(lines) + "\n"


def _component(change: ComponentChange) -> Iterator[str]:
    yield f"### {_code(change.id)} {change.change}: {phrases.statuses(change).replace('->', '→')}"
    yield ""
    yield f"- Controlling: {_code(phrases.controlling(change))}"
    yield from (f"- Because of {_code(cause)}" for cause in change.causes)
    yield from (f"- {_code(one.path)}: {_values(one.before, one.after)}" for one in phrases.inputs(change))
    if change.checks and change.after:
        yield from ("", _row(phrases.CHECK_HEADINGS), _row(["---"] * len(phrases.CHECK_HEADINGS)))
        for check in change.checks:
            rule, case, *numbers, status = phrases.check_row(check, change)
            own = [*numbers, f"**{status}**" if check.regressed else status]
            yield _row([_code(rule), _code(case), *(cell.replace("->", "→") for cell in own)])
