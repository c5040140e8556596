"""Comments that may be rows: a sample that someone marked out, or one that a spreadsheet hid behind hashes."""

import re
from collections.abc import Sequence

from designcheck.formats.delimited.cells import (
    FileShape,
    is_numeric,
    is_row,
    split_cells,
    starts_as_number,
    without_comment_mark,
)

_ONLY_HASHES = re.compile(r'\s*"?#{3,}"?[\s,;|]*')


def looks_like_row(comment: str, shape: FileShape, wanted: Sequence[int]) -> bool:
    """Whether a comment would be a row without its mark, as `#2,50` would, and `# Rate,100` would not."""
    text = without_comment_mark(re.sub(r'^\s*"[#%!$]', '"', comment)).strip(" ")
    cells = split_cells(text, shape.separator)
    if len(cells) < max(shape.least_width, max(wanted) + 1) or any(cells[len(shape.headings) :]):
        return False
    # A row may start with a label, but then its mark stands right before it.
    starts_as_row = starts_as_number(text) or (len(cells) > 1 and not re.match(r"\s*[#%!$/]+\s", comment))
    return starts_as_row and all(is_numeric(cells[index]) and starts_as_number(cells[index]) for index in wanted)


def is_hidden_number(lines: Sequence[str], index: int) -> bool:
    """Whether a line of a file of one column is hashes alone, and does not frame a comment."""
    if not _ONLY_HASHES.fullmatch(lines[index]):
        return False
    neighbours = [*lines[max(index - 1, 0) : index], *lines[index + 1 : index + 2]]
    return not any(not is_row(line) and re.search(r"[^\W\d_]", line) for line in neighbours)
