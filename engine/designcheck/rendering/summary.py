"""The terminal view of a run: a row for each component, worst first, then whatever needs attention."""

from collections.abc import Iterator

from designcheck.evaluation import coverage
from designcheck.evaluation.engine import Assessment, Outcome
from designcheck.model.results import Caveat, Check, FieldCheck, Note
from designcheck.problems import printable
from designcheck.rendering import figures, sentences
from designcheck.rendering.language import ENGLISH
from designcheck.rendering.terminal import paint, table
from designcheck.units import LENGTH, System, shown_unit

NO_CHECK = "No check applies to this component, so it cannot pass."
CAVEAT_MARK = "*"
_REASONS = frozenset(
    {
        "missing_data",
        "temperature_out_of_range",
        "out_of_range",
        "no_value",
        "lower_bound",
        "waived",
        "partly_unanswered",
        "case_order_unknown",
        "too_many_loads",
    }
)
_HEADINGS = (
    *("Status", "Component", "Closest check", "Load case", "Factor", "Required", "Margin"),
    *("Controlling", "Critical crack"),
)
_ALWAYS = 7  # columns; the others appear where some row has something for them
_NUMBERS = ("Factor", "Required", "Margin", "Critical crack")


def has_caveats(assessment: Assessment) -> bool:
    return bool(assessment.result.caveats) and assessment.result.status in ("pass", "waived")


def summary(outcome: Outcome, system: System, colour: bool) -> str:
    ordered = coverage.worst_first(outcome.assessments)
    rows = [_row(one, system) for one in ordered]
    columns = [index for index in range(len(_HEADINGS)) if index < _ALWAYS or any(row[index] for row in rows)]
    numbers = [at for at, index in enumerate(columns) if _HEADINGS[index] in _NUMBERS]
    cells = [[row[index] for index in columns] for row in rows] if len(columns) < len(_HEADINGS) else rows
    lines = table([_HEADINGS[index] for index in columns], cells, right=numbers, colour=colour)
    if any(map(has_caveats, ordered)):
        lines.append(f"{CAVEAT_MARK} This verdict rests on a caveat, which is listed below.")
    for one in ordered:
        if details := list(_details(one, system, colour)):
            result = one.result
            lines += ["", paint(printable(f"{result.id}  {result.file}:{result.line}"), "bold", colour), *details]
    return "\n".join([*lines, "", verdict_line(outcome, colour)]) + "\n"


def verdict_line(outcome: Outcome, colour: bool, count_caveats: bool = True) -> str:
    """Where a program may read this line, it keeps its form, and so leaves out the count of caveats."""
    result, count = outcome.result, len(outcome.assessments)
    counts = ", ".join(f"{number} {status}" for status, number in result.summary.items() if number)
    if count_caveats and (marked := sum(map(has_caveats, outcome.assessments))):
        counts += f"; {marked} with caveats"
    return f"{paint(result.status.upper(), result.status, colour)}: {count} component{'s' * (count != 1)} ({counts})"


def _row(assessment: Assessment, system: System) -> list[str]:
    result, check = assessment.result, coverage.closest(assessment)
    if check is None:
        return [result.status.upper(), result.id, *[figures.NO_VALUE] * 5, "", ""]
    sizes = [
        size
        for one in result.checks
        if (size := one.values.get("a_c")) is not None and one.rule.startswith("fracture.")
    ]
    name, unit = shown_unit(LENGTH, system)
    crack = f"a = {figures.plain(figures.rounded(min(sizes) / unit.size, 4))} {name}" if sizes else ""
    numbers = figures.factor_of(check), f"{check.required:g}", figures.margin_of(check)
    status = result.status.upper() + CAVEAT_MARK * has_caveats(assessment)
    other = coverage.headline(assessment)
    controlling = f"{other.rule} {figures.factor_of(other)}" if other and other is not check else ""
    return [status, result.id, check.rule, check.load_case, *numbers, controlling, crack]


def describe(check: Check, system: System = "si") -> str:
    """A check in one line."""
    where = f"{check.rule} on {check.load_case}"
    if check.point and check.basis != "reliability":
        where += f" at {'point ' * check.point.isdigit()}{sentences.point(check, system, ENGLISH)}"
    if check.status == "incomplete":
        return where
    return f"{where}: factor {figures.factor_of(check)}, required {check.required:g}, margin {figures.margin_of(check)}"


def field_lines(check: FieldCheck) -> list[str]:
    worst = "; ".join(f"{one.point} ({figures.factor(one.factor)})" for one in check.worst_points)
    counts, *passed_over = sentences.field_result(check)
    return [f"{counts} The worst, with their factors: {worst}", *passed_over]


def caveat_line(caveat: Caveat) -> str:
    return f"{caveat.code} in {', '.join(caveat.rules)}: {caveat.text}"


def _explains(note: Note, check: Check, said: set[str]) -> bool:
    """Whether a note is shown under its check. The caveats of passing checks are listed together instead."""
    if check.status == "pass":
        return False
    return note.code in _REASONS or (note.text not in said and (note.caveat or check.status == "fail"))


def _details(assessment: Assessment, system: System, colour: bool) -> Iterator[str]:
    result = assessment.result
    if not result.checks:
        yield f"  {NO_CHECK}"
    said: set[str] = set()
    for check in result.checks:
        if check.status == "pass" and type(check) is Check:
            continue
        texts = [note.text for note in check.notes if _explains(note, check, said)]
        said.update(texts)
        texts += field_lines(check) if isinstance(check, FieldCheck) else []
        if texts or check.status != "pass":
            yield f"  {paint(check.status.upper(), check.status, colour)} {printable(describe(check, system))}"
            yield from (f"      {printable(text)}" for text in texts)
    for caveat in (caveat for caveat in result.caveats if caveat.text not in said):
        yield f"  {paint('CAVEAT', 'incomplete', colour)} {printable(caveat_line(caveat))}"
    for mode, reason in result.skipped.items():
        yield printable(f"  skipped {mode}: {reason}")
    if result.given:
        yield printable(f"  given by the author: {', '.join(result.given)}")
