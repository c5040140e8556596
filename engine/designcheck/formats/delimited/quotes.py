"""Cells in quotes that hold a line break, put on one line so that each row is a line."""

import re
from collections.abc import Iterable, Iterator

from designcheck.formats.chunks import Chunk, as_text
from designcheck.formats.delimited.cells import is_row

_MOST_LINES = 100  # of one cell
_ALL_BUT_QUOTES_AND_LINE_ENDS = bytes(set(range(256)) - set(b'"\n'))
# A quote opens a cell only at its start, so 2" is inches. One that is alone in its cell is a ditto mark.
_LEFT_OPEN = re.compile(rb'(?:^|[,;\t|]) *"(?!\s*$|[,;\t|])(?:[^"]|"")*$')
_STAYS_OPEN = re.compile(rb'(?:[^"]|"")*')
_CLOSES = re.compile(rb'(?:[^"]|"")*" *(?:[,;\t|]|$)')


def with_whole_rows(chunks: Iterable[Chunk]) -> Iterator[Chunk]:
    """A line that is moved up leaves a comment in its place, so every later line keeps its number."""
    held: Chunk | None = None
    for next_chunk in chunks:
        chunk, held = next_chunk.joined_to(held), None
        if _has_unpaired_quote(chunk.content):
            lines = chunk.content.split(b"\n")[:-1]
            open_count = _join_rows(lines)
            chunk = chunk._replace(content=b"\n".join([*lines, b""]))
            if 0 < open_count < chunk.line_count:
                chunk, held = chunk.split_off(open_count)
        yield chunk
    if held:
        yield held


def _has_unpaired_quote(content: bytes) -> bool:
    if b'"' not in content:
        return False
    marks = content.translate(None, _ALL_BUT_QUOTES_AND_LINE_ENDS)
    return marks.count(b'"') != 2 * marks.count(b'""')


def _join_rows(lines: list[bytes]) -> int:
    """Joins them in place. Returns how many lines at the end belong to a cell that the next chunk may close."""
    for index in range(len(lines)):
        last = index
        while _is_left_open(lines[index]):
            following = lines[last + 1 : last + _MOST_LINES]
            inside = next((count for count, line in enumerate(following) if not _STAYS_OPEN.fullmatch(line)), None)
            if inside is None and last == index and len(lines) - index < _MOST_LINES:
                return len(lines) - index
            if inside is None or not _CLOSES.match(following[inside]):
                break  # a stray quote must not swallow the rows under it
            moved = following[: inside + 1]
            lines[index] = b" ".join([lines[index], *moved])
            lines[last + 1 : last + 1 + len(moved)] = map(_left_behind, moved)
            last += len(moved)
    return 0


def _is_left_open(line: bytes) -> bool:
    return line.count(b'"') % 2 == 1 and _LEFT_OPEN.search(line) is not None and is_row(as_text(line))


def _left_behind(line: bytes) -> bytes:
    """A line that starts with a number stays to be seen, so that a sample lost to two stray quotes gets a warning."""
    return b"#" + line.replace(b'"', b"") if line[:1].isdigit() else b"#---"
