"""A cantilever solved by the real CalculiX agrees with beam theory."""

import itertools
import os
import shutil
import subprocess

import numpy as np
import pytest

from designcheck.formats.stresses import read_stresses

pytestmark = pytest.mark.skipif(not shutil.which("ccx") and not os.environ.get("CI"), reason="needs CalculiX (ccx)")

# The beam lies along x and bends in z, so its shear is tzx, which the two files put in different columns.
LENGTH, WIDTH, DEPTH, FORCE = 200.0, 10.0, 20.0, 1000.0
ALONG, DOWN = 20, 8  # elements
INERTIA = WIDTH * DEPTH**3 / 12
CORNERS = [(0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0), (0, 0, 2), (2, 0, 2), (2, 2, 2), (0, 2, 2)]
EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4), (0, 4), (1, 5), (2, 6), (3, 7)]
BRICK = CORNERS + [tuple((a + b) // 2 for a, b in zip(CORNERS[i], CORNERS[j], strict=True)) for i, j in EDGES]


def node(i, j, k):
    return 1 + (i * 3 + j) * (2 * DOWN + 1) + k


def model():
    elements = {
        1 + i * DOWN + k: [(2 * i + a, b, 2 * k + c) for a, b, c in BRICK]
        for i, k in itertools.product(range(ALONG), range(DOWN))
    }
    grid = sorted({point for points in elements.values() for point in points})
    lines = ["*NODE, NSET=NALL"]
    lines += [f"{node(i, j, k)}, {i * LENGTH / ALONG / 2}, {j * WIDTH / 2}, {k * DEPTH / DOWN / 2}" for i, j, k in grid]
    lines += ["*ELEMENT, TYPE=C3D20R, ELSET=EALL"]
    for number, points in elements.items():
        nodes = [str(node(*point)) for point in points]
        lines += [f"{number}, {', '.join(nodes[:10])},", ", ".join(nodes[10:])]
    # With no Poisson effect, beam theory holds across the whole width.
    lines += ["*MATERIAL, NAME=STEEL", "*ELASTIC", "200000, 0", "*SOLID SECTION, ELSET=EALL, MATERIAL=STEEL"]
    lines += ["*BOUNDARY", *(f"{node(*point)}, 1, 3" for point in grid if point[0] == 0)]
    tip = [node(*point) for point in grid if point[0] == 2 * ALONG]
    for step in (1, 2):
        lines += ["*STEP", "*STATIC", "*CLOAD", *(f"{number}, 3, {-step * FORCE / len(tip):.8f}" for number in tip)]
        lines += ["*NODE PRINT, NSET=NALL", "U", "*EL PRINT, ELSET=EALL", "S, E", "*NODE FILE", "U"]
        lines += ["*EL FILE", "S, E", "*END STEP"]
    return "\n".join(lines) + "\n"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cantilever")
    (folder / "beam.inp").write_text(model())
    subprocess.run(["ccx", "beam"], cwd=folder, check=True, capture_output=True)
    return folder


def points_of(path):
    passed_over = []
    blocks = read_stresses(path, path.name, "unstated", passed_over, lambda count: None)
    points = {(block.step, block.label(at)): row for block in blocks for at, row in enumerate(block.tensor.T)}
    assert {"displacements", "strains"} <= set(passed_over)
    return points


def assert_beam_theory(tensor, force, x, z):
    """M z / I and V Q / (I b). The mesh gives the first within 0.5 %, and the second within 3 % of its peak."""
    peak_shear = 1.5 * force / (WIDTH * DEPTH)
    bending, shear = force * (LENGTH - x) * z / INERTIA, -peak_shear * (1 - (2 * z / DEPTH) ** 2)
    assert tensor[0] == pytest.approx(bending, rel=0.005, abs=0.05)
    assert tensor[1:] == pytest.approx([0, 0, 0, 0, shear], abs=0.03 * peak_shear)


@pytest.mark.parametrize("step", [1, 2])
def test_the_integration_points_of_the_dat_file_agree_with_beam_theory(folder, step):
    points = points_of(folder / "beam.dat")
    assert len(points) == 2 * ALONG * DOWN * 8
    offset = (1 - 1 / np.sqrt(3)) / 2  # of the first Gauss point, in element lengths
    for k in range(DOWN):
        tensor = points[str(step), f"element {1 + ALONG // 2 * DOWN + k}, point 1"]
        x, z = (ALONG // 2 + offset) * LENGTH / ALONG, (k + offset) * DEPTH / DOWN - DEPTH / 2
        assert_beam_theory(tensor, step * FORCE, x, z)


@pytest.mark.parametrize("step", [1, 2])
def test_the_nodes_of_the_frd_file_agree_with_beam_theory(folder, step):
    points = points_of(folder / "beam.frd")
    for k in range(0, 2 * DOWN + 1, 2):
        tensor = points[str(step), str(node(ALONG, 0, k))]
        assert_beam_theory(tensor, step * FORCE, LENGTH / 2, k * DEPTH / DOWN / 2 - DEPTH / 2)
