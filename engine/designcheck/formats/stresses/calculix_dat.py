"""The .dat file of CalculiX: stresses at integration points, from *EL PRINT."""

import re
from collections.abc import Iterator

from designcheck.formats.stresses.components import Columns, tensor_columns
from designcheck.formats.stresses.listing import Listing, Point, holds_numbers, picked

SIGNATURE = re.compile(
    r"^ ?[a-z][^\n]{1,120} for set \S+ and time +[-\d.]|^ +E I G E N V A L U E   O U T", re.MULTILINE
)
_TITLE = re.compile(r"\s*([a-z][^(]*?) (?:\((.*)\) ?)?for .*?time +(\S+)")
_STEP = re.compile(r"\s*S T E P +(\d+)")
_INCREMENT = re.compile(r"\s*INCREMENT +(\d+)")
_WORDS = ("element", "point", "increment")


def read_printout(listing: Listing) -> Iterator[Point]:
    stated_step = step = increment = ""
    columns: Columns | None = None
    awaits_rows = False
    mode: dict[str, str] | None = None  # the time of each table printed so far for one mode shape
    for text in listing:
        fields = text.split()
        if not fields:
            continue
        if columns and fields[0].isdigit():
            if len(fields) == 9 and "." not in fields[8]:
                del fields[8]  # the name of the element's orientation
            listing.require_width(fields, 8)
            awaits_rows = False
            yield step, picked(listing.numbers(fields[2:]), columns), (_WORDS, (fields[0], fields[1], increment))
        elif title := _TITLE.match(text):
            [time] = listing.numbers([title[3]])
            # Older versions mark no steps, so the end of a mode shape shows only as a new time or a repeated table.
            if mode and (text in mode or title[3] not in mode.values()):
                mode = None
            step, columns = stated_step or f"{time:.7g}", None
            if mode is not None:
                mode[text] = title[3]
                listing.pass_over("mode shapes")
            elif title[1] == "stresses":
                columns = tensor_columns((title[2] or "").split(",")[2:], listing.place, listing.passed_over)
                if any(column is None or column > 5 for column in columns):
                    raise listing.error("these are not the six stresses that CalculiX prints")
            else:
                listing.pass_over(title[1])
            awaits_rows = columns is not None
        elif found := _STEP.match(text):
            stated_step, increment, columns, mode = found[1], "", None, None
        elif found := _INCREMENT.match(text):
            increment = "" if found[1] == "1" else found[1]
        elif "F O R   F R E Q U E N C Y" in text:
            raise listing.error("a steady-state response has real and imaginary parts, which cannot be checked")
        elif columns and holds_numbers(text):
            raise listing.error("this row does not start with an element number")
        elif listing.line == listing.unfinished_line and not fields[0].isdigit():
            raise listing.error("the file is cut off in this line")
        elif not fields[0][-1].isdigit():
            columns = None
            if "E I G E N V A L U E    N U M B E R" in text:
                mode = {}
    if awaits_rows:
        raise listing.error("the file is cut off before the rows of its last table")
