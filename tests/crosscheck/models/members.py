"""Columns and beams as solids, so that a section is free to distort and its plates to wrinkle.

A member lies along x, with its depth along y. Its ends sit in forks: they keep their place and shape, and are free to
turn and to warp.
"""

import re
from dataclasses import dataclass

import numpy as np

from crosscheck.models import calculix
from crosscheck.models.bricks import face_forces, grid
from crosscheck.models.calculix import X, Y, Z


@dataclass(frozen=True)
class Divisions:
    """How many elements the coarse mesh of an I beam has."""

    along: int
    web: int
    outstand: int


def planes(start, end, count):
    return np.linspace(start, end, count + 1)


def flat_bar(refinement, *, depth, thickness, length):
    return grid(
        x=planes(0, length, 12 * refinement),
        y=planes(-depth / 2, depth / 2, 4 * refinement),
        z=planes(-thickness / 2, thickness / 2, 2),
    )


def i_beam(refinement, *, depth, flange_width, flange_thickness, web_thickness, length, divisions):
    """The section has no fillets. The elements shrink towards each junction, where the section's torsion peaks."""
    web_top = depth / 2 - flange_thickness
    web_shares = planes(-1, 1, divisions.web * refinement)
    outstand = (
        web_thickness / 2 + (flange_width - web_thickness) / 2 * planes(0, 1, divisions.outstand * refinement) ** 1.5
    )
    return grid(
        x=planes(0, length, divisions.along * refinement),
        y=[-depth / 2, *(web_top * (web_shares + 0.15 * np.sin(np.pi * web_shares))), depth / 2],
        z=[*-outstand[::-1], *outstand],
        is_solid=lambda y, z: abs(y) > web_top or abs(z) < web_thickness / 2,
    )


def end_forces(mesh, *, x, force, moment):
    """A force along x and a moment about z, spread as a uniform and a linear stress."""
    uniform = face_forces(mesh, mesh.nodes_at(x=x), traction=lambda y, z: (1, 0, 0))
    linear = face_forces(mesh, mesh.nodes_at(x=x), traction=lambda y, z: (y, 0, 0))
    return force * uniform / uniform.sum() + moment * linear / (linear[:, X] @ mesh.points[:, Y])


def member_forces(mesh, *, force, moment, shear_force):
    """A shear force makes the moment change along the member. `moment` is then that at x = 0."""
    far_end = end_forces(mesh, x=mesh.length, force=force, moment=moment - shear_force * mesh.length)
    return far_end - end_forces(mesh, x=0, force=force, moment=moment)


def member_cards(mesh):
    ends = np.concatenate([mesh.nodes_at(x=0), mesh.nodes_at(x=mesh.length)])
    # The loads balance, so this one node only stops the member from sliding along its axis.
    centre = np.linalg.norm(mesh.points - (mesh.length / 2, 0, 0), axis=1).argmin()
    return [
        *calculix.node_cards(mesh.points),
        *calculix.element_cards(mesh.elements, element_type="C3D20R"),
        *calculix.material_cards(),
        *calculix.support_cards([(ends, Y), (ends, Z), ([centre], X)]),
    ]


def lowest_eigenvalue(cards, forces):
    """The least multiple of the forces at which the part buckles.

    CalculiX finds the eigenvalues nearest to 1, and can pass over any below it, so it is given a tenth of the load.
    """
    output = calculix.run([*cards, "*STEP", "*BUCKLE", "2, 1e-5", *calculix.force_cards(forces / 10), "*END STEP"])
    eigenvalues = [float(text) for text in re.findall(r"(?m)^ +\d+ +(\S+E[-+]\d+) *$", output.printed)]
    lowest = min(eigenvalue for eigenvalue in eigenvalues if eigenvalue > 0)
    assert lowest > 2, "the load is too far above the buckling load to be sure of the lowest mode"
    return lowest / 10


def buckling_factor(refinement, *, mesh_of, force=0.0, moment=0.0, shear_force=0.0):
    mesh = mesh_of(refinement)
    return lowest_eigenvalue(
        member_cards(mesh), member_forces(mesh, force=force, moment=moment, shear_force=shear_force)
    )


def beam_column_stress(refinement, *, mesh_of, force, moment):
    """The peak stress at mid-span, with the equilibrium taken in the deflected shape."""
    mesh = mesh_of(refinement)
    forces = member_forces(mesh, force=force, moment=moment, shear_force=0)
    output = calculix.run([*member_cards(mesh), *calculix.static_step_cards(forces, large_deflections=True)])
    tensors = calculix.nodal_stresses(output, node_count=len(mesh.points))
    return calculix.largest_principal(tensors[mesh.nodes_at(x=mesh.length / 2)]).max()
