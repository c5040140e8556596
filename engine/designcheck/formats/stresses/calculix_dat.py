"""The .dat file of CalculiX: stresses at integration points, from *EL PRINT."""

import re
from collections.abc import Iterator

from designcheck.formats.stresses.components import TensorColumns, tensor_columns
from designcheck.formats.stresses.listing import Listing, Point, as_tensor, holds_numbers

SIGNATURE = re.compile(
    r"^ ?[a-z][^\n]{1,120} for set \S+ and time +[-\d.]|^ +E I G E N V A L U E   O U T", re.MULTILINE
)
_TITLE = re.compile(r"\s*([a-z][^(]*?) (?:\((.*)\) ?)?for .*?time +(\S+)")
_STEP = re.compile(r"\s*S T E P +(\d+)")
_INCREMENT = re.compile(r"\s*INCREMENT +(\d+)")
_WORDS = ("element", "point", "increment")


def read_printout(listing: Listing) -> Iterator[Point]:
    return _Printout(listing).points()


class _Printout:
    """Reads line by line, and remembers what the headings above have said."""

    def __init__(self, listing: Listing) -> None:
        self.listing = listing
        self.stated_step = ""
        self.step = ""  # the stated one, or else the time
        self.increment = ""
        self.columns: TensorColumns | None = None  # None among rows that are not read
        self.awaits_rows = False
        self.mode_titles: dict[str, str] | None = None  # inside a mode shape: its titles so far, each with its time

    def points(self) -> Iterator[Point]:
        listing = self.listing
        for text in listing:
            cells = text.split()
            if not cells:
                continue
            if self.columns and cells[0].isdigit():
                if len(cells) == 9 and "." not in cells[8]:
                    del cells[8]  # the name of the element's orientation
                listing.require_width(cells, 8)
                self.awaits_rows = False
                tensor = as_tensor(listing.numbers(cells[2:]), self.columns)
                yield self.step, tensor, (_WORDS, (cells[0], cells[1], self.increment))
            else:
                self._take_other_line(text, first_cell=cells[0])
        if self.awaits_rows:
            raise listing.error("the file is cut off before the rows of its last table")

    def _take_other_line(self, text: str, first_cell: str) -> None:
        listing = self.listing
        if title := _TITLE.match(text):
            self._take_title(text, content=title[1], headings=title[2] or "", written_time=title[3])
        elif step := _STEP.match(text):
            self._start_step(step[1])
        elif increment := _INCREMENT.match(text):
            self.increment = "" if increment[1] == "1" else increment[1]
        elif "F O R   F R E Q U E N C Y" in text:
            raise listing.error("a steady-state response has real and imaginary parts, which cannot be checked")
        elif self.columns and holds_numbers(text):
            raise listing.error("this row does not start with an element number")
        elif listing.line == listing.unfinished_line and not first_cell.isdigit():
            raise listing.error("the file is cut off in this line")
        elif not first_cell[-1].isdigit():
            self.columns = None
            if "E I G E N V A L U E    N U M B E R" in text:
                self.mode_titles = {}

    def _start_step(self, number: str) -> None:
        self.stated_step = number
        self.increment = ""
        self.columns = None
        self.mode_titles = None

    def _take_title(self, text: str, content: str, headings: str, written_time: str) -> None:
        [time] = self.listing.numbers([written_time])
        # Older versions mark no steps, so the end of a mode shape shows only as a new time or a repeated title.
        if self.mode_titles and (text in self.mode_titles or written_time not in self.mode_titles.values()):
            self.mode_titles = None
        self.step = self.stated_step or f"{time:.7g}"
        self.columns = None
        if self.mode_titles is not None:
            self.mode_titles[text] = written_time
            self.listing.pass_over("mode shapes")
        elif content == "stresses":
            self.columns = self._stress_columns(headings)
        else:
            self.listing.pass_over(content)
        self.awaits_rows = self.columns is not None

    def _stress_columns(self, headings: str) -> TensorColumns:
        names = headings.split(",")[2:]  # after the element and the point
        columns = tensor_columns(names, self.listing.place, self.listing.passed_over)
        if any(column is None or column > 5 for column in columns):
            raise self.listing.error("these are not the six stresses that CalculiX prints")
        return columns
