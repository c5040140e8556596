"""How a report wants its drawings: units, decimal sign and language."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from designcheck.expression.notation import pretty_unit, split_digits
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.text import Text, power_of_ten, symbol, words
from designcheck.units import NUMBER, Dimension, System, Unit, shown_unit


class Style(NamedTuple):
    system: System = "si"
    decimal: str = "."
    translate: Callable[[str], str] = str

    def say(self, phrase: Phrase, printed: str = "") -> Text:
        """The phrase, and after it a symbol if there is one."""
        said = self.translate(phrase.value)
        return words(f"{said} ") + symbol(printed) if printed else words(said)

    def unit(self, dimension: Dimension) -> tuple[str, Unit]:
        """The unit that the report shows for the dimension, after its printed name."""
        return _unit(dimension, self.system)

    def number(self, value: float, digits: int = 5) -> Text:
        mantissa, exponent = split_digits(abs(value), digits)
        sign = "−" if value < 0 else ""
        shown = sign + mantissa.replace(".", self.decimal)
        return words(f"{shown}×") + power_of_ten(int(exponent)) if exponent else words(shown)

    def quantity(self, value: float, dimension: Dimension = NUMBER, digits: int = 5) -> Text:
        """An internal value in the report's unit, such as "250 MPa"."""
        name, unit = self.unit(dimension)
        number = self.number(unit.from_internal(value), digits)
        return number + words(f" {name}") if name else number

    def equation(self, printed: str, value: float, dimension: Dimension = NUMBER, digits: int = 5) -> Text:
        """A symbol and its quantity, such as "a = 5 mm"."""
        return symbol(printed) + words(" = ") + self.quantity(value, dimension, digits)


class Figure(NamedTuple):
    title: str  # translated
    svg: str


@lru_cache(maxsize=256)
def _unit(dimension: Dimension, system: System) -> tuple[str, Unit]:
    name, unit = shown_unit(dimension, system)
    return pretty_unit(name), unit
