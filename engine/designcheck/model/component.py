"""A component and its load cases, read and converted to internal units."""

import math
from dataclasses import dataclass, field
from itertools import starmap
from operator import ne
from pathlib import Path
from typing import NamedTuple

from designcheck.mechanics.arrays import Column
from designcheck.mechanics.counting import Cycles
from designcheck.model.binding import Kind
from designcheck.model.material import Material
from designcheck.model.nodes import Map
from designcheck.problems import Place

Ends = tuple[float, float]  # a load at the "max" and at the "min" end of its cycle


class Settings(NamedTuple):
    """`required` and `methods` as one level states them: a load case, a component, a project or a policy."""

    single: float | None = None
    required: tuple[tuple[str, float], ...] = ()
    methods: tuple[tuple[str, tuple[str, ...]], ...] = ()  # for each mode, the ids of its rules


NO_SETTINGS = Settings()


class DataFile(NamedTuple):
    path: Path
    name: str
    place: Place  # where the input names it


@dataclass(frozen=True, eq=False)
class History:
    """The counted cycles of one load, which is `scale` times the numbers in the file."""

    load: str
    file: DataFile
    column: str | None
    cycles: Cycles
    samples: int
    scale: float
    passes: float = 1.0

    def ends(self) -> tuple[Column, Column]:
        high, low = self.cycles.high * self.scale, self.cycles.low * self.scale
        return (high, low) if self.scale >= 0 else (low, high)


@dataclass(frozen=True, eq=False)
class StressFile:
    file: DataFile
    unit: str | None
    step: str | None


@dataclass(frozen=True, eq=False)
class Screened:
    """What one pass over a stress file found. The dictionaries are by rule."""

    points: int
    failing: dict[str, int]
    worst: dict[str, list[tuple[str, float]]]
    passed_over: list[str]


@dataclass(slots=True, eq=False)
class Block:
    """Loads that act together: one cycle of a spectrum, the only cycle of a load case, or one point of a field."""

    loads: dict[str, Ends]
    temperature: float
    cycles: float = math.nan
    history: History | None = None
    positions: dict[str, tuple[float, float]] | None = None  # where each load of a shaft starts and ends
    label: str | None = None

    @property
    def varies(self) -> bool:
        return any(starmap(ne, self.loads.values()))


@dataclass(slots=True, eq=False)
class LoadCase:
    """`own` is what the case states. `blocks` is what acts, after `combine`, `scale` and rotation."""

    id: str
    node: Map
    own: list[Block]
    blocks: list[Block]
    settings: Settings = NO_SETTINGS
    scale: float = 1.0
    combine: tuple[tuple[str, float], ...] = ()
    spectrum: bool = False
    repeats: float = 1.0
    varies: bool = False
    alternative: bool = False
    stresses: StressFile | None = None
    screened: Screened | None = None
    parts: tuple["LoadCase", ...] = ()  # of the case `all`, the cases that it sums

    @property
    def has_cycles(self) -> bool:
        return not math.isnan(self.blocks[0].cycles)


@dataclass(slots=True, eq=False)
class Component:
    id: str
    node: Map
    kind: Kind
    material: Material
    dimensions: dict[str, float]  # by path: `width`, `notch.radius`, `segments.2.diameter`
    cases: list[LoadCase]
    fatigue: dict[str, float]
    settings: Settings = NO_SETTINGS
    skip: dict[str, str] = field(default_factory=dict)
    given: dict[str, float] = field(default_factory=dict)  # a segment's are named `segments.2.Kt`
    tags: tuple[str, ...] = ()

    @property
    def place(self) -> Place:
        return self.node.key_place("id")

    @property
    def rotating(self) -> bool:
        return self.fatigue.get("rotating") == 1

    def text(self, key: str) -> str:
        """Its `title`, `description` or `revision`."""
        return str(self.node.get(key) or "")
