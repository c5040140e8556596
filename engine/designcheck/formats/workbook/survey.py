"""What a workbook's XML says and calamine does not.

Calamine gives an error cell and a formula with no value as empty, a formula never calculated as 0, and 99% as 0.99.
It also sets aside memory for every cell between the first and the last, so the extent is checked here first.
"""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.parsers import expat

from designcheck.formats import limits
from designcheck.formats.stated_units import dimension_of, looks_like_unit
from designcheck.problems import Place, refusal

_Attributes = dict[str, str]
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d{1,7})")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_BUILT_IN_UNITS = {"9": "%", "10": "%"}
_UNCALCULATED = "this formula has not been calculated; open the workbook in a spreadsheet, recalculate it and save it"


class _Element(NamedTuple):
    tag: str  # without its prefix
    attributes: _Attributes


class MergedCells(NamedTuple):
    top_row: int
    bottom_row: int
    column: int  # the first


@dataclass
class Survey:
    """Rows and columns count from 0."""

    faults: dict[tuple[int, int], str] = field(default_factory=dict)
    units: dict[tuple[int, int], str] = field(default_factory=dict)  # that a cell's format shows after its number
    merged: list[MergedCells] = field(default_factory=list)


def survey_sheets(parts: dict[str, bytes], place: Place) -> dict[str, Survey]:
    """The survey of each worksheet, by its title. Refuses a workbook that is too large to be opened."""
    parts = {name.lower(): content for name, content in parts.items()}
    book = _elements(parts["xl/workbook.xml"])
    links = {link["Id"]: link for tag, link in _elements(parts["xl/_rels/workbook.xml.rels"]) if tag == "Relationship"}
    calculation = next((attributes for tag, attributes in book if tag == "calcPr"), {})
    units = _units_of_styles(_elements(parts["xl/styles.xml"])) if "xl/styles.xml" in parts else {}
    string_sizes = _string_sizes(parts.get("xl/sharedstrings.xml", b""))
    surveys = {}
    cell_count = text_bytes = 0
    for sheet in (attributes for tag, attributes in book if tag == "sheet"):
        link = links[next(value for key, value in sheet.items() if key.endswith(":id"))]
        if not link["Type"].endswith("/worksheet"):
            continue
        scan = _SheetScan(units, string_sizes, calculation)
        _parse(parts[_part_name(link["Target"])], start=scan.start, end=scan.end, text=scan.text)
        cell_count += scan.height * scan.width
        text_bytes += scan.text_bytes
        if cell_count > limits.SHEET_CELLS or text_bytes > limits.WORKBOOK_BYTES:
            message = f"reaches row {scan.height} and column {scan.width}, which takes the workbook past its size limit"
            raise refusal(place, f'the sheet "{sheet["name"]}" {message}; delete any stray cells')
        surveys[sheet["name"]] = scan.survey
    return surveys


def _string_sizes(shared_strings: bytes) -> list[int]:
    """Roughly, in bytes. A string is stored once, but is copied into every cell that refers to it."""
    return [len(text) for text in re.split(rb"<(?:\w+:)?si[ >/]", shared_strings)[1:]]


def _part_name(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target))[1:].lower()


def _parse(
    content: bytes,
    start: Callable[[str, _Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    def refuse_entities(*_: object) -> None:
        raise ValueError("a workbook has no document type")

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse_entities
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    parser.Parse(content, True)  # True: this is the whole document


def _elements(content: bytes) -> list[_Element]:
    elements: list[_Element] = []
    _parse(content, lambda tag, attributes: elements.append(_Element(tag.rpartition(":")[2], attributes)))
    return elements


def _units_of_styles(styles: list[_Element]) -> dict[str, str]:
    formats = dict(_BUILT_IN_UNITS)
    of_cells: list[str] = []
    section = ""
    for tag, attributes in styles:
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[attributes["numFmtId"]] = _unit_of_format(attributes.get("formatCode", ""))
        elif (section, tag) == ("cellXfs", "xf"):
            of_cells.append(formats.get(attributes.get("numFmtId", "0"), ""))
    return {str(index): unit for index, unit in enumerate(of_cells) if unit}


def _unit_of_format(code: str) -> str:
    """`%` for `0.0%`, and `kN` for `0.0 "kN"`."""
    code = code.partition(";")[0]
    digits = re.sub(r"[_*].|\[[^\]]*\]", "", _LITERAL.sub("", code))
    if "%" in digits:
        return "%"
    shown = "".join(map("".join, _LITERAL.findall(code))).strip()
    scaled = re.search(r",(?![0#?])", digits)  # shows thousands, so the unit shown is not that of the value
    is_unit = dimension_of(shown) is not None or looks_like_unit(shown)
    return shown if is_unit and not scaled else ""


def _position(reference: str) -> tuple[int, int]:
    """The row and the column of a reference such as B7, from 0."""
    cell = _REFERENCE.fullmatch(reference)
    if cell is None or not int(cell[2]):
        raise ValueError("not a cell")
    column = 0
    for letter in cell[1].upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(cell[2]) - 1, column - 1


class _SheetScan:
    """Surveys one sheet, as the parser calls `start`, `text` and `end` for each element."""

    def __init__(self, units: dict[str, str], string_sizes: list[int], calculation: _Attributes) -> None:
        self.units = units
        self.string_sizes = string_sizes
        # XlsxWriter stores 0 for every formula, and asks the spreadsheet to calculate on loading.
        self.has_placeholders = calculation.get("fullCalcOnLoad") in ("1", "true")
        self.is_stale = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in ("0", "false")
        self.survey = Survey()
        self.row = self.column = -1
        self.height = self.width = self.text_bytes = 0
        self.cell: _Attributes = {}
        self.value = ""
        self.in_value = self.has_formula = self.is_filled = False

    def start(self, tag: str, attributes: _Attributes) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            if "r" in attributes:
                self.row, self.column = _position(attributes["r"])
            else:
                self.column += 1
            self.cell = attributes
            self.value = ""
            self.has_formula = self.is_filled = False
        elif tag in ("v", "is", "f"):
            self.in_value = tag == "v"
            self.is_filled = True
            self.has_formula = self.has_formula or tag == "f"
        elif tag == "row":
            self.row = int(attributes["r"]) - 1 if "r" in attributes else self.row + 1
            self.column = -1
        elif tag == "mergeCell":
            first, _colon, last = attributes["ref"].partition(":")
            top_row, column = _position(first)
            bottom_row, _ = _position(last or first)
            self.survey.merged.append(MergedCells(top_row, bottom_row, column))

    def text(self, text: str) -> None:
        if self.in_value:
            self.value += text

    def end(self, tag: str) -> None:
        self.in_value = False
        if not self.is_filled or tag.rpartition(":")[2] != "c":
            return
        position = (self.row, self.column)
        kind = self.cell.get("t")
        self.height = max(self.height, self.row + 1)
        self.width = max(self.width, self.column + 1)
        if kind == "e":
            self.survey.faults[position] = f"this cell holds the error {self.value[:20]}"
        elif self.has_formula and self._uncalculated(kind):
            self.survey.faults[position] = _UNCALCULATED
        elif kind == "s" and self.value:
            self.text_bytes += self.string_sizes[int(self.value)]
        elif unit := self.units.get(self.cell.get("s", "0")):
            self.survey.units[position] = unit

    def _uncalculated(self, kind: str | None) -> bool:
        if self.is_stale or (self.has_placeholders and self.value in ("", "0")):
            return True
        return not self.value and kind not in ("str", "inlineStr")  # a formula may well give empty text
