"""Fatigue of a point in plane stress, worked by brute force and sharing no code with the product.

A state is (sx, sy, txy) in MPa, and a cycle is two states. The steel is that of `parts`, with Se and f given.
"""

import math
from itertools import product

SY, SUT, SE, F = 500, 700, 200, 0.9
GIVEN = {"Se": f"{SE} MPa", "f": F}
POINT = {"type": "stress_state"}
LOADS = ("sx", "sy", "txy")


def between(low, high):
    return {"min": f"{low} MPa", "max": f"{high} MPa"}


def in_step(start, end):
    return {"from": f"{start} MPa", "to": f"{end} MPa"}


def von_mises(sx, sy=0, txy=0):
    return math.sqrt(sx**2 - sx * sy + sy**2 + 3 * txy**2)


def every_pairing(*ranges):
    """Every cycle in which each load goes from one end of its range to the other."""
    return [tuple(zip(*choice, strict=True)) for choice in product(*((ends, ends[::-1]) for ends in ranges))]


def amplitude_and_mean(cycle):
    """Von Mises stresses. A mean with no tensile principal stress does no harm."""
    amplitudes = [(first - second) / 2 for first, second in zip(*cycle, strict=True)]
    sx, sy, txy = [*((first + second) / 2 for first, second in zip(*cycle, strict=True)), 0, 0][:3]
    is_tensile = (sx + sy) / 2 + math.hypot((sx - sy) / 2, txy) > 0
    return von_mises(*amplitudes), von_mises(sx, sy, txy) * is_tensile


def goodman(cycle):
    amplitude, mean = amplitude_and_mean(cycle)
    return 1 / (amplitude / SE + mean / SUT)


def reversed_stress(cycle):
    amplitude, mean = amplitude_and_mean(cycle)
    return amplitude / (1 - mean / SUT)


def worst_cycle(*ranges):
    return max(every_pairing(*ranges), key=reversed_stress)


def damage(counted):
    """Miner's sum of (count, cycle), on a line from f Sut at 1e3 to Se at 1e6, and under Se on Haibach's."""
    slope = 3 / math.log10(F * SUT / SE)
    stresses = [(count, reversed_stress(cycle)) for count, cycle in counted if count]
    assert SE < max(stress for _, stress in stresses) < F * SUT, "outside the part of the line that is written here"
    return sum(count / 1e6 * (stress / SE) ** (slope if stress > SE else 2 * slope - 1) for count, stress in stresses)


def rainflow(history):
    """The cycles of a history that repeats, as (high, low). It starts at its peak, so every cycle closes."""
    start = history.index(max(history))
    stack, cycles = [], []
    for value in [*history[start:], *history[: start + 1]]:
        while len(stack) > 1 and (stack[-1] - stack[-2]) * (value - stack[-1]) >= 0:
            stack.pop()  # it was no turning point
        stack.append(value)
        while len(stack) > 2 and abs(stack[-1] - stack[-2]) >= abs(stack[-2] - stack[-3]):
            cycles.append((max(stack[-3:-1]), min(stack[-3:-1])))
            del stack[-3:-1]
    return [(high, low) for high, low in cycles if high != low]


def written_out(blocks):
    """Every reversal of blocks of (count, low, high), in their order."""
    return [value for count, low, high in blocks for value in (low, high) * count]
