"""Input files to their sections: components, materials, rules and the rest, still as nodes."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from designcheck import builtin
from designcheck.formats import limits
from designcheck.formats.nodes import Map, Seq, folded, with_known_keys
from designcheck.formats.numbers import shows_decimal_comma
from designcheck.formats.text import read_source
from designcheck.formats.yaml_file import read_documents
from designcheck.loading.components import COMPONENT_KEYS
from designcheck.problems import InputError, Place, Problems, Source, refusal, suggestion
from designcheck.version import FORMAT

SECTIONS = (
    "components",
    "materials",
    "load_sets",
    "geometries",
    "rules",
    "definitions",
    "policies",
    "waivers",
    "examples",
)
_TOP_KEYS = ("format", "project", *SECTIONS)
_BUILTIN_SECTIONS = (*SECTIONS, "classes", "paris_constants")
# Modes are reported in this order, and the first of equal margins controls.
_CRITERIA = ("fracture", "static", "buckling", "fatigue", "on_request")

Entry = tuple[Any, Place]


class Sections(defaultdict[str, list[Entry]]):
    def __init__(self, problems: Problems) -> None:
        super().__init__(list)
        self.problems = problems

    def read_file(self, path: Path, name: str, named: bool = True) -> None:
        """A file that was only found in a folder, and is plainly another program's, is passed over with a warning."""
        try:
            source = read_source(path, name, problems=self.problems)
        except InputError as error:
            self.problems.errors += error.problems
            return
        for node, place in read_documents(source, self.problems):
            if not named and _is_foreign(node) and not re.search(r"(?i)\b(geometry|material)\s*:", source.text):
                self.problems.warn(Place(source), "this is not designcheck input, and was passed over")
            else:
                self.add(node, place)

    def add(self, node: Any, place: Place) -> None:
        if type(node) is not Map:
            hint = '; put a list of components under "components:"' if type(node) is Seq else ""
            self.problems.error(
                place, f"a file must hold one component, or a mapping of {', '.join(SECTIONS[:5])}{hint}"
            )
            return
        keys = {folded(key): key for key in node}
        if "format" in keys and not _known_format(node, keys["format"], self.problems):
            return
        if "id" in keys or ("geometry" in keys and "loads" in keys):
            self["components"].append((node, place))
            return
        anchors = [key for key in node if key.startswith("x-")]  # as in Compose files, a home for YAML anchors
        node = with_known_keys(node, (*_TOP_KEYS, *anchors), "a file", self.problems)
        if node.get("project") is not None:
            self["project"].append((node["project"], node.place("project")))
        for section in SECTIONS:
            self[section] += self._entries(node, section)

    def _entries(self, node: Map, section: str) -> Iterator[Entry]:
        value = node.get(section)
        if type(value) is Seq:
            yield from ((item, value.place(index)) for index, item in enumerate(value))
        elif section == "load_sets" and type(value) is Map:
            for name in value:
                entry = Map(value.source, value.marks[name][:2])
                entry.put("id", name, entry.mark)
                entry.put("loads", value[name], value.marks[name][2:])
                yield entry, entry.place()
        elif value is not None:
            self.problems.error(node.place(section), f'{section} needs a list, each entry starting with "- "')


def _known_format(node: Map, key: str, problems: Problems) -> bool:
    written = node[key]
    if isinstance(written, str) and re.fullmatch(r"[1-9]\d{0,5}", written):
        if int(written) <= FORMAT:
            return True
        problems.error(node.place(key), f"format {written} needs a newer designcheck; this one reads {FORMAT}")
    else:
        problems.error(node.place(key), f"format must be a whole number; this version reads format {FORMAT}")
    return False


def _is_foreign(node: Any) -> bool:
    if type(node) is Seq:
        return all(map(_is_foreign, node))
    ours = (*_TOP_KEYS[1:], "id", "material", "geometry", "loads")
    return type(node) is not Map or not any(folded(key) in ours or suggestion(key, ours, False) for key in node)


@cache
def builtin_sections() -> dict[str, list[Entry]]:
    paths = [builtin.RULES / "criteria" / f"{name}.yaml" for name in _CRITERIA]
    for folder in [
        *(builtin.RULES / name for name in ("criteria", "definitions", "geometries", "policies")),
        builtin.MATERIALS,
    ]:
        paths += sorted(set(folder.glob("*.yaml")) - set(paths))
    return read_builtin(paths)


def read_builtin(paths: list[Path]) -> dict[str, list[Entry]]:
    problems = Problems()
    found: dict[str, list[Entry]] = {section: [] for section in _BUILTIN_SECTIONS}
    for path in paths:
        source = read_source(path, f"built-in {path.relative_to(builtin.HOME).as_posix()}", builtin=True)
        for node, _ in read_documents(source, problems):
            for section, entries in node.items():
                found[section] += [(item, entries.place(index)) for index, item in enumerate(entries)]
    problems.raise_errors()
    return found


def nodes_of(data: Any, source: Source) -> Any:
    """Python data as if it had been read from a file."""
    count = 0

    def convert(value: Any, depth: int) -> Any:
        nonlocal count
        count += 1
        if depth > limits.NESTING or count > limits.INVENTORY_BYTES // 8:
            raise refusal(Place(source), "this is too large, or nested too deeply")
        if isinstance(value, Mapping):
            mapping = Map(source)
            for key, item in value.items():
                mapping.put(str(key), convert(item, depth + 1), (0, 0))
            return mapping
        if isinstance(value, list | tuple):
            sequence = Seq(source)
            for item in value:
                sequence.put(convert(item, depth + 1), (0, 0))
            return sequence
        source.decimal_commas |= isinstance(value, str) and shows_decimal_comma(value)
        return None if value is None else str(value).lower() if isinstance(value, bool) else str(value)

    return convert(data, 0)


def component_node(value: Any, place: Place, problems: Problems) -> Map | None:
    """A component's mapping, with known keys and an id."""
    if type(value) is not Map:
        problems.error(place, "a component needs a mapping of keys to values")
        return None
    node = with_known_keys(value, COMPONENT_KEYS, "a component", problems)
    if "format" in node and not _known_format(node, "format", problems):
        return None
    if not (isinstance(node.get("id"), str) and node["id"].strip()):
        problems.error(node.place("id"), 'a component needs an "id"')
        return None
    return node
