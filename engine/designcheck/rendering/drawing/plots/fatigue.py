"""Plots of the stress-life method."""

import math
from itertools import cycle

from designcheck.rendering.drawing.axis import Axis
from designcheck.rendering.drawing.canvas import Point
from designcheck.rendering.drawing.chart import CROSS, DOT, GUIDE, LINES, SPECK, Chart, axis_over
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.plots.subject import Subject, reach
from designcheck.rendering.drawing.style import Figure, Style
from designcheck.rendering.drawing.text import words
from designcheck.rendering.figures import rounded
from designcheck.studies.curves import fatigue
from designcheck.studies.curves.sweep import Curve, Lacking
from designcheck.units import STRESS

_FEW = 12  # cycles, which are drawn as large dots
_LONGEST = 1e12  # cycles, where the line ends
_PAST_KNEE = 1000  # times the life at the knee, so that the slope of Haibach's line can be seen


def _points(curve: Curve) -> list[Point]:
    return list(zip(curve.x, curve.y, strict=True))


def haigh(subject: Subject) -> Figure:
    """The Haigh diagram: amplitude against mean stress, with the limits of fatigue and of first-cycle yield."""
    style = subject.style
    diagram = subject.swept(fatigue.haigh, subject.beside("first_cycle"))
    fatigue_limit = diagram.limits[subject.run.compiled]
    if not all(map(math.isfinite, fatigue_limit.y)):
        raise Lacking
    cycles = _points(diagram.cycles) if diagram.cycles else []
    applied = reach(diagram.load_line) if diagram.load_line else cycles
    means, amplitudes = zip(*_points(fatigue_limit), *applied, strict=True)
    letter = "tau" if diagram.in_shear else "sigma"
    chart = Chart(
        style,
        x=axis_over(style.say(Phrase.MEAN_STRESS, f"{letter}_m"), means, margin=0.05, dimension=STRESS),
        y=axis_over(style.say(Phrase.AMPLITUDE, f"{letter}_a"), amplitudes, margin=0.2, dimension=STRESS),
    )
    fatigue_phrase = Phrase.UNLIMITED_LIFE if cycles else Phrase.LIMIT
    for (compiled, curve), look in zip(diagram.limits.items(), cycle(LINES)):
        phrase = fatigue_phrase if curve is fatigue_limit else Phrase.YIELD
        chart.line(curve, look, subject.by_rule(phrase, compiled.rule.id))
    if diagram.load_line:
        subject.draw_load_line(chart, diagram.load_line)
    chart.marks(cycles, SPECK if len(cycles) > _FEW else DOT, style.say(Phrase.SPECTRUM))
    return chart.figure(Phrase.HAIGH)


def sn_line(subject: Subject) -> Figure:
    """The fatigue strength against cycles, with the stresses that are applied."""
    style = subject.style
    stress_life = subject.swept(fatigue.stress_life)
    strength_points = [(count, strength) for count, strength in _points(stress_life.strength) if strength > 0]
    cycles_axis = _cycles_axis(style, stress_life, strength_points)
    if stress_life.once_damaged:
        strength_points += _points(stress_life.once_damaged)
    shown_strengths = [strength for count, strength in strength_points if cycles_axis.low <= count <= cycles_axis.high]
    chart = Chart(style, x=cycles_axis, y=_stress_axis(style, stress_life, shown_strengths))
    chart.line(stress_life.strength, LINES[0], style.say(Phrase.FATIGUE_STRENGTH, "Sf"))
    if stress_life.once_damaged:
        chart.line(stress_life.once_damaged, LINES[2], style.say(Phrase.HAIBACH))
    _draw_applied(chart, stress_life)
    if 0 < stress_life.life < math.inf:
        label = style.say(Phrase.LIFE) + words(" ") + style.equation("N", rounded(stress_life.life, 4))
        chart.marks([(stress_life.life, stress_life.applied.y[0])], CROSS, label)
    return chart.figure(Phrase.SN_LINE)


def _cycles_axis(style: Style, stress_life: fatigue.StressLife, strength_points: list[Point]) -> Axis:
    """Whole decades, which hold a million cycles, the knee of the line and every count that is marked."""
    marked = [count for count in (*stress_life.applied.x, stress_life.life) if 0 < count <= _LONGEST]
    line_start, _ = strength_points[0]
    line_end, _ = strength_points[-1]
    fewest = min(max(line_start, 1e3), *marked, 1e6)
    most = max([1e6, *marked])
    if line_end < _LONGEST:
        most = max(most, line_end)
    low = 10 ** math.floor(math.log10(fewest * 0.999))
    high = 10 ** math.ceil(math.log10(most * 1.5))
    if stress_life.once_damaged:
        knee = min(stress_life.once_damaged.x[0], _LONGEST)
        high = max(high, _PAST_KNEE * 10 ** math.ceil(math.log10(knee) - 1e-9))
    return Axis(style.say(Phrase.CYCLES, "N"), low=low, high=high, logarithmic=True)


def _stress_axis(style: Style, stress_life: fatigue.StressLife, shown_strengths: list[float]) -> Axis:
    stresses = stress_life.applied.y
    levels = [*shown_strengths, max(stresses)]
    least_stress = min(stresses)
    if stress_life.cumulative:
        # The least cycles of a long history are next to nothing, and would take up most of the height.
        least_stress = max(least_stress, min(levels) / 4)
    return Axis(
        style.say(Phrase.REVERSED_STRESS, "tau_rev" if stress_life.in_shear else "sigma_rev"),
        low=min(*levels, least_stress) / 1.3,
        high=max(levels) * 1.2,
        dimension=STRESS,
        logarithmic=True,
    )


def _draw_applied(chart: Chart, stress_life: fatigue.StressLife) -> None:
    """A history as a line, a spectrum as dots, and a single cycle as a level with a dot on it."""
    style = chart.style
    counts, stresses = stress_life.applied
    if stress_life.cumulative:
        chart.line(stress_life.applied, LINES[1], style.say(Phrase.EXCEEDANCE))
    elif len(counts) > 1:
        chart.marks(_points(stress_life.applied), DOT, style.say(Phrase.SPECTRUM))
    else:
        stress = stresses[0]
        label = style.say(Phrase.EQUIVALENT_STRESS) + words(", ") + style.quantity(stress, STRESS, digits=4)
        chart.through([(chart.x.low, stress), (chart.x.high, stress)], GUIDE, label)
        chart.marks([(counts[0], stress)], DOT, style.say(Phrase.SERVICE))
