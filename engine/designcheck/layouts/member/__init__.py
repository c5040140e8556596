"""A part with a length, supports, and loads that stand at positions along it: today, a stepped shaft on two bearings.

`reading.py` reads it, `profile.py` says where its steps and supports are, `stations.py` picks the sections to check,
and `statics.py` finds the loads there. `inputs.py` names all that for formulas, and `outline.py` for a sketch.
"""

from collections.abc import Iterator, Sequence

from designcheck.formats.nodes import Map
from designcheck.layouts.member import inputs, profile, reading, statics
from designcheck.layouts.member.outline import outline_of
from designcheck.layouts.member.stations import stations_of
from designcheck.layouts.protocol import Fault, Layout, Outline, Reaction, Shape, Station, Usage
from designcheck.model.component import Block, Component
from designcheck.rulebook.catalogue import Geometry
from designcheck.units import FORCE, MOMENT, Dimension
from designcheck.values.reader import ValueReader


class MemberLayout(Layout):
    structured_dimensions = reading.DIMENSION_KEYS
    structured_loads = reading.LOAD_KEYS
    usage = Usage(
        dimensions="segments [{length, diameter}], fillet_radius, bearings [x, x]",
        loads="forces [{at, y, z}], torques [{from, to, torque}]",
    )
    rotation_unstated = "a shaft must state whether it turns: fatigue: {rotating: true} or false"
    station_loads = inputs.STATION_LOADS
    advice = inputs.ADVICE
    inputs = inputs.INPUTS
    diagrams = ("V", "M", "T")

    def dimension_keys(self, geometry: Geometry) -> tuple[str, ...]:
        return tuple(key.name for key in self.structured_dimensions)

    def load_keys(self, geometry: Geometry) -> tuple[str, ...]:
        return tuple(key.name for key in self.structured_loads)

    def read_shape(self, written: Map, notch: Map | None, geometry: Geometry, reader: ValueReader) -> Shape:
        return reading.read_shape(written, reader)

    def read_loads(self, written: Map, block: Block, geometry: Geometry, reader: ValueReader, *, prefix: str) -> None:
        reading.read_loads(written, block, reader, prefix=prefix)

    def load_dimension(self, geometry: Geometry, name: str) -> Dimension:
        return MOMENT if statics.is_torque(name) else FORCE

    def stands_still(self, load_name: str) -> bool:
        return not statics.is_torque(load_name)

    def faults(self, component: Component) -> Iterator[Fault]:
        return profile.faults(component)

    def stations(self, component: Component) -> Sequence[Station]:
        return stations_of(component)

    def reactions(self, component: Component, block: Block) -> Iterator[Reaction]:
        return statics.support_reactions(block, profile.bearings(component.dimensions))

    def outline(self, component: Component, block: Block) -> Outline:
        return outline_of(component.dimensions, block)
