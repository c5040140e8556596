"""One axis of a plot: its range, its ticks and its title, in the units of the report."""

import math
from typing import NamedTuple

from designcheck.rendering.drawing.style import Style
from designcheck.rendering.drawing.text import Text, power_of_ten, words
from designcheck.studies.curves.sweep import Lacking
from designcheck.units import NUMBER, Dimension


class Axis(NamedTuple):
    """`low` and `high` are in internal units. An `inverse` axis is per unit of its dimension, as a density is."""

    title: Text
    low: float
    high: float
    dimension: Dimension = NUMBER
    logarithmic: bool = False
    inverse: bool = False

    def checked(self) -> "Axis":
        least = 0 if self.logarithmic else -1e100
        if not (least < self.low < self.high < 1e100 and self.high - self.low > max(1e-9 * abs(self.high), 1e-100)):
            raise Lacking
        return self

    def widened(self, span: float) -> "Axis":
        middle = (self.low + self.high) / 2
        return self._replace(low=middle - span / 2, high=middle + span / 2)


class Ruler(NamedTuple):
    title: Text
    ticks: list[tuple[float, Text]]  # at internal values


def ruler(axis: Axis, style: Style, most: int) -> Ruler:
    """At most about that many ticks. A power of ten that they would all carry goes into the title."""
    name, unit = style.unit(axis.dimension)
    size = unit.size
    if axis.inverse and name:
        name, size = f"1/({name})" if "·" in name else f"1/{name}", 1 / size
    low, high, exponent = axis.low / size, axis.high / size, 0
    if axis.logarithmic and high > 8 * low:
        ticks = _decades(low, high, style, most)
    else:
        peak = max(-low, high)
        exponent = 0 if 5e-3 < peak < 1e5 else 3 * math.floor(math.log10(peak) / 3)
        ticks = [(value, style.number(value / 10.0**exponent, 10)) for value in _evenly(low, high, most)]
    inside = (power_of_ten(exponent) if exponent else ()) + words(f" {name}" if exponent and name else name)
    title = axis.title + words(" (") + inside + words(")") if name or exponent else axis.title
    return Ruler(title, [(value * size, label) for value, label in ticks])


def _evenly(low: float, high: float, most: int) -> list[float]:
    rough = (high - low) / most
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * digit for digit in (1, 2, 5, 10) if decade * digit >= rough * 0.999)
    return [count * step for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _decades(low: float, high: float, style: Style, most: int) -> list[tuple[float, Text]]:
    exponents = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    if high < 500 * low and high < 1e5:
        values = [digit * 10.0**exponent for exponent in exponents for digit in (1, 2, 5)]
        ticks = [(value, style.number(value)) for value in values]
    else:
        ticks = [
            (10.0**exponent, power_of_ten(exponent)) for exponent in exponents[:: 1 + len(exponents) // (2 * most)]
        ]
    return [(value, label) for value, label in ticks if low * 0.999 <= value <= high * 1.001]
