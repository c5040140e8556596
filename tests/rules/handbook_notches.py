"""Stress concentration factors, read and transcribed apart from the YAML that they test.

The fits for holes are those of Pilkey, Formulas for Stress, Strain, and Structural Matrices, table 6-1.
"""

from math import sqrt

import numpy as np
from scipy.interpolate import RegularGridInterpolator

from designcheck import builtin

_LINES = (builtin.RULES / "charts" / "stress_concentration.csv").read_text(encoding="utf-8").splitlines()
TABLE = np.genfromtxt([line for line in _LINES if not line.startswith("#")], delimiter=",", names=True)
STEPS, RADII = np.unique(TABLE["step"]), np.unique(TABLE["radius"])  # D/d - 1 and r/d
# By bar, notch and load: the table's column.
COLUMNS = {
    (bar, notch, load): f"{column}_{load}"
    for bar, notch, column in [
        ("round", "shoulder", "shaft_shoulder"),
        ("round", "groove", "shaft_u_groove"),
        ("flat", "shoulder", "flat_shoulder"),
        ("flat", "groove", "flat_two_u_notches"),
    ]
    for load in ("tension", "bending", "torsion")
    if (bar, load) != ("flat", "torsion")
}


def grid(bar, notch, load):
    """Kt, with a row for each step and a column for each radius."""
    return np.sort(TABLE, order=["step", "radius"])[COLUMNS[bar, notch, load]].reshape(len(STEPS), len(RADII))


def charted(bar, notch, load, D, d, r):
    """Straight lines between the table's points on logarithmic scales. Anything gentler takes its edge."""
    ln_Kt = RegularGridInterpolator((np.log(STEPS), np.log(RADII)), np.log(grid(bar, notch, load)))
    return float(np.exp(ln_Kt(np.log([max(D / d - 1, STEPS[0]), min(r / d, RADII[-1])]))[0]))


def neck(load, D, d, r, length):
    """At the end of a short, thin stretch of a shaft, which lies between a shoulder and a U groove."""
    r = min(r, length / 2)
    shoulder, groove = (charted("round", notch, load, D, d, r) for notch in ("shoulder", "groove"))
    return shoulder + (groove - shoulder) * (2 * r / length) ** 0.75


def flat_hole(x):
    """In tension, on the net section."""
    return 3 - 3.140 * x + 3.667 * x**2 - 1.527 * x**3


def cross_hole(y, e):
    """In tension, bending and torsion, on the gross section. That of torsion is on the normal stress, not halved."""
    tension = (
        3
        + (0.427 - 6.770 * e + 22.698 * e**2 - 16.670 * e**3) * y
        + (11.357 + 15.665 * e - 60.929 * e**2 + 41.501 * e**3) * y**2
    )
    bending = (
        3
        + (-6.250 - 0.585 * e + 3.115 * e**2) * y
        + (41.000 - 1.071 * e - 6.746 * e**2) * y**2
        + (-45.000 + 1.389 * e + 13.889 * e**2) * y**3
    )
    torsion = (
        4
        + (-6.055 + 3.184 * e - 3.461 * e**2) * y
        + (32.764 - 30.121 * e + 39.887 * e**2) * y**2
        + (-38.330 + 51.542 * sqrt(e) - 27.483 * e) * y**3
    )
    return tension, bending, torsion
