"""A material: its properties, each with its origin and the temperatures at which it holds."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from designcheck.expression.tree import code_of
from designcheck.messages import Message
from designcheck.model.results import Note
from designcheck.problems import Place
from designcheck.values.numbers import linear

ROOM_TEMPERATURE = 20.0
ROOM_RANGE = (0.0, 50.0)
STEEL_RANGE = (-50.0, 80.0)  # cooling raises a steel's strength, and warming it this far takes little away
DUCTILE_ELONGATION = 0.05  # Shigley, figure 5-21
_SLACK = 1e-9  # degC, so that 122 degF is 50 degC

_ROOM_TOUGHNESS = Note(
    "room_temperature_toughness",
    "The toughness is used outside the temperatures at which it was measured. In the cold it can be far lower. "
    "State the fracture_toughness at this temperature.",
    caveat=True,
)
_BELOW_CHARPY = Note(
    "below_charpy_temperature",
    "The steel's strength holds in this cold, but nothing shows that it stays tough. "
    "Check that its Charpy test temperature is low enough.",
    caveat=True,
)
_ROOM_STRENGTH = Note(
    "room_temperature_strength",
    "A property is used above the temperatures at which it was measured, with no reduction.",
    caveat=True,
)


@dataclass(frozen=True)
class Property:
    """One value, good between the two `limits`, or a `table` of temperatures and values."""

    value: float
    place: Place
    source: str
    limits: tuple[float, float] = (-math.inf, math.inf)
    table: tuple[tuple[float, float], ...] = ()
    unverified: bool = False
    stretched: bool = False  # a steel's room-temperature strength, which also serves in STEEL_RANGE
    stated_for: tuple[float, float] | None = None  # where a base stated it, if the author has since changed `limits`
    condition: str = ""  # of a built-in material whose name does not say which heat treatment this is
    origin: Literal["author", "table", "class"] = "author"  # a built-in material is a table

    @property
    def serves(self) -> tuple[float, float]:
        return STEEL_RANGE if self.stretched else self.limits

    def at(self, temperature: float) -> float:
        low, high = self.serves
        if not low - _SLACK <= temperature <= high + _SLACK:
            return math.nan
        for (cold, first), (hot, second) in pairwise(self.table):
            if temperature <= hot + _SLACK:
                share = min(max((temperature - cold) / (hot - cold), 0.0), 1.0)
                between: float = linear([(1 - share, first), (share, second)])
                return between
        return self.value


class Dropped(NamedTuple):
    """A property of a base that cannot be true of the material made from it."""

    stated: Property
    reason: str


@dataclass(eq=False)
class Material:
    id: str
    place: Place
    source: str = ""
    values_are: str = ""  # typical, minimum or measured
    family: str | None = None  # the key `class`
    behaviour: str | None = None
    aliases: list[str] = field(default_factory=list)
    properties: dict[str, Property] = field(default_factory=dict)  # `paris.C`, `sn_curve.1.cycles` and so on are flat
    dropped: dict[str, Dropped] = field(default_factory=dict)

    @cached_property
    def curve_points(self) -> int:
        return sum(key.endswith(".cycles") for key in self.properties)

    @cached_property
    def ductility(self) -> tuple[bool, str, bool]:
        """Whether it is ductile, the reason, and whether that is only assumed."""
        stated = self.properties
        if self.behaviour:
            ductile = self.behaviour == "ductile"
            return ductile, f"The material is stated to be {self.behaviour}.", False
        if "elongation" in stated:
            ductile = stated["elongation"].value >= DUCTILE_ELONGATION * (1 - 1e-12)
            reason = "Ductile: its elongation of {value} % is at least 5 %."
            reason = reason if ductile else "Brittle: its elongation of {value} % is under 5 %."
            return ductile, Message(reason, value=f"{100 * stated['elongation'].value:g}"), False
        if "compressive_strength" in stated and "yield_strength" not in stated:
            return False, "Brittle: it has a compressive strength and no yield strength.", False
        if self.family == "ceramic":
            return False, "Brittle: it is a ceramic.", False
        return True, "Assumed ductile: the material states neither its behaviour nor its elongation.", True

    @cached_property
    def brittle(self) -> bool:
        return not self.ductility[0]

    def remarks(self, temperature: float) -> list[tuple[str, Note]]:
        """The notes that a check must carry if it uses an input of the material, each with that input's key."""
        if temperature not in self._remarks:
            notes = [(key, note) for key in self.properties for note in self._doubts(key, temperature)]
            notes += [("room_strength", note) for note in self._doubts("ultimate_strength", ROOM_TEMPERATURE)]
            if self.ductility[2]:
                assumed = Note("ductility_assumed", self.ductility[1], caveat=True)
                notes += [("ductile", assumed), ("brittle", assumed)]
            self._remarks[temperature] = notes
        return self._remarks[temperature]

    @cached_property
    def _remarks(self) -> dict[float, list[tuple[str, Note]]]:
        return {}

    def _doubts(self, key: str, temperature: float) -> Iterator[Note]:
        stated = self.properties.get(key)
        if stated is None or math.isnan(stated.at(temperature)):
            return
        if stated.unverified:
            text = "The {key} of {material} has not been checked against its source."
            yield Note("unverified_property", Message(text, key=key.partition(".")[0], material=self.id), caveat=True)
        if stated.condition:
            yield Note("condition_assumed", stated.condition, caveat=True)
        low, high = stated.stated_for or stated.limits
        if temperature < low - _SLACK and key == "fracture_toughness":
            yield _ROOM_TOUGHNESS
        elif temperature < low - _SLACK and self.family == "steel" and key.endswith("strength"):
            yield _BELOW_CHARPY
        elif temperature > high + _SLACK and key != "elastic_modulus":
            yield _ROOM_TOUGHNESS if key == "fracture_toughness" else _ROOM_STRENGTH

    def value(self, key: str, temperature: float) -> float:
        """An input of the graph. NaN where it is not stated, or does not hold at that temperature."""
        if found := self.properties.get(key):
            return found.at(temperature)
        if key in ("ductile", "brittle"):
            return float(self.brittle == (key == "brittle"))
        if key == "ductility_assumed":
            return float(self.ductility[2])
        if key == "class":
            return code_of(self.family or "unstated")
        cold = self.properties.get("ultimate_strength")
        if key == "room_strength" and cold and not cold.table and temperature > cold.limits[1] + _SLACK:
            return cold.at(ROOM_TEMPERATURE)
        return math.nan

    def states(self, key: str, temperature: float) -> bool:
        return key in self.properties or not math.isnan(self.value(key, temperature))
