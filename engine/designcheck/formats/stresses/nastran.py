"""The .f06 file of Nastran: linear stresses in solid and shell elements."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from designcheck.formats.stresses.listing import Listing, Point, holds_numbers, printed_cells

SIGNATURE = re.compile(r"N A S T R A N|^1[^\n]*NASTRAN[^\n]* PAGE +\d|S T R E S S E S   I N ", re.MULTILINE)
_PAGE = re.compile(r"[1\f].* PAGE +\d+\s*$")
_SUBCASE = re.compile(r"0.{40,}\b(?:SUBCASE|SUBCOM|SYMCOM|REPCASE) +(\d+)\b")
_FATAL = re.compile(r"\*\*\* (?:USER|SYSTEM) FATAL")
_MODE = re.compile(r"\s*(?:EIGENVALUE|CYCLES) =")
_TIME = re.compile(r"\s*(?:TIME|LOAD STEP) = *(\S+)")
_SOLVER_MESSAGE = re.compile(r"\s*\*\*\* [A-Z]")
_TITLE = re.compile(r" {3,}(?:[A-Z] ){4}")
_SOLID_ELEMENT = re.compile(r"\s*(\d+) +-?\d+ *GRID CS +(\d+) GP")
_SOLID_ROWS = (["X", "XY", "A"], ["Y", "YZ", "B"], ["Z", "ZX", "C"])
_SHELL_ID = re.compile(r"\d+|CEN/\d+")
_RESULTS = ("stresses", "strains", "forces", "displacement", "vector", "balance", "energies")
_SHELL_NUMBERS = 8  # fibre, three stresses, an angle, two principal stresses, an equivalent stress
_WORDS = ("element", "node", "fibre", "time")


@dataclass
class _Element:
    """What the rows so far have said. A page may end anywhere inside an element."""

    number: str = ""
    node: str = ""
    rows: list[list[float]] = field(default_factory=list)  # of the point of a solid: a normal and a shear stress each
    fibres: int = 0  # rows of shells so far: odd between the two fibres of a point


def read_printout(listing: Listing) -> Iterator[Point]:
    return _Printout(listing).points()


class _Printout:
    """Reads line by line, and remembers what the headings above have said."""

    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        self.step = ""
        self.time = ""
        self.element_kind = ""  # "solid" or "shell"; empty among rows that are not read
        self.element = _Element()
        self.is_mode_shape = False
        self.has_corners = False  # shells have rows for their nodes, as well as for their centres
        self.has_pages = False
        self.has_ended = False

    def points(self) -> Iterator[Point]:
        for text in self.listing:
            body = text[1:]  # the first column drives the printer
            if self._take_heading(text, body) or not self.element_kind:
                continue
            point = self._solid_row(body) if self.element_kind == "solid" else self._shell_row(body)
            if point:
                yield point
        if self.element.rows or self.element.fibres % 2:
            raise self.listing.error("the file is cut off inside an element")
        if self.has_pages and not self.has_ended:
            raise self.listing.error('the file is cut off: it lacks the line "END OF JOB"')

    def _take_heading(self, text: str, body: str) -> bool:
        """Takes note of a line that stands between the rows. False for a line that may be a row."""
        if _PAGE.match(text):
            self._start_page()
        elif "END OF JOB" in text:
            self.element_kind = ""
            self.has_ended = True
        elif _FATAL.search(text):
            raise self.listing.error("Nastran stopped with a fatal message, so its results are not complete")
        elif subcase := _SUBCASE.match(text):
            self.step = subcase[1]
        elif _MODE.match(body):
            self.is_mode_shape = True
        elif time := _TIME.match(body):
            self.time = time[1]
        elif _TITLE.match(body):
            self.element_kind = self._element_kind_under(body)
            self.has_corners = False
        elif self.element_kind and _SOLVER_MESSAGE.match(body):
            self.element_kind = ""
        else:
            return False
        return True

    def _start_page(self) -> None:
        self.element_kind = ""
        self.time = ""
        self.is_mode_shape = False
        self.has_pages = True
        self.has_ended = False

    def _element_kind_under(self, spaced_title: str) -> str:
        """Whose stresses follow a title in spaced letters: those of solids, of shells, or none that are read."""
        spaced = re.split(r"\(|OPTION", spaced_title)[0]
        title = " ".join(word.replace(" ", "") for word in re.split(r" {2,}", spaced.strip())).lower()
        letters = title.replace(" ", "")
        if letters.startswith("stressesin") and self.is_mode_shape:
            self.listing.pass_over("mode shapes")
        elif letters.startswith("stressesin") and letters.endswith("solidelements"):
            return "solid"
        elif re.fullmatch("stressesin(?:quadrilateral|triangular)elements", letters):
            return "shell"
        elif any(word in letters for word in _RESULTS):
            self.listing.pass_over(title if "stresses" in letters else re.sub(" in .*", "", title))
        return ""

    def _solid_row(self, text: str) -> Point | None:
        """A point of a solid takes three rows, of which the first starts with its node. The third gives the point."""
        element = self.element
        cells = text.split()
        expected = _SOLID_ROWS[len(element.rows)]
        id_count = 0 if element.rows else 1
        if cells[id_count : id_count + 5 : 2] != expected:
            self._take_line_between_solids(text, expected)
            return None
        if not element.rows:
            element.node = cells[0].lower()
        element.rows.append(self.listing.numbers(cells[id_count + 1 : id_count + 4 : 2]))
        if len(element.rows) < len(_SOLID_ROWS):
            return None
        (sx, txy), (sy, tyz), (sz, tzx) = element.rows
        element.rows = []
        return self.step, (sx, sy, sz, txy, tyz, tzx), (_WORDS, (element.number, element.node, "", self.time))

    def _take_line_between_solids(self, text: str, expected: list[str]) -> None:
        new_element = _SOLID_ELEMENT.match(text)
        if new_element and not self.element.rows:
            self.element.number = new_element[1]
        elif new_element or re.search(r"\d\.\d|\b(?:XY|YZ|ZX)\b", text):
            raise self.listing.error(
                f"this row is cut off or out of order: the stresses {expected[0]} and {expected[1]} are due"
            )

    def _shell_row(self, text: str) -> Point | None:
        """Each row of a shell is a point: one fibre, in plane stress."""
        if "GRID-ID" in text:
            self.has_corners = True
        cells = printed_cells(text)
        if not cells or not (cells[0].lstrip("-")[:1].isdigit() or holds_numbers(text)):
            return None
        id_count = next((index for index, cell in enumerate(cells) if not _SHELL_ID.fullmatch(cell)), len(cells))
        self.listing.require_width(cells, id_count + _SHELL_NUMBERS)
        self._take_shell_ids(cells[:id_count])
        fibre, sx, sy, txy = self.listing.numbers(cells[id_count : id_count + 4])
        ids = (self.element.number, self.element.node, f"{fibre:g}", self.time)
        return self.step, (sx, sy, 0, txy, 0, 0), (_WORDS, ids)

    def _take_shell_ids(self, ids: list[str]) -> None:
        """Only the first fibre has ids: the element's where it is new, then the node's where there are corners."""
        element = self.element
        most_ids = 2 if self.has_corners else 1
        is_first_fibre = element.fibres % 2 == 0
        if len(ids) > most_ids or bool(ids) != is_first_fibre:
            raise self.listing.error("this row is out of order: each point of a shell has two rows, one for each fibre")
        element.fibres += 1
        if not ids:
            return
        if len(ids) == most_ids:
            element.number = ids[0]
        if self.has_corners:
            element.node = "center" if ids[-1].startswith("CEN") else ids[-1]
        else:
            element.node = ""
