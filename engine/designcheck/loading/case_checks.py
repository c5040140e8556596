"""What a component's load cases must agree on, once each has been read."""

from designcheck.duty import cases, phase
from designcheck.formats.nodes import Map, folded
from designcheck.layouts import layout_of
from designcheck.loading.loads import COUNT_KEYS
from designcheck.model.component import LoadCase
from designcheck.problems import suggestion
from designcheck.rulebook.catalogue import Geometry
from designcheck.values.numbers import linear
from designcheck.values.reader import ValueReader

_RIPPLE = 0.5  # of its peak; a load whose range is smaller is mostly steady
_DEVIATIONS = 6  # a chance of about 1e-9


def check_combinations(found: list[LoadCase], geometry: Geometry, reader: ValueReader) -> None:
    """Refuse what cannot be combined, and give each combination the temperature of its parts."""
    by_id = {case.id: case for case in found}
    settled: dict[str, set[str]] = {}  # the loads of each case, with those of its parts

    def settle(case: LoadCase, chain: tuple[str, ...]) -> set[str]:
        if case.id not in settled:
            forms = geometry.scope.loads
            groups = [set(case.stated[0].loads)] if case.stated[0].loads else []
            groups += [settle(part, (*chain, case.id)) for part in _parts(case, by_id, chain, reader)]
            settled[case.id] = set().union(*groups)
            lone = sorted(name for name in settled[case.id] if name in forms and not forms[name].adds)
            if lone and len(groups) > 1:
                reader.error(case.node, "combine", f"{lone[0]} has no stated direction, so it cannot be added")
            _inherit_temperature(case, [by_id[name] for name, _ in case.combine if name in by_id], reader)
        return settled[case.id]

    for case in found:
        settle(case, ())


def _parts(case: LoadCase, by_id: dict[str, LoadCase], chain: tuple[str, ...], reader: ValueReader) -> list[LoadCase]:
    parts = []
    for name, _ in case.combine:
        if name not in by_id:
            fault = f'there is no load case "{name}"{suggestion(name, by_id)}'
        elif name in (*chain, case.id) or len(chain) > 50:
            fault = f'"{name}" is combined with itself, or through too long a chain'
        elif by_id[name].spectrum:
            fault = f'"{name}" is a spectrum, which cannot be combined'
        else:
            parts.append(by_id[name])
            continue
        reader.problems.error(case.node["combine"].key_place(name), fault)
    return parts


def _inherit_temperature(case: LoadCase, parts: list[LoadCase], reader: ValueReader) -> None:
    temperatures = {part.stated[0].temperature for part in parts}
    if "temperature" not in case.node and len(temperatures) > 1:
        reader.error(case.node, "combine", 'these cases are at different temperatures; state "temperature" here')
    elif "temperature" not in case.node and temperatures:
        case.stated[0].temperature = temperatures.pop()


def check_cycles(found: list[LoadCase], geometry: Geometry, rotating: bool, reader: ValueReader) -> None:
    for case in found:
        if case.has_cycles and not case.varies:
            key = next(key for key in (*COUNT_KEYS, "blocks") if key in case.node)
            advice = "give a load a min and a max, or set fatigue.rotating"
            reader.error(case.node, key, f"{key} is stated where no load varies; {advice}")
        elif len(case.blocks) > 1:
            _warn_of_steady_blocks(case, geometry, rotating, reader)
        if rotating and (history := case.stated[0].history):
            turning = geometry.reversing or set(filter(layout_of(geometry).stands_still, case.stated[0].loads))
            if any(any(case.stated[0].loads.get(name, ())) for name in turning):
                fault = "a history does not say how many turns the part makes under its bending; use blocks"
                reader.problems.error(history.file.place, fault)
        for block in case.stated if rotating else ():
            for name in (name for name, ends in block.loads.items() if name in geometry.reversing and _rivals(*ends)):
                fault = f"either end of this random {name} could be the larger; as the part turns, state that one alone"
                reader.error(case.node, None, fault)
        if case.id == cases.ALL and cases.summed_parts(found):
            reader.error(case.node, "id", '"all" names the sum of the cases with cycles; choose another id')


def _warn_of_steady_blocks(case: LoadCase, geometry: Geometry, rotating: bool, reader: ValueReader) -> None:
    place = case.node.key_place("blocks")
    for block in (block for block in case.blocks if not cases.varies(block, geometry, rotating)):
        idle = f"no load varies in {block.label}, so only the swing to it and back does damage, once a pass"
        reader.problems.warn(place, idle)


def may_turn(case: LoadCase, geometry: Geometry) -> bool:
    """Whether a case looks like that of a part that turns: a speed in revolutions, and nearly steady bending."""
    holders = [case.node, *(case.node.get("blocks") or ())]
    speeds = [
        folded(holder[key]) for holder in holders if type(holder) is Map for key in holder if folded(key) == "speed"
    ]
    if not any("hz" not in speed and "cycle" not in speed for speed in speeds):
        return False
    bending = [ends for block in case.blocks for name, ends in block.loads.items() if name in geometry.reversing]
    return any(abs(high - low) < _RIPPLE * max(abs(high), abs(low)) for high, low in bending)


def _rivals(high: float, low: float) -> bool:
    """Whether a sample could make the smaller end the larger. Rotation keeps only the larger in the mean."""
    smaller, larger = sorted((high, low), key=abs)
    lead = linear([(1, high), (1, low)])
    if high * low < 0 and abs(lead) < _DEVIATIONS * phase.spread(lead):
        return True
    return abs(larger) - abs(smaller) < _DEVIATIONS * (phase.spread(smaller) - phase.spread(larger))
