"""The terminal view of a run: a row for each component, worst first, then whatever needs attention."""

from collections.abc import Iterator
from operator import attrgetter

from designcheck.evaluation import coverage
from designcheck.evaluation.engine import Assessment, Outcome
from designcheck.model.results import Check, FieldCheck, Note
from designcheck.problems import printable
from designcheck.rendering import figures, sentences
from designcheck.rendering.language import ENGLISH
from designcheck.rendering.terminal import paint, table
from designcheck.units import LENGTH, System, shown_unit

NO_CHECK = "No check applies to this component, so it cannot pass."
# Notes that bear on whether a pass can be trusted. The rest are in `explain` and the report.
_SHOWN_ON_A_PASS = frozenset(
    {
        "lefm_size",
        "applies_to_samples",
        "within_sampling_error",
        "critical_sooner",
        "buckling_in_torsion",
        "net_section_not_assessed",
        "moment_not_amplified",
        "peak_between_points",
        "size_factor_in_torsion",
        "constant_geometry_factor",
        "unequal_strengths",
        "grows_out_of_range",
        "unverified_property",
    }
)
_REASONS = frozenset(
    {
        "missing_data",
        "temperature_out_of_range",
        "out_of_range",
        "no_value",
        "lower_bound",
        "waived",
        "partly_unanswered",
    }
)


def summary(outcome: Outcome, system: System, colour: bool) -> str:
    ordered = coverage.worst_first(outcome.assessments)
    rows = [_row(one, system) for one in ordered]
    headings = ["Status", "Component", "Controlling", "Load case", "Factor", "Required", "Margin", "Critical crack"]
    kept = len(headings) if any(row[-1] for row in rows) else -1
    lines = table(headings[:kept], [row[:kept] for row in rows], right=(4, 5, 6, 7), colour=colour)
    for one in ordered:
        if details := list(_details(one, system, colour)):
            result = one.result
            lines += ["", paint(printable(f"{result.id}  {result.file}:{result.line}"), "bold", colour), *details]
    return "\n".join([*lines, "", verdict_line(outcome, colour)]) + "\n"


def verdict_line(outcome: Outcome, colour: bool) -> str:
    result, count = outcome.result, len(outcome.assessments)
    counts = ", ".join(f"{number} {status}" for status, number in result.summary.items() if number)
    return f"{paint(result.status.upper(), result.status, colour)}: {count} component{'s' * (count != 1)} ({counts})"


def _row(assessment: Assessment, system: System) -> list[str]:
    result, check = assessment.result, coverage.headline(assessment)
    if check is None:
        return [result.status.upper(), result.id, *[figures.NO_VALUE] * 5, ""]
    sizes = [
        size
        for one in result.checks
        if (size := one.values.get("a_c")) is not None and one.rule.startswith("fracture.")
    ]
    name, unit = shown_unit(LENGTH, system)
    crack = f"a = {figures.plain(figures.rounded(min(sizes) / unit.size, 4))} {name}" if sizes else ""
    numbers = figures.factor_of(check), f"{check.required:g}", figures.margin_of(check)
    return [result.status.upper(), result.id, check.rule, check.load_case, *numbers, crack]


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


def _worth_showing(notes: tuple[Note, ...]) -> bool:
    return not _SHOWN_ON_A_PASS.isdisjoint(map(attrgetter("code"), notes))


def _details(assessment: Assessment, system: System, colour: bool) -> Iterator[str]:
    result = assessment.result
    if not result.checks:
        yield f"  {NO_CHECK}"
    said: set[str] = set()
    for check in result.checks:
        if check.status == "pass" and type(check) is Check and not (check.notes and _worth_showing(check.notes)):
            continue
        always = _REASONS if check.status != "pass" else ()
        once = _SHOWN_ON_A_PASS if check.status != "fail" else [note.code for note in check.notes]
        texts = [
            note.text for note in check.notes if note.code in always or (note.code in once and note.text not in said)
        ]
        said.update(texts)
        texts += field_lines(check) if isinstance(check, FieldCheck) else []
        if texts or check.status != "pass":
            yield f"  {paint(check.status.upper(), check.status, colour)} {printable(describe(check, system))}"
            yield from (f"      {printable(text)}" for text in texts)
    for mode, reason in result.skipped.items():
        yield printable(f"  skipped {mode}: {reason}")
    if result.given:
        yield printable(f"  given by the author: {', '.join(result.given)}")
