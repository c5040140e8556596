"""The record that `validate` prints."""

from typing import Any, NamedTuple

from designcheck.expression.notation import pretty_unit
from designcheck.model.examples import Example
from designcheck.problems import printable
from designcheck.rendering import figures
from designcheck.rendering.terminal import paint, table
from designcheck.studies.validation import Comparison
from designcheck.version import FORMAT, __version__

ORIGINS = {"published": "published", "derived": "derived here"}
_HEADINGS = ("", "Check", "Quantity", "Expected", "Ours", "", "Difference")
_NUMBER_COLUMNS = (3, 4, 6)


class Cells(NamedTuple):
    """A comparison as the cells of a table."""

    check: str
    quantity: str
    expected: str
    ours: str
    unit: str
    difference: str


def cells(comparison: Comparison) -> Cells:
    difference = ""
    if comparison.difference is not None:
        percent = round(100 * comparison.difference, 3) + 0.0  # adding zero turns -0.0 into 0.0
        difference = f"{percent:+.3f} %"
    return Cells(
        check=comparison.where,
        quantity=comparison.quantity,
        expected=_value_text(comparison.expected),
        ours=_value_text(comparison.ours),
        unit=pretty_unit(comparison.unit),
        difference=difference,
    )


def _value_text(value: float | str | None) -> str:
    if value is None:
        return "missing"
    return figures.plain(value, 6) if isinstance(value, float) else value


def as_text(comparisons: list[Comparison], colour: bool) -> str:
    """One table, so that the columns line up throughout, with a heading above the rows of each example."""
    rows = [["PASS" if comparison.agrees else "FAIL", *cells(comparison)] for comparison in comparisons]
    heading, *row_lines = table(_HEADINGS, rows, right=_NUMBER_COLUMNS, colour=colour)
    lines = [f"  {heading}"]
    example_count = 0
    previous_example = None
    for comparison, row_line in zip(comparisons, row_lines, strict=True):
        if comparison.example is not previous_example:
            lines += _example_heading(comparison.example, colour)
            example_count += 1
            previous_example = comparison.example
        lines.append(f"  {row_line}")
    status = _status(comparisons)
    agreeing = sum(comparison.agrees for comparison in comparisons)
    totals = f"{agreeing} of {len(comparisons)} values agree, in {example_count} examples (designcheck {__version__})"
    return "\n".join([*lines, "", f"{paint(status.upper(), status, colour)}: {totals}"]) + "\n"


def _example_heading(example: Example, colour: bool) -> list[str]:
    form = example.form
    about = f"{form.source or 'No source stated'}; {ORIGINS[form.origin]}; tolerance {100 * form.tolerance:g} %"
    lines = ["", paint(printable(form.name), "bold", colour), f"  {printable(about)}"]
    if form.misprint:
        lines.append(f"  Misprint: {printable(form.misprint)}")
    return lines


def _status(comparisons: list[Comparison]) -> str:
    return "pass" if all(comparison.agrees for comparison in comparisons) else "fail"


def as_data(comparisons: list[Comparison]) -> dict[str, Any]:
    """What the JSON holds."""
    values = [
        {
            "example": comparison.example.form.name,
            "source": comparison.example.form.source,
            "origin": comparison.example.form.origin,
            "check": comparison.where,
            "quantity": comparison.quantity,
            "unit": comparison.unit,
            "expected": comparison.expected,
            "ours": comparison.ours,
            "difference": comparison.difference,
            "agrees": comparison.agrees,
        }
        for comparison in comparisons
    ]
    return {"format": FORMAT, "version": __version__, "status": _status(comparisons), "values": values}
