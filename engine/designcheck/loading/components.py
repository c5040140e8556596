"""One component, from its mapping to the model."""

import math

from designcheck.duty import cases
from designcheck.expression.tree import Type, code_of
from designcheck.formats.nodes import Map, Seq, folded
from designcheck.layouts import layout_of
from designcheck.loading.case_checks import check_combinations, check_cycles, may_turn
from designcheck.loading.data_files import DataFiles
from designcheck.loading.loads import Loads, listed_cases
from designcheck.loading.materials.library import Library
from designcheck.loading.settings import read_settings, read_skip
from designcheck.loading.shapes import Shapes
from designcheck.model.component import Component, LoadCase
from designcheck.model.material import ROOM_TEMPERATURE
from designcheck.problems import suggestion
from designcheck.rulebook.binding import Kind
from designcheck.rulebook.catalogue import Geometry
from designcheck.rulebook.compiled import Compiler, Compilers
from designcheck.rulebook.symbols import FINISHES, NOTCH_METHODS, RESERVED
from designcheck.units import ANGLE_UNITS, TEMPERATURE
from designcheck.values.numbers import Typed
from designcheck.values.reader import ValueReader

COMPONENT_KEYS = dict.fromkeys(
    (
        *("id", "title", "description", "revision", "tags", "meta", "format"),
        *("material", "geometry", "notch", "loads", "temperature", "fatigue", "required", "methods", "skip", "given"),
    )
)
FATIGUE_KEYS = ("finish", "reliability", "rotating", "edition", "notch_method")
FATIGUE_DEFAULTS = {"reliability": 0.5, "rotating": 0.0, "edition": 10.0, "notch_method": code_of("neuber")}


class Components:
    def __init__(self, library: Library, compilers: Compilers, files: DataFiles, load_sets: dict[str, Seq]) -> None:
        self.reader: ValueReader = library.reader
        self.library = library
        self.compilers = compilers
        self.catalogue = compilers.catalogue
        self.files = files
        self.load_sets = load_sets
        self.shapes = Shapes(self.reader, self.catalogue)
        self._loads: dict[Geometry, Loads] = {}

    def read(self, node: Map) -> Component | None:
        """None where the component has an error, which is then reported. Its keys must have been checked."""
        reader, errors = self.reader, self.reader.problems.errors
        before = len(errors)
        reader.require(node, "a component", "material", "geometry", "loads")
        material = self.library.find(node, "material") if node.get("material") is not None else None
        shape = self.shapes.read(node) if node.get("geometry") is not None else None
        settings = read_settings(node, reader, self.catalogue)
        skip = read_skip(node, reader, self.catalogue) if "skip" in node else {}
        for key in node.keys() & {"title", "description", "revision"}:
            reader.text(node, key)
        if shape is None:
            return None
        geometry, (dimensions, pieces) = shape
        fatigue = self._fatigue(node, geometry)
        found = self._cases(node, geometry, fatigue["rotating"] == 1)
        kind = Kind(geometry, frozenset(), material.curve_points, material.brittle) if material else Kind(geometry)
        given: dict[str, float] = {}
        if "given" in node or pieces:
            types: dict[str, Type] = {}
            for prefix, holder in [("", node), *pieces.items()]:
                given |= {prefix + name: value for name, value in self._given(holder, kind, types).items()}
            kind = kind._replace(given=frozenset(types.items()))
        if material is None or len(errors) > before:
            return None
        component = Component(
            node["id"].strip(), node, kind, material, dimensions, found, fatigue, settings, skip, given
        )
        component.tags = tuple(reader.texts(node, "tags")) if "tags" in node else ()
        for fault in layout_of(geometry).faults(component):
            place = fault.value.place if isinstance(fault.value, Typed) else component.place
            reader.problems.error(place, fault.message)
        return component if len(errors) == before else None

    def _fatigue(self, component: Map, geometry: Geometry) -> dict[str, float]:
        reader, rotation_unstated = self.reader, layout_of(geometry).rotation_unstated
        node = None
        if "fatigue" in component:
            node = reader.mapping(component["fatigue"], component.place("fatigue"), "fatigue", FATIGUE_KEYS)
        if rotation_unstated and "rotating" not in (node or ()):
            place = component.key_place("fatigue" if "fatigue" in component else "geometry")
            reader.problems.error(place, rotation_unstated)
        if not node:
            return FATIGUE_DEFAULTS
        found = FATIGUE_DEFAULTS | {"rotating": float(reader.flag(node, "rotating"))}
        for key, choices in (("finish", FINISHES), ("notch_method", NOTCH_METHODS)):
            if key in node and (word := reader.word(node, key, choices)):
                found[key] = code_of(word)
        if "reliability" in node:
            found["reliability"] = reader.probability(node, "reliability")
        if "edition" in node:
            found["edition"] = 11.0 if reader.word(node, "edition", ("8", "9", "10", "11")) == "11" else 10.0
        if found["rotating"] and not (geometry.reversing or rotation_unstated):
            reader.error(
                node, "rotating", f"no load on {geometry.id} reverses as it turns; give the load a min and a max"
            )
        return found

    def _cases(self, node: Map, geometry: Geometry, rotating: bool) -> list[LoadCase]:
        reader, errors = self.reader, self.reader.problems.errors
        before = len(errors)
        loads = self._loads.get(geometry)
        if loads is None:
            loads = self._loads[geometry] = Loads(reader, self.catalogue, self.files, geometry)
        temperature = reader.number(node, "temperature", TEMPERATURE) if "temperature" in node else ROOM_TEMPERATURE
        found: dict[str, LoadCase] = {}
        for item, place in listed_cases(node, self.load_sets, reader):
            if (case := loads.case(item, place, temperature)) and found.setdefault(case.id, case) is not case:
                reader.error(case.node, "id", f'the load case "{case.id}" is also at {found[case.id].node.place("id")}')
        listed = list(found.values())
        if not listed and len(errors) == before and node.get("loads") is not None:
            reader.error(node, "loads", "a component needs at least one load case")
        if any(case.combine for case in listed):
            check_combinations(listed, geometry, reader)
        if len(errors) == before:
            cases.resolve(listed, geometry, rotating)
            check_cycles(listed, geometry, rotating, reader)
            if geometry.reversing and not _states_rotation(node):
                for case in listed:
                    case.may_turn = case.varies and may_turn(case, geometry)
        return listed

    def _given(self, holder: Map, kind: Kind, types: dict[str, Type]) -> dict[str, float]:
        reader = self.reader
        node = reader.mapping(holder["given"], holder.place("given"), "given") if holder.get("given") else None
        compiler, found = self.compilers[kind], {}
        for name in node or ():
            assert node is not None
            if not (givable := compiler.givable(name)):
                hint = _hint(name, compiler)
                reader.problems.error(
                    node.key_place(name), f'"{name}" is not a derived quantity of this component{hint}'
                )
                continue
            form, dimension = givable
            value = reader.random(node, name, dimension, name, False, form.unit in ANGLE_UNITS or form.kind == "angle")
            # A built-in size, strength or factor of zero or less could make any load look harmless.
            signed = form.signed or not form.place().source.builtin
            least = -math.inf if signed and form.at_least is None else form.at_least
            found[name], types[name] = reader.bounded(node, name, value, least, form.at_most), dimension
        return found


def _states_rotation(component: Map) -> bool:
    return "rotating" in map(folded, component.get("fatigue") or ())


def _hint(name: str, compiler: Compiler) -> str:
    if name in compiler.binder.inputs or name in RESERVED:
        return "; it is an input, so state it there"
    known = compiler.givable_names()
    family = [f'"{word}"' for word in known if word.startswith(f"{name}_")]
    return f"; did you mean {' or '.join(family)}?" if family else suggestion(name, known, otherwise_list=False)
