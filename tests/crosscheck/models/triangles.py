"""Fills an outline of lines and arcs with six-node triangles, which are small near a notch or a crack's tip."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, KDTree

from crosscheck.models.calculix import Mesh

SIDES = [(0, 1), (1, 2), (2, 0)]


@dataclass(frozen=True)
class Corner:
    """A corner of an outline that runs anticlockwise. With a `centre`, the side that leaves it is an arc."""

    x: float
    y: float
    centre: tuple[float, float] | None = None


@dataclass(frozen=True)
class Focus:
    """Elements have this `size` out to `reach` from the point, and grow beyond it."""

    x: float
    y: float
    size: float
    reach: float = 0.0


@dataclass(frozen=True)
class Sizes:
    """The sizes of the coarse mesh. A `refinement` of 2 halves them all."""

    foci: list[Focus]
    largest: float
    refinement: int
    growth: float = 0.4

    def at(self, points):
        sizes = np.full(len(points), float(self.largest))
        for focus in self.foci:
            distance = np.hypot(*(points - (focus.x, focus.y)).T)
            sizes = np.minimum(sizes, focus.size + self.growth * np.maximum(distance - focus.reach, 0))
        return sizes / self.refinement


def along_side(start, end, shares):
    """The points at these shares of the way from one corner to the next."""
    first, last = complex(start.x, start.y), complex(end.x, end.y)
    if start.centre is None:
        points = first + (last - first) * shares
    else:
        centre = complex(*start.centre)
        points = centre + (first - centre) * np.exp(1j * np.angle((last - centre) / (first - centre)) * shares)
    return np.column_stack([points.real, points.imag])


def divide_side(start, end, sizes):
    """The corner nodes on a side, less the last, and the mid-side node that follows each."""
    # The samples crowd towards both ends, where the elements can be very small.
    samples = (1 - np.cos(np.linspace(0, np.pi, 4001))) / 2
    points = along_side(start, end, samples)
    steps = np.hypot(*np.diff(points, axis=0).T) / sizes.at((points[1:] + points[:-1]) / 2)
    elements_so_far = np.concatenate([[0], np.cumsum(steps)])
    count = int(np.ceil(elements_so_far[-1]))
    shares = np.interp(np.linspace(0, elements_so_far[-1], count + 1), elements_so_far, samples)
    return along_side(start, end, shares[:-1]), along_side(start, end, (shares[1:] + shares[:-1]) / 2)


def is_inside(points, polygon):
    """A point is inside if a ray from it crosses the polygon an odd number of times."""
    inside = np.zeros(len(points), dtype=bool)
    x, y = points.T
    for (x1, y1), (x2, y2) in zip(polygon, np.roll(polygon, -1, axis=0), strict=True):
        if y1 != y2:
            inside ^= ((y1 > y) != (y2 > y)) & (x < x1 + (y - y1) * (x2 - x1) / (y2 - y1))
    return inside


def inner_points(rim, rim_middles, sizes):
    """The centres of squares that are quartered until they are small enough, and that keep clear of the rim."""
    side = np.ptp(rim, axis=0).max()
    squares, centres = np.array([rim.min(axis=0) + side / 2]), []
    while len(squares):
        small_enough = side <= 1.3 * sizes.at(squares)
        centres.append(squares[small_enough])
        side /= 2
        quarters = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)]) * side / 2
        squares = (squares[~small_enough, None] + quarters).reshape(-1, 2)
    points = np.concatenate(centres)
    clearance, _ = KDTree(np.concatenate([rim, rim_middles])).query(points)
    return points[is_inside(points, rim) & (clearance > 0.6 * sizes.at(points))]


def triangulate(points, rim):
    # The far frame keeps the rim off the convex hull, where points in a line would give flat triangles.
    frame = rim.mean(axis=0) + 2 * np.ptp(rim, axis=0).max() * np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])
    framed = np.concatenate([points, frame])
    triangles = Delaunay(framed).simplices
    return triangles[is_inside(framed[triangles].mean(axis=1), rim)]


def smoothed(points, triangles, *, fixed_count):
    """Moves each inner point to the mean of its neighbours, which evens out the triangles."""
    sums = np.zeros_like(points)
    np.add.at(sums, triangles, points[triangles].mean(axis=1)[:, None])
    means = sums / np.bincount(triangles.ravel())[:, None]
    return np.concatenate([points[:fixed_count], means[fixed_count:]])


def with_middle_nodes(points, triangles, rim_middles):
    sides = np.sort(triangles[:, SIDES].reshape(-1, 2), axis=1)
    edges, edge_of_side, uses = np.unique(sides, axis=0, return_inverse=True, return_counts=True)
    middles = points[edges].mean(axis=1)
    outer_edges = np.flatnonzero(uses == 1)
    first, second = edges[outer_edges].T
    follows_rim = (second == first + 1) | ((first == 0) & (second == len(rim_middles) - 1))
    assert len(outer_edges) == len(rim_middles) and follows_rim.all(), "the mesh does not follow the outline"
    middles[outer_edges] = rim_middles[np.where(second == first + 1, first, second)]
    elements = np.column_stack([triangles, len(points) + edge_of_side.reshape(-1, 3)])
    return Mesh(points=np.concatenate([points, middles]), elements=elements)


def fill(outline, sizes):
    sides = [divide_side(start, end, sizes) for start, end in zip(outline, [*outline[1:], outline[0]], strict=True)]
    rim = np.concatenate([corners for corners, _ in sides])
    rim_middles = np.concatenate([middles for _, middles in sides])
    points = np.concatenate([rim, inner_points(rim, rim_middles, sizes)])
    for _ in range(4):
        points = smoothed(points, triangulate(points, rim), fixed_count=len(rim))
    return with_middle_nodes(points, triangulate(points, rim), rim_middles)


def with_quarter_points(mesh, *, tip):
    """Moves the mid-side nodes round a crack's tip to a quarter of the side, which makes the strain singular there."""
    points = mesh.points.copy()
    for side, (first, second) in enumerate(SIDES):
        for near, far in ((first, second), (second, first)):
            touching = mesh.elements[mesh.elements[:, near] == tip]
            points[touching[:, 3 + side]] = 0.75 * points[tip] + 0.25 * points[touching[:, far]]
    return Mesh(points=points, elements=mesh.elements)


def edge_forces(mesh, nodes, traction):
    """The nodal forces of a traction on the straight edge that holds `nodes`. `traction(y)` is a force per length."""
    forces = np.zeros(len(mesh.points))
    places, weights = np.polynomial.legendre.leggauss(3)
    shapes = np.array([places * (places - 1) / 2, places * (places + 1) / 2, 1 - places**2])
    sides = mesh.elements[:, [(0, 1, 3), (1, 2, 4), (2, 0, 5)]].reshape(-1, 3)
    for side in sides[np.isin(sides, nodes).all(axis=1)]:
        points = mesh.points[side]
        half_length = np.linalg.norm(points[1] - points[0]) / 2
        forces[side] += shapes @ (weights * traction(points[:, 1] @ shapes)) * half_length
    return forces
