"""Failure theories, sections and columns, written apart from the YAML that they test. In mm, N, N*mm and MPa.

Equation numbers are those of Shigley's Mechanical Engineering Design, chapter 5.
"""

from math import cos, hypot, inf, pi, sqrt
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq


def principal(sx=0.0, sy=0.0, sz=0.0, txy=0.0, tyz=0.0, tzx=0.0):
    return tuple(np.linalg.eigvalsh([[sx, txy, tzx], [txy, sy, tyz], [tzx, tyz, sz]])[::-1].tolist())


def von_mises(s1, s2, s3):
    """Equation 5-12."""
    return sqrt(((s1 - s2) ** 2 + (s2 - s3) ** 2 + (s3 - s1) ** 2) / 2)


def inverse(usage):
    return 1 / usage if usage > 0 else inf


def max_normal(s1, s3, Sut, Suc):
    """Equation 5-30."""
    return inverse(max(s1 / Sut, -s3 / Suc))


def brittle_coulomb_mohr(s1, s3, Sut, Suc):
    """Equation 5-31."""
    return inverse(max(s1 / Sut - s3 / Suc, s1 / Sut, -s3 / Suc))


def modified_mohr(s1, s3, Sut, Suc):
    """Equation 5-32."""
    if s1 > 0 and -s3 > s1:
        return inverse((Suc - Sut) * s1 / (Suc * Sut) - s3 / Suc)
    return max_normal(s1, s3, Sut, Suc)


class Section(NamedTuple):
    """`Z` and `Zt` are the elastic moduli in bending and torsion, `Zp` and `Ztp` the plastic ones.

    `A_shear` gives the peak transverse shear stress as V / A_shear.
    """

    A: float
    Z: float
    Zt: float
    A_shear: float
    I_min: float
    Zp: float
    Ztp: float


def circle(d, bore=0.0):
    second = pi * (d**4 - bore**4) / 64
    first = (d**3 - bore**3) / 12
    area = pi * (d**2 - bore**2) / 4
    return Section(area, 2 * second / d, 4 * second / d, second * (d - bore) / first, second, 2 * first, pi * first)


def rectangle(h, t):
    """Bent in the plane of h."""
    b, c = max(h, t), min(h, t)
    torsion = b * c**2 / (3 + 1.8 * c / b)
    return Section(h * t, t * h**2 / 6, torsion, 2 * h * t / 3, b * c**3 / 12, t * h**2 / 4, c**2 * (3 * b - c) / 6)


def bar_points(section, P=0.0, M=0.0, T=0.0, V=0.0):
    """The normal and the shear stress at both outer fibres and at the neutral axis."""
    direct, bending, torsion = P / section.A, abs(M) / section.Z, abs(T) / section.Zt
    return [(direct + bending, torsion), (direct - bending, torsion), (direct, torsion + abs(V) / section.A_shear)]


def surface_points(section, is_round, P=0.0, M=0.0, T=0.0, V=0.0, steps=None):
    """The same at even steps from each fibre to the neutral axis: of angle round a rim, or of height on a rectangle.

    The shear from V follows the sine of that angle, or a parabola. By default the steps are 15 degrees, or fifths.
    """
    direct, bending, torsion = P / section.A, abs(M) / section.Z, abs(T) / section.Zt
    shares = np.linspace(0, 1, 1 + (steps or (6 if is_round else 5)))
    heights = np.cos(shares * pi / 2) if is_round else shares
    shears = np.sin(shares * pi / 2) if is_round else 1 - shares**2
    return [
        (direct + side * height * bending, torsion + shear * abs(V) / section.A_shear)
        for height, shear in zip(heights.tolist(), shears.tolist(), strict=True)
        for side in (1, -1)
    ]


def bar_limit(section, Sy, P=0.0, M=0.0, T=0.0, V=0.0, linear=False):
    m, p = abs(M) / (Sy * section.Zp), abs(P) / (Sy * section.A)
    u = m + p if linear else (m + sqrt(m**2 + 4 * p**2)) / 2
    return inverse(hypot(u, sqrt(3) * (abs(T) / section.Ztp + abs(V) / section.A) / Sy))


def euler(second, length, E):
    return pi**2 * E * second / length**2


def column(A, second, length, E, Sy):
    """Euler's load, or Johnson's where Euler's stress is above half the yield strength."""
    elastic = euler(second, length, E)
    return elastic if elastic < A * Sy / 2 else A * Sy * (1 - A * Sy / (4 * elastic))


def secant_moment(P, M, P_euler):
    """The largest moment in a strut with equal moments at its ends."""
    return M / cos(pi / 2 * sqrt(abs(P) / P_euler))


def beam_column(factor_of, P, M, P_euler):
    """The n at which nP and the magnified nM reach the limit; `factor_of(P, M)` is the factor on a short bar."""

    def excess(n):
        return 1 / factor_of(n * P, secant_moment(n * P, n * M, P_euler)) - 1

    return brentq(excess, 1e-9, P_euler / abs(P) * (1 - 1e-13), xtol=1e-15)


def lame_cylinder(p, ri, ro, r):
    """The hoop, the radial and the closed ends' axial stress under a pressure inside."""
    mean = p * ri**2 / (ro**2 - ri**2)
    return mean * (1 + ro**2 / r**2), mean * (1 - ro**2 / r**2), mean


def lame_sphere(p, ri, ro, r):
    """The hoop and the radial stress under a pressure inside."""
    mean = p * ri**3 / (ro**3 - ri**3)
    return mean * (1 + ro**3 / (2 * r**3)), mean * (1 - ro**3 / r**3)


def with_reactions(forces, bearings):
    """The forces (x, y, z) on a shaft, and the two reactions that balance them, from the equations of statics."""
    loads = np.array(forces, dtype=float)
    totals = [loads[:, 1:].sum(axis=0), loads[:, 0] @ loads[:, 1:]]
    reactions = np.linalg.solve([[1, 1], list(bearings)], -np.array(totals))
    return np.vstack([loads, np.column_stack([bearings, reactions])])


def shaft_actions(balanced, x):
    """The resultant moment and shear force at x, from all that lies to its left."""
    left = balanced[balanced[:, 0] < x]
    return float(np.hypot(*((x - left[:, 0]) @ left[:, 1:]))), float(np.hypot(*left[:, 1:].sum(axis=0)))
