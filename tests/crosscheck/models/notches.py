"""Kt at shoulders, grooves and holes: the peak principal stress over the nominal stress on the smallest section.

Each model is the half of the part above its axis. A groove or a hole is halved again, at x = 0.
"""

from dataclasses import dataclass

import numpy as np

from crosscheck.models import plane, revolved
from crosscheck.models.calculix import X, Y
from crosscheck.models.triangles import Corner, Focus, Sizes, fill

ELEMENTS_IN_A_RADIUS = 14


@dataclass(frozen=True)
class Profile:
    """The upper edge of a stepped bar, from its loaded end back to x = 0."""

    corners: list[Corner]
    fillet: Focus
    small: float
    large: float


def fillet_rise(*, step, radius):
    """How high the arc climbs and how far it runs. A step lower than the radius cuts it short of a quarter circle."""
    rise = min(step, radius)
    return rise, np.sqrt(radius**2 - (radius - rise) ** 2)


def fillet_focus(*, x, small, radius, run):
    # A gentle fillet needs elements that are small beside the bar, too.
    scale = min(run, radius, small / 2)
    return Focus(x=x, y=small / 2, size=scale / ELEMENTS_IN_A_RADIUS, reach=0.6 * scale)


def shoulder(*, small, large, radius):
    """The wide part is long, which is the worst case."""
    step = (large - small) / 2
    rise, run = fillet_rise(step=step, radius=radius)
    face = 2 * large
    foot = face + run
    corners = [
        Corner(foot + 2 * small, small / 2),
        Corner(foot, small / 2, centre=(foot, small / 2 + radius)),
        *([Corner(face, small / 2 + rise)] if rise < step else []),
        Corner(face, large / 2),
        Corner(0, large / 2),
    ]
    fillet = fillet_focus(x=foot - 0.3 * run, small=small, radius=radius, run=run)
    return Profile(corners=corners, fillet=fillet, small=small, large=large)


def groove(*, small, large, radius, flat_bottom=0.0):
    """A U groove. With a `flat_bottom` between its two fillets, it is a short thin length of shaft."""
    step = (large - small) / 2
    rise, run = fillet_rise(step=step, radius=radius)
    foot = flat_bottom / 2
    face = foot + run
    centre = (foot, small / 2 + radius)
    corners = [
        Corner(face + 2 * large, large / 2),
        *([Corner(face, large / 2)] if rise < step else []),
        Corner(face, small / 2 + rise, centre=centre),
        Corner(foot, small / 2),
        *([Corner(0, small / 2)] if flat_bottom else []),
    ]
    fillet = fillet_focus(x=foot + (0.3 * run if flat_bottom else 0), small=small, radius=radius, run=run)
    return Profile(corners=corners, fillet=fillet, small=small, large=large)


def mesh_under(profile, *, bottom, refinement):
    outline = [Corner(0, bottom), Corner(profile.corners[0].x, bottom), *profile.corners]
    return fill(outline, Sizes(foci=[profile.fillet], largest=profile.small / 4, refinement=refinement))


def round_nominal_stress(load, *, diameter):
    """Under a unit load."""
    return {"tension": 4 / diameter**2, "bending": 32 / diameter**3, "torsion": 16 / diameter**3}[load] / np.pi


def round_kt(refinement, *, profile, load):
    mesh = mesh_under(profile, bottom=revolved.PINHOLE * profile.small / 2, refinement=refinement)
    solution = revolved.solve(mesh, load=load, held_nodes=mesh.nodes_at(x=0))
    # The pinhole is not part of the bar, so its own stress is left out.
    outer_nodes = mesh.points[:, Y] > profile.small / 4
    return solution.principal_stresses[outer_nodes].max() / round_nominal_stress(load, diameter=profile.small)


def flat_kt(refinement, *, profile, load):
    mesh = mesh_under(profile, bottom=0, refinement=refinement)
    end_width = 2 * profile.corners[0].y
    if load == "tension":
        supports = [(mesh.nodes_at(x=0), X), (mesh.nodes_at(y=0), Y)]
        forces = plane.end_forces(mesh, lambda y: 1 / end_width)
        nominal_stress = 1 / profile.small
    else:
        supports = [(mesh.nodes_at(x=0), X), (mesh.nodes_at(y=0), X), (mesh.nodes_at(x=0, y=0), Y)]
        forces = plane.end_forces(mesh, lambda y: 12 * y / end_width**3)
        nominal_stress = 6 / profile.small**2
    return plane.solve(mesh, supports=supports, forces=forces).principal_stresses.max() / nominal_stress


def pierced_outline(*, half_width, radius, length, bottom=0.0):
    """A quarter of a strip with a hole at the origin."""
    foot = np.sqrt(radius**2 - bottom**2)
    return [
        Corner(foot, bottom),
        Corner(length, bottom),
        Corner(length, half_width),
        Corner(0, half_width),
        Corner(0, radius, centre=(0, 0)),
    ]


def hole_kt(refinement, *, width, diameter):
    """A central hole in a flat bar in tension, on the net section."""
    radius = diameter / 2
    scale = min(radius, width / 2 - radius)
    edge = Focus(x=0, y=radius, size=scale / 2 / ELEMENTS_IN_A_RADIUS, reach=scale / 4)
    mesh = fill(
        pierced_outline(half_width=width / 2, radius=radius, length=2.5 * width),
        Sizes(foci=[edge], largest=width / 6, refinement=refinement, growth=0.25),
    )
    supports = [(mesh.nodes_at(x=0), X), (mesh.nodes_at(y=0), Y)]
    solution = plane.solve(mesh, supports=supports, forces=plane.end_forces(mesh, lambda y: 1 / width))
    return solution.principal_stresses.max() * (width - diameter)
