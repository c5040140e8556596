"""What every reader of stresses yields."""

from collections.abc import Callable
from typing import NamedTuple

from designcheck.mechanics.arrays import Column

BLOCK_POINTS = 65_536


class StressBlock(NamedTuple):
    """Some points of one step."""

    step: str
    tensor: Column  # shape (6, n), rows sx sy sz txy tyz tzx, each row contiguous, as written in the file
    unit: str | None  # as the file states it
    label: Callable[[int], str]  # the name of point i of the block


def note_once(passed_over: list[str], phrase: str) -> None:
    """Adds to the list of what was not read, unless it says so already."""
    if phrase not in passed_over[-200:]:  # a real file has a few kinds; the bound keeps a broken one linear
        passed_over.append(phrase)
