"""The listings of ANSYS's PRNSOL and PRESOL commands."""

import re
from collections.abc import Iterator

from designcheck.formats.delimited.cells import is_numeric
from designcheck.formats.stresses.components import TensorColumns, component_of, tensor_columns
from designcheck.formats.stresses.listing import Listing, Point, as_tensor, holds_numbers, printed_cells

SIGNATURE = re.compile(
    r"^ *PRINT [^\n]{1,40} SOLUTION PER |^ *\*{3,5} POST1 |^ +NODE +SX +SY +SZ +SXY +SYZ +SXZ *$", re.MULTILINE
)
_COMMAND = re.compile(r"\s*PRINT (\S+) .*SOLUTION PER")
_STEP = re.compile(r"LOAD STEP= *(\d+) +SUBSTEP= *(\d+)")
_ELEMENT = re.compile(r"\s*ELEMENT *= *(\d+)")
_USUAL_ORDER = ("SX", "SY", "SZ", "SXY", "SYZ", "SXZ")  # for a listing printed without its headings
_WORDS = ("element", "node", "substep")


def read_listing(listing: Listing) -> Iterator[Point]:
    return _Printout(listing).points()


class _Printout:
    """Reads line by line, and remembers what the headings above have said."""

    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        self.step = ""
        self.substep = ""
        self.element = ""
        self.quantity = ""  # what the last PRINT line lists: S for stresses
        self.columns: TensorColumns | None = None  # None among rows that are not read
        self.width = 0
        self.rows_are_named = False  # some line above has said what the numbers are

    def points(self) -> Iterator[Point]:
        listing = self.listing
        for text in listing:
            cells = printed_cells(text)
            if not cells or text.rstrip() == "1" or cells[0] == "VALUE":  # a lone 1 starts a page
                continue
            is_row = cells[0].isdigit() and (len(cells) == 1 or is_numeric(cells[1]) or cells[1][0] in "-*")
            if not is_row:
                self._take_other_line(text, cells)
            elif self.columns:
                listing.require_width(cells, self.width)
                tensor = as_tensor(listing.numbers(cells[1:]), self.columns)
                yield self.step, tensor, (_WORDS, (self.element, cells[0], self.substep))
            elif not self.rows_are_named:
                raise listing.error("no line above says what these numbers are; list them with their headings")

    def _take_other_line(self, text: str, cells: list[str]) -> None:
        if cells[0] == "NODE":
            if len(cells) > 1 and not is_numeric(cells[1]):  # else the nodes of the least and greatest values
                self._take_headings(cells[1:])
        elif command := _COMMAND.match(text):
            self._take_command(quantity=command[1])
        elif step := _STEP.search(text):
            self.step = step[1]
            self.substep = "" if step[2] == "1" else step[2]
        elif element := _ELEMENT.match(text):
            self.element = element[1]
        elif self.columns and holds_numbers(text) and sum(map(is_numeric, cells)) >= len(cells) - 2:
            raise self.listing.error("this row does not start with a node number and a stress")

    def _take_headings(self, names: list[str]) -> None:
        """`names` are those that follow NODE."""
        self.rows_are_named = True
        self.width = 1 + len(names)
        if any(map(component_of, names)):
            self.columns = tensor_columns(names, self.listing.place, self.listing.passed_over)
        else:
            self.columns = None
            self.listing.pass_over(f"the table of {', '.join(names)}")

    def _take_command(self, quantity: str) -> None:
        self.element = ""
        if quantity != "S":
            self.rows_are_named = True
            self.columns = None
            self.listing.pass_over(f"the listing of {quantity}")
        elif self.quantity != "S":
            self.rows_are_named = True
            self.width = 1 + len(_USUAL_ORDER)
            self.columns = tuple(range(len(_USUAL_ORDER)))
        self.quantity = quantity
