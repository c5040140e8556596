"""The reliability of a load case: that of the least reliable of its stress-basis checks."""

import copy
import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from designcheck.evaluation.batch import Batch
from designcheck.evaluation.random_check import RandomCheck
from designcheck.evaluation.run import Run
from designcheck.mechanics.interference import Interference
from designcheck.messages import Message
from designcheck.model.results import Note

_WORST_ERROR = 0.2
_MOST_CYCLES = 200  # distinct ones in a spectrum; each sample sums over all of them
_ROUGH = 2.0  # FORM's z is trusted to within this, to tell which checks could be the least reliable
_TOO_CLOSE = Note(
    "within_sampling_error", "The result is within three standard errors of the requirement.", caveat=True
)
_METHODS = {
    "closed form": "The limit state is a plane in standard normal space, so the result is exact.",
    "quadrature": "The probability was integrated by adaptive quadrature.",
    "FORM": "Failure is too unlikely to sample, so z is FORM's estimate.",
    "sampling": "Found by FORM, and corrected by seeded importance sampling; pf_error is one standard error.",
}


@dataclass(frozen=True)
class Governing:
    check: RandomCheck
    found: Interference


def governing(case: int, runs: list[Run], far: float = math.inf) -> Governing | Note:
    """The least reliable stress-basis check of a load case, or the reason that there is no answer.

    A z beyond `far` is wanted only roughly.
    """
    own = [
        (run, int(at[0]))
        for run in runs
        if run.rule.basis == "stress" and (at := np.flatnonzero(run.cases == case)).size
    ]
    for run, index in own:
        if np.isnan(run.factor[index]):
            return Note("missing_data", Message("It draws on {rule}, which is incomplete.", rule=run.rule.id))
    checks = [RandomCheck(run, index) for run, index in own]
    for check in checks:
        if check.distributions and check.cycles > _MOST_CYCLES:
            text = "{rule} has over {count} distinct cycles, too many to sample. State the spectrum as fewer blocks."
            return Note("out_of_range", Message(text, rule=check.run.rule.id, count=str(_MOST_CYCLES)))
    if not any(check.is_random for check in checks):
        return Note("missing_data", "No input of this load case's checks is random. State one as a distribution.")
    for check in checks:
        check.narrow()
    rough = [Governing(check, check.interference(far=0)) for check in checks]
    results = [
        Governing(one.check, one.check.interference()) if abs(one.found.z) < far else one
        for one in rough
        if one.found.z >= max(other.found.z for other in rough) - _ROUGH
    ]
    for one in results:
        if one.found.error > _WORST_ERROR:
            return Note("no_value", Message("Sampling did not settle for {rule}.", rule=one.check.run.rule.id))
    return max(results, key=lambda one: round(one.found.z, 6))


def _dormant(batch: Batch, runs: list[Run]) -> dict[int, list[RandomCheck]]:
    """By load case, the checks that only a sample might call for, such as buckling under a mean tension."""
    blind = copy.copy(batch)
    blind.loads_known, blind.reasons, blind.chosen_because, blind.skipped = False, {}, {}, {}
    active = {(_role(run), case) for run in (*runs, *batch.excused) for case in run.cases.tolist()}
    found: dict[int, list[RandomCheck]] = {}
    for run in (run for run in blind.plan() if run.rule.basis == "stress"):
        run.frame = run.frame_of(run.rows, run.owners)
        for index, case in enumerate(run.cases.tolist()):
            if (_role(run), case) not in active:
                found.setdefault(case, []).append(RandomCheck(run, index))
    return found


def _role(run: Run) -> str:
    """The methods of a mode stand for each other, but not for a rule that runs beside them."""
    return run.rule.id if run.rule.form.beside else run.rule.mode


def _woken(checks: list[RandomCheck], z_required: float) -> tuple[bool, list[Note]]:
    """Whether a dormant check fails more often than is allowed, and a note for each that does or may."""
    fails, notes = False, []
    for check in (check for check in checks if check.distributions):
        if check.around(-z_required, np.inf).min() < 1:
            fails, text = True, "The mean loads do not call for {rule}, but likely samples fail it. Add a load case."
        elif check.around(-z_required, -1).min() < 0:
            text = "The mean loads do not call for {rule}, but likely samples do. It lacks data, and is left out."
        else:
            continue
        notes.append(Note("applies_to_samples", Message(text, rule=check.run.rule.id), caveat=True))
    return fails, notes


def evaluate_reliability(run: Run, runs: list[Run], detailed: bool) -> None:
    z, dormant = np.full(len(run.cases), np.nan), _dormant(run.batch, runs)
    for index, case in enumerate(run.cases.tolist()):
        z_required = NormalDist().inv_cdf(1 - run.required[index])
        worst = governing(case, runs, math.inf if detailed else _ROUGH - z_required)
        if isinstance(worst, Note):
            run.extras[index] = None, {}, [worst]
            continue
        fails, notes = _woken(dormant.get(case, []), z_required) if worst.found.z <= z_required else (False, [])
        if fails:
            run.extras[index] = None, {}, notes
            continue
        z[index] = worst.found.z
        if detailed:
            rule, values, remarks = _details(worst, float(run.required[index]))
            run.extras[index] = rule, values, remarks + notes
            run.governing[index] = worst
    run.evaluate({"check:z:": z})


def _details(worst: Governing, required: float) -> tuple[str, dict[str, float], list[Note]]:
    found, check = worst.found, worst.check
    values = {"R_required": required, "design_factor": check.design_factor(found.z, NormalDist().inv_cdf(1 - required))}
    doubts = []
    if found.method == "sampling":
        values |= {"z_form": found.z_form, "pf_error": found.error * math.erfc(abs(found.z) / math.sqrt(2)) / 2}
        if abs(math.erfc(-found.z / math.sqrt(2)) / 2 - (1 - required)) < 3 * values["pf_error"]:
            doubts.append(_TOO_CLOSE)
    for drawn, part in zip(check.distributions, found.direction.tolist(), strict=True):
        values[f"share_{drawn.label}"] = values.get(f"share_{drawn.label}", 0.0) + part**2
    rule = check.run.rule.id
    text = Message("The least reliable check is {rule}. {method}", rule=rule, method=_METHODS[found.method])
    return (
        rule,
        {name: value for name, value in values.items() if math.isfinite(value)},
        [Note("governing_check", text), *doubts],
    )
