"""Sweeps a mesh of triangles into layers of 15-node prisms."""

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Sweep:
    elements: np.ndarray
    flat_node: np.ndarray  # for each node, the node of the triangles from which it was swept
    share: np.ndarray  # for each node, how far along the sweep it lies, from 0 to 1


def sweep(mesh, *, layers):
    count = len(mesh.points)
    corners, middles = mesh.elements[:, :3], mesh.elements[:, 3:]
    prisms = []
    for layer in range(layers):
        bottom, halfway, top = (count * (2 * layer + step) for step in range(3))
        prisms.append(np.hstack([bottom + corners, top + corners, bottom + middles, top + middles, halfway + corners]))
    used, elements = np.unique(np.concatenate(prisms), return_inverse=True)
    return Sweep(elements=elements.reshape(-1, 15), flat_node=used % count, share=used // count / (2 * layers))
