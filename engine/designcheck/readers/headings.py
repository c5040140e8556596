"""The name and the unit in the heading of a column."""

import re
from collections.abc import Iterator, Sequence

from designcheck.units import FORCE, MOMENT, STRESS, Dimension, UnitError, parse_unit

_BRACKETED = re.compile(r"(.*?)[\s_]*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)|\{([^{}]*)\})", re.DOTALL)
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[,/]\s*|[\s_]+")
_NO_UNIT = frozenset({"", "-", "–", "—", "1", "/"})
_INITIALS = frozenset("FfCcKkDdHh")  # alone, these are more likely names than degrees, days or hours
_LONGEST = 200


def dimension_of(text: str) -> Dimension | None:
    """None where the text is not a unit."""
    try:
        return parse_unit(text).dimension
    except UnitError:
        return None


def bracketed_unit(heading: str) -> tuple[str, str | None]:
    """`Width [mm]` as its name, and whatever the last brackets hold."""
    heading = heading.strip().replace("（", "(").replace("）", ")")
    found = _BRACKETED.fullmatch(heading) if len(heading) <= _LONGEST else None
    if found is None:
        return heading, None
    inside = (found[2] or found[3] or found[4] or "").strip()
    return found[1], None if inside in _NO_UNIT else inside


def trailing_units(heading: str) -> Iterator[tuple[str, str]]:
    """The readings of `force_kN`, `Force / kN` or `Force in kN` as a name and a unit, the longest unit first."""
    for gap in _BEFORE_UNIT.finditer(heading if len(heading) <= _LONGEST else ""):
        if gap.start() and dimension_of(unit := heading[gap.end() :]) is not None:
            yield heading[: gap.start()], unit


def load_heading(heading: str) -> tuple[str, str | None]:
    """The name and the unit of a column of loads or stresses, where the name may be anything."""
    name, unit = bracketed_unit(heading)
    if unit is not None:
        # Round brackets also hold remarks, as in "Force (left)". A unit that we refuse must still come to light.
        is_unit = (
            not heading.rstrip().endswith(")") or dimension_of(unit) is not None or re.search("Pa|/|^kg$|^t$", unit)
        )
        return (name, unit) if is_unit else (heading.strip(), None)
    for shorter, unit in trailing_units(name):
        if dimension_of(unit) in (FORCE, MOMENT, STRESS) and unit.lower() != "bar":  # as in "Tie bar"
            return shorter, unit
    return name, None


def is_unit_row(cells: Sequence[str]) -> bool:
    """Whether a row under the headings holds their units and nothing else."""
    filled = [cell for cell in cells if cell]
    bracketed = [not bracketed_unit(cell)[0] for cell in filled]
    fitting = (
        wrapped or cell in _NO_UNIT or dimension_of(cell) for cell, wrapped in zip(filled, bracketed, strict=True)
    )
    return all(fitting) and any(cell not in _NO_UNIT and cell not in _INITIALS for cell in filled)


def with_unit(heading: str, cell: str) -> str:
    """A heading joined to its cell in a row of units."""
    name, unit = bracketed_unit(cell)
    unit = name or unit
    return heading if unit is None or unit in _NO_UNIT or bracketed_unit(heading)[1] == unit else f"{heading} [{unit}]"
