"""Plots of the stress-life method."""

import math
from itertools import cycle

from designcheck.rendering.drawing.axis import Axis
from designcheck.rendering.drawing.chart import CROSS, DOT, GUIDE, LINES, SPECK, Chart, extent
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.plots.subject import Subject, reach
from designcheck.rendering.drawing.style import Figure
from designcheck.rendering.drawing.text import words
from designcheck.rendering.figures import rounded
from designcheck.studies.curves import fatigue
from designcheck.studies.curves.sweep import Lacking
from designcheck.units import STRESS

_FEW = 12  # cycles, which are drawn as large dots
_LONGEST = 1e12  # cycles, where the line ends
_PAST_KNEE = 1000  # times the life at the knee, so that the slope of Haibach's line can be seen


def haigh(subject: Subject) -> Figure:
    style, found = subject.style, subject.swept(fatigue.haigh, subject.beside("first_cycle"))
    own = found.limits[subject.run.compiled]
    if not all(map(math.isfinite, own.y)):
        raise Lacking
    cycles = list(zip(*found.cycles, strict=True)) if found.cycles else []
    xs, ys = zip(*zip(*own, strict=True), *(reach(found.load_line) if found.load_line else cycles), strict=True)
    letter = "tau" if found.in_shear else "sigma"
    chart = Chart(
        style,
        Axis(style.say(Phrase.MEAN_STRESS, f"{letter}_m"), *extent(xs, 0.05), STRESS),
        Axis(style.say(Phrase.AMPLITUDE, f"{letter}_a"), *extent(ys, 0.2), STRESS),
    )
    for (rule, curve), look in zip(found.limits.items(), cycle(LINES)):
        phrase = Phrase.YIELD if curve is not own else Phrase.UNLIMITED_LIFE if cycles else Phrase.LIMIT
        chart.line(curve, look, subject.by_rule(phrase, rule.rule.id))
    if found.load_line:
        subject.draw_load_line(chart, found.load_line)
    chart.marks(cycles, SPECK if len(cycles) > _FEW else DOT, style.say(Phrase.SPECTRUM))
    return chart.figure(Phrase.HAIGH)


def sn_line(subject: Subject) -> Figure:
    style, found = subject.style, subject.swept(fatigue.stress_life)
    counts, stresses = found.applied
    marked = [count for count in (*counts, found.life) if 0 < count <= _LONGEST]
    line = [point for point in zip(*found.strength, strict=True) if point[1] > 0]
    first = 10 ** math.floor(math.log10(min(max(line[0][0], 1e3), *marked, 1e6) * 0.999))
    last = 10 ** math.ceil(math.log10(max([1e6, *marked, *[line[-1][0]] * (line[-1][0] < _LONGEST)]) * 1.5))
    if found.once_damaged:
        last = max(last, _PAST_KNEE * 10 ** math.ceil(math.log10(min(found.once_damaged.x[0], _LONGEST)) - 1e-9))
        line += zip(*found.once_damaged, strict=True)
    levels = [strength for count, strength in line if first <= count <= last] + [max(stresses)]
    # The least cycles of a long history are next to nothing, and would take up most of the height.
    lowest = min(*levels, max(min(stresses), min(levels) / 4) if found.cumulative else min(stresses))
    title = style.say(Phrase.REVERSED_STRESS, "tau_rev" if found.in_shear else "sigma_rev")
    chart = Chart(
        style,
        Axis(style.say(Phrase.CYCLES, "N"), first, last, logarithmic=True),
        Axis(title, lowest / 1.3, max(levels) * 1.2, STRESS, logarithmic=True),
    )
    chart.line(found.strength, LINES[0], style.say(Phrase.FATIGUE_STRENGTH, "Sf"))
    if found.once_damaged:
        chart.line(found.once_damaged, LINES[2], style.say(Phrase.HAIBACH))
    if found.cumulative:
        chart.line(found.applied, LINES[1], style.say(Phrase.EXCEEDANCE))
    elif len(counts) > 1:
        chart.marks(zip(counts, stresses, strict=True), DOT, style.say(Phrase.SPECTRUM))
    else:
        label = style.say(Phrase.EQUIVALENT_STRESS) + words(", ") + style.quantity(stresses[0], STRESS, 4)
        chart.through([(first, stresses[0]), (last, stresses[0])], GUIDE, label)
        chart.marks([(counts[0], stresses[0])], DOT, style.say(Phrase.SERVICE))
    if 0 < found.life < math.inf:
        label = style.say(Phrase.LIFE) + words(" ") + style.equation("N", rounded(found.life, 4))
        chart.marks([(found.life, stresses[0])], CROSS, label)
    return chart.figure(Phrase.SN_LINE)
