"""A part that is the points of a finite-element result. Each load case names a file of stresses.

The file is too large to become rows. It is screened, and its worst points then stand in the load case as blocks.
"""

from collections.abc import Collection, Sequence

from designcheck.formats.nodes import Map
from designcheck.layouts.plain import PlainLayout
from designcheck.layouts.protocol import Usage
from designcheck.model.component import Block
from designcheck.rulebook.catalogue import Geometry
from designcheck.values.reader import ValueReader

STRESS_COMPONENTS = ("sx", "sy", "sz", "txy", "tyz", "tzx")  # the loads that a point of the file stands for


class FieldLayout(PlainLayout):
    usage = Usage(dimensions="", loads="file, unit, step")
    loads_are_in_a_file = True

    def load_keys(self, geometry: Geometry) -> tuple[str, ...]:
        return ("file", "unit", "step")

    def read_loads(self, written: Map, block: Block, geometry: Geometry, reader: ValueReader, *, prefix: str) -> None:
        """The block stays empty until the file is screened."""

    def addable_loads(self, geometry: Geometry) -> Collection[str]:
        return ()


def block_of_point(tensor: Sequence[float], *, temperature: float, label: str) -> Block:
    """One point of a stress file, as steady loads."""
    loads = {name: (stress, stress) for name, stress in zip(STRESS_COMPONENTS, tensor, strict=True)}
    return Block(loads=loads, temperature=temperature, label=label)
