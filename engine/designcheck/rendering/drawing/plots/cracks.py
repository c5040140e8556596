"""Plots of a cracked part."""

import math
from itertools import cycle

from designcheck.rendering.drawing.axis import Axis
from designcheck.rendering.drawing.chart import CROSS, DIAMOND, DOT, GUIDE, LINES, Chart, extent
from designcheck.rendering.drawing.phrases import Phrase
from designcheck.rendering.drawing.plots.subject import Subject, reach
from designcheck.rendering.drawing.style import Figure
from designcheck.rendering.drawing.text import Text, user_words, words
from designcheck.rendering.figures import rounded
from designcheck.rulebook.compiled import CompiledRule
from designcheck.studies.curves import cracks
from designcheck.studies.steps import dimension_of
from designcheck.units import LENGTH

_MODES = {
    "fracture": Phrase.FRACTURE,
    "yield": Phrase.YIELD,
    "rupture": Phrase.RUPTURE,
    "limit_load": Phrase.LIMIT_LOAD,
}
_FURTHEST = 4  # times the life: cycles beyond that would squeeze the curve against its axis


def residual_strength(subject: Subject) -> Figure:
    style, batch = subject.style, subject.run.batch
    # The critical size is that of the default method, so its curve is drawn whichever method ran.
    default = batch.compiler.compiled(batch.project.catalogue.modes["fracture"][0])
    others = dict.fromkeys([default, *subject.beside(*_MODES)])
    found = subject.swept(cracks.residual_strength, tuple(rule for rule in others if rule is not subject.run.compiled))
    size, load = found.size, found.load
    present = [curve.y[curve.x.index(size)] for curve in found.strengths.values()]
    y = Axis(style.say(Phrase.MULTIPLE), *extent([*present, load, load * found.required], 0.25))
    if node := found.measure:
        phrase = Phrase.LOAD if node.input else Phrase.GROSS_STRESS
        y = y._replace(title=style.say(phrase, node.symbol or node.name), dimension=dimension_of(node))
    own = found.strengths[subject.run.compiled]
    largest = max(x for x, strength in zip(*own, strict=True) if math.isfinite(strength))
    chart = Chart(style, Axis(style.say(Phrase.CRACK_SIZE, "a"), 0, min(own.x[-1], 1.15 * largest), LENGTH), y)
    for (rule, curve), look in zip(found.strengths.items(), cycle(LINES)):
        chart.line(curve, look, _named(subject, rule, list(found.strengths)))
    if 0 < found.critical < math.inf:
        chart.through([(size, load), (found.critical, load), (found.critical, 0)], GUIDE)
        label = style.say(Phrase.CRITICAL_SIZE) + words(" ") + style.equation("a_c", found.critical, LENGTH, 4)
        chart.marks([(found.critical, load)], CROSS, label)
    chart.marks([(size, load)], DOT, style.say(Phrase.OPERATING_POINT))
    if found.required != 1:
        label = subject.times_required(found.required) + words(" (") + user_words(subject.run.rule.id, 150) + words(")")
        chart.marks([(size, load * found.required)], DIAMOND, label)
    return chart.figure(Phrase.RESIDUAL_STRENGTH)


def _named(subject: Subject, compiled: CompiledRule, drawn: list[CompiledRule]) -> Text:
    rule = compiled.rule
    if rule.mode in _MODES and sum(other.rule.mode == rule.mode for other in drawn) == 1:
        return subject.style.say(_MODES[rule.mode])
    return subject.by_rule(_MODES.get(rule.mode, Phrase.LIMIT), rule.id.partition(".")[2] if rule.builtin else rule.id)


def assessment_diagram(subject: Subject) -> Figure:
    style, found = subject.style, subject.swept(cracks.assessment_diagram)
    xs, ys = zip(*reach(found.load_line), strict=True)
    chart = Chart(
        style,
        Axis(style.say(Phrase.LOAD_RATIO, "Lr"), *extent([*xs, *found.limit.x])),
        Axis(style.say(Phrase.FRACTURE_RATIO, "Kr"), *extent([*ys, *found.limit.y])),
    )
    chart.line(found.limit, LINES[0], subject.by_rule(Phrase.LIMIT))
    subject.draw_load_line(chart, found.load_line)
    return chart.figure(Phrase.ASSESSMENT_DIAGRAM)


def crack_growth(subject: Subject) -> Figure:
    style, found = subject.style, subject.swept(cracks.crack_growth)
    ends = [(curve.x[-1], curve.y[-1]) for curve in found.sizes.values()]
    life, needed = ends[0][0], found.service * found.required
    limits = [
        (found.service, GUIDE, style.say(Phrase.SERVICE) + words(" ") + style.number(found.service)),
        (needed, LINES[2], subject.times_required(found.required)),
    ][: 0 if not found.service > 0 else 1 if found.required == 1 else 2]
    shown = [cycles for cycles, _, _ in limits if cycles <= _FURTHEST * life]
    chart = Chart(
        style,
        Axis(style.say(Phrase.CYCLES), *extent([life, *shown], 0.05)),
        Axis(style.say(Phrase.CRACK_SIZE), *extent(size for _, size in ends), LENGTH),
    )
    for (node, curve), look in zip(found.sizes.items(), cycle(LINES)):
        chart.line(curve, look, style.say(Phrase.CRACK_SIZE, node.symbol or node.name))
    ending = style.say(Phrase.CRITICAL_AFTER if found.critical else Phrase.OUT_OF_RANGE_AFTER)
    chart.marks(ends, CROSS, ending + words(" ") + style.equation("N", rounded(life, 4)))
    for cycles, look, label in limits:
        if cycles in shown:
            chart.upright(cycles, look, label)
        else:
            chart.note(label + words(": ") + style.say(Phrase.OFF_SCALE))
    return chart.figure(Phrase.CRACK_GROWTH)
