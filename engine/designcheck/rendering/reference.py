"""Listings of the materials, rules and geometries, for the terminal."""

import re
from typing import Any

from designcheck.formats.nodes import folded
from designcheck.layouts import layout_of
from designcheck.loading.materials.library import Library, name_key
from designcheck.model.material import ROOM_TEMPERATURE, Material
from designcheck.model.project import Project
from designcheck.problems import printable, refusal, suggestion
from designcheck.rendering import figures
from designcheck.rendering.inputs import Inputs
from designcheck.rendering.terminal import paint, table
from designcheck.rulebook.binding import Kind
from designcheck.rulebook.catalogue import Catalogue, Geometry, Rule
from designcheck.rulebook.compiled import Compiler
from designcheck.rulebook.written import DimensionForm
from designcheck.units import INTENSITY, KINDS, STRESS, System, shown_unit

MATERIAL_COLUMNS = {
    "Sy": ("yield_strength", STRESS),
    "Sut": ("ultimate_strength", STRESS),
    "Suc": ("compressive_strength", STRESS),
    "KIc": ("fracture_toughness", INTENSITY),
}


def _text(lines: list[str]) -> str:
    return "\n".join(line.rstrip() for line in lines) + "\n"


def _part(title: str, lines: list[str], colour: bool) -> list[str]:
    return ["", paint(title, "bold", colour), *(f"  {printable(line)}" for line in lines)] if lines else []


def material_row(material: Material, system: System) -> list[str]:
    cells = [material.id, material.family or ""]
    for key, dimension in MATERIAL_COLUMNS.values():
        stated = material.properties.get(key)
        value = stated and figures.plain(shown_unit(dimension, system)[1].from_internal(stated.at(ROOM_TEMPERATURE)), 4)
        cells.append((value or "") + "*" * bool(stated and stated.unverified))
    return [*cells, material.values_are, material.source]


def materials(library: Library, name: str | None, system: System, colour: bool) -> str:
    nodes = library.entries
    if name:
        exact = [
            node
            for node in nodes
            if name_key(name) in map(name_key, [node["id"], *library.reader.texts(node, "aliases")])
        ]
        nodes = (
            exact
            or library.matching(name)
            or [node for node in nodes if name_key(name) in name_key(node["id"] + node.get("class", ""))]
        )
    found = [material for node in nodes if (material := library.read(node))]
    if not found:
        raise refusal(
            None, f'there is no material "{name}"{suggestion(name or "", [node["id"] for node in library.entries])}'
        )
    if len(found) == 1:
        one = found[0]
        rows = (
            table([], [[row.name, row.value, row.origin] for row in Inputs(system).properties(one)])
            if one.properties
            else []
        )
        facts = [f"Also called: {', '.join(one.aliases)}"] * bool(one.aliases) + [
            f"Class: {one.family or 'not stated'}",
            one.ductility[1],
        ]
        return _text(_part(printable(one.id), facts + rows, colour)[1:])
    lines = table(
        ["Material", "Class", *MATERIAL_COLUMNS, "Values", "Source"],
        [material_row(one, system) for one in found],
        (2, 3, 4, 5),
        colour,
    )
    units = (
        f"Strengths in {shown_unit(STRESS, system)[0]}, KIc in {shown_unit(INTENSITY, system)[0]}, at room temperature."
    )
    return _text([*lines, "", f"{units} * marks a value not checked against its source."])


def rule_row(rule: Rule, project: Project) -> list[str]:
    policy = {mode: value for one in reversed(project.policies) for mode, value in one.settings.required}
    required = rule.required or policy.get(rule.mode)
    return [
        rule.id,
        rule.basis,
        f"{required:g}" if required else "on request" if rule.form.on_request else "",
        rule.form.title,
    ]


def rules(project: Project, name: str | None, colour: bool) -> str:
    known = project.catalogue.rules
    if name is None:
        lines = table(
            ["Rule", "Basis", "Required", "Title"], [rule_row(rule, project) for rule in known.values()], colour=colour
        )
        policy = project.policies[0].form
        return _text([*lines, "", printable(f"Required factors are those of the policy {policy.id}. {policy.source}")])
    found = [rule for rule in known.values() if name in (rule.id, rule.mode)]
    if not found:
        raise refusal(None, f'there is no rule "{name}"{suggestion(name, known)}')
    lines = []
    for rule in found:
        form = rule.form
        facts = [f"Source: {form.source}"] * bool(form.source)
        facts += [f"Applies when: {' and '.join(f'({one.test})' for one in form.when)}"] * bool(form.when)
        facts += [f"Uses: {', '.join(form.uses)}"] * bool(form.uses)
        facts += [f"{word} = {' '.join(entry.written.split())}" for word, entry in form.let.items()]
        lines += _part(
            printable(f"{rule.id}: {form.title}"), [*facts, f"factor = {' '.join(form.factor.split())}"], colour
        )
    return _text(lines[1:])


def geometry_row(geometry: Geometry) -> list[str]:
    scope = geometry.scope
    return [
        geometry.id,
        *(layout_of(geometry).usage or (", ".join(scope.dimensions), ", ".join(scope.loads))),
    ]


def ranges(catalogue: Catalogue, geometry: Geometry) -> list[str]:
    """What must hold for the geometry to be possible, and for its formulas to apply."""
    compiler = Compiler(catalogue, Kind(geometry))
    for name in geometry.scope.let:
        compiler.binder.quantity(name, geometry.scope)
    texts = [form.text or form.test for _, form, _ in compiler.possible] + [
        one.text or one.written for one in compiler.valid
    ]
    for node in compiler.graph.nodes.values():
        for condition in node.valid:
            text = re.sub(r" Give \w+\.$", "", condition.text or condition.written)
            texts.append(f"{node.title}: t{text[1:]}" if text.startswith("The fit ") else text)
    return list(dict.fromkeys(" ".join(text.split()) for text in texts))


def geometries(catalogue: Catalogue, name: str | None, colour: bool) -> str:
    if name is None:
        rows = [[one, catalogue.geometries[one].title] for one in catalogue.geometries]
        return _text(
            [*table(["Type", "Title"], rows, colour=colour), "", "`designcheck geometries TYPE` shows one in full."]
        )
    name = name if name in catalogue.geometries else folded(name)
    if name not in catalogue.geometries:
        raise refusal(None, f'there is no geometry "{name}"{suggestion(name, catalogue.geometries)}')
    geometry = catalogue.geometry(name)
    form, scope = geometry.form, geometry.scope
    sizes = [[key, one.symbol, one.kind * (not one.choices), about(one)] for key, one in scope.dimensions.items()]
    loads = [
        [key, one.symbol, one.kind, one.title + f" (instead of {', '.join(one.instead_of)})" * bool(one.instead_of)]
        for key, one in scope.loads.items()
    ]
    usage = layout_of(geometry).usage
    listed = (
        [[text] * bool(text) for text in usage]
        if usage
        else [table([], sizes) if sizes else [], table([], loads) if loads else []]
    )
    lines = _part(printable(f"{name}: {form.title}"), [f"Source: {form.source or 'not stated'}"], colour)[1:]
    lines += _part("Dimensions", listed[0], colour) + _part("Loads", listed[1], colour)
    lines += _part("Range", ranges(catalogue, geometry) or ["No limit beyond sizes above zero."], colour)
    for notch in form.notches:
        notched = catalogue.geometry(name, notch)
        keys = ", ".join(key.removeprefix("notch.") for key in notched.scope.dimensions if key.startswith("notch."))
        lines += _part(
            f"notch: {{type: {notch}, {keys}}}",
            [text for text in ranges(catalogue, notched) if text not in ranges(catalogue, geometry)],
            colour,
        )
    return _text([*lines, "", paint("To paste", "bold", colour), snippet(geometry)])


def about(size: DimensionForm) -> str:
    choices = " or ".join(size.choices or [f"{one:g}" for one in size.one_of])
    return "; ".join(
        filter(None, [size.title, choices, size.default and f"default {size.default}", "optional" * size.optional])
    )


def snippet(geometry: Geometry) -> str:
    """A component of that geometry, ready to check."""
    scope, example = geometry.scope, geometry.form.example

    def sample(kind: str) -> str:
        return f"10 {'deg' if kind == 'angle' else shown_unit(KINDS[kind])[0]}".strip()

    if not isinstance(example, dict):
        sizes = {key: one.choices[0] if one.choices else sample(one.kind) for key, one in scope.dimensions.items()}
        example = {"geometry": sizes, "loads": {key: sample(one.kind) for key, one in scope.loads.items()}}

    def flow(value: Any) -> str:
        if isinstance(value, dict):
            return "{" + ", ".join(f"{key}: {flow(item)}" for key, item in value.items()) + "}"
        return f"[{', '.join(map(flow, value))}]" if isinstance(value, list) else str(value)

    lines = ["id: PART-1", "material: AISI 4130", "geometry:", f"  type: {geometry.id}"]
    lines += [f"  {key}: {flow(value)}" for key, value in example.get("geometry", {}).items()]
    lines += [f"fatigue: {flow(example['fatigue'])}"] if "fatigue" in example else []
    lines += [
        "loads:",
        "  - id: service",
        *(f"    {key}: {flow(value)}" for key, value in example.get("loads", {}).items()),
    ]
    return "\n".join(map(printable, lines))
