"""Every rule that applies to a batch, evaluated."""

from typing import NamedTuple

from designcheck.evaluation.batch import Batch
from designcheck.evaluation.planning import Choices, plan
from designcheck.evaluation.run import Run


class BatchRuns(NamedTuple):
    runs: list[Run]
    excused: list[Run]  # on the cases where they had no answer, and are listed as not assessed
    choices: Choices


def run_batch(batch: Batch, *, detailed: bool = True, with_reliability: bool = True) -> BatchRuns:
    """Plan the batch and evaluate its runs.

    Without `detailed`, a reliability has no explanation, and is exact only where it is near its requirement.
    """
    planned, choices = plan(batch)
    batch.project.problems.raise_errors()
    runs, excused = [], []
    for run in planned:
        if run.rule.basis == "reliability":
            if with_reliability:
                runs.append(run)
            continue
        run.evaluate()
        if run.excused.any():
            excused.append(run.part(run.excused))
            run = run.part(~run.excused)
        if len(run.cases):
            runs.append(run)
    # A reliability draws on the other runs, so it is evaluated last.
    for index, run in enumerate(runs):
        if run.rule.basis == "reliability":
            # Imported here for a quick start: most projects have nothing random.
            from designcheck.evaluation.reliability import evaluate_reliability

            runs[index] = evaluate_reliability(run, runs=runs, excused=excused, detailed=detailed)
    return BatchRuns(runs=runs, excused=excused, choices=choices)
