"""Statics of a beam on two simple supports, with overhangs."""

from functools import lru_cache
from typing import NamedTuple


class SectionForces(NamedTuple):
    shear: float
    moment: float


def reactions(load_at: float, supports: tuple[float, float]) -> tuple[float, float]:
    """The force on the beam at each support, for a unit force at `load_at`.

    >>> reactions(25, (0, 100))
    (-0.75, -0.25)
    """
    first, second = supports
    share = (load_at - first) / (second - first)
    return share - 1, -share


@lru_cache(maxsize=4096)  # every pairing of a member's loads asks for the same ones
def shear_and_moment(x: float, after: bool, load_at: float, supports: tuple[float, float]) -> SectionForces:
    """At a section just before or just `after` x, for a unit force. One between the supports gives M > 0.

    >>> shear_and_moment(25, after=False, load_at=25, supports=(0, 100))
    SectionForces(shear=0.75, moment=18.75)
    """
    forces = [(load_at, 1.0), *zip(supports, reactions(load_at, supports), strict=True)]
    behind = [(at, force) for at, force in forces if at < x or (after and at == x)]
    ahead = [pair for pair in forces if pair not in behind]
    # Summing the side with fewer forces makes a free end exactly zero.
    sign, side = (-1, behind) if len(behind) <= len(ahead) else (1, ahead)
    shear = sign * sum(force for _, force in side)
    moment = sign * sum(force * (x - at) for at, force in side)
    return SectionForces(shear + 0.0, moment + 0.0)  # adding zero makes -0.0 positive
