"""The listings of ANSYS's PRNSOL and PRESOL commands."""

import re
from collections.abc import Iterator

from designcheck.formats.delimited.cells import is_numeric
from designcheck.formats.stresses.components import Columns, component_of, tensor_columns
from designcheck.formats.stresses.listing import Listing, Point, holds_numbers, picked, split_fields

SIGNATURE = re.compile(
    r"^ *PRINT [^\n]{1,40} SOLUTION PER |^ *\*{3,5} POST1 |^ +NODE +SX +SY +SZ +SXY +SYZ +SXZ *$", re.MULTILINE
)
_COMMAND = re.compile(r"\s*PRINT (\S+) .*SOLUTION PER")
_STEP = re.compile(r"LOAD STEP= *(\d+) +SUBSTEP= *(\d+)")
_ELEMENT = re.compile(r"\s*ELEMENT *= *(\d+)")
_OWN_ORDER = ("SX", "SY", "SZ", "SXY", "SYZ", "SXZ")  # for a listing printed without its headings
_WORDS = ("element", "node", "substep")


def read_listing(listing: Listing) -> Iterator[Point]:
    step = substep = element = command = ""
    columns: Columns | None = None
    width = 0
    named = False
    for text in listing:
        fields = split_fields(text)
        if not fields or text.rstrip() == "1" or fields[0] == "VALUE":  # a lone 1 starts a page
            continue
        if fields[0].isdigit() and (len(fields) == 1 or is_numeric(fields[1]) or fields[1][0] in "-*"):
            if columns:
                listing.require_width(fields, width)
                yield step, picked(listing.numbers(fields[1:]), columns), (_WORDS, (element, fields[0], substep))
            elif not named:
                raise listing.error("no line above says what these numbers are; list them with their headings")
        elif fields[0] == "NODE":
            if len(fields) > 1 and not is_numeric(fields[1]):  # else the nodes of the least and greatest values
                named, width, columns = True, len(fields), _columns(listing, fields[1:])
        elif found := _COMMAND.match(text):
            element = ""
            if found[1] != "S":
                named, columns = True, None
                listing.pass_over(f"the listing of {found[1]}")
            elif command != "S":
                named, width, columns = True, 1 + len(_OWN_ORDER), tuple(range(len(_OWN_ORDER)))
            command = found[1]
        elif found := _STEP.search(text):
            step, substep = found[1], "" if found[2] == "1" else found[2]
        elif found := _ELEMENT.match(text):
            element = found[1]
        elif columns and holds_numbers(text) and sum(map(is_numeric, fields)) >= len(fields) - 2:
            raise listing.error("this row does not start with a node number and a stress")


def _columns(listing: Listing, names: list[str]) -> Columns | None:
    if any(map(component_of, names)):
        return tensor_columns(names, listing.place, listing.passed_over)
    listing.pass_over(f"the table of {', '.join(names)}")
    return None
