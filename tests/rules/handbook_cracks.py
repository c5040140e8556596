"""Stress intensities and limit loads, transcribed apart from the YAML that they test. In mm, N, N*mm and MPa.

Dowling is Mechanical Behavior of Materials, chapter 8.
"""

from math import cos, exp, pi, sin, sqrt, tan

from scipy.optimize import brentq


def intensity(F, S, a):
    """In MPa*m^0.5."""
    return F * S * sqrt(pi * a / 1000)


def centre(alpha):
    """Dowling, figure 8.12a."""
    return (1 - 0.5 * alpha + 0.326 * alpha**2) / sqrt(1 - alpha)


def _collinear(alpha):
    return sqrt(2 / (pi * alpha) * tan(pi * alpha / 2))


def double_edge(alpha):
    """Dowling, figure 8.12b."""
    return (1 + 0.122 * cos(pi * alpha / 2) ** 4) * _collinear(alpha)


def edge_tension(alpha):
    """Dowling, figure 8.12c."""
    return 0.265 * (1 - alpha) ** 4 + (0.857 + 0.265 * alpha) / (1 - alpha) ** 1.5


def edge_bending(alpha):
    """Dowling, figure 8.13a."""
    return _collinear(alpha) * (0.923 + 0.199 * (1 - sin(pi * alpha / 2)) ** 4) / cos(pi * alpha / 2)


def three_point(alpha):
    """Dowling, figure 8.13b, for a span of four widths."""
    top = 1.99 - alpha * (1 - alpha) * (2.15 - 3.93 * alpha + 2.7 * alpha**2)
    return top / (sqrt(pi) * (1 + 2 * alpha) * (1 - alpha) ** 1.5)


def ring(alpha):
    """Dowling, figure 8.14: F in tension, in bending and in torsion."""
    B = 1 - alpha
    start = 1 + B / 2 + 3 * B**2 / 8
    series = start + 5 * B**3 / 16 + 35 * B**4 / 128
    tension = (start - 0.363 * B**3 + 0.731 * B**4) / (2 * B**1.5)
    return tension, 3 * (series + 0.537 * B**5) / (8 * B**2.5), 3 * (series + 0.208 * B**5) / (8 * B**2.5)


def compact(alpha):
    """Dowling, figure 8.16: F_P."""
    series = 0.886 + 4.64 * alpha - 13.32 * alpha**2 + 14.72 * alpha**3 - 5.6 * alpha**4
    return (2 + alpha) * series / (1 - alpha) ** 1.5


def wedge(alpha):
    """Dowling, figure 8.15: F_P."""
    return (1.297 - 0.297 * cos(pi * alpha / 2)) / sqrt(sin(pi * alpha))


def folias(a, R, t):
    n = a**2 / (R * t)
    return sqrt(1 + 1.255 * n - 0.0135 * n**2) if n <= 25 else 3.3 + 0.064 * n


def critical_through_crack(bulging, S, KIc):
    """The half length at which a crack through a wall runs; `bulging(c)` is its geometry factor."""
    return brentq(lambda c: intensity(bulging(c), S, c) - KIc, 0, 1e6, xtol=1e-13)


def bowie(L, R, cracks):
    s = L / R
    z = 1 / (1 + s)
    if cracks == 1:
        return 0.7071 + 0.7548 * z + 0.3415 * z**2 + 0.6420 * z**3 + 0.9196 * z**4
    return 0.9439 + 0.6865 / (0.2772 + s)


def hole_width(L, R, W, cracks):
    """Newman's correction for the width of a plate with a cracked hole."""
    return 1 / sqrt(cos(pi * R / W) * cos(pi * (2 * R + cracks * L) / (2 * W - 4 * L + 2 * cracks * L)))


def _bending_multiplier(e, u, s, deep, start):
    if deep:
        H1 = 1 - (0.04 + 0.41 * e) * u + (0.55 - 1.93 * e**0.75 + 1.38 * e**1.5) * u**2
        G1, G2 = -2.11 + 0.77 * e, start - 0.72 * e**0.75 + 0.14 * e**1.5
    else:
        H1 = 1 - 0.34 * u - 0.11 * e * u
        G1, G2 = -1.22 - 0.12 * e, start - 1.05 * e**0.75 + 0.47 * e**1.5
    H2 = 1 + G1 * u + G2 * u**2
    return H1 + (H2 - H1) * s ** (0.2 + e + 0.6 * u)


def _surface(e, u, s, deep):
    if deep:
        return sqrt(e) * (1 + 0.04 * e), 0.2 * e**4, -0.11 * e**4, 1 + (0.1 + 0.35 * e * u**2) * (1 - s) ** 2
    M3 = 0.5 - 1 / (0.65 + e) + 14 * (1 - e) ** 24
    return 1.13 - 0.09 * e, -0.54 + 0.89 / (0.2 + e), M3, 1 + (0.1 + 0.35 * u**2) * (1 - s) ** 2


def _corner(e, v, s, k, deep):
    g = (1 + (0.08 + 0.4 * v**2) * (1 - s) ** 3) * (1 + (0.08 + 0.15 * v**2) * (1 - k) ** 3)
    if deep:
        return sqrt(e) * (1.08 - 0.03 * e), 0.375 * e**2, -0.25 * e**2, g
    return 1.08 - 0.03 * e, -0.44 + 1.06 / (0.3 + e), -0.5 + 0.25 * e + 14.8 * (1 - e) ** 15, g


def _embedded(ratio, u, k):
    g = 1 - u**4 * sqrt(2.6 - 2 * u) * k / (1 + 4 * ratio)
    return min(1, 1 / sqrt(ratio)), 0.05 / (0.11 + ratio**1.5), 0.29 / (0.23 + ratio**1.5), g


def newman_raju(kind, a, c, b, t, S, Sb=0.0):
    """K at the end of a, and at the end of c, each with its sign. a, c, b and t are the handbook's."""
    u, e, deep = a / t, min(a / c, c / a), a > c
    w = c / b * sqrt(u)
    f_w = 1 - 0.2 * w + 9.4 * w**2 - 19.4 * w**3 + 27.1 * w**4 if kind == "corner" else 1 / sqrt(cos(pi * w / 2))
    found = []
    for s, k in ((1.0, 0.0), (0.0, 1.0)):
        if kind == "surface":
            M1, M2, M3, g = _surface(e, u, s, deep)
        elif kind == "corner":
            M1, M2, M3, g = _corner(e, min(a, c) / t, s, k, deep)
        else:
            M1, M2, M3, g = _embedded(a / c, u, k)
        H = _bending_multiplier(e, u, s, deep, 0.64 if kind == "corner" else 0.55)
        f_phi = (e**2 * s**2 + k**2 if deep else e**2 * k**2 + s**2) ** 0.25
        F = (M1 + M2 * u**2 + M3 * u**4) * g * f_phi * f_w / sqrt(1 + 1.464 * e**1.65)
        found.append(intensity(F, S + H * Sb, a))
    return tuple(found)


def edge_limit(P, M, a, b, t, Sy):
    """The factor on a force and a moment together that makes the ligament of an edge crack fully plastic."""
    c = b - a

    def excess(n):
        return n * abs(M + P * a / 2) / (Sy * t * c**2 / 4) + (n * P / (Sy * t * c)) ** 2 - 1

    return brentq(excess, 0, 1e9, xtol=1e-15, maxiter=500)


def assessment_curve(Lr, Sy, Sut, E):
    mu, N = min(0.001 * E / Sy, 0.6), 0.3 * (1 - Sy / Sut)
    x = min(Lr, 1)
    f = (0.3 + 0.7 * exp(-mu * x**6)) / sqrt(1 + x**2 / 2)
    return f if Lr <= 1 else f * Lr ** ((N - 1) / (2 * N))


def assessment_factor(Kr, Lr, Sy, Sut, E, plateau):
    cut_off = (1 if plateau else (Sy + Sut) / (2 * Sy)) / Lr

    def excess(n):
        return n * Kr - assessment_curve(n * Lr, Sy, Sut, E)

    return cut_off if excess(cut_off) <= 0 else brentq(excess, 0, cut_off, xtol=1e-15)
