"""From a loaded project to its verdicts: which rules apply to each load case, their factors, and what those mean.

Start with `evaluate` in `engine.py`. It groups the components of one kind into a batch (`batch.py`), whose inputs are
the rows of a table (`table.py`). `planning.py` chooses the rules, and each becomes a run (`run.py`) that finds the
worst row of every load case. `checks.py` turns a run into checks, and `verdict.py` a component's checks into its
status.

The rest explains a verdict (`gaps.py`, `caveats.py`, `cautions.py`, `coverage.py`), or serves stress files
(`screening.py`) and random inputs (`reliability.py`, `random_check.py`).
"""
