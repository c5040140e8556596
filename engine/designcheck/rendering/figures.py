"""Numbers for people to read. A factor or a margin is rounded down, never up."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from designcheck.expression.notation import pretty_unit, split_digits
from designcheck.model.results import Check
from designcheck.units import Dimension, System, shown_unit

NO_VALUE = "–"
_NOISE = 1e-12  # so that 2.16, held as 2.1599999999999997, is not shown as 2.159


def rounded(value: float, digits: int, up: bool = False) -> float:
    """To that many significant digits, toward minus infinity, or toward plus infinity if `up`."""
    if not value or not math.isfinite(value):
        return value
    exact = Decimal(value + abs(value) * (-_NOISE if up else _NOISE))
    last_place = Decimal(1).scaleb(exact.adjusted() - digits + 1)
    return float(exact.quantize(last_place, ROUND_CEILING if up else ROUND_FLOOR))


def digits_for(value: float, digits: int = 5) -> int:
    """More digits for a value just under 1, so that a reliability or a factor is not shown as 1."""
    if 0.9999 < value < 1 - _NOISE:
        return min(2 - math.floor(math.log10(1 - value)), 15)
    return digits


def plain(value: float, digits: int = 5) -> str:
    """A number as plain text, to that many significant digits."""
    mantissa, exponent = split_digits(abs(value), digits)
    return ("-" if value < 0 else "") + mantissa + (f"e{exponent}" if exponent else "")


def quantity(value: float, dimension: Dimension, system: System = "si", digits: int = 5) -> str:
    """A value in internal units, as a number and a unit of the system."""
    name, unit = shown_unit(dimension, system)
    return f"{plain(unit.from_internal(value), digits)} {pretty_unit(name)}".rstrip()


def _rounded_down(value: float, decimals: int) -> float:
    return float(math.floor((value + abs(value) * _NOISE) * 10**decimals) / 10**decimals)


def factor(value: float | None) -> str:
    """A safety factor, rounded down. None stands for one that has no bound."""
    if value is None:
        return "∞"
    if abs(value) >= 1e5:
        return plain(rounded(value, 3), 3)
    if value < 10:
        decimals = 3
    elif value < 100:
        decimals = 2
    else:
        decimals = 0
    return f"{_rounded_down(value, decimals):.{decimals}f}"


def factor_of(check: Check) -> str:
    """A check's factor. One that passes within the tolerance is never shown as less than what is required."""
    if check.factor is None:
        if check.status == "incomplete":
            return NO_VALUE
        return "∞" if check.status == "pass" else "-∞"
    return factor(max(check.factor, check.required) if check.status == "pass" else check.factor)


def margin_of(check: Check) -> str:
    """A check's margin, as a percentage with its sign, rounded down."""
    if check.margin is None:
        return factor_of(check)
    percent = 100 * check.margin
    if abs(percent) >= 1e6:
        sign = "+" if percent > 0 else ""
        return f"{sign}{plain(rounded(percent, 3), 3)} %"
    # A margin is a difference from 1, so its noise is that of the factor and not of its own size.
    return f"{math.floor((percent + (100 + abs(percent)) * _NOISE) * 10) / 10:+.1f} %"
