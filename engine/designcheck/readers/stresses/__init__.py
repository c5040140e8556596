"""Stress tensors from the files that finite-element programs write."""

from collections.abc import Callable, Iterator
from pathlib import Path

from designcheck.problems import Place, Source, refusal
from designcheck.readers.numbers import Decimal
from designcheck.readers.stresses.block import StressBlock

__all__ = ["StressBlock", "read_stresses"]


def read_stresses(
    path: Path, name: str, decimal: Decimal, passed_over: list[str], progress: Callable[[int], None]
) -> Iterator[StressBlock]:
    raise refusal(Place(Source(name)), "stress files cannot be read yet")
