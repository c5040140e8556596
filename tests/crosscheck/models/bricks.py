"""Meshes a prismatic member with 20-node bricks, and loads the faces of a solid."""

import itertools

import numpy as np

from crosscheck.models.calculix import Mesh

CORNERS = np.array([(0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0), (0, 0, 2), (2, 0, 2), (2, 2, 2), (0, 2, 2)])
EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4), (0, 4), (1, 5), (2, 6), (3, 7)]
BRICK = np.concatenate([CORNERS, CORNERS[EDGES].sum(axis=1) // 2])
# The four corners of each face, then the mid-side node that follows each.
BRICK_END_FACES = [(0, 3, 7, 4, 11, 19, 15, 16), (1, 2, 6, 5, 9, 18, 13, 17)]
PRISM_SIDE_FACES = [(0, 1, 4, 3, 6, 13, 9, 12), (1, 2, 5, 4, 7, 14, 10, 13), (2, 0, 3, 5, 8, 12, 11, 14)]
FACE_NODES = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (0, -1), (1, 0), (0, 1), (-1, 0)])


def grid(*, x, y, z, is_solid=lambda y, z: True):
    """Bricks between these planes, wherever `is_solid` holds at the centre."""
    x, y, z = (np.interp(np.arange(2 * len(planes) - 1) / 2, np.arange(len(planes)), planes) for planes in (x, y, z))
    first_corners = itertools.product(*(range(0, len(levels) - 1, 2) for levels in (x, y, z)))
    places = np.concatenate([np.add(BRICK, (i, j, k)) for i, j, k in first_corners if is_solid(y[j + 1], z[k + 1])])
    used, elements = np.unique(places, axis=0, return_inverse=True)
    points = np.column_stack([x[used[:, 0]], y[used[:, 1]], z[used[:, 2]]])
    return Mesh(points=points, elements=elements.reshape(-1, 20))


def face_shapes(s, t):
    """The eight shape functions of a face, at a point of the square from -1 to 1."""

    def terms(s, t):
        return np.array([s**0, s, t, s * t, s**2, t**2, s**2 * t, s * t**2])

    return np.linalg.solve(terms(*FACE_NODES.T), terms(s, t))


def face_forces(mesh, nodes, *, traction):
    """The nodal forces of a traction on the faces made of `nodes`. `traction(y, z)` is a vector, in MPa."""
    faces_of_element = BRICK_END_FACES if mesh.elements.shape[1] == 20 else PRISM_SIDE_FACES
    faces = mesh.elements[:, faces_of_element].reshape(-1, 8)
    faces = faces[np.isin(faces, nodes).all(axis=1)]
    forces = np.zeros_like(mesh.points)
    gauss_points = list(zip(*np.polynomial.legendre.leggauss(3), strict=True))
    for (s, weight_s), (t, weight_t) in itertools.product(gauss_points, repeat=2):
        shapes = face_shapes(s, t)
        # A central difference is exact for a quadratic.
        slopes_s = (face_shapes(s + 1, t) - face_shapes(s - 1, t)) / 2
        slopes_t = (face_shapes(s, t + 1) - face_shapes(s, t - 1)) / 2
        for face in faces:
            points = mesh.points[face]
            area = np.linalg.norm(np.cross(slopes_s @ points, slopes_t @ points)) * weight_s * weight_t
            forces[face] += np.outer(shapes, traction(*(shapes @ points)[1:])) * area
    return forces
