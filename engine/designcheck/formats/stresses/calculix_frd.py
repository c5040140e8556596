"""The .frd file of CalculiX: stresses at nodes, from *EL FILE. The columns are those of the cgx manual."""

import re
from collections.abc import Iterator

from designcheck.formats.stresses.components import Columns, tensor_columns
from designcheck.formats.stresses.listing import Listing, Point, picked

SIGNATURE = re.compile(r"\A\s*1C[^\n]*\n +(?:1U|2C)|^ -4  STRESS ", re.MULTILINE)
_FIELD = 12
_MODE_SHAPES = ("2", "4")  # the kinds of analysis: frequency and buckling
_CONTENTS = {"DISP": "displacements", "TOSTRAIN": "strains", "FORC": "forces", "ERROR": "error estimates"}
_WORDS = ("node", "increment")


def read_results(listing: Listing) -> Iterator[Point]:
    step = increment = header = ""
    ended = False
    lines = iter(listing)
    for text in lines:
        if text.startswith((" -1", " -2", " -3", " -5")) or not text.strip():
            continue
        ended = text.strip() == "9999"
        if text.startswith("    1PSTEP"):
            increment, step = ["", "", *text.split()][-2:]
        elif text.startswith("  100C"):
            header = text
        elif text.startswith(" -4"):
            content = text[5:13].strip()
            if header[56:58].strip() in _MODE_SHAPES:
                listing.pass_over("mode shapes")
            elif content == "STRESSI":
                raise listing.error("a steady-state response has real and imaginary parts, which cannot be checked")
            elif content.startswith("STRESS") or content in ("STRPOS", "STRNEG", "STRMID"):
                name = step or header[58:63].strip()
                for node, tensor in _nodes(listing, lines, header):
                    yield name, tensor, (_WORDS, (node, "" if increment == "1" else increment))
            else:
                listing.pass_over(_CONTENTS.get(content, f"the result {content}"))
    if not ended:
        raise listing.error("the file is cut off: it lacks the last line, 9999")


def _nodes(listing: Listing, lines: Iterator[str], header: str) -> Iterator[tuple[str, list[float]]]:
    start = 8 if header[73:75].strip() == "0" else 13  # the short format has five digits for a node, the long ten
    names: list[str] = []
    columns: Columns = ()
    count = 0
    for text in lines:
        if text.startswith(" -1"):
            columns = columns or tensor_columns(names, listing.place, listing.passed_over)
            row = text[start:].rstrip()
            # Some builds for Windows print three digits of exponent, which makes a negative number wider.
            wide = len(row) > _FIELD * len(names)
            fields = re.findall(r"-?\d\.\d+E[-+]\d{3}|\S+", row) if wide else re.findall(f".{{{_FIELD}}}", row)
            listing.require_width(fields, len(names))
            count += 1
            yield text[3:start].strip(), picked(listing.numbers(fields), columns)
        elif text.startswith(" -5") and not columns:
            names.append(text[5:13].strip())
        elif text.startswith(" -3"):
            if (promised := header[24:36].strip()) != str(count):
                raise listing.error(f"this table ends after {count} nodes, but its heading promises {promised}")
            return
        elif text.strip():
            raise listing.error("this line is not a row of the table of stresses")
    raise listing.error("the file is cut off in this table")
