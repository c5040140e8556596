"""What a station takes from the `given` of its component and of the segments that it touches."""

from typing import NamedTuple

from designcheck.model.component import Component
from designcheck.values.numbers import linear


class _NotchNames(NamedTuple):
    """What a notch's three factors are called, for normal stress or for shear."""

    kt: str
    kf: str
    q: str


_NORMAL_AND_SHEAR = (_NotchNames(kt="Kt", kf="Kf", q="q"), _NotchNames(kt="Kts", kf="Kfs", q="qs"))


class GivenAtStation(NamedTuple):
    replacements: dict[str, float]  # of derived quantities
    notch_factors: dict[str, float]  # of the segments' own notches, which hold unless a shoulder's are larger


def given_at(component: Component, segment_numbers: list[int], *, at_shoulder: bool) -> GivenAtStation:
    """Where two segments give the same quantity, the later one wins."""
    replacements = {name: value for name, value in component.given.items() if "." not in name}
    segments = [_given_for_segment(component, number) for number in segment_numbers]
    factors: dict[str, float] = {}
    for names in _NORMAL_AND_SHEAR if any(segments) else ():
        notches = [_take_notch(segment, names, at_shoulder=at_shoulder) for segment in segments]
        factors |= _worst_notch(notches, names)
        _raise_to_notch(replacements, factors, names)
    for segment in segments:
        replacements |= segment
    return GivenAtStation(replacements=replacements, notch_factors=factors)


def _given_for_segment(component: Component, number: int) -> dict[str, float]:
    prefix = f"segments.{number}."
    return {name.removeprefix(prefix): value for name, value in component.given.items() if name.startswith(prefix)}


def _take_notch(segment: dict[str, float], names: _NotchNames, *, at_shoulder: bool) -> dict[str, float]:
    """Remove a notch's factors from what a segment gives, and return them."""
    notch = {name: segment.pop(name) for name in (names.kt, names.kf) if name in segment}
    if at_shoulder and notch and names.q in segment:  # that q is the notch's, and says nothing of the shoulder
        sensitivity = segment.pop(names.q)
        if names.kf not in notch:
            notch[names.kf] = linear([(sensitivity, notch[names.kt]), (1 - sensitivity, 1.0)])
    return notch


def _worst_notch(notches: list[dict[str, float]], names: _NotchNames) -> dict[str, float]:
    kt, kf, _ = names
    worst = {}
    if any(kt in notch for notch in notches):
        worst[kt] = max(notch[kt] for notch in notches if kt in notch)
    if any(kf in notch for notch in notches):  # a notch with a Kt alone then counts in full
        worst[kf] = max(notch.get(kf) or notch[kt] for notch in notches if notch)
    return worst


def _raise_to_notch(replacements: dict[str, float], factors: dict[str, float], names: _NotchNames) -> None:
    """A factor that is given for the whole component must not hide a segment's worse notch."""
    kt, kf, _ = names
    if kt in replacements and kt in factors:
        replacements[kt] = max(replacements[kt], factors[kt])
    if kf in replacements and (kt in factors or kf in factors):
        replacements[kf] = max(replacements[kf], factors.get(kf) or factors[kt])
