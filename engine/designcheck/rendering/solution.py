"""The answer of `solve`, as text or JSON."""

import math
from typing import Any

from designcheck.expression.notation import pretty_unit
from designcheck.problems import printable
from designcheck.rendering import figures, summary
from designcheck.studies.solve import Solution
from designcheck.units import TABLE, System, Unit, shown_unit
from designcheck.version import FORMAT

_DIGITS = 4


def _unit(solution: Solution, system: System) -> tuple[str, Unit]:
    return ("deg", TABLE["deg"]) if solution.unknown.angle else shown_unit(solution.unknown.dimension, system)


def as_data(solution: Solution) -> dict[str, Any]:
    name, unit = _unit(solution, "si")
    check = solution.controlling

    def shown(value: float | None) -> float | None:
        return None if value is None else unit.from_internal(value)

    return {
        "format": FORMAT,
        "status": solution.status,
        "for": solution.unknown.name,
        "value": shown(solution.value),
        "unit": name,
        "bound": solution.bound,
        "controlling": check
        and {key: getattr(check, key) for key in ("rule", "load_case", "factor", "required", "margin")},
        "passing": [{"min": shown(low), "max": shown(high)} for low, high in solution.stretches],
        "notes": solution.notes,
    }


def as_text(solution: Solution, system: System) -> str:
    name, unit = _unit(solution, system)
    unknown, check = solution.unknown, solution.controlling
    widths = [abs(high / low - 1) for low, high in solution.stretches if low and high and low != high]
    digits = max([_DIGITS, *(2 - math.floor(math.log10(width)) for width in widths)])  # a narrow stretch needs more

    def safe(value: float, bound: str | None) -> str:
        number = figures.rounded(unit.from_internal(value), digits, up=bound == "min")
        return f"{figures.plain(number, digits)} {pretty_unit(name)}".rstrip()

    if solution.value is not None:
        side = "at least" if solution.bound == "min" else "at most"
        lines = [f"{unknown.name}: {side} {safe(solution.value, solution.bound)}"]
        if solution.value < 0 and solution.bound == "min":
            lines[0] += f", that is, at most {safe(-solution.value, 'max')} in size"
        lines += [f"Governed by {summary.describe(check)}"] if check else []
    elif solution.status == "pass":
        lines = [f"{unknown.name}: no limit was found"]
    else:
        lines = [f"{unknown.name}: no value passes"]
        lines += (
            [f"Blocked by {summary.describe(check)}" + (", at best" if solution.status == "fail" else "")]
            if check
            else []
        )
    lines += [note.text for note in solution.notes if note.code != "no_solution"]
    limits = {end for stretch in solution.stretches for end in stretch if end}
    if solution.value is not None and len(limits) > 1:  # "at least" alone would vouch for every value above
        for low, high in solution.stretches:
            ends = [
                f"{word} {safe(end, bound)}"
                for word, end, bound in (("from", low, "min"), ("up to", high, "max"))
                if end is not None
            ]
            lines.append(f"  passes {' '.join(ends)}")
    present = figures.plain(unit.from_internal(unknown.present), 6)
    return "\n".join(map(printable, [*lines, f"At present it is {present} {pretty_unit(name)}".rstrip()])) + "\n"
