"""Paris' law integrated by scipy, on stress intensities from Dowling, chapter 8, and from Newman and Raju.

Written apart from the rules. In mm, N and MPa, so that K is in MPa*mm^0.5. A crack is a pair of functions of its sizes
and loads: the signed K at each tip, and the factor on the loads that makes the section fully plastic.
"""

from math import cos, exp, hypot, inf, log, pi, sin, sqrt, tan

from scipy.integrate import solve_ivp
from scipy.optimize import brentq

ROOT_M = sqrt(1000)


def _bending_F(x):
    return sqrt(2 / (pi * x) * tan(pi * x / 2)) * (0.923 + 0.199 * (1 - sin(pi * x / 2)) ** 4) / cos(pi * x / 2)


def _edge_limit(b, t, a, P, M, Sy):
    c = b - a
    bending, axial = abs(M + P * a / 2) / (Sy * t * c**2 / 4), P / (Sy * t * c)
    return 2 / (bending + sqrt(bending**2 + 4 * axial**2))


def centre(b, t, Sy):
    def K(a, P):
        return [(1 - 0.5 * a / b + 0.326 * (a / b) ** 2) / sqrt(1 - a / b) * P / (2 * b * t) * sqrt(pi * a)]

    return K, lambda a, P: 2 * (b - a) * t * Sy / abs(P)


def double_edge(b, t, Sy):
    def K(a, P):
        angle = pi * a / b / 2
        return [(1 + 0.122 * cos(angle) ** 4) * sqrt(tan(angle) / angle) * P / (2 * b * t) * sqrt(pi * a)]

    return K, centre(b, t, Sy)[1]


def wedge(b, t, Sy):
    def K(a, P):
        return [(1.297 - 0.297 * cos(pi * a / b / 2)) / sqrt(sin(pi * a / b)) * P / (t * sqrt(b))]

    return K, centre(b, t, Sy)[1]


def edge(b, t, Sy):
    def K(a, P, M):
        x = a / b
        F = 0.265 * (1 - x) ** 4 + (0.857 + 0.265 * x) / (1 - x) ** 1.5
        return [(F * P / (b * t) + _bending_F(x) * 6 * M / (b**2 * t)) * sqrt(pi * a)]

    return K, lambda a, P, M: _edge_limit(b, t, a, P, M, Sy)


def three_point(b, t, Sy):
    """With a span of 4 b, so that M = P b."""

    def K(a, P):
        x = a / b
        F = (1.99 - x * (1 - x) * (2.15 - 3.93 * x + 2.7 * x**2)) / (sqrt(pi) * (1 + 2 * x) * (1 - x) ** 1.5)
        return [F * 6 * P / (b * t) * sqrt(pi * a)]

    return K, lambda a, P: _edge_limit(b, t, a, 0, P * b, Sy)


def compact(b, t, Sy):
    def K(a, P):
        x = a / b
        F = (2 + x) * (0.886 + 4.64 * x - 13.32 * x**2 + 14.72 * x**3 - 5.6 * x**4) / (1 - x) ** 1.5
        return [F * P / (t * sqrt(b))]

    return K, lambda a, P: b * t * Sy * (-a / b - 1 + sqrt(2 * (1 + (a / b) ** 2))) / abs(P)


def cylinder(D, t, Sy):
    R = (D - t) / 2

    def folias(a):
        n = a**2 / (R * t)
        return sqrt(1 + 1.255 * n - 0.0135 * n**2) if n <= 25 else 3.3 + 0.064 * n

    return lambda a, p: [folias(a) * p * R / t * sqrt(pi * a)], lambda a, p: Sy / (folias(a) * abs(p) * R / t)


def hole(W, t, R, n, Sy):
    def K(L, P):
        s, z = L / R, R / (R + L)
        one = 0.7071 + 0.7548 * z + 0.3415 * z**2 + 0.6420 * z**3 + 0.9196 * z**4
        # The equivalent centre crack bounds long cracks only: its Y has no limit as L tends to zero.
        Y = one if n == 1 else max(0.9439 + 0.6865 / (0.2772 + s), sqrt(1 + 1 / s) * (s > 1))
        width = 1 / sqrt(cos(pi * R / W) * cos(pi * (2 * R + n * L) / (2 * W - 4 * L + 2 * n * L)))
        return [Y * width * P / (W * t) * sqrt(pi * L)]

    return K, lambda L, P: Sy * t * (W - 2 * R - n * L) / abs(P)


def ring(b, Sy):
    """K is for tension, bending and torsion, in that order."""

    def K(a, P, M, T):
        B = 1 - a / b
        series = 1 + B / 2 + 3 * B**2 / 8 + 5 * B**3 / 16 + 35 * B**4 / 128
        tension = (1 + B / 2 + 3 * B**2 / 8 - 0.363 * B**3 + 0.731 * B**4) / (2 * B**1.5) * P / (pi * b**2)
        bending = 3 * (series + 0.537 * B**5) / (8 * B**2.5) * 4 * M / (pi * b**3)
        torsion = 3 * (series + 0.208 * B**5) / (8 * B**2.5) * 2 * T / (pi * b**3)
        return [part * sqrt(pi * a) for part in (tension, bending, torsion)]

    def limit(a, P, M, T):
        r = b - a
        m, p = abs(M) / (4 * r**3 * Sy / 3), P / (pi * r**2 * Sy)
        return 1 / hypot((m + sqrt(m**2 + 4 * p**2)) / 2, T / (2 * pi * r**3 * Sy / (3 * sqrt(3))))

    return K, limit


def _newman_raju(kind, a, c, t, b, S, Sb, phi):
    u, e, long, s, k = a / t, min(a / c, c / a), a <= c, sin(phi), cos(phi)
    f_w = 1 / sqrt(cos(pi * c * sqrt(u) / (2 * b)))
    if kind == "surface":
        M = (1.13 - 0.09 * e, -0.54 + 0.89 / (0.2 + e), 0.5 - 1 / (0.65 + e) + 14 * (1 - e) ** 24)
        M = M if long else (sqrt(e) * (1 + 0.04 * e), 0.2 * e**4, -0.11 * e**4)
        g = 1 + (0.1 + 0.35 * (1 if long else e) * u**2) * (1 - s) ** 2
    elif kind == "corner":
        M = (1.08 - 0.03 * e, -0.44 + 1.06 / (0.3 + e), -0.5 + 0.25 * e + 14.8 * (1 - e) ** 15)
        M = M if long else (sqrt(e) * (1.08 - 0.03 * e), 0.375 * e**2, -0.25 * e**2)
        v, w = min(a, c) / t, c / b * sqrt(u)
        g = (1 + (0.08 + 0.4 * v**2) * (1 - s) ** 3) * (1 + (0.08 + 0.15 * v**2) * (1 - k) ** 3)
        f_w = 1 - 0.2 * w + 9.4 * w**2 - 19.4 * w**3 + 27.1 * w**4
    else:
        M = (1 if long else sqrt(e), 0.05 / (0.11 + (a / c) ** 1.5), 0.29 / (0.23 + (a / c) ** 1.5))
        g = 1 - u**4 * sqrt(2.6 - 2 * u) * k / (1 + 4 * a / c)
    G2 = 0.64 if kind == "corner" else 0.55
    if long:
        H1, G1, G2 = 1 - 0.34 * u - 0.11 * e * u, -1.22 - 0.12 * e, G2 - 1.05 * e**0.75 + 0.47 * e**1.5
    else:
        H1 = 1 - (0.04 + 0.41 * e) * u + (0.55 - 1.93 * e**0.75 + 1.38 * e**1.5) * u**2
        G1, G2 = -2.11 + 0.77 * e, G2 - 0.72 * e**0.75 + 0.14 * e**1.5
    H = H1 + (1 + G1 * u + G2 * u**2 - H1) * s ** (0.2 + e + 0.6 * u)
    f_phi = (e**2 * k**2 + s**2 if long else e**2 * s**2 + k**2) ** 0.25
    front = (M[0] + M[1] * u**2 + M[2] * u**4) * g * f_phi * f_w
    return (S + H * Sb) * sqrt(pi * a / (1 + 1.464 * e**1.65)) * front


def elliptical(kind, W, t, Sy):
    """Also returns how far the crack is inside the range of the fits."""
    depth, b = t / 2 if kind == "embedded" else t, W if kind == "corner" else W / 2

    def K(a, c, P, M):
        return [_newman_raju(kind, a, c, depth, b, P / (W * t), 6 * M / (W * t**2), phi) for phi in (pi / 2, 0)]

    def limit(a, c, P, M):
        length, beside = (c, t) if kind == "corner" else (2 * c, 2 * t)
        return _edge_limit(t, W, a * t / depth * length / min(W, length + beside), P, M, Sy)

    def inside(a, c):
        return min(0.5 - c / b, 2 - a / c, 0.8 - a / depth, a / c - 0.2 if kind == "corner" else inf)

    return K, limit, inside


def integrate(rates, left, start):
    """Cycles and sizes at which `left(*sizes)` falls to zero, by steps in the logarithm of the sizes' product."""

    def slope(_, state):
        sizes = [exp(value) for value in state[1:]]
        relative = [rate / size for rate, size in zip(rates(*sizes), sizes, strict=True)]
        return [value / sum(relative) for value in (1, *relative)]

    def event(_, state):
        return left(*map(exp, state[1:]))

    event.terminal = True
    state = [0, *map(log, start)]
    found = solve_ivp(slope, (0, 30), state, events=event, rtol=1e-9, atol=1e-11, max_step=0.02).y[:, -1]
    return found[0], [exp(value) for value in found[1:]]


def life(crack, start, cycles, KIc, C, m):
    """Passes of `cycles`, each (count, loads at one end, loads at the other). C is in m and KIc in MPa*m^0.5."""
    K, limit, *inside = crack

    def rates(*sizes):
        tips = [[(n, max(one, 0) - max(other, 0)) for one, other in zip(K(*sizes, *high), K(*sizes, *low), strict=True)]
                for n, high, low in cycles]  # fmt: skip
        return [sum(n * 1000 * C * (abs(dK) / ROOT_M) ** m for n, dK in tip) for tip in zip(*tips, strict=True)]

    def left(*sizes):
        ends = [(*sizes, *loads) for _, *both in cycles for loads in both if any(loads)]
        margins = [min(1 - max(K(*end)) / ROOT_M / KIc, 1 - 1 / limit(*end)) for end in ends]
        return min(margins + [room(*sizes) for room in inside])

    return integrate(rates, left, start)


def ring_life(b, Sy, start, high, low, KIc, C, m, nu):
    K, limit = ring(b, Sy)

    def rates(a):
        (P1, M1, T1), (P2, M2, T2) = K(a, *high), K(a, *low)
        opening = max(abs(max(P1 + side * M1, 0) - max(P2 + side * M2, 0)) for side in (1, -1))
        return [1000 * C * (hypot(opening, (T1 - T2) / sqrt(1 - nu)) / ROOT_M) ** m]

    def peak(a, *loads):
        P, M, T = K(a, *loads)
        return hypot(max(P + abs(M), 0), T / sqrt(1 - nu)) / ROOT_M

    def left(a):
        return min(min(1 - peak(a, *end) / KIc, 1 - 1 / limit(a, *end)) for end in (high, low) if any(end))

    return integrate(rates, left, [start])


def constant_F_life(F, stress_range, a, a_f, C, m):
    """Dowling, equation 11.32; its limit at m = 2 is a logarithm."""
    span = log(a_f / a) if m == 2 else ((a_f / 1000) ** (1 - m / 2) - (a / 1000) ** (1 - m / 2)) / (1 - m / 2)
    return span / (C * (F * stress_range * sqrt(pi)) ** m)


def size_where(function, low, high):
    return brentq(function, low, high, xtol=1e-13)
