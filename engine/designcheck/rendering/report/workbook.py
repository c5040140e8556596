"""The report as a workbook. Numbers are numbers at full precision, and text is always text."""

import datetime
import io
from collections.abc import Iterable, Sequence
from typing import Any

from designcheck.evaluation.engine import Outcome
from designcheck.expression.notation import pretty_unit
from designcheck.loading.sources import REPORT_CATEGORY
from designcheck.problems import printable, refusal
from designcheck.rendering.language import Language
from designcheck.rendering.report.view import Part, Report, Verdict
from designcheck.units import System, parse_unit, shown_unit

_MOST_ROWS = 1_048_575
_COLOURS = {"PASS": "#17663a", "FAIL": "#b3261e", "INCOMPLETE": "#8a5300", "WAIVED": "#3d4f9f"}
_CLOSEST_HEADINGS = ("Closest check", "Its load case", "Its margin", "Caveats")
_CHECK_HEADINGS = ("Load case", "Point", "Factor", "Required", "Margin", "Status")

Cell = str | float | None


def _cells(check: Verdict) -> list[Cell]:
    factor = check.factor if check.factor_value is None else check.factor_value
    margin = check.margin if check.margin_value is None else check.margin_value
    return [check.rule, check.load_case, check.point, factor, check.required_value, margin, check.label]


def _closest(part: Part) -> list[Cell]:
    closest = part.closest
    return [closest.rule, closest.load_case, _cells(closest)[-2], " ".join(part.caveats)]


def _values(outcome: Outcome, system: System) -> Iterable[list[Cell]]:
    for component in outcome.result.components:
        for check in component.checks:
            for name, value in check.values.items():
                unit = outcome.result.units[check.rule][name]
                if system == "us" and unit not in ("", "deg") and value is not None:
                    own = parse_unit(unit)
                    unit, other = shown_unit(own.dimension, system)
                    value = other.from_internal(own.to_internal(value))
                yield [
                    component.id,
                    check.rule,
                    check.load_case,
                    name,
                    "∞" if value is None else value,
                    pretty_unit(unit),
                ]


def _about(report: Report, say: Language) -> list[list[Cell]]:
    commit = report.commit + f" ({say('with uncommitted changes')})" * report.dirty
    facts = {
        "Project": report.project,
        "Document": report.document,
        "Revision": report.revision,
        "Verdict": report.label,
    }
    facts |= {"Commit": commit, "designcheck": report.version, "Margin": report.margin_definition}
    rows: list[list[Cell]] = [[say(key), value] for key, value in facts.items() if value]
    rows += [[say("Required"), policy] for policy in report.policies]
    return rows + [
        [one.role, f"{one.label}. {one.detail}. {one.signer} {one.time}".strip()] for one in report.signatures
    ]


def workbook(report: Report, outcome: Outcome, say: Language, system: System) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    book = xlsxwriter.Workbook(output, {"in_memory": True})
    created = datetime.datetime(2000, 1, 1)  # not the clock, so that the bytes repeat
    book.set_properties({"title": printable(report.project[:250]), "category": REPORT_CATEGORY, "created": created})
    heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#eef1f5"})
    styles = {say(word): book.add_format({"bold": True, "font_color": colour}) for word, colour in _COLOURS.items()}

    def sheet(name: str, headings: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
        page: Any = book.add_worksheet(say(name))
        widths, count = [len(say(text)) + 3 for text in headings], 0
        for column, text in enumerate(headings):
            page.write_string(0, column, say(text), heading)
        for count, row in enumerate(rows, 1):
            if count > _MOST_ROWS:
                raise refusal(None, "the results have more rows than a sheet holds; use --tag, or check --format csv")
            for column, cell in enumerate(row):
                if isinstance(cell, str) and cell:
                    page.write_string(count, column, cell, styles.get(cell))
                elif isinstance(cell, float):
                    page.write_number(count, column, cell)
                widths[column] = max(widths[column], len(cell) if isinstance(cell, str) else 12)
        for column, width in enumerate(widths):
            page.set_column(column, column, min(width + 1, 90))
        page.freeze_panes(1, 0)
        page.autofilter(0, 0, count, len(headings) - 1)

    parts = report.components
    sheet(
        "Summary",
        ("Component", "Title", "Material", "Controlling", *_CHECK_HEADINGS, "Fingerprint", *_CLOSEST_HEADINGS),
        (
            [
                part.id,
                part.title,
                part.material,
                *_cells(part.controlling)[:-1],
                part.label,
                part.fingerprint,
                *_closest(part),
            ]
            for part in parts
        ),
    )
    sheet(
        "Open items", ("Kind", "Component", "Item"), ([one.label, one.component, one.text] for one in report.open_items)
    )
    sheet(
        "Checks",
        ("Component", "Rule", *_CHECK_HEADINGS, "Notes"),
        ([part.id, *_cells(check), " ".join(check.notes)] for part in parts for check in part.checks),
    )
    sheet("Values", ("Component", "Rule", "Load case", "Quantity", "Value", "Unit"), _values(outcome, system))
    sheet(
        "Inputs",
        ("Component", "Group", "Input", "As typed", "Value", "Origin"),
        (
            [part.id, one.title, row.name, row.typed, row.value, row.origin]
            for part in parts
            for one in part.inputs
            for row in one.rows
        ),
    )
    sheet(
        "Not assessed",
        ("Component", "Mode", "Reason"),
        ([part.id, *row] for part in parts for row in part.not_assessed),
    )
    sheet("About", ("Item", "Value"), _about(report, say))
    book.close()
    return output.getvalue()
