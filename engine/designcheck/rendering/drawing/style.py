"""How a report wants its drawings: units, decimal sign and language."""

from collections.abc import Callable
from typing import NamedTuple

from designcheck.units import System


class Style(NamedTuple):
    system: System = "si"
    decimal: str = "."
    translate: Callable[[str], str] = str


class Figure(NamedTuple):
    title: str  # translated
    svg: str
