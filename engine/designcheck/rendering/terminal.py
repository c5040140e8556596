"""Plain text for a terminal or a pipe: padded tables, and colour only where it is wanted."""

import os
from collections.abc import Collection, Sequence
from typing import TextIO

from designcheck.problems import printable

_STYLES = {"pass": "32", "fail": "1;31", "incomplete": "1;33", "waived": "36", "bold": "1", "dim": "2"}


def wants_colour(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR"):
        return False
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def paint(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if colour and style in _STYLES else text


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def table(
    headings: Sequence[str], rows: Sequence[Sequence[str]], right: Collection[int] = (), colour: bool = False
) -> list[str]:
    """Lines of padded columns; those in `right` are numbers. A first cell that is a status takes its colour."""
    columns = []
    for index, cells in enumerate(zip(*([headings] if headings else []), *rows, strict=True)):
        texts = [cell if cell.isprintable() else printable(cell) for cell in cells]
        widths = [_width(text) for text in texts]
        widest = max(widths)
        pads = [" " * (widest - width) for width in widths]
        if colour and index == 0:
            texts = [paint(text, text.lower().rstrip("*"), colour) for text in texts]
        columns.append([pad + text if index in right else text + pad for text, pad in zip(texts, pads, strict=True)])
    lines = ["  ".join(cells).rstrip() for cells in zip(*columns, strict=True)]
    return [paint(lines[0], "bold", colour), *lines[1:]] if headings else lines
