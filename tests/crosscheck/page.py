"""Writes the results into the manual's validation page."""

import math
import re
from pathlib import Path

PAGE = Path(__file__).resolve().parents[2] / "docs" / "validation.md"


def percent(share, *, signed=False):
    if not math.isfinite(share):
        return "none"
    return f"{100 * share:{'+' if signed else ''}z.1f} %"


def table(headings, rows):
    lines = [f"| {' | '.join(cells)} |" for cells in [headings, *rows]]
    return "\n".join([lines[0], "|" + "---|" * len(headings), *lines[1:]])


def by_family(outcomes):
    families = {}
    for outcome in outcomes:
        families.setdefault(outcome.comparison.family, []).append(outcome)
    return families


def summary_table(outcomes):
    rows = [
        [
            family.title,
            str(len(members)),
            percent(family.mesh_error),
            percent(max(outcome.finite_elements.change_on_refining for outcome in members)),
            percent(min(outcome.safe_side for outcome in members), signed=True),
            percent(max(outcome.safe_side for outcome in members), signed=True),
            str(sum(outcome.fault is not None for outcome in members)),
        ]
        for family, members in by_family(outcomes).items()
    ]
    headings = ["Figure", "Parts", "Stated error", "Most change on refining", "Least safe", "Most safe", "Failing"]
    return table(headings, rows)


def exact_table(solved_problems):
    rows = [
        [
            solved.problem.name,
            f"{solved.problem.answer:.4g}",
            f"{solved.finite_elements.value:.4g}",
            percent(solved.error, signed=True),
        ]
        for solved in solved_problems
    ]
    return table(["Problem", "Exact", "Finite elements", "Error"], rows)


def family_table(family, outcomes):
    rows = [
        [
            outcome.comparison.name,
            f"{outcome.product:.4g}",
            f"{outcome.finite_elements.value:.4g}",
            percent(outcome.safe_side, signed=True),
            percent(outcome.comparison.most_over_safe, signed=True),
            percent(outcome.comparison.declared_error) if outcome.comparison.declared_error else "",
            f"**{outcome.fault}**" if outcome.fault else "",
        ]
        for outcome in outcomes
    ]
    return table([family.title, "Ours", "Finite elements", "Safe side", "At most", "Declared error", "Fault"], rows)


def rewrite(*, outcomes, solved_problems):
    blocks = {
        "summary": summary_table(outcomes),
        "exact": exact_table(solved_problems),
        "parts": "\n\n".join(family_table(family, members) for family, members in by_family(outcomes).items()),
    }
    # These marks differ from those of `make docs`, which must work without CalculiX.
    text, count = re.subn(
        r"(?s)(<!-- crosscheck: (\w+) -->).*?(<!-- end of crosscheck -->)",
        lambda block: f"{block[1]}\n{blocks[block[2]]}\n{block[3]}",
        PAGE.read_text(encoding="utf-8"),
    )
    assert count == len(blocks), f"{PAGE.name} has lost a crosscheck mark"
    PAGE.write_text(text, encoding="utf-8")
