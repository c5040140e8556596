"""One line of delimited text, as cells."""

import csv
import re
from typing import NamedTuple

WHITESPACE = " "
ONE_COLUMN = "\x1f"  # a separator that no file holds
SEPARATORS = ("\t", ";", "|", ",")
COMMENT_MARKS = ("#", "%", "!", "$", "//")
CODE_FENCE = r"\s*(?:```+|~~~+) ?[\w-]*[\s,;]*$"  # round a table that was copied from Markdown

_SPREADSHEET_ERROR = r"#(?:N/A|N/D|NV|DIV/0!|[A-Z]+[!?])"
# A spreadsheet writes hashes for a cell that is too narrow. Beside a number they start a row, and not a comment.
_HASHED_ROW = (
    r'#{3,}"?(?: *[,;|\t](?:.*[,;|\t])? *"?(?:[-+−]?[.,]?\d[\d.eE+-]*|#{3,})"? *(?:[,;|\t]|$)'
    r"| +(?:#{3,} +)*[-+−]?[.,]?\d[\d\s.,:eE+-]*$| +#{3,}$)"
)
_NOT_A_ROW = re.compile(rf"[\s,;|\"]*$|\s*\"?(?!{_SPREADSHEET_ERROR}|{_HASHED_ROW})(?:[#%!$]|//)|{CODE_FENCE}")
_NUMBER = re.compile(r"[-+−]?[.,]?\d(?:[\d.,'’\xa0\u202f]*[\d.])?(?:[eEdD]?[-+]\d+|[eEdD]\d+)?")
_FAILED_NUMBER = re.compile(
    rf"(?i:[-+]?(?:nan|inf|infinity|1\.#\w+)|n/?a|null|none|novalue)|\*+|-+|###+|{_SPREADSHEET_ERROR}"
)
_STARTS_AS_NUMBER = re.compile(r'\s*"?[-+−]?[.,]?\d')
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
_WORD = re.compile(r'"([^"]*)"|(\S+)')
_HEADING = re.compile(
    r'"[^"]*"|(?:\[[^\]]*\]|\([^)]*\)|\S)+(?i:\s+(?:label|number|id|no\.?|pt|point|location)(?!\S))?'
    r"(?:\s+(?:\[[^\]]*\]|\([^)]*\)))?"
)


class HeadingLine(NamedTuple):
    """A line above the rows that has a cell for each column: names, units or remarks."""

    number: int
    text: str
    cells: list[str]


class FileShape(NamedTuple):
    """The columns of one file, and which of its lines are not rows."""

    separator: str
    headings: list[str]  # one for each column, empty where the file gives none
    last_heading_line: int  # the rows follow this line
    repeated_lines: frozenset[str] = frozenset()  # the headings as written, since files that were joined repeat them
    heading_lines: tuple[HeadingLine, ...] = ()  # from the top down
    segment_tags: tuple[str, ...] = ()  # a line that starts with one of these describes the rows that follow

    @property
    def least_width(self) -> int:
        """A row may leave out the unnamed columns at its end."""
        return max((index + 1 for index, heading in enumerate(self.headings) if heading), default=len(self.headings))


def is_row(line: str) -> bool:
    """Whether a line is neither empty nor a comment."""
    return _NOT_A_ROW.match(line) is None


def is_numeric(cell: str) -> bool:
    """Whether a cell is a number, or what a program writes where it has none."""
    return bool(_NUMBER.fullmatch(cell) or _FAILED_NUMBER.fullmatch(cell))


def starts_as_number(text: str) -> bool:
    return _STARTS_AS_NUMBER.match(text) is not None


def without_comment_mark(line: str) -> str:
    return re.sub(r"^ *(?:[#%!$]+|//)", "", line)


def declared_separator(line: str) -> str | None:
    """The separator in the `sep=;` line that Excel obeys."""
    declared = _DECLARED.fullmatch(line)
    return declared[1] if declared and declared[1] in SEPARATORS else None


def split_cells(line: str, separator: str) -> list[str]:
    """The cells of a line, without their quotes or the spaces round them."""
    if separator == WHITESPACE:
        return [quoted or plain for quoted, plain in _WORD.findall(line)] if '"' in line else line.split()
    cells = line.split(separator)
    if '"' in line and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells]


def split_headings(line: str, separator: str, width: int | None = None) -> list[str]:
    """The names in a line of headings, which may be a comment. `width` is the number of cells in a row."""
    line = without_comment_mark(line)
    if separator != WHITESPACE:
        return split_cells(line, separator)
    words = [word.strip('"') for word in _HEADING.findall(line[:20_000])]
    readings = (words, re.split(r"\s{2,}|\t", line.strip()), line.split())
    return next((reading for reading in readings if len(reading) == width), words)
