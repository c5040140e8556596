"""What `designcheck materials` prints."""

from designcheck.formats.nodes import Map
from designcheck.loading.materials.library import Library, name_key
from designcheck.model.material import ROOM_TEMPERATURE, Material, Property
from designcheck.problems import printable, refusal, suggestion
from designcheck.rendering import figures
from designcheck.rendering.inputs import Inputs
from designcheck.rendering.reference.pages import page, section
from designcheck.rendering.terminal import table
from designcheck.units import INTENSITY, STRESS, Dimension, System, shown_unit

# By its heading, the property that each column of numbers shows, and its dimension.
MATERIAL_COLUMNS = {
    "Sy": ("yield_strength", STRESS),
    "Sut": ("ultimate_strength", STRESS),
    "Suc": ("compressive_strength", STRESS),
    "KIc": ("fracture_toughness", INTENSITY),
}
_NUMBER_COLUMNS = (2, 3, 4, 5)


def list_materials(library: Library, name: str | None, *, system: System, colour: bool) -> str:
    """A table of the materials that the name fits, or of all. A single one is shown in full."""
    entries = _entries_named(library, name) if name else library.entries
    materials = [material for entry in entries if (material := library.read(entry))]
    if not materials:
        ids = [entry["id"] for entry in library.entries]
        raise refusal(None, f'there is no material "{name}"{suggestion(name or "", ids)}')
    if len(materials) == 1:
        return _in_full(materials[0], system, colour)
    return _in_a_table(materials, system, colour)


def _entries_named(library: Library, name: str) -> list[Map]:
    """Those of exactly that name; failing that, those with its words; failing that, those that merely contain it."""
    wanted = name_key(name)
    exact = [
        entry
        for entry in library.entries
        if wanted in map(name_key, [entry["id"], *library.reader.texts(entry, "aliases")])
    ]
    return (
        exact
        or library.matching(name)
        or [entry for entry in library.entries if wanted in name_key(entry["id"] + entry.get("class", ""))]
    )


def _in_full(material: Material, system: System, colour: bool) -> str:
    lines = []
    if material.aliases:
        lines.append(f"Also called: {', '.join(material.aliases)}")
    _, why_ductile_or_not, _ = material.ductility
    lines += [f"Class: {material.family or 'not stated'}", why_ductile_or_not]
    lines += table([], [[row.name, row.value, row.origin] for row in Inputs(system).properties(material)])
    return page(section(printable(material.id), lines, colour))


def _in_a_table(materials: list[Material], system: System, colour: bool) -> str:
    headings = ["Material", "Class", *MATERIAL_COLUMNS, "Values", "Source"]
    rows = [material_row(material, system) for material in materials]
    stress_unit, _ = shown_unit(STRESS, system)
    intensity_unit, _ = shown_unit(INTENSITY, system)
    legend = (
        f"Strengths in {stress_unit}, KIc in {intensity_unit}, at room temperature. "
        "* marks a value not checked against its source."
    )
    return page(table(headings, rows, right=_NUMBER_COLUMNS, colour=colour), [legend])


def material_row(material: Material, system: System) -> list[str]:
    """The id, the class, a cell for each of MATERIAL_COLUMNS, what sort of values those are, and their source."""
    numbers = [
        _property_cell(material.properties.get(key), dimension, system) for key, dimension in MATERIAL_COLUMNS.values()
    ]
    return [material.id, material.family or "", *numbers, material.values_are, material.source]


def _property_cell(stated: Property | None, dimension: Dimension, system: System) -> str:
    if stated is None:
        return ""
    _, unit = shown_unit(dimension, system)
    number = figures.plain(unit.from_internal(stated.at(ROOM_TEMPERATURE)), 4)
    return f"{number}*" if stated.unverified else number
