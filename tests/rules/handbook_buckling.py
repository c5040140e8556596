"""Lateral and local buckling, written apart from the YAML that they test. In mm, N, N*mm and MPa.

Each interaction is solved by a numerical root, where the rules use its closed form.
"""

from dataclasses import dataclass
from math import exp, inf, pi, sqrt
from typing import NamedTuple

from scipy.optimize import brentq


class Elastic(NamedTuple):
    E: float
    nu: float

    @property
    def G(self):
        return self.E / (2 + 2 * self.nu)

    def plate_stress(self, k, thickness, width):
        return k * pi**2 * self.E / (12 * (1 - self.nu**2)) * (thickness / width) ** 2


def torsion_constant(*sides):
    """Of a solid rectangle."""
    c, b = sorted(sides)
    return b * c**3 * (1 / 3 - 0.21 * c / b * (1 - (c / b) ** 4 / 12))


@dataclass(frozen=True)
class Flat:
    depth: float
    thickness: float

    @property
    def properties(self):
        """The area, and the second moments about the strong and the weak axis."""
        area = self.depth * self.thickness
        return area, area * self.depth**2 / 12, area * self.thickness**2 / 12

    def torsional_stiffness(self, length, material):
        return material.G * torsion_constant(self.depth, self.thickness)


@dataclass(frozen=True)
class IBeam:
    depth: float
    flange_width: float
    flange_thickness: float
    web_thickness: float

    @property
    def web_height(self):
        return self.depth - 2 * self.flange_thickness

    @property
    def lever(self):
        """Between the middles of the flanges."""
        return self.depth - self.flange_thickness

    @property
    def properties(self):
        """The area, and the second moments about the strong and the weak axis."""
        flanges, web = 2 * self.flange_width * self.flange_thickness, self.web_height * self.web_thickness
        strong = flanges * (self.flange_thickness**2 / 12 + self.lever**2 / 4) + web * self.web_height**2 / 12
        return flanges + web, strong, (flanges * self.flange_width**2 + web * self.web_thickness**2) / 12

    def warping_stiffness(self, length, material):
        """Each flange bends sideways as a beam of its own."""
        flange = self.flange_thickness * self.flange_width**3 / 12
        return pi**2 * material.E * flange * self.lever**2 / 2 / length**2

    def stiffness_with_a_rigid_web(self, length, material):
        J = (2 * self.flange_width * self.flange_thickness**3 + self.web_height * self.web_thickness**3) / 3
        return material.G * J + self.warping_stiffness(length, material)

    def stiffness_with_a_bending_web(self, length, material):
        """The flanges resist twisting only through the web, so the two are springs in series."""
        flanges = 2 * material.G * torsion_constant(self.flange_width, self.flange_thickness)
        web = material.E * self.web_thickness**3 / (1 - material.nu**2) * length**2 / (pi**2 * self.lever)
        web_alone = material.G * self.lever * self.web_thickness**3 / 3
        return web_alone + flanges * web / (flanges + web) + self.warping_stiffness(length, material)

    def torsional_stiffness(self, length, material):
        rigid = self.stiffness_with_a_rigid_web(length, material)
        return min(rigid, 1.05 * self.stiffness_with_a_bending_web(length, material))


def first_root(usage):
    """The multiple of the loads at which a rising `usage(n)` reaches 1."""
    return brentq(lambda n: usage(n) - 1, 0, 1e13, xtol=1e-15, maxiter=500) if usage(1) else inf


def critical_moment(section, length, material):
    """Timoshenko and Gere, for a uniform moment between forked ends."""
    _, _, weak = section.properties
    return pi / length * sqrt(material.E * weak * section.torsional_stiffness(length, material))


def lateral_factor(section, length, material, M, thrust=0.0):
    area, strong, weak = section.properties
    M_cr = critical_moment(section, length, material)
    if thrust == 0:
        return M_cr / abs(M)
    bending_load = pi**2 * material.E * weak / length**2
    twisting_load = section.torsional_stiffness(length, material) * area / (strong + weak)

    def excess(n):
        return (n * M / M_cr) ** 2 - (1 - n * thrust / bending_load) * (1 - n * thrust / twisting_load)

    return brentq(excess, 0, min(bending_load, twisting_load) / thrust, xtol=1e-15)


def flange_factor(beam, material, thrust=0.0, M=0.0):
    area, strong, _ = beam.properties
    critical = material.plate_stress(0.425, beam.flange_thickness, (beam.flange_width - beam.web_thickness) / 2)
    return first_root(lambda n: n * (thrust / area + abs(M) * beam.depth / (2 * strong)) / critical)


def web_factor(beam, material, thrust=0.0, M=0.0, V=0.0):
    area, strong, _ = beam.properties
    height, thickness = beam.web_height, beam.web_thickness
    Rc = thrust / area / material.plate_stress(4, thickness, height)
    Rb = M * height / (2 * strong) / material.plate_stress(23.9, thickness, height)
    Rs = V / (height * thickness) / material.plate_stress(5.34, thickness, height)
    return first_root(lambda n: n * Rc + (n * Rb) ** 2 + (n * Rs) ** 2)


def tube_factor(R, t, material, length=inf, compression=0.0, bending=0.0, shear=0.0, pressure=0.0):
    """NASA SP-8007, from the stresses in a wall of mean radius R, and the pressure outside it."""
    E, m = material.E, 1 - material.nu**2
    classical, imperfection = E * t / (R * sqrt(3 * m)), 1 - exp(-sqrt(R / t) / 16)
    Rc, Rb = compression / (classical * (1 - 0.901 * imperfection)), bending / (classical * (1 - 0.731 * imperfection))
    Rs = shear / (0.67 * E * max(0.2357 * (t / R) ** 1.5 / m**0.75, 0.747 * (t / R) ** 1.25 * sqrt(R / length)))
    ring = 0.9 * E * (t / R) ** 3 / (4 * m)
    Rp = pressure / max(ring, 0.75 * 0.855 * E / m**0.75 * (t / R) ** 2.5 * R / length)
    return first_root(lambda n: n * (Rc + Rb + Rp) + (n * Rs) ** 2)


def sphere_pressure(R, t, material):
    """Zoelly's classical pressure, with the knock-down of NASA SP-8032."""
    return 0.14 * 2 * material.E / sqrt(3 * (1 - material.nu**2)) * (t / R) ** 2
