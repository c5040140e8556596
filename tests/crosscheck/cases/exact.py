"""Problems with exact answers, which show that each kind of model is within its stated error."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from crosscheck.cases import buckling, limit_loads
from crosscheck.cases.cracks import K
from crosscheck.cases.notches import CROSS_HOLE_KT, KT
from crosscheck.comparison import Estimate, Family, estimate
from crosscheck.models import collapse, cracks, cross_holes, members, notches
from crosscheck.models.calculix import ELASTIC_MODULUS
from crosscheck.models.collapse import YIELD_STRENGTH


@dataclass(frozen=True)
class ExactProblem:
    name: str
    family: Family
    model: Callable[[int], float]
    answer: float
    quick: bool = False


@dataclass(frozen=True)
class Solved:
    problem: ExactProblem
    finite_elements: Estimate

    @property
    def error(self):
        return self.finite_elements.value / self.problem.answer - 1

    @property
    def fault(self):
        within_error = self.finite_elements.converged and abs(self.error) <= self.problem.family.mesh_error
        return None if within_error else "mesh too coarse"

    def __str__(self):
        return f"{self.problem.name}: {self.fault or 'agrees'}. Error {self.error:+.2%}"


def solve(problem):
    return Solved(problem=problem, finite_elements=estimate(problem.model, problem.family))


def penny_crack(*, load, answer):
    """A crack of radius 1 mm on the axis of a bar so much larger that it counts as endless."""
    diameter = 40
    crack = cracks.Crack(mouth=0, tip=1, far_side=diameter / 2)
    # The stress that the uncracked bar would have at the crack's tip.
    stress = notches.round_nominal_stress(load, diameter=diameter) * (1 if load == "tension" else 2 / diameter)
    return ExactProblem(
        name=f"Penny crack in {load}",
        family=K,
        model=lambda refinement: cracks.round_bar_k(refinement, diameter=diameter, crack=crack, load=load) / stress,
        answer=answer * math.sqrt(math.pi),
    )


SLENDER_BAR = partial(members.flat_bar, depth=20, thickness=30, length=2400)
EULER_LOAD = math.pi**2 * ELASTIC_MODULUS * (30 * 20**3 / 12) / 2400**2

PROBLEMS = [
    ExactProblem(
        name="Small hole in a wide plate",
        family=KT,
        model=lambda refinement: notches.hole_kt(refinement, width=100, diameter=1) / 0.99,  # on the gross section
        answer=3,
    ),
    ExactProblem(
        name="Tiny semicircular groove in torsion",
        family=KT,
        model=partial(notches.round_kt, profile=notches.groove(small=40, large=40.04, radius=0.02), load="torsion"),
        answer=2,
    ),
    ExactProblem(
        name="Small hole in a thin tube in torsion",
        family=CROSS_HOLE_KT,
        model=partial(cross_holes.gross_kt, diameter=40, bore=39.992, hole_diameter=0.04, load="torsion"),
        answer=4,
    ),
    ExactProblem(
        name="Short crack in a wide plate",
        family=K,
        model=partial(cracks.centre_crack_k, width=100, crack_length=1),
        answer=math.sqrt(math.pi * 0.5),
        quick=True,
    ),
    penny_crack(load="tension", answer=2 / math.pi),
    penny_crack(load="bending", answer=4 / (3 * math.pi)),
    penny_crack(load="torsion", answer=4 / (3 * math.pi)),
    ExactProblem(
        name="Collapse of a plate with a centre crack",
        family=limit_loads.CRACKED,
        model=partial(collapse.centre_crack_limit, width=100, crack_length=50),
        answer=YIELD_STRENGTH / 2,
    ),
    ExactProblem(
        name="Collapse of a closed thick cylinder",
        family=limit_loads.PLAIN,
        model=partial(collapse.cylinder_limit_pressure, outer_diameter=200, thickness=40, ends="closed"),
        answer=2 / math.sqrt(3) * YIELD_STRENGTH * math.log(100 / 60),
    ),
    ExactProblem(
        name="Euler's column",
        family=buckling.BUCKLING,
        model=lambda refinement: 1000 * members.buckling_factor(refinement, mesh_of=SLENDER_BAR, force=-1000),
        answer=EULER_LOAD,
        quick=True,
    ),
]
