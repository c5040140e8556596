"""Plots of the stress at a point."""

import math

from designcheck.rendering.drawing.axis import Axis
from designcheck.rendering.drawing.chart import DIAMOND, DOT, LINES, SQUARE, TRIANGLE, Chart, axis_over
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.plots.subject import Subject, reach
from designcheck.rendering.drawing.style import Figure, Style
from designcheck.rendering.drawing.text import Text, symbol, words
from designcheck.studies.curves import stresses
from designcheck.units import STRESS

_FURTHEST = 6  # times the distance to failure: the section of a nearly hydrostatic state runs on almost without end


def envelope(subject: Subject) -> Figure:
    """The rule's limit in the plane of two principal stresses, with the load line."""
    style = subject.style
    section = subject.swept(stresses.envelope)
    failure_x, failure_y = section.load_line.at(section.load_line.factor)
    furthest = _FURTHEST * math.hypot(failure_x, failure_y)
    near = [(x, y) for x, y in zip(section.limit.x, section.limit.y, strict=True) if math.hypot(x, y) < furthest]
    xs, ys = zip(*near, *reach(section.load_line), strict=True)
    x_number, y_number = section.axes
    chart = Chart(
        style,
        x=axis_over(style.say(Phrase.PRINCIPAL_STRESS, f"sigma_{x_number}"), xs, margin=0.05, dimension=STRESS),
        y=axis_over(style.say(Phrase.PRINCIPAL_STRESS, f"sigma_{y_number}"), ys, margin=0.05, dimension=STRESS),
        equal=True,
    )
    chart.line(section.limit, LINES[0], subject.by_rule(Phrase.LIMIT))
    subject.draw_load_line(chart, section.load_line)
    chart.note(_third_stress_note(style, section))
    return chart.figure(Phrase.ENVELOPE)


def _third_stress_note(style: Style, section: stresses.Envelope) -> Text:
    third = f"sigma_{section.third}"
    if abs(section.ratio) < 1e-9:
        return style.say(Phrase.PLANE_STRESS) + words(", ") + style.equation(third, 0)
    share_of_largest = style.equation(third, section.ratio, digits=3) + words(" ") + symbol(f"sigma_{section.largest}")
    return style.say(Phrase.TRIAXIAL) + words(" ") + share_of_largest


def mohr_circles(subject: Subject) -> Figure:
    style = subject.style
    high, middle, low, shear = subject.swept(stresses.principal_stresses)
    chart = Chart(
        style,
        x=Axis(style.say(Phrase.NORMAL_STRESS, "sigma"), low=low - shear / 8, high=high + shear / 8, dimension=STRESS),
        y=Axis(style.say(Phrase.SHEAR_STRESS, "tau"), low=-1.12 * shear, high=1.12 * shear, dimension=STRESS),
        equal=True,
    )
    chart.circle(low, high, LINES[0])
    if low < middle < high:
        chart.circle(middle, high, LINES[1])
        chart.circle(low, middle, LINES[2])
    chart.marks([(high, 0)], DOT, style.equation("sigma_1", high, STRESS, digits=4))
    chart.marks([(middle, 0)], DIAMOND, style.equation("sigma_2", middle, STRESS, digits=4))
    chart.marks([(low, 0)], SQUARE, style.equation("sigma_3", low, STRESS, digits=4))
    chart.marks([((high + low) / 2, shear)], TRIANGLE, style.equation("tau_max", shear, STRESS, digits=4))
    return chart.figure(Phrase.MOHR_CIRCLES)
