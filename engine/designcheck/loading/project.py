"""A whole project, from paths or from Python data. Every error of the run is gathered in `Project.problems`."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from designcheck.formats.forms import validated
from designcheck.formats.nodes import Map, Seq, folded
from designcheck.loading.components import Components
from designcheck.loading.data_files import DataFiles
from designcheck.loading.definitions import Definitions
from designcheck.loading.documents import Entry, builtin_sections, component_node, nodes_of
from designcheck.loading.folders import Folders
from designcheck.loading.materials.library import Library
from designcheck.loading.settings import read_settings
from designcheck.loading.sources import Sources
from designcheck.model.component import NO_SETTINGS
from designcheck.model.project import Policy, PolicyForm, Project, ProjectForm, Waiver, WaiverForm
from designcheck.problems import Place, Problems, Source, suggestion
from designcheck.rulebook.catalogue import Catalogue
from designcheck.rulebook.precedence import first_release, giving_way
from designcheck.values.reader import ValueReader


@dataclass(frozen=True)
class Selection:
    """Which of the components under the paths to check: all, or those with one of the ids and one of the tags."""

    paths: Sequence[Path] = ()
    ids: Collection[str] = ()
    tags: Collection[str] = ()
    allow_outside: bool = False
    here: Path | None = None  # what the paths are relative to; by default the current folder
    also: Collection[str] = ()  # ids to check wherever they are, if they are loaded at all


@dataclass(eq=False)
class Loaded:
    """A project, with the readers that can add to it."""

    project: Project
    library: Library
    component_reader: Components
    entries: list[Entry]  # the components, still as nodes
    folders: Folders
    broken_geometries: set[str]


def load_project(selection: Selection, may_be_empty: bool = False) -> Project:
    loaded = load_definitions(selection)
    _read_components(loaded, selection, may_be_empty)
    return loaded.project


def load_data(data: Mapping[str, Any]) -> Project:
    source = Source("<data>")
    sources = _no_sources()
    sources.sections.add(nodes_of(data, source), Place(source))
    sources.read_project()
    loaded = _assemble(sources)
    _read_components(loaded, Selection(), may_be_empty=False)
    return loaded.project


def load_builtin() -> Loaded:
    return _assemble(_no_sources())


def _no_sources() -> Sources:
    folders = Folders([], Path.cwd(), allow_outside=True)
    folders.project_file = None
    folders.root = Path.cwd()
    return Sources(folders, Problems())


def load_definitions(selection: Selection, needs_project: bool = False) -> Loaded:
    """Everything but the components. With `needs_project`, a folder that is in no project is not searched."""
    folders = Folders(selection.paths, selection.here or Path.cwd(), selection.allow_outside)
    sources = Sources(folders, Problems())
    if folders.project_file or folders.paths or not needs_project:
        sources.gather()
    return _assemble(sources)


def _assemble(sources: Sources) -> Loaded:
    problems, form, builtin = sources.problems, sources.form, builtin_sections()
    reader = ValueReader(problems, (form and form.decimal) or "unstated")

    def entries(section: str) -> list[Entry]:
        return builtin[section] + sources.sections[section]

    definitions = Definitions(reader)
    adders = {"definitions": definitions.add_definition, "geometries": definitions.add_geometry}
    library = Library(reader)
    for section, add in (adders | {"rules": definitions.add_rule, "materials": library.add}).items():
        for value, place in entries(section):
            add(value, place)
    definitions.check_own()
    library.classes = {node["class"]: node for node, _ in builtin["classes"]}
    library.paris_constants = {node["id"]: node for node, _ in builtin["paris_constants"]}
    for node in library.entries:
        if not node.source.builtin:
            library.read(node)
    catalogue = definitions.catalogue
    if not definitions.broken:
        sources.read_tables(catalogue)
    settings = read_settings(form.node, reader, catalogue) if form else NO_SETTINGS
    policies = _policies(entries("policies"), form, reader, catalogue)
    project = Project(sources.folders.root, form, catalogue, definitions.compilers, problems, settings, policies)
    project.waivers = _waivers(sources.sections["waivers"], reader)
    project.examples = sources.sections["examples"]
    load_sets = _load_sets(sources.sections["load_sets"], reader)
    component_reader = Components(library, definitions.compilers, DataFiles(reader, sources.folders), load_sets)
    return Loaded(
        project, library, component_reader, sources.sections["components"], sources.folders, definitions.broken
    )


def _policies(
    entries: list[Entry], project: ProjectForm | None, reader: ValueReader, catalogue: Catalogue
) -> list[Policy]:
    found: dict[str, Policy] = {}
    for value, place in entries:
        if form := validated(PolicyForm, value, place, reader.problems):
            if (
                form.id in found
                and found[form.id].form.id.place.source.builtin
                and form.id not in first_release().policies
            ):
                reader.problems.warn(form.id.place, giving_way("policy", form.id))
                del found[form.id]
            elif form.id in found:
                reader.problems.error(
                    form.id.place, f'the policy "{form.id}" is also at {found[form.id].form.id.place}'
                )
            found.setdefault(form.id, Policy(form, read_settings(form.node, reader, catalogue)))
    chosen = project.policy if project else None
    if chosen is not None and chosen not in found:
        reader.problems.error(chosen.place, f'there is no policy "{chosen}"{suggestion(chosen, found)}')
    return [found[name] for name in dict.fromkeys([chosen or "general", "general"]) if name in found]


def _waivers(entries: list[Entry], reader: ValueReader) -> list[Waiver]:
    forms = [validated(WaiverForm, value, place, reader.problems) for value, place in entries]
    return [
        Waiver(
            form,
            None
            if form.min_factor is None
            else reader.bounded(form.node, "min_factor", reader.number(form.node, "min_factor"), 0),
        )
        for form in forms
        if form
    ]


def _load_sets(entries: list[Entry], reader: ValueReader) -> dict[str, Seq]:
    found: dict[str, Seq] = {}
    for value, place in entries:
        node = reader.mapping(value, place, "a load set", ("id", "title", "description", "source", "loads", "cases"))
        if node is None or not reader.require(node, "a load set", "id") or not (name := reader.text(node, "id")):
            continue
        key = "cases" if "cases" in node else "loads"
        if type(node.get(key)) is not Seq or not node[key] or ("cases" in node and "loads" in node):
            reader.error(node, key, 'a load set needs "loads", a list of load cases')
        elif found.setdefault(name, node[key]) is not node[key]:
            reader.error(node, "id", f'the load set "{name}" is also at {found[name].place()}')
    return found


def _read_components(loaded: Loaded, selection: Selection, may_be_empty: bool) -> None:
    project, problems, paths = loaded.project, loaded.project.problems, loaded.folders.paths
    nodes: dict[str, Map] = {}
    for value, place in loaded.entries:
        node = component_node(value, place, problems)
        if node is not None and (first := nodes.setdefault(node["id"].strip(), node)) is not node:
            problems.error(node.place("id"), f'the id "{node["id"]}" is also at {first.place("id")}')
    project.known_ids = set(nodes)
    project.spreadsheets = {node.source.path for node in nodes.values() if node.source.path and not node.source.text}
    named = set(paths)
    under = {
        source: not paths or source.path in named or bool(source.path and not named.isdisjoint(source.path.parents))
        for source in {node.source for node in nodes.values()}
    }
    chosen = {name: node for name, node in nodes.items() if under[node.source]}
    if selection.tags:
        tags = {name: loaded.library.reader.texts(node, "tags") for name, node in chosen.items()}
        known = dict.fromkeys(tag for some in tags.values() for tag in some)
        for tag in () if may_be_empty else sorted(set(selection.tags) - set(known)):
            problems.error(None, f'no component has the tag "{tag}"{suggestion(tag, known)}')
        chosen = {name: node for name, node in chosen.items() if not set(selection.tags).isdisjoint(tags[name])}
    if selection.ids:
        for name in () if may_be_empty else sorted(set(selection.ids) - set(chosen)):
            problems.error(None, f'there is no component "{name}" to check{suggestion(name, chosen)}')
        chosen = {name: node for name, node in chosen.items() if name in selection.ids}
    chosen |= {name: nodes[name] for name in selection.also if name in nodes}
    for node in chosen.values():
        if not (loaded.broken_geometries and _is_of(node, loaded.broken_geometries)) and (
            one := loaded.component_reader.read(node)
        ):
            project.components.append(one)
    project.spreadsheets |= loaded.component_reader.files.histories
    if not (chosen or problems.errors or may_be_empty):
        problems.error(None, "found no component to check; `designcheck init` makes a sample project")


def _is_of(component: Map, geometries: set[str]) -> bool:
    shape = component.get("geometry")
    words = [value for key, value in shape.items() if folded(key) == "type"] if type(shape) is Map else [shape]
    return any(isinstance(word, str) and folded(word) in map(folded, geometries) for word in words)
