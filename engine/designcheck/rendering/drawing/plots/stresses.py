"""Plots of the stress at a point."""

import math

from designcheck.rendering.drawing.axis import Axis
from designcheck.rendering.drawing.chart import DIAMOND, DOT, LINES, SQUARE, TRIANGLE, Chart, extent
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.plots.subject import Subject, reach
from designcheck.rendering.drawing.style import Figure
from designcheck.rendering.drawing.text import symbol, words
from designcheck.studies.curves import stresses
from designcheck.units import STRESS

_FURTHEST = 6  # times the distance to failure: the section of a nearly hydrostatic state runs on almost without end


def envelope(subject: Subject) -> Figure:
    style, found = subject.style, subject.swept(stresses.envelope)
    furthest = _FURTHEST * math.hypot(*found.load_line.at(found.load_line.factor))
    near = [point for point in zip(*found.limit, strict=True) if math.hypot(*point) < furthest]
    x, y = (
        Axis(style.say(Phrase.PRINCIPAL_STRESS, f"sigma_{number}"), *extent(values, 0.05), STRESS)
        for number, values in zip(found.axes, zip(*near, *reach(found.load_line), strict=True), strict=True)
    )
    chart = Chart(style, x, y, equal=True)
    chart.line(found.limit, LINES[0], subject.by_rule(Phrase.LIMIT))
    subject.draw_load_line(chart, found.load_line)
    third = words(" ") + style.equation(f"sigma_{found.third}", found.ratio, digits=3)
    if abs(found.ratio) < 1e-9:
        chart.note(style.say(Phrase.PLANE_STRESS) + words(", ") + style.equation(f"sigma_{found.third}", 0))
    else:
        chart.note(style.say(Phrase.TRIAXIAL) + third + words(" ") + symbol(f"sigma_{found.largest}"))
    return chart.figure(Phrase.ENVELOPE)


def mohr_circles(subject: Subject) -> Figure:
    style, (high, middle, low, shear) = subject.style, subject.swept(stresses.principal_stresses)
    chart = Chart(
        style,
        Axis(style.say(Phrase.NORMAL_STRESS, "sigma"), low - shear / 8, high + shear / 8, STRESS),
        Axis(style.say(Phrase.SHEAR_STRESS, "tau"), -1.12 * shear, 1.12 * shear, STRESS),
        equal=True,
    )
    chart.circle(low, high, LINES[0])
    if low < middle < high:
        chart.circle(middle, high, LINES[1])
        chart.circle(low, middle, LINES[2])
    for number, (stress, mark) in enumerate(((high, DOT), (middle, DIAMOND), (low, SQUARE)), 1):
        chart.marks([(stress, 0)], mark, style.equation(f"sigma_{number}", stress, STRESS, 4))
    chart.marks([((high + low) / 2, shear)], TRIANGLE, style.equation("tau_max", shear, STRESS, 4))
    return chart.figure(Phrase.MOHR_CIRCLES)
