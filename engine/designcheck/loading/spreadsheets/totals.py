"""A row of totals under an inventory, which is neither a component nor a load case."""

import re
from collections.abc import Collection, Sequence

from designcheck.loading.spreadsheets.columns import Meaning
from designcheck.loading.spreadsheets.rows import Row
from designcheck.problems import Place, Problems, Source

_TOTAL = re.compile(r"(?i)(?:(?:sub|grand)[ -]?)?(?:totals?|sum|summe|soma|gesamt|average|mean|max|min)(?:imum)?:?")
_NEVER_A_TOTAL = (("material",), ("geometry", "type"))


def without_totals(
    rows: Sequence[Row],
    meanings: Sequence[Meaning | None],
    *,
    earlier_ids: Collection[str],
    source: Source,
    problems: Problems,
) -> list[Row]:
    """The rows other than those labelled Total, each of which gets a warning. `earlier_ids` are of the tables above."""
    kept: list[Row] = []
    ids_like_totals: set[str] = set()  # a component may well be called Max
    for row, following in zip(rows, [*rows[1:], None], strict=False):
        label = next(filter(None, row.cells))
        if _TOTAL.fullmatch(label) and label not in ids_like_totals and label not in earlier_ids:
            place = Place(source, row.number, row.cells.index(label) + 1)
            if kept and _is_total(row, label, meanings) and not _continues(following, meanings):
                problems.warn(place, f'the row "{label}" was taken for a summary, and left out')
                continue
            if _id_of(row, meanings):
                ids_like_totals.add(label)
            elif following is None and label.lower().startswith(("total", "sum", "grand")):
                problems.warn(place, f'the row "{label}" was read as a load case; delete it if it sums the table')
        kept.append(row)
    return kept


def _id_of(row: Row, meanings: Sequence[Meaning | None]) -> str:
    return next((cell for cell, meaning in zip(row.cells, meanings, strict=False) if _is_id(meaning)), "")


def _is_id(meaning: Meaning | None) -> bool:
    return meaning is not None and meaning.is_component_id


def _continues(following: Row | None, meanings: Sequence[Meaning | None]) -> bool:
    """Whether the next row has no ID, so that it would be handed to another component if this row were left out."""
    if following is None or _id_of(following, meanings):
        return False
    return not _TOTAL.fullmatch(next(cell for cell in following.cells if cell))


def _is_total(row: Row, label: str, meanings: Sequence[Meaning | None]) -> bool:
    """A summary names no material and no geometry, and its label does not stand where a load case has its name."""
    column = row.cells.index(label)
    others = zip(row.cells[column + 1 :], meanings[column + 1 :], strict=False)
    if any(cell[:1].isalpha() and meaning and meaning.path in _NEVER_A_TOTAL for cell, meaning in others):
        return False
    meaning = meanings[column] if column < len(meanings) else None
    return meaning is None or _is_id(meaning) or meaning.path in _NEVER_A_TOTAL or meaning.owner == "geometry's"
