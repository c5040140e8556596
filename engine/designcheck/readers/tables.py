"""An inventory from a spreadsheet."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import NamedTuple

from designcheck.model.nodes import Map
from designcheck.problems import Place, Problems, Source


class Vocabulary(NamedTuple):
    """The names that each type of geometry takes."""

    dimensions: Mapping[str, Collection[str]]
    loads: Mapping[str, Collection[str]]


def read_inventory_table(path: Path, name: str, vocabulary: Vocabulary, problems: Problems) -> list[Map]:
    problems.error(Place(Source(name)), "tables cannot be read yet")
    return []
