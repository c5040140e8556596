"""What a workbook's XML says and calamine does not.

Calamine gives an error cell and a formula with no value as empty, a formula never calculated as 0, and 99% as 0.99.
It also sets aside memory for every cell between the first and the last, so the extent is checked here first.
"""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from designcheck.formats import limits
from designcheck.formats.stated_units import dimension_of, looks_like_unit
from designcheck.problems import Place, refusal

_Attributes = dict[str, str]
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d{1,7})")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_BUILT_IN_UNITS = {"9": "%", "10": "%"}
_UNCALCULATED = "this formula has not been calculated; open the workbook in a spreadsheet, recalculate it and save it"


@dataclass
class Survey:
    """Rows and columns count from 0."""

    faults: dict[tuple[int, int], str] = field(default_factory=dict)
    units: dict[tuple[int, int], str] = field(default_factory=dict)  # that a cell's format shows after its number
    merged: list[tuple[int, int, int]] = field(default_factory=list)  # top row, bottom row, column


def survey_sheets(parts: dict[str, bytes], place: Place) -> dict[str, Survey]:
    parts = {name.lower(): data for name, data in parts.items()}
    book = _elements(parts["xl/workbook.xml"])
    links = {link["Id"]: link for tag, link in _elements(parts["xl/_rels/workbook.xml.rels"]) if tag == "Relationship"}
    calculation = next((attributes for tag, attributes in book if tag == "calcPr"), {})
    units = _units_of_styles(_elements(parts["xl/styles.xml"])) if "xl/styles.xml" in parts else {}
    sizes = [len(text) for text in re.split(rb"<(?:\w+:)?si[ >/]", parts.get("xl/sharedstrings.xml", b""))[1:]]
    surveys = {}
    cells = text_bytes = 0
    for sheet in (attributes for tag, attributes in book if tag == "sheet"):
        link = links[next(value for key, value in sheet.items() if key.endswith(":id"))]
        if link["Type"].endswith("/worksheet"):
            scan = _SheetScan(units, sizes, calculation)
            _parse(
                parts[posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:].lower()],
                scan.start,
                scan.end,
                scan.text,
            )
            cells, text_bytes = cells + scan.height * scan.width, text_bytes + scan.text_bytes
            if cells > limits.SHEET_CELLS or text_bytes > limits.WORKBOOK_BYTES:
                message = (
                    f"reaches row {scan.height} and column {scan.width}, which takes the workbook past its size limit"
                )
                raise refusal(place, f'the sheet "{sheet["name"]}" {message}; delete any stray cells')
            surveys[sheet["name"]] = scan.survey
    return surveys


def _parse(
    data: bytes,
    start: Callable[[str, _Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    def refuse_entities(*_: object) -> None:
        raise ValueError("a workbook has no document type")

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse_entities
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.Parse(data, True)


def _elements(data: bytes) -> list[tuple[str, _Attributes]]:
    found: list[tuple[str, _Attributes]] = []
    _parse(data, lambda tag, attributes: found.append((tag.rpartition(":")[2], attributes)))
    return found


def _units_of_styles(styles: list[tuple[str, _Attributes]]) -> dict[str, str]:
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
    found = _REFERENCE.fullmatch(reference)
    if found is None or not int(found[2]):
        raise ValueError("not a cell")
    column = 0
    for letter in found[1].upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(found[2]) - 1, column - 1


class _SheetScan:
    def __init__(self, units: dict[str, str], string_sizes: list[int], calculation: _Attributes) -> None:
        self.units = units
        self.string_sizes = string_sizes
        # XlsxWriter stores 0 for every formula, and asks the spreadsheet to calculate on loading.
        self.placeholders = calculation.get("fullCalcOnLoad") in ("1", "true")
        self.stale = calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in ("0", "false")
        self.survey = Survey()
        self.row = self.column = -1
        self.height = self.width = self.text_bytes = 0
        self.cell: _Attributes = {}
        self.value = ""
        self.in_value = self.formula = self.filled = False

    def start(self, tag: str, attributes: _Attributes) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self.row, self.column = _position(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            self.cell, self.value, self.formula, self.filled = attributes, "", False, False
        elif tag in ("v", "is", "f"):
            self.in_value, self.filled = tag == "v", True
            self.formula = self.formula or tag == "f"
        elif tag == "row":
            self.row, self.column = int(attributes["r"]) - 1 if "r" in attributes else self.row + 1, -1
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            top, column = _position(first)
            self.survey.merged.append((top, _position(last or first)[0], column))

    def text(self, text: str) -> None:
        if self.in_value:
            self.value += text

    def end(self, tag: str) -> None:
        self.in_value = False
        if not self.filled or tag.rpartition(":")[2] != "c":
            return
        position, kind = (self.row, self.column), self.cell.get("t")
        self.height, self.width = max(self.height, self.row + 1), max(self.width, self.column + 1)
        if kind == "e":
            self.survey.faults[position] = f"this cell holds the error {self.value[:20]}"
        elif self.formula and self._uncalculated(kind):
            self.survey.faults[position] = _UNCALCULATED
        elif kind == "s" and self.value:
            self.text_bytes += self.string_sizes[int(self.value)]
        elif unit := self.units.get(self.cell.get("s", "0")):
            self.survey.units[position] = unit

    def _uncalculated(self, kind: str | None) -> bool:
        if self.stale or (self.placeholders and self.value in ("", "0")):
            return True
        return not self.value and kind not in ("str", "inlineStr")  # a formula may well give empty text
