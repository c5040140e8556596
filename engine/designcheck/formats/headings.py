"""The name and the unit in the heading of a column."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from designcheck.formats.stated_units import FACTOR, dimension_of, is_load_unit, looks_like_unit, mentions_unit
from designcheck.units import FORCE, MOMENT, STRESS

_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)|\{([^{}]*)\}")
_BRACKETED = re.compile(rf"(.*?)[\s_]*(?:{_BRACKETS.pattern})", re.DOTALL)
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[,/]\s*|[\s_]+")
_NO_UNIT = frozenset({"", "-", "–", "—", "1", "/", "--", "N/A", "n/a"})
_INITIALS = frozenset("FfCcKkDdHh")  # alone, these are more likely names than degrees, days or hours
_REMARK = re.compile(
    r"(?i)(?:ch|channel|gauge|gage|cell|lc|sg|sensor|run|test|no\.?|#)?[ _-]?(?!1000)\d+|[xyz]|left|right|front|rear|"
    r"top|bottom|upper|lower|inner|outer|axial|radial|vertical|horizontal|filtered|measured|max|mean|peak|rms|avg.*"
)
_FUNCTION_OF_TIME = re.compile(r"(?i)\b(\w{1,3}|sigma\w*)\(t\)")
# Without brackets, only these are taken for a unit that is not a load's: F_t is tangential, and F_V vertical.
_OTHER_TRAILING_UNIT = re.compile(
    r"(?:[\s_,/](?P<word>(?i:kgs?(?:[/*·.-]?[cm]?m\^?[2²]?)?|tonnes?|tons?|volts?|microstrain)|mm|[uµμ]m|mV(?:/V)?|"
    r"[uµμ][eε]|degC|°C|rpm|Hz)|(?:\sin\s|[,/]\s)\s*(?P<letter>[tsmV]))$"
)
_QUANTITY = r"(?:values?|data|loads?|forces?|moments?|torques?|stress(?:es)?|pressures?|results?)"
_STATEMENT_OF_UNITS = re.compile(
    rf"(?i)^\W*(?:{_QUANTITY}[ _]|y[ _]|engineering )?units?(?![a-z])|\b{_QUANTITY} (?:are |is )?(?:given )?in\b"
)
_LONGEST = 200


class Heading(NamedTuple):
    name: str
    unit: str | None


def bracketed_unit(heading: str) -> Heading:
    """`Width [mm]` as its name, and whatever the last brackets hold."""
    heading = _with_plain_brackets(heading.strip())
    parts = _BRACKETED.fullmatch(heading) if len(heading) <= _LONGEST else None
    if parts is None:
        return Heading(heading, unit=None)
    inside = (parts[2] or parts[3] or parts[4] or "").strip()
    return Heading(parts[1], unit=None if inside in _NO_UNIT else inside)


def trailing_units(heading: str) -> Iterator[tuple[str, str]]:
    """The readings of `force_kN`, `Force / kN` or `Force in kN` as a name and a unit, the longest unit first."""
    for gap in _BEFORE_UNIT.finditer(heading if len(heading) <= _LONGEST else ""):
        if gap.start() and dimension_of(unit := heading[gap.end() :]) is not None:
            yield heading[: gap.start()], unit


def load_heading(heading: str) -> Heading:
    """The name and the unit of a column of loads or stresses, where the name may be anything."""
    name, inside = bracketed_unit(heading)
    unit = next(iter(units_in_heading(heading)), None)
    if inside is None:
        return Heading(_split_trailing_unit(name).name, unit)
    ends_in_remark = heading.rstrip().endswith((")", "）")) and not _unit_in_brackets(inside, is_round=True)
    return Heading(heading.strip() if ends_in_remark else name, unit)


def units_in_heading(heading: str) -> list[str]:
    """Every unit that a heading states, wherever it stands, each with any multiplier."""
    heading = _FUNCTION_OF_TIME.sub(r"\1", _with_plain_brackets(heading[:_LONGEST]))
    units = [unit for inside, is_round in _in_brackets(heading) if (unit := _unit_in_brackets(inside, is_round))]
    outside_brackets = _BRACKETS.sub(" ", heading)
    factors = [unit for unit in units if FACTOR.fullmatch(unit)] or FACTOR.findall(outside_brackets)
    units = [unit for unit in units if unit not in factors]
    name, trailing = _split_trailing_unit(FACTOR.sub("", outside_brackets).strip())
    # Beside a unit in brackets, neither "Load N" nor "Cell 50 kN" states a second one.
    if trailing and not (units and (len(trailing) == 1 or name[-1:].isdigit())):
        units.append(trailing)
    units = [unit for unit in units if is_load_unit(unit)] or units
    return [" ".join([unit, *factors]) for unit in units] or factors


def units_mentioned(text: str) -> list[str]:
    """The units of loads among the words of a title or a name, other than those of a quantity such as 50 kN."""
    words = re.findall(r"[^\s_,;:=|\"()\[\]{}]+", text[:2000])
    return [
        word
        for before, word in zip(["", *words], words, strict=False)
        if is_plain_load_unit(word) and not re.fullmatch(r"[-+]?[\d.]+", before)
    ]


def units_in_title(title: str) -> list[str]:
    """The units of loads in a line such as "Units: mm, N" or "All stresses in kPa"."""
    statement = _STATEMENT_OF_UNITS.search(title[:2000])
    words = re.findall(r"[^\s,;:=|\"()\[\]]+", title[statement.end() : 2000]) if statement else []
    return [word.rstrip(".") for word in words if is_load_unit(word) and (len(word) > 1 or word == "N")]


def is_plain_load_unit(word: str) -> bool:
    """Whether a word is the unit of a load, and is not also a name such as Tie bar, Mn or N."""
    could_be_name = re.fullmatch(r"(?!Nm|Pa|Kg)[A-Z][a-z]|.|(?i:bars?|ton|kilo|pascal|newton)", word)
    return not could_be_name and is_load_unit(word)


def doubtful_remark(heading: str) -> str | None:
    """What stands in round brackets and was taken for a remark, but could be meant as a unit."""
    remarks = [inside for inside, _ in _in_brackets(_FUNCTION_OF_TIME.sub(r"\1", heading[:_LONGEST]))]
    return next((remark for remark in remarks if remark not in _NO_UNIT and mentions_unit(remark)), None)


def is_remark(text: str) -> bool:
    """Whether text in the place of a unit says that there is none, or only says which sensor this is."""
    return text in _NO_UNIT or _REMARK.fullmatch(text) is not None


def _with_plain_brackets(text: str) -> str:
    return text.replace("（", "(").replace("）", ")")


def _in_brackets(heading: str) -> Iterator[tuple[str, bool]]:
    """What each pair of brackets holds, and whether they are round."""
    for brackets in _BRACKETS.finditer(heading):
        yield brackets[0][1:-1].strip(), brackets[0][0] == "("


def _unit_in_brackets(inside: str, is_round: bool) -> str | None:
    """Round brackets also hold remarks, as in "Force (left)". In others, what is not known is an unknown unit."""
    if is_remark(inside):
        return None
    if looks_like_unit(inside) or inside == "N":
        return inside
    first_part = re.split(r"[,;]\s", inside)[0]
    starts_with_unit = is_load_unit(first_part) and first_part != "T"
    beside_remark = [first_part] if starts_with_unit else units_mentioned(inside)
    if beside_remark:
        return " ".join([beside_remark[0], *FACTOR.findall(inside)])
    return None if is_round else inside


def _split_trailing_unit(name: str) -> Heading:
    for shorter, unit in trailing_units(name):
        if dimension_of(unit) in (FORCE, MOMENT, STRESS) and unit.lower() not in ("bar", "bars"):  # as in "Tie bar"
            return Heading(shorter, unit)
    # "Length unit: mm" is a setting, and not the heading of a column in millimetres.
    if (other := _OTHER_TRAILING_UNIT.search(name[-_LONGEST:])) and " unit" not in name.lower():
        unit = other["word"] or other["letter"]
        return Heading(name.removesuffix(unit).rstrip(" _,/").removesuffix(" in"), unit)
    return Heading(name, unit=None)


def is_unit_row(cells: Sequence[str]) -> bool:
    """Whether a row under the headings holds their units and nothing else."""
    filled = [cell for cell in cells if cell not in _NO_UNIT]
    return all(map(_fits_unit_row, filled)) and any(cell not in _INITIALS for cell in filled)


def _fits_unit_row(cell: str) -> bool:
    is_wrapped = not bracketed_unit(cell).name
    return is_wrapped or dimension_of(cell) is not None or (1 < len(cell) < 30 and looks_like_unit(cell))


def with_unit(heading: str, cell: str) -> str:
    """A heading joined to its cell in a row of units."""
    name, unit = bracketed_unit(cell)
    unit = name or unit
    if unit is None or unit in _NO_UNIT or bracketed_unit(heading).unit == unit:
        return heading
    return f"{heading} [{unit}]"
