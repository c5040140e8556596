"""The properties that one material states."""

import math
import re
from itertools import pairwise
from typing import NamedTuple

from designcheck.model.material import Material, Property
from designcheck.model.nodes import Map, Seq, folded, wrapped
from designcheck.model.values import Typed
from designcheck.readers.fields import Fields
from designcheck.units import INTENSITY, LENGTH, NUMBER, STRESS, TEMPERATURE, Dimension, shown_unit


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


def read_property(node: Map, key: str, source: str, fields: Fields) -> Property:
    value, place = node[key], node.place(key)
    if (
        type(value) is not Map
        or not MEASURES[key].by_temperature
        or any(folded(word) in ("distribution", "mean") for word in value)
    ):
        return Property(_value(node, key, key, fields), place, source)
    table: list[tuple[float, float]] = []
    for heading in value:
        temperature = fields.number(
            wrapped("temperature", heading, value.key_place(heading)), "temperature", TEMPERATURE
        )
        if type(value[heading]) is Map:
            fields.error(value, heading, "a table by temperature takes plain values, not distributions")
        elif temperature in dict(table):
            fields.error(value, heading, f"{key} has two values for this temperature")
        else:
            table.append((temperature, _value(wrapped(key, value[heading], value.place(heading)), key, key, fields)))
    if not table:
        fields.error(node, key, f"{key} needs a value")
        return Property(math.nan, place, source)
    table.sort()
    _warn_of_slips(key, table, fields)
    return Property(table[0][1], place, source, (table[0][0], table[-1][0]), tuple(table))


def _warn_of_slips(key: str, table: list[tuple[float, float]], fields: Fields) -> None:
    """A lost or an extra zero shows as an entry far from those beside it, or as a strength that leaps with the heat."""
    values = [value for _, value in table]
    for index, value in enumerate(values):
        beside = values[max(index - 1, 0) : index] + values[index + 1 : index + 2]
        stands_out = beside and (value > _SLIP * max(beside) or value < min(beside) / _SLIP)
        if stands_out and isinstance(value, Typed):
            doubt = f"{key} at {table[index][0]:g} degC is far from the entries beside it; check its digits and unit"
            fields.problems.warn(value.place, doubt)


def _value(node: Map, key: str, label: str, fields: Fields) -> float:
    measure, text = MEASURES[key], node[key]
    if key == "hardness" and isinstance(text, str):
        node = wrapped(key, re.sub(r"(?i)\s*(HBW?|BHN)$", "", text), node.place(key))
    value = fields.random(node, key, measure.dimension, label, positive=True)
    if key == "poisson_ratio":
        return fields.bounded(node, key, value, 0, 0.5)
    if key in ("elongation", "reduction_of_area"):
        if isinstance(text, str) and "%" not in text and not math.isnan(value):
            if value > 1:
                return value / 100
            fields.error(node, key, f'{key} could be a fraction or a percentage; write it with %, as "12 %"')
        return fields.bounded(node, key, value, 0)
    if value > 0 and not measure.usual[0] <= value <= measure.usual[1]:
        name, unit = shown_unit(measure.dimension)
        doubt = f"{key} is {unit.from_internal(value):g} {name}, which is implausible; check its unit"
        fields.problems.warn(node.place(key), doubt)
    return fields.bounded(node, key, value)


def read_paris(node: Map, source: str, fields: Fields) -> dict[str, Property]:
    if not fields.require(node, "paris", "C", "m", "K_unit"):
        return {}
    if isinstance(node["C"], str) and not re.search(r"(?i)[a-df-z]", node["C"]):
        fields.error(node, "C", "C needs the unit of its source, a length per cycle: m/cycle, mm/cycle or in/cycle")
        return {}
    values = {
        "C": fields.bounded(node, "C", fields.random(node, "C", LENGTH, "paris.C", True)),
        "m": fields.bounded(node, "m", fields.random(node, "m", NUMBER, "paris.m", True), 0.5, 100),
        "K_unit": fields.unit(node, "K_unit", INTENSITY),
    }
    rate = values["C"] * (_USUAL_RANGE / values["K_unit"]) ** min(values["m"], 6)
    if values["m"] < 6 and not _USUAL_RATES[0] < rate < _USUAL_RATES[1] and not math.isnan(rate):
        doubt = f"at a range of 20 MPa*m^0.5 this gives {rate:.2g} mm a cycle, which is implausible; check the units"
        fields.problems.warn(node.place("C"), doubt)
    source = fields.text(node, "source") or source
    return {f"paris.{key}": Property(value, node.place(key), source) for key, value in values.items()}


def read_sn_curve(parent: Map, source: str, fields: Fields) -> dict[str, Property]:
    place = parent.place("sn_curve")
    if type(parent["sn_curve"]) is not Seq:
        node = fields.mapping(parent["sn_curve"], place, "sn_curve", ("coefficient", "exponent"))
        if node is None or not fields.require(node, "sn_curve", "coefficient", "exponent"):
            return {}
        coefficient = fields.random(node, "coefficient", STRESS, "sn_curve.coefficient", True)
        exponent = fields.number(node, "exponent")
        if exponent >= 0 or exponent <= -1:
            fields.error(node, "exponent", "Basquin's exponent lies between -1 and 0, such as -0.1")
        values = {"coefficient": fields.bounded(node, "coefficient", coefficient), "exponent": exponent}
        return {f"sn_curve.{key}": Property(value, node.place(key), source) for key, value in values.items()}
    points = []
    for item, at in fields.items(parent, "sn_curve"):
        if (point := fields.mapping(item, at, "a point of sn_curve", ("cycles", "amplitude"))) is not None:
            points.append((fields.positive(point, "cycles"), fields.positive(point, "amplitude", STRESS), at))
    points.sort(key=lambda point: point[0])
    if not 2 <= len(points) <= 50:
        fields.problems.error(place, "sn_curve needs from 2 to 50 points")
    for index, ((few, high, _), (many, low, at)) in enumerate(pairwise(points)):
        if few == many or low > high or (low == high and index == 0):
            fields.problems.error(at, "the amplitude of sn_curve must fall as its cycles rise")
    return {
        f"sn_curve.{number}.{key}": Property(value, at, source)
        for number, (cycles, amplitude, at) in enumerate(points, 1)
        for key, value in (("cycles", cycles), ("amplitude", amplitude))
    }


def read_temperature_range(node: Map, fields: Fields) -> tuple[float, float]:
    key = "temperature_range"
    value, place = node[key], node.place(key)
    if type(value) is Map:
        ends = fields.mapping(value, place, key, ("min", "max")) or value
        found = [fields.number(ends, end, TEMPERATURE) for end in ("min", "max")]
    else:
        found = [fields.number(wrapped(key, item, at), key, TEMPERATURE) for item, at in fields.items(node, key)]
    if len(found) != 2 or found[0] > found[1]:
        fields.problems.error(place, f"{key} needs a lower and a higher temperature, as [-20 degC, 80 degC]")
        return math.nan, math.nan
    return found[0], found[1]


def check_order(material: Material, node: Map, fields: Fields) -> None:
    """Refuse strengths that cannot both be true, at any temperature where both hold."""
    for lesser, greater in _NEVER_ABOVE:
        low, high = material.properties.get(lesser), material.properties.get(greater)
        if low and high:
            corners = {*low.limits, *high.limits, *(row[0] for row in low.table + high.table)}
            if any(low.at(corner) > high.at(corner) * (1 + 1e-9) for corner in corners):
                fields.error(node, lesser if lesser in node else greater, f"{lesser} cannot be above {greater}")
