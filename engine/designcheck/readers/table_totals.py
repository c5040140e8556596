"""A row of totals under an inventory, which is neither a component nor a load case."""

import re
from collections.abc import Sequence

from designcheck.problems import Place, Problems, Source
from designcheck.readers.table_columns import Meaning
from designcheck.readers.table_rows import Row

_TOTAL = re.compile(r"(?i)(?:(?:sub|grand)[ -]?)?(?:totals?|sum|summe|soma|gesamt|average|mean|max|min)(?:imum)?:?")
_NEVER_A_TOTAL = (("material",), ("geometry", "type"))


def without_totals(
    rows: Sequence[Row], meanings: Sequence[Meaning | None], source: Source, problems: Problems
) -> list[Row]:
    """The rows other than those labelled Total, each of which gets a warning."""
    kept: list[Row] = []
    for row, following in zip(rows, [*rows[1:], None], strict=False):
        column = next(index for index, cell in enumerate(row.cells) if cell)
        label = row.cells[column]
        if _TOTAL.fullmatch(label) and not _continues(following, meanings):
            place = Place(source, row.number, column + 1)
            if _is_total(row, column, meanings, kept):
                problems.warn(place, f'the row "{label}" was taken for a summary, and left out')
                continue
            if following is None and label.lower().startswith(("total", "sum", "grand")) and not _id_of(row, meanings):
                problems.warn(place, f'the row "{label}" was read as a load case; delete it if it sums the table')
        kept.append(row)
    return kept


def _id_of(row: Row, meanings: Sequence[Meaning | None]) -> str:
    return next((cell for cell, meaning in zip(row.cells, meanings, strict=False) if _is_id(meaning)), "")


def _is_id(meaning: Meaning | None) -> bool:
    return meaning is not None and (meaning.owner, meaning.path) == ("component", ("id",))


def _continues(following: Row | None, meanings: Sequence[Meaning | None]) -> bool:
    """Whether the next row has no ID, so that it would be handed to another component if this row were left out."""
    if following is None or _id_of(following, meanings):
        return False
    return not _TOTAL.fullmatch(next(cell for cell in following.cells if cell))


def _is_total(row: Row, column: int, meanings: Sequence[Meaning | None], above: Sequence[Row]) -> bool:
    """A component may be called Total, and so may a load case. A summary names no material and no geometry."""
    meaning = meanings[column] if column < len(meanings) else None
    others = zip(row.cells[column + 1 :], meanings[column + 1 :], strict=False)
    if not above or any(cell[:1].isalpha() and other and other.path in _NEVER_A_TOTAL for cell, other in others):
        return False
    if _is_id(meaning):
        return _id_of(above[-1], meanings) != row.cells[column]
    return meaning is None or meaning.path in _NEVER_A_TOTAL or meaning.owner == "geometry's"
