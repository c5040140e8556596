"""The field output reports of Abaqus/CAE."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from designcheck.formats.stresses.components import Columns, component_of, tensor_columns
from designcheck.formats.stresses.listing import Listing, Point, holds_numbers, picked, split_fields

SIGNATURE = re.compile(r"^Field Output [Rr]eport(?:ed at |, written | *$)|@Loc \d+ *\n *-{8}", re.MULTILINE)
_NAME = re.compile(r"\S+(?: (?:Label|Pt|ID|Point|Prin\w*|In-P\S*|Out-\S*|Inv\w*|\(\S*))*")
_LOCATION = re.compile(r"@Loc +(\d+)")
_STEP = re.compile(r"\s*Step: *(?:Step-(\d+)|(.*?))\s*$")
_FRAME = re.compile(r"\s*Frame: *(?:Increment|Mode) +(\d+)")
_PART = re.compile(r"Field Output reported .* for (?:part|region): *(.*?)\s*$")
_FOOTERS = ("Minimum", "Maximum", "Total", "At", "Int")
_ID_WORDS = {"Element": "element", "Node": "node", "Int": "point", "Face": "face"}


@dataclass
class _Table:
    words: list[str] = field(default_factory=list)  # for the columns of ids, which come first
    names: list[tuple[str, str]] = field(default_factory=list)  # of the other columns, each with its location
    widths: list[int] = field(default_factory=list)  # a report of limited width wraps each row over several lines
    tensors: dict[str, Columns] | None = None  # by location, such as the faces of a shell; found at the first row


def read_report(listing: Listing) -> Iterator[Point]:
    step = frame = part = ""
    first_part = None
    table = _Table()
    above = ["", ""]
    row: list[list[str]] = []
    values: list[float] = []
    for text in listing:
        fields = split_fields(text)
        if not fields:
            continue
        if row or (fields[0].isdigit() and table.widths):
            if table.tensors is None:
                table.tensors = _tensors(listing, table)
            if not table.tensors:
                continue
            listing.require_width(fields, table.widths[len(row)])
            values += listing.numbers(fields if row else fields[len(table.words) :])
            row.append(fields)
            if len(row) == len(table.widths):
                words = ("part", *table.words, "location", "increment")
                ids = (part if part != first_part else "", *row[0][: len(table.words)])
                for location, columns in table.tensors.items():
                    yield step, picked(values, columns), (words, (*ids, location, frame))
                row, values = [], []
        elif not text.strip("- ") and "@Loc" in above[1]:
            table = _with_headings(listing, table, *above)
        elif found := _STEP.match(text):
            step, table = found[1] or found[2], _Table()
        elif found := _FRAME.match(text):
            frame = "" if found[1] == "1" else found[1]
        elif found := _PART.match(text):
            part, table = found[1], _Table()
            first_part = first_part or part
        elif fields[0].isdigit() or (table.tensors and fields[0] not in _FOOTERS and holds_numbers(text)):
            raise listing.error("this row does not fit the headings above it; write the report again, annotated")
        above = [above[1], text]
    if row or (table.widths and table.tensors is None):
        raise listing.error("the file is cut off in this table")


def _with_headings(listing: Listing, table: _Table, upper: str, lower: str) -> _Table:
    names, locations = _NAME.findall(upper), _LOCATION.findall(lower)
    id_count = len(names) - len(locations)
    if id_count > 0:
        table = _Table([_ID_WORDS.get(name.split()[0], name.lower()) for name in names[:id_count]])
    elif id_count < 0 or not table.widths or table.tensors is not None:
        raise listing.error("the headings above this line are not understood")
    table.names += zip(names[id_count:], locations, strict=True)
    table.widths.append(len(names))
    return table


def _tensors(listing: Listing, table: _Table) -> dict[str, Columns]:
    components = {component_of(name) for name, _ in table.names} - {None}
    if not components or (components <= {"sx", "txy", "tzx"} and "sx" in components):  # or those of trusses and beams
        listing.pass_over(f"the table of {', '.join(dict.fromkeys(name for name, _ in table.names))}")
        return {}
    locations = dict.fromkeys(location for name, location in table.names if component_of(name))
    return {
        location if len(locations) > 1 else "": tensor_columns(
            [name if at == location else "" for name, at in table.names], listing.place, listing.passed_over
        )
        for location in locations
    }
