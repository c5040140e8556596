"""Writes CalculiX's input cards, runs it, and reads its results. Units are N, mm and MPa.

Nodes and directions count from 0 here, as numpy does, and from 1 in CalculiX's files.
"""

import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

ELASTIC_MODULUS = 200_000.0
POISSONS_RATIO = 0.3
X, Y, Z = 0, 1, 2


@dataclass(frozen=True)
class Mesh:
    points: np.ndarray  # a row of coordinates for each node
    elements: np.ndarray  # a row of nodes for each element, in CalculiX's order

    def nodes_at(self, *, x=None, y=None, z=None):
        """The nodes on a plane, on a line or at a point."""
        matches = np.ones(len(self.points), dtype=bool)
        for direction, coordinate in enumerate((x, y, z)):
            if coordinate is not None:
                matches &= np.abs(self.points[:, direction] - coordinate) < 1e-8
        assert matches.any(), f"no node at x={x}, y={y}, z={z}"
        return np.flatnonzero(matches)

    @property
    def length(self):
        return self.points[:, X].max()


@dataclass(frozen=True)
class Output:
    printed: str  # the .dat file
    plotted: str  # the .frd file


def number(value):
    """CalculiX reads only the first 20 characters of a number."""
    return f"{value:.12e}"


def node_cards(points):
    return ["*NODE, NSET=NALL", *(f"{node + 1}, {', '.join(map(number, point))}" for node, point in enumerate(points))]


def element_cards(elements, *, element_type, name="STEEL", first=0):
    cards = [f"*ELEMENT, TYPE={element_type}, ELSET={name}"]
    for element, nodes in enumerate(elements + 1, start=first + 1):
        entries = [str(element), *map(str, nodes)]
        # A line holds at most 16 entries.
        cards.append(",\n".join(", ".join(entries[start : start + 16]) for start in range(0, len(entries), 16)))
    return cards


def material_cards(*, name="STEEL", yield_strength=None, thickness=None):
    """With a yield strength the material is von Mises', and does not harden."""
    cards = [f"*MATERIAL, NAME={name}", "*ELASTIC", f"{ELASTIC_MODULUS}, {POISSONS_RATIO}"]
    if yield_strength is not None:
        cards += ["*PLASTIC", f"{yield_strength}, 0"]
    cards.append(f"*SOLID SECTION, ELSET={name}, MATERIAL={name}")
    return cards if thickness is None else [*cards, number(thickness)]


def support_cards(supports):
    """`supports` are pairs of nodes and the direction in which they are held."""
    held = sorted({(node, direction) for nodes, direction in supports for node in nodes})
    return ["*BOUNDARY", *(f"{node + 1}, {direction + 1}, {direction + 1}" for node, direction in held)]


def equation_cards(terms):
    """Holds at zero a sum of (node, direction, weight). CalculiX solves it for the first term."""
    lines = [f"{node + 1}, {direction + 1}, {number(weight)}" for node, direction, weight in terms]
    return ["*EQUATION", str(len(terms)), *lines]


def force_cards(forces):
    lines = [f"{node + 1}, {axis + 1}, {number(forces[node, axis])}" for node, axis in np.argwhere(forces)]
    return ["*CLOAD", *lines]


def static_step_cards(forces, *, large_deflections=False):
    opening = ["*STEP, NLGEOM", "*STATIC", "0.25, 1"] if large_deflections else ["*STEP", "*STATIC"]
    return [*opening, *force_cards(forces), "*NODE PRINT, NSET=NALL", "U", "*EL FILE, OUTPUT=2D", "S", "*END STEP"]


def run(cards):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "model.inp").write_text("\n".join(cards) + "\n")
        # The models are small, so they run side by side on a thread each.
        environment = os.environ | {"OMP_NUM_THREADS": "1"}
        process = subprocess.run(["ccx", "model"], cwd=folder, env=environment, capture_output=True, text=True)
        if process.returncode or "*ERROR" in process.stdout:
            raise RuntimeError(f"CalculiX failed:\n{process.stdout[-1500:]}{process.stderr}")
        return Output(printed=(folder / "model.dat").read_text(), plotted=(folder / "model.frd").read_text())


def printed_vectors(output, *, heading, node_count):
    """A row for each node, from each increment's table of displacements or of forces."""
    tables = []
    for text in re.findall(rf"{heading} \(.*\n\n((?: +\d+ .*\n)+)", output.printed):
        # Fortran drops the E from an exponent of three digits.
        rows = np.array(re.sub(r"(?<=\d)-(?=\d{3})", "E-", text).split(), dtype=float).reshape(-1, 4)
        vectors = np.zeros((node_count, 3))
        vectors[rows[:, 0].astype(int) - 1] = rows[:, 1:]
        tables.append(vectors)
    return tables


def nodal_stresses(output, *, node_count):
    """The stress tensor at each node, in the last increment."""
    block = output.plotted.rpartition(" -4  STRESS")[2].partition("\n -3")[0]
    tensors = np.zeros((node_count, 3, 3))
    for line in block.splitlines():
        if line.startswith(" -1"):
            xx, yy, zz, xy, yz, zx = (float(line[start : start + 12]) for start in range(13, 85, 12))
            tensors[int(line[3:13]) - 1] = [[xx, xy, zx], [xy, yy, yz], [zx, yz, zz]]
    return tensors


def largest_principal(tensors):
    """The size of the largest principal stress. Its sign is left out, since a mirrored part has both."""
    return np.abs(np.linalg.eigvalsh(tensors)).max(axis=-1)
