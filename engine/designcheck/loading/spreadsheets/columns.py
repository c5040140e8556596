"""What the heading of a column of an inventory means."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from designcheck.formats.headings import bracketed_unit, trailing_units
from designcheck.formats.nodes import folded
from designcheck.problems import suggestion

Path = tuple[str, ...]  # of keys, as in the YAML form

_MATERIAL = (
    "yield_strength ultimate_strength compressive_yield_strength compressive_strength fracture_toughness elongation "
    "reduction_of_area hardness elastic_modulus poisson_ratio endurance_limit inherent_flaw behaviour"
)
_OF_COMPONENT: dict[str, Path] = {
    spelling: tuple(path.split("."))
    for path, spellings in {
        "id": "id component component_id part part_id part_number part_no",
        "title": "title name part_name component_name",
        "description": "description",
        "revision": "revision rev",
        "tags": "tags tag",
        "material": "material material_id material_name",
        "geometry.type": "type geometry",
        "notch.type": "notch",
        "loads": "load_set",
        "meta.notes": "notes note comments comment remarks remark",
        **{f"fatigue.{key}": key for key in ("rotating", "reliability", "edition")},
        "fatigue.finish": "finish surface_finish",
        **{f"material.{key}": key for key in _MATERIAL.split()},
    }.items()
    for spelling in spellings.split()
}
_OF_CASE: dict[str, Path] = {
    **dict.fromkeys(("load_case", "loadcase", "case", "load_case_id", "load_case_name", "case_id"), ("id",)),
    **dict.fromkeys(("required", "required_factor", "required_safety_factor"), ("required",)),
    **{key: (key,) for key in ("cycles", "speed", "duration", "scale", "repeats", "temperature")},
    **{key: (key,) for key in ("file", "unit", "step")},
}
_GROUPS_OF_COMPONENT = ("material", "geometry", "notch", "fatigue", "methods", "skip", "given", "meta")
_GROUPS_OF_CASE = ("required", "history", "combine", "blocks", "loads")
_VERBATIM = ("given", "meta", "combine")  # their keys are symbols, or the user's own words
_USUAL_ENDS = ("min", "max", "mean", "amplitude", "from", "to", "range")
_ENDS = {end: end for end in (*_USUAL_ENDS, "sd", "distribution")} | {"minimum": "min", "maximum": "max"}


class Meaning(NamedTuple):
    """Where a column's cells go. For a dimension or a load, the type of each component decides."""

    owner: str  # component, case, or geometry's: a name from the vocabulary
    path: Path
    unit: str | None = None


class Headings:
    """Reads headings. `names` holds every dimension and load of every geometry."""

    def __init__(self, names: Collection[str]) -> None:
        self.names: Mapping[str, str] = {folded(name): name for name in names}

    def meaning(self, heading: str) -> Meaning | None:
        heading = " ".join(heading.split()).rstrip(":*").strip()
        name, unit = bracketed_unit(heading)
        if unit is None:
            readings: list[tuple[str, str | None]] = [(name, None), *trailing_units(name)]
            # Under these, any key is taken, so a unit without brackets has to be looked for first.
            if folded(name).startswith(("material", "notch", "geometry")):
                readings.append(readings.pop(0))
        elif folded(unit) in _ENDS and not folded(name).startswith(("duration", "time")):
            shorter, unit_before = bracketed_unit(name)
            readings = [(f"{shorter} {unit}", unit_before)]
        elif _OF_CASE.get(folded(name)) == ("required",) and re.fullmatch(r"[A-Za-z_ ]{4,}", unit):
            readings = [(f"required {unit}", None)]
        else:
            readings = [(name, unit)]
        for name, unit in readings:
            if found := self._without_unit(name):
                return found._replace(unit=unit)
        return None

    def hint(self, heading: str) -> str:
        known = [*self.names, *_OF_COMPONENT, *_OF_CASE]
        known += [f"{name}_{end}" for name in self.names for end in _USUAL_ENDS]
        name = bracketed_unit(heading)[0]
        close = suggestion(name, [word.replace("_", " ").capitalize() for word in known], otherwise_list=False)
        return close or f'; to keep it as a remark, call it "meta.{name}"'

    def _without_unit(self, name: str) -> Meaning | None:
        word = folded(re.sub(r"[(),]|\.(?= |$)", " ", name))
        if word in _OF_COMPONENT and (word not in self.names or len(_OF_COMPONENT[word]) == 1):
            return Meaning("component", _OF_COMPONENT[word])
        if word in _OF_CASE:
            return Meaning("case", _OF_CASE[word])
        if path := self._of_geometry(word):
            return Meaning("geometry's", path)
        group, rest = [*re.split(r"\s*[. _]\s*", name, maxsplit=1), ""][:2]
        group = {"method": "methods"}.get(group.lower(), group.lower())
        if not rest or group not in (*_GROUPS_OF_COMPONENT, *_GROUPS_OF_CASE):
            return None
        keys = (rest,) if group in _VERBATIM else tuple(map(folded, rest.split(".")))
        if not all(keys) or len(keys) > 6:
            return None
        if group == "loads":
            return Meaning("case", keys)
        return Meaning("component" if group in _GROUPS_OF_COMPONENT else "case", (group, *keys))

    def _of_geometry(self, word: str) -> Path | None:
        if word in self.names:
            return (self.names[word],)
        first, *keys = word.split(".")
        if keys and all(keys) and len(keys) < 6 and first in self.names:
            return (self.names[first], *keys)
        for name, end in (word.rpartition("_")[::2], word.partition("_")[::-2]):
            if name in self.names and end in _ENDS:
                return self.names[name], _ENDS[end]
        return None
