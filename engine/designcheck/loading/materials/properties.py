"""The properties that one material states."""

import math
import re
from itertools import pairwise
from typing import NamedTuple

from designcheck.formats.nodes import Map, Seq, folded, wrapped
from designcheck.model.material import Material, Property
from designcheck.units import INTENSITY, LENGTH, NUMBER, STRESS, TEMPERATURE, Dimension, shown_unit
from designcheck.values.numbers import Typed
from designcheck.values.reader import ValueReader


class Measure(NamedTuple):
    dimension: Dimension
    usual: tuple[float, float] = (0.0, math.inf)  # in internal units, generously wide: outside it, a warning
    by_temperature: bool = False


_STRENGTH = Measure(STRESS, (0.5, 20_000), True)
MEASURES = {
    "yield_strength": _STRENGTH,
    "ultimate_strength": _STRENGTH,
    "compressive_yield_strength": _STRENGTH,
    "compressive_strength": _STRENGTH,
    "endurance_limit": _STRENGTH,
    "fracture_toughness": Measure(INTENSITY, (3, 15_000), True),
    "elastic_modulus": Measure(STRESS, (500, 1.3e6), True),
    "poisson_ratio": Measure(NUMBER),
    "inherent_flaw": Measure(LENGTH),
    "elongation": Measure(NUMBER),
    "reduction_of_area": Measure(NUMBER),
    "hardness": Measure(NUMBER),
}
_USUAL_RANGE, _USUAL_RATES = 20 * 1000**0.5, (1e-6, 1e-2)  # of K, and of growth in mm a cycle; Barsom's are near 1e-4
_SLIP = 5  # times its neighbours; a tenfold slip in a table that falls steeply is still beyond this
_NEVER_ABOVE = (
    ("yield_strength", "ultimate_strength"),
    ("endurance_limit", "ultimate_strength"),
    ("compressive_yield_strength", "compressive_strength"),
)


def follows_temperature(key: str) -> bool:
    return MEASURES[key].by_temperature if key in MEASURES else key not in ("paris.m", "paris.K_unit", "yield_plateau")


def read_property(node: Map, key: str, source: str, reader: ValueReader) -> Property:
    value, place = node[key], node.place(key)
    if (
        type(value) is not Map
        or not MEASURES[key].by_temperature
        or any(folded(word) in ("distribution", "mean") for word in value)
    ):
        return Property(_value(node, key, key, reader), place, source)
    table: list[tuple[float, float]] = []
    for heading in value:
        temperature = reader.number(
            wrapped("temperature", heading, value.key_place(heading)), "temperature", TEMPERATURE
        )
        if type(value[heading]) is Map:
            reader.error(value, heading, "a table by temperature takes plain values, not distributions")
        elif temperature in dict(table):
            reader.error(value, heading, f"{key} has two values for this temperature")
        else:
            table.append((temperature, _value(wrapped(key, value[heading], value.place(heading)), key, key, reader)))
    if not table:
        reader.error(node, key, f"{key} needs a value")
        return Property(math.nan, place, source)
    table.sort()
    _warn_of_slips(key, table, reader)
    return Property(table[0][1], place, source, (table[0][0], table[-1][0]), tuple(table))


def _warn_of_slips(key: str, table: list[tuple[float, float]], reader: ValueReader) -> None:
    """A lost or an extra zero shows as an entry far from those beside it, or as a strength that leaps with the heat."""
    values = [value for _, value in table]
    for index, value in enumerate(values):
        beside = values[max(index - 1, 0) : index] + values[index + 1 : index + 2]
        stands_out = beside and (value > _SLIP * max(beside) or value < min(beside) / _SLIP)
        if stands_out and isinstance(value, Typed):
            doubt = f"{key} at {table[index][0]:g} degC is far from the entries beside it; check its digits and unit"
            reader.problems.warn(value.place, doubt)


def _value(node: Map, key: str, label: str, reader: ValueReader) -> float:
    measure, text = MEASURES[key], node[key]
    if key == "hardness" and isinstance(text, str):
        node = wrapped(key, re.sub(r"(?i)\s*(HBW?|BHN)$", "", text), node.place(key))
    value = reader.random(node, key, measure.dimension, label, positive=True)
    if key == "poisson_ratio":
        return reader.bounded(node, key, value, 0, 0.5)
    if key in ("elongation", "reduction_of_area"):
        if isinstance(text, str) and "%" not in text and not math.isnan(value):
            if value > 1:
                return value / 100
            reader.error(node, key, f'{key} could be a fraction or a percentage; write it with %, as "12 %"')
        return reader.bounded(node, key, value, 0)
    if value > 0 and not measure.usual[0] <= value <= measure.usual[1]:
        name, unit = shown_unit(measure.dimension)
        doubt = f"{key} is {unit.from_internal(value):g} {name}, which is implausible; check its unit"
        reader.problems.warn(node.place(key), doubt)
    return reader.bounded(node, key, value)


def read_paris(node: Map, source: str, reader: ValueReader) -> dict[str, Property]:
    if not reader.require(node, "paris", "C", "m", "K_unit"):
        return {}
    if isinstance(node["C"], str) and not re.search(r"(?i)[a-df-z]", node["C"]):
        reader.error(node, "C", "C needs the unit of its source, a length per cycle: m/cycle, mm/cycle or in/cycle")
        return {}
    values = {
        "C": reader.bounded(node, "C", reader.random(node, "C", LENGTH, "paris.C", True)),
        "m": reader.bounded(node, "m", reader.random(node, "m", NUMBER, "paris.m", True), 0.5, 100),
        "K_unit": reader.unit(node, "K_unit", INTENSITY),
    }
    rate = values["C"] * (_USUAL_RANGE / values["K_unit"]) ** min(values["m"], 6)
    if values["m"] < 6 and not _USUAL_RATES[0] < rate < _USUAL_RATES[1] and not math.isnan(rate):
        doubt = f"at a range of 20 MPa*m^0.5 this gives {rate:.2g} mm a cycle, which is implausible; check the units"
        reader.problems.warn(node.place("C"), doubt)
    source = reader.text(node, "source") or source
    return {f"paris.{key}": Property(value, node.place(key), source) for key, value in values.items()}


def read_sn_curve(parent: Map, source: str, reader: ValueReader) -> dict[str, Property]:
    place = parent.place("sn_curve")
    if type(parent["sn_curve"]) is not Seq:
        node = reader.mapping(parent["sn_curve"], place, "sn_curve", ("coefficient", "exponent"))
        if node is None or not reader.require(node, "sn_curve", "coefficient", "exponent"):
            return {}
        coefficient = reader.random(node, "coefficient", STRESS, "sn_curve.coefficient", True)
        exponent = reader.number(node, "exponent")
        if exponent >= 0 or exponent <= -1:
            reader.error(node, "exponent", "Basquin's exponent lies between -1 and 0, such as -0.1")
        values = {"coefficient": reader.bounded(node, "coefficient", coefficient), "exponent": exponent}
        return {f"sn_curve.{key}": Property(value, node.place(key), source) for key, value in values.items()}
    points = []
    for item, at in reader.items(parent, "sn_curve"):
        if (point := reader.mapping(item, at, "a point of sn_curve", ("cycles", "amplitude"))) is not None:
            points.append((reader.positive(point, "cycles"), reader.positive(point, "amplitude", STRESS), at))
    points.sort(key=lambda point: point[0])
    if not 2 <= len(points) <= 50:
        reader.problems.error(place, "sn_curve needs from 2 to 50 points")
    for index, ((few, high, _), (many, low, at)) in enumerate(pairwise(points)):
        if few == many or low > high or (low == high and index == 0):
            reader.problems.error(at, "the amplitude of sn_curve must fall as its cycles rise")
    return {
        f"sn_curve.{number}.{key}": Property(value, at, source)
        for number, (cycles, amplitude, at) in enumerate(points, 1)
        for key, value in (("cycles", cycles), ("amplitude", amplitude))
    }


def read_temperature_range(node: Map, reader: ValueReader) -> tuple[float, float]:
    key = "temperature_range"
    value, place = node[key], node.place(key)
    if type(value) is Map:
        ends = reader.mapping(value, place, key, ("min", "max")) or value
        found = [reader.number(ends, end, TEMPERATURE) for end in ("min", "max")]
    else:
        found = [reader.number(wrapped(key, item, at), key, TEMPERATURE) for item, at in reader.items(node, key)]
    if len(found) != 2 or found[0] > found[1]:
        reader.problems.error(place, f"{key} needs a lower and a higher temperature, as [-20 degC, 80 degC]")
        return math.nan, math.nan
    return found[0], found[1]


def check_order(material: Material, node: Map, reader: ValueReader) -> None:
    """Refuse strengths that cannot both be true, at any temperature where both hold."""
    for lesser, greater in _NEVER_ABOVE:
        low, high = material.properties.get(lesser), material.properties.get(greater)
        if low and high:
            corners = {*low.limits, *high.limits, *(row[0] for row in low.table + high.table)}
            if any(low.at(corner) > high.at(corner) * (1 + 1e-9) for corner in corners):
                reader.error(node, lesser if lesser in node else greater, f"{lesser} cannot be above {greater}")
