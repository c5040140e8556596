"""A material: its properties, each with its origin and the temperatures at which it holds."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from designcheck.expression.tree import code_of
from designcheck.model.results import Message
from designcheck.model.values import linear
from designcheck.problems import Place

ROOM_TEMPERATURE = 20.0
ROOM_RANGE = (0.0, 50.0)
DUCTILE_ELONGATION = 0.05  # Shigley, figure 5-21
_SLACK = 1e-9  # degC, so that 122 degF is 50 degC


@dataclass(frozen=True)
class Property:
    """One value, good between the two `limits`, or a `table` of temperatures and values."""

    value: float
    place: Place
    source: str
    limits: tuple[float, float] = (-math.inf, math.inf)
    table: tuple[tuple[float, float], ...] = ()
    unverified: bool = False

    def at(self, temperature: float) -> float:
        if not self.limits[0] - _SLACK <= temperature <= self.limits[1] + _SLACK:
            return math.nan
        for (cold, first), (hot, second) in pairwise(self.table):
            if temperature <= hot + _SLACK:
                share = min(max((temperature - cold) / (hot - cold), 0.0), 1.0)
                between: float = linear([(1 - share, first), (share, second)])
                return between
        return self.value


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

    @cached_property
    def doubtful(self) -> bool:
        """Whether a check that uses it may need a note."""
        return self.ductility[2] or any(one.unverified for one in self.properties.values())

    def value(self, key: str, temperature: float) -> float:
        """An input of the graph. NaN where it is not stated, or does not hold at that temperature."""
        if found := self.properties.get(key):
            return found.at(temperature)
        if key in ("ductile", "brittle"):
            return float(self.brittle == (key == "brittle"))
        if key == "class":
            return code_of(self.family or "unstated")
        cold = self.properties.get("ultimate_strength")
        if key == "room_strength" and cold and not cold.table and temperature > cold.limits[1] + _SLACK:
            return cold.at(ROOM_TEMPERATURE)
        return math.nan

    def states(self, key: str, temperature: float) -> bool:
        return key in self.properties or not math.isnan(self.value(key, temperature))
