"""The worked calculation of one component, for the terminal."""

from collections.abc import Iterable, Iterator

from designcheck.evaluation import coverage
from designcheck.evaluation.engine import Assessment
from designcheck.expression.notation import Typesetter
from designcheck.expression.spellings import Plain
from designcheck.model.project import Project
from designcheck.model.results import FieldCheck
from designcheck.problems import printable
from designcheck.rendering import figures, sentences, summary
from designcheck.rendering.inputs import Inputs, Row
from designcheck.rendering.language import ENGLISH
from designcheck.rendering.terminal import paint, table
from designcheck.rendering.worked import Line, worked
from designcheck.studies.steps import Shown
from designcheck.units import System

_WIDTH = 100
_TYPESETTER = Typesetter(Plain())


def explanation(assessment: Assessment, project: Project, system: System, colour: bool, every_case: bool) -> str:
    component, result = assessment.component, assessment.result
    inputs, geometry = Inputs(system), component.kind.geometry

    def section(title: str, lines: Iterable[str]) -> list[str]:
        return ["", paint(printable(title), "bold", colour), *(f"  {line}".rstrip() for line in lines)]

    head = coverage.headline(assessment)
    lines = [paint(printable(f"{result.id}  {result.title}".strip()), "bold", colour)]
    said = summary.describe(head, system) if head else summary.NO_CHECK
    lines.append(f"{paint(result.status.upper(), result.status, colour)} {printable(said)}")
    if (closest := coverage.closest(assessment)) and closest is not head:
        lines.append(printable(f"The closest check is {summary.describe(closest, system)}"))
    if result.caveats:
        lines += section("Caveats", (printable(summary.caveat_line(caveat)) for caveat in result.caveats))
    lines += section(
        f"Geometry: {geometry.form.title or geometry.id}",
        _rows([*inputs.dimensions(component), *inputs.fatigue(component)]),
    )
    lines += section(
        f"Material: {component.material.id}",
        [*_rows(inputs.properties(component.material)), component.material.ductility[1]],
    )
    for case in component.cases:
        lines += section(f"Load case: {case.id}", _rows(inputs.loads(case, component)))
    if component.given:
        lines += section("Given by the author", _rows(inputs.given(component)))
    rows = [
        [
            one.status.upper(),
            one.rule,
            one.load_case,
            sentences.point(one, system, ENGLISH),
            figures.factor_of(one),
            f"{one.required:g}",
            figures.margin_of(one),
        ]
        for one in sorted(result.checks, key=coverage.severity)
    ]
    headings = ["Status", "Rule", "Load case", "Point", "Factor", "Required", "Margin"]
    lines += section("Checks", table(headings, rows, (4, 5, 6), colour)) if rows else []
    earlier: Shown = set()
    for index in range(len(result.checks)) if every_case else coverage.worst_of_each_rule(assessment):
        check, form = result.checks[index], assessment.origins[index][0].rule.form
        title = f"{check.rule} on {check.load_case}" + (f": {form.title}" if form.title else "")
        verdict = f"{paint(check.status.upper(), check.status, colour)} {printable(summary.describe(check, system))}"
        lines += section(title, [*map(printable, _check(assessment, index, project, system, earlier)), verdict])
    lines += section("Not assessed", table([], coverage.not_assessed(assessment)))
    return "\n".join(lines) + "\n"


def _rows(rows: Iterable[Row]) -> list[str]:
    cells = [
        [
            row.name,
            _TYPESETTER.symbol(row.symbol)[0],
            row.value,
            f'typed "{row.typed}"' * (row.typed not in ("", row.value)),
            row.origin,
        ]
        for row in rows
    ]
    return table([], cells) if cells else []


def _check(assessment: Assessment, index: int, project: Project, system: System, earlier: Shown) -> Iterator[str]:
    check, (run, at) = assessment.result.checks[index], assessment.origins[index]
    if run.rule.form.source:
        yield f"Source: {run.rule.form.source}"
    yield f"{coverage.why_chosen(assessment, index)} {sentences.requirement_origin(check, project)}"
    calculation = worked(run, at, _TYPESETTER, system, earlier)
    yield from calculation.remarks
    if calculation.inputs:
        yield "With " + ", ".join(value for _, value in calculation.inputs)
    if calculation.carried:
        yield "From above: " + ", ".join(value for _, value in calculation.carried)
    for line in calculation.lines:
        yield from _line(line)
    if isinstance(check, FieldCheck):
        yield from summary.field_lines(check)
    if extras := run.extras.get(at):
        yield from (f"{name}: {value}" for name, value in sentences.findings(extras[1], ENGLISH))
    yield from (f"Note ({note.code}): {note.text}" for note in check.notes)


def _line(line: Line) -> Iterator[str]:
    about = ", ".join(filter(None, [line.title, f"where {' and '.join(line.conditions)}" * bool(line.conditions)]))
    if about or line.source:
        yield f"{about} [{line.source}]".lstrip() if line.source else about
    sides = ["".join(parts) for parts in (line.formula, line.numbers) if parts] + [
        line.result + " (given)" * line.given
    ]
    if len(whole := f"    {line.symbol}{''.join(sides)}") <= _WIDTH:
        yield whole
    else:
        yield from (f"    {' ' * len(line.symbol) if at else line.symbol}{side}" for at, side in enumerate(sides))
    if line.table:
        headings = [f"{symbol} [{unit}]" if unit else symbol for symbol, unit in line.table.headings]
        yield from (f"      {row}" for row in table(headings, line.table.rows, range(len(headings))))
        if line.table.rest:
            yield f"      and {line.table.rest[0]} more, which add {line.table.rest[1]}"
    if line.inner:
        yield f"    {line.caption}"
        yield from (f"      {text}" for inner in line.inner for text in _line(inner))
