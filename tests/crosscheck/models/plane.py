"""A flat part in plane stress. It lies along x, and is loaded on its far end. Forces are per mm of thickness."""

from dataclasses import dataclass

import numpy as np

from crosscheck.models import calculix
from crosscheck.models.calculix import X
from crosscheck.models.triangles import edge_forces

# CalculiX makes a solid of each plane element, so the stress is plane only if the sheet is thinner than any notch.
SHEET_THICKNESS = 0.002


@dataclass(frozen=True)
class Solution:
    displacements: np.ndarray  # a row for each node
    principal_stresses: np.ndarray  # the largest at each node


def end_forces(mesh, stress):
    """The nodal forces of a normal stress, `stress(y)`, on the far end."""
    forces = np.zeros((len(mesh.points), 3))
    forces[:, X] = edge_forces(mesh, mesh.nodes_at(x=mesh.length), stress)
    return forces


def solve(mesh, *, supports, forces):
    output = calculix.run(
        [
            *calculix.node_cards(mesh.points),
            *calculix.element_cards(mesh.elements, element_type="CPS6"),
            *calculix.material_cards(thickness=SHEET_THICKNESS),
            *calculix.support_cards(supports),
            *calculix.static_step_cards(forces * SHEET_THICKNESS),
        ]
    )
    count = len(mesh.points)
    return Solution(
        displacements=calculix.printed_vectors(output, heading="displacements", node_count=count)[-1],
        principal_stresses=calculix.largest_principal(calculix.nodal_stresses(output, node_count=count)),
    )
