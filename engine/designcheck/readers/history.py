"""One column of a measured or computed load history."""

from pathlib import Path

from designcheck.mechanics.arrays import Column
from designcheck.problems import Place, refusal
from designcheck.readers.numbers import Decimal


def read_history(path: Path, name: str, column: str | None, decimal: Decimal, place: Place) -> tuple[Column, str | None]:
    raise refusal(place, "histories cannot be read yet")
