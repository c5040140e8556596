"""The .f06 file of Nastran: linear stresses in solid and shell elements."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from designcheck.formats.stresses.listing import Listing, Point, holds_numbers, split_fields

SIGNATURE = re.compile(r"N A S T R A N|^1[^\n]*NASTRAN[^\n]* PAGE +\d|S T R E S S E S   I N ", re.MULTILINE)
_PAGE = re.compile(r"[1\f].* PAGE +\d+\s*$")
_SUBCASE = re.compile(r"0.{40,}\b(?:SUBCASE|SUBCOM|SYMCOM|REPCASE) +(\d+)\b")
_TITLE = re.compile(r" {3,}(?:[A-Z] ){4}")
_SOLID_ELEMENT = re.compile(r"\s*(\d+) +-?\d+ *GRID CS +(\d+) GP")
_SOLID_ROWS = (["X", "XY", "A"], ["Y", "YZ", "B"], ["Z", "ZX", "C"])
_RESULTS = ("stresses", "strains", "forces", "displacement", "vector", "balance", "energies")
_SHELL_NUMBERS = 8  # fibre, three stresses, an angle, two principal stresses, an equivalent stress
_WORDS = ("element", "node", "fibre", "time")


@dataclass
class _Element:
    """What the rows so far have said. A page may end anywhere inside an element."""

    number: str = ""
    node: str = ""
    rows: list[list[float]] = field(default_factory=list)  # of the point of a solid: a normal and a shear stress each
    fibres: int = 0


def read_printout(listing: Listing) -> Iterator[Point]:
    step = time = table = ""
    element = _Element()
    modal = paged = ended = corners = False
    for text in listing:
        body = text[1:]  # the first column drives the printer
        if _PAGE.match(text):
            table, time, modal, paged, ended = "", "", False, True, False
        elif "END OF JOB" in text:
            table, ended = "", True
        elif re.search(r"\*\*\* (?:USER|SYSTEM) FATAL", text):
            raise listing.error("Nastran stopped with a fatal message, so its results are not complete")
        elif found := _SUBCASE.match(text):
            step = found[1]
        elif re.match(r"\s*(?:EIGENVALUE|CYCLES) =", body):
            modal = True
        elif found := re.match(r"\s*(?:TIME|LOAD STEP) = *(\S+)", body):
            time = found[1]
        elif _TITLE.match(body):
            table, corners = _table(listing, body, modal), False
        elif table and re.match(r"\s*\*\*\* [A-Z]", body):  # a message of the solver's follows the table
            table = ""
        elif table == "solid":
            if tensor := _solid_row(listing, body, element):
                yield step, tensor, (_WORDS, (element.number, element.node, "", time))
        elif table == "shell":
            corners = corners or "GRID-ID" in body
            if values := _shell_row(listing, body, element, corners):
                fibre, sx, sy, txy = values[:4]
                yield step, (sx, sy, 0, txy, 0, 0), (_WORDS, (element.number, element.node, f"{fibre:g}", time))
    if element.rows or element.fibres % 2:
        raise listing.error("the file is cut off inside an element")
    if paged and not ended:
        raise listing.error('the file is cut off: it lacks the line "END OF JOB"')


def _table(listing: Listing, text: str, modal: bool) -> str:
    """The kind of table under a title in spaced letters: solid, shell, or none that is read."""
    spaced = re.split(r"\(|OPTION", text)[0]
    title = " ".join(word.replace(" ", "") for word in re.split(r" {2,}", spaced.strip())).lower()
    letters = title.replace(" ", "")
    if letters.startswith("stressesin") and modal:
        listing.pass_over("mode shapes")
    elif letters.startswith("stressesin") and letters.endswith("solidelements"):
        return "solid"
    elif re.fullmatch("stressesin(?:quadrilateral|triangular)elements", letters):
        return "shell"
    elif any(word in letters for word in _RESULTS):
        listing.pass_over(title if "stresses" in letters else re.sub(" in .*", "", title))
    return ""


def _solid_row(listing: Listing, text: str, element: _Element) -> list[float] | None:
    fields = text.split()
    expected = _SOLID_ROWS[len(element.rows)]
    ids = 0 if element.rows else 1
    if fields[ids : ids + 5 : 2] == expected:
        element.node = element.node if element.rows else fields[0].lower()
        element.rows.append(listing.numbers(fields[ids + 1 : ids + 4 : 2]))
        if len(element.rows) == len(_SOLID_ROWS):
            normal, shear = zip(*element.rows, strict=True)
            element.rows = []
            return [*normal, *shear]
    elif (found := _SOLID_ELEMENT.match(text)) and not element.rows:
        element.number = found[1]
    elif found or re.search(r"\d\.\d|\b(?:XY|YZ|ZX)\b", text):
        raise listing.error(
            f"this row is cut off or out of order: the stresses {expected[0]} and {expected[1]} are due"
        )
    return None


def _shell_row(listing: Listing, text: str, element: _Element, corners: bool) -> list[float] | None:
    fields = split_fields(text)
    if not fields or not (fields[0].lstrip("-")[:1].isdigit() or holds_numbers(text)):
        return None
    count = next((index for index, one in enumerate(fields) if not re.fullmatch(r"\d+|CEN/\d+", one)), len(fields))
    ids = fields[:count]
    listing.require_width(fields, count + _SHELL_NUMBERS)
    if count > 1 + corners or bool(count) == bool(element.fibres % 2):
        raise listing.error("this row is out of order: each point of a shell has two rows, one for each fibre")
    element.fibres += 1
    if corners and ids:
        element.node = "center" if ids[-1].startswith("CEN") else ids[-1]
    if count > corners:
        element.number, element.node = ids[0], element.node if corners else ""
    return listing.numbers(fields[count : count + 4])
