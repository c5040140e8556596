"""The plot of a reliability."""

from designcheck.rendering.drawing.axis import Axis
from designcheck.rendering.drawing.chart import LINES, Chart, extent
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.plots.subject import Subject
from designcheck.rendering.drawing.style import Figure
from designcheck.studies.curves.densities import densities
from designcheck.studies.curves.sweep import Curve
from designcheck.studies.steps import dimension_of
from designcheck.units import INTENSITY, NUMBER


def interference(subject: Subject) -> Figure:
    style, found = subject.style, densities(*subject.assessment.origins[subject.check])
    if node := found.strength:
        dimension = dimension_of(node)
        title, quantity = Phrase.DENSITIES, Phrase.STRESS_INTENSITY if dimension == INTENSITY else Phrase.STRESS
        labels = style.say(Phrase.STRENGTH, node.symbol or node.name), subject.by_rule(Phrase.DEMAND, found.rule)
    else:
        dimension, title, quantity = NUMBER, Phrase.FACTOR_DENSITY, Phrase.SAFETY_FACTOR
        labels = style.say(Phrase.LIMIT), subject.by_rule(Phrase.SAFETY_FACTOR, found.rule)
    both = found.capacity, found.spread
    xs = [x for one in both for x in (one.x if isinstance(one, Curve) else [one])]
    ys = [y for one in both if isinstance(one, Curve) for y in one.y]
    room = (max(xs) - min(xs)) / 15
    chart = Chart(
        style,
        Axis(style.say(quantity), max(min(xs) - room, min(*xs, 0)), max(xs) + room, dimension),
        Axis(style.say(Phrase.DENSITY), *extent(ys), dimension, inverse=True),
    )
    for one, look, label in zip(both, LINES, labels, strict=False):
        if isinstance(one, Curve):
            chart.line(one, look, label)
        else:
            chart.upright(one, look, label)
    if not node:
        chart.note(style.say(Phrase.INSEPARABLE))
    return chart.figure(title)
