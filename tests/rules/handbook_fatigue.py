"""Shigley's chapter 6 and rainflow counting, written apart from the rules. In mm, N and MPa."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq
from scipy.stats import norm

# Table 6-2, by edition.
SURFACE = {
    10: {"ground": (1.58, -0.085), "machined": (4.51, -0.265), "hot_rolled": (57.7, -0.718), "forged": (272, -0.995)},
    11: {"ground": (1.38, -0.067), "machined": (3.04, -0.217), "hot_rolled": (38.6, -0.65), "forged": (54.9, -0.758)},
}
FINISHES = ["polished", "ground", "machined", "cold_drawn", "hot_rolled", "forged"]
# Table 6-4, by degC.
HOT = {20: 1, 50: 1.01, 100: 1.02, 150: 1.025, 200: 1.02, 250: 1, 300: 0.975, 350: 0.943, 400: 0.9, 450: 0.843}
HOT |= {500: 0.768, 550: 0.672, 600: 0.549}
# Table 6-15.
HEYWOOD = {"hole": 174, "shoulder": 139, "groove": 104}
CRITERIA = ["goodman", "gerber", "asme_elliptic", "soderberg", "smith_dolan"]


def specimen_limit(Sut):
    return min(Sut / 2, 700)


def surface_factor(finish, Sut, edition=10):
    if finish == "polished":
        return 1
    a, b = SURFACE[edition][finish.replace("cold_drawn", "machined")]
    return min(a * Sut**b, 1)


def size_factor(d, edition=10):
    if edition == 11 and d < 7.62:
        return 1
    return (d / 7.62) ** -0.107 if d <= 51 else 1.51 * d**-0.157


def reliability_factor(reliability):
    return 1 - 0.08 * norm.ppf(reliability)


def hot_ratio(temperature):
    return float(np.interp(temperature, list(HOT), list(HOT.values())))


def neuber(Sut, radius, torsion=False):
    terms = (0.958, -1.83e-3, 1.43e-6, -4.11e-10) if torsion else (1.24, -2.25e-3, 1.60e-6, -4.11e-10)
    root_a = sum(term * Sut**power for power, term in enumerate(terms))
    return 1 / (1 + root_a / math.sqrt(min(radius, 4)))


def heywood(Kt, Sut, radius, notch):
    return Kt / (1 + 2 * (Kt - 1) / Kt * HEYWOOD[notch] / Sut / math.sqrt(radius))


def strength_fraction(Sut, edition=10, limit=None):
    if Sut < (500 if edition == 11 else 490):
        return 0.9
    if edition == 11:
        return 1.06 - 4.1e-4 * Sut + 1.5e-7 * Sut**2
    true = Sut + 345
    return true / Sut * 2000 ** (-math.log(true / (limit or specimen_limit(Sut))) / math.log(2e6))


@dataclass(frozen=True)
class Line:
    """The S-N diagram: Sut at one cycle, f Sut at a thousand, Se from a million on."""

    Sut: float
    f: float
    Se: float

    def strength(self, cycles):
        corners = np.log([self.Sut, self.f * self.Sut, self.Se])
        return math.exp(np.interp(math.log10(cycles), [0, 3, 6], corners))

    def life(self, stress):
        if stress <= self.Se:
            return math.inf
        if stress > self.f * self.Sut:
            return (stress / self.Sut) ** (3 / math.log10(self.f))
        return (stress * self.Se / (self.f * self.Sut) ** 2) ** (-3 / math.log10(self.f * self.Sut / self.Se))

    def life_once_damaged(self, stress):
        """Haibach: under Se the line goes on with the slope 2 k - 1, where k is the slope above."""
        if not 0 < stress <= self.Se:
            return self.life(stress)
        k = 3 / math.log10(self.f * self.Sut / self.Se)
        return 1e6 * (self.Se / stress) ** (2 * k - 1)


def allowed_amplitude(criterion, sm, Sut, Sy):
    """The share of the fatigue strength that a mean stress leaves, table 6-6 to 6-8 and equation 6-52."""
    left = {
        "goodman": 1 - sm / Sut,
        "gerber": 1 - (sm / Sut) ** 2,
        "asme_elliptic": math.sqrt(max(1 - (sm / Sy) ** 2, 0)),
        "soderberg": 1 - sm / Sy,
        "smith_dolan": (1 - sm / Sut) / (1 + sm / Sut),
    }
    return max(left[criterion], 0)


def factor(criterion, sa, sm, Sf, Sut, Sy):
    """Where the load line meets the criterion's curve, found numerically."""
    return brentq(lambda n: n * sa - Sf * allowed_amplitude(criterion, n * sm, Sut, Sy), 0, 2 * Sf / sa, xtol=1e-14)


def reversed_stress(sa, sm, Sut, Sy=1, criterion="goodman"):
    left = allowed_amplitude(criterion, sm, Sut, Sy)
    return sa / left if left else math.inf


def damage(cycles, line, Sy=1, criterion="goodman", scale=1):
    """Miner's sum over (amplitude, mean, count). Cycles under Se count only beside some above it."""
    stresses = [reversed_stress(scale * sa, scale * max(sm, 0), line.Sut, Sy, criterion) for sa, sm, _ in cycles]
    lives = map(line.life_once_damaged if max(stresses) > line.Se else line.life, stresses)
    return sum(count / life if life else math.inf for life, (_, _, count) in zip(lives, cycles, strict=True))


def with_swings(blocks):
    """The cycles of a closed pass through blocks of (amplitude, mean, count), with those that lie between them."""
    one_of_each = [stress for sa, sm, _ in blocks for stress in (sm - sa, sm + sa)]
    counted = rainflow(one_of_each, repeating=True).items()
    swings = [((high - low) / 2, (high + low) / 2, count) for (high, low), count in counted]
    return swings + [(sa, sm, count - 1) for sa, sm, count in blocks]


def spectrum_factor(cycles, line, Sy=1, criterion="goodman"):
    """The multiple of the loads at which the damage reaches 1. Bisection, as it jumps at the endurance limit."""
    low, high = 1e-3, 1e3
    for _ in range(50):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if damage(cycles, line, Sy, criterion, middle) < 1 else (low, middle)
    return low


def von_mises(sx=0, sy=0, sz=0, txy=0, tyz=0, tzx=0):
    return math.sqrt(((sx - sy) ** 2 + (sy - sz) ** 2 + (sz - sx) ** 2) / 2 + 3 * (txy**2 + tyz**2 + tzx**2))


def largest_principal(sx=0, sy=0, sz=0, txy=0, tyz=0, tzx=0):
    return np.linalg.eigvalsh([[sx, txy, tzx], [txy, sy, tyz], [tzx, tyz, sz]])[-1]


def _four_point(series):
    stack, closed = [], []
    for value in series:
        if stack and value == stack[-1]:
            continue
        if len(stack) > 1 and (stack[-1] > stack[-2]) == (value > stack[-1]):
            stack.pop()
        stack.append(value)
        while len(stack) > 3 and abs(stack[-2] - stack[-3]) <= min(
            abs(stack[-1] - stack[-2]), abs(stack[-3] - stack[-4])
        ):
            closed.append((max(stack[-3:-1]), min(stack[-3:-1])))
            del stack[-3:-1]
    return closed, stack


def rainflow(series, repeating=False):
    """Counts by (high, low), by the four-point rule. A residue closes when it is followed by itself."""
    closed, residue = _four_point(list(series))
    counts = Counter(closed)
    if repeating:
        counts.update(_four_point(residue + residue)[0])
    else:
        for pair in pairwise(residue):
            counts[max(pair), min(pair)] += 0.5
    return dict(counts)
