"""The record that `validate` prints."""

from itertools import groupby
from typing import Any

from designcheck.expression.notation import pretty_unit
from designcheck.problems import printable
from designcheck.rendering import figures
from designcheck.rendering.terminal import paint, table
from designcheck.studies.validation import Comparison
from designcheck.version import FORMAT, __version__

ORIGINS = {"published": "published", "derived": "derived here"}


def cells(one: Comparison) -> list[str]:
    """The check, the quantity, the expected value, ours, the unit and the difference."""

    def shown(value: float | str | None) -> str:
        return figures.plain(value, 6) if isinstance(value, float) else "missing" if value is None else value

    difference = "" if one.difference is None else f"{round(100 * one.difference, 3) + 0.0:+.3f} %"
    return [one.where, one.quantity, shown(one.expected), shown(one.ours), pretty_unit(one.unit), difference]


def as_text(found: list[Comparison], colour: bool) -> str:
    rows = [["PASS" if one.agrees else "FAIL", *cells(one)] for one in found]
    heading, *lines = table(["", "Check", "Quantity", "Expected", "Ours", "", "Difference"], rows, (3, 4, 6), colour)
    output, count = [f"  {heading}"], 0
    for _, group in groupby(zip(found, lines, strict=True), key=lambda pair: id(pair[0].example)):
        pairs = list(group)
        form, count = pairs[0][0].example.form, count + 1
        about = f"{form.source or 'No source stated'}; {ORIGINS[form.origin]}; tolerance {100 * form.tolerance:g} %"
        output += ["", paint(printable(form.name), "bold", colour), f"  {printable(about)}"]
        output += [f"  Misprint: {printable(form.misprint)}"] * bool(form.misprint) + [f"  {line}" for _, line in pairs]
    wrong = sum(not one.agrees for one in found)
    status = "fail" if wrong else "pass"
    totals = f"{len(found) - wrong} of {len(found)} values agree, in {count} examples (designcheck {__version__})"
    return "\n".join([*output, "", f"{paint(status.upper(), status, colour)}: {totals}"]) + "\n"


def as_data(found: list[Comparison]) -> dict[str, Any]:
    values = [
        {"example": one.example.form.name, "source": one.example.form.source, "origin": one.example.form.origin}
        | {"check": one.where, "quantity": one.quantity, "unit": one.unit, "expected": one.expected, "ours": one.ours}
        | {"difference": one.difference, "agrees": one.agrees}
        for one in found
    ]
    status = "pass" if all(one.agrees for one in found) else "fail"
    return {"format": FORMAT, "version": __version__, "status": status, "values": values}
