"""Worked examples: those that ship with the package, and those of a project and its rules."""

from dataclasses import replace

from designcheck import builtin
from designcheck.formats.forms import validated
from designcheck.formats.nodes import Map, folded
from designcheck.loading.documents import Entry, component_node, read_builtin
from designcheck.loading.project import Loaded, load_builtin
from designcheck.model.component import NO_SETTINGS
from designcheck.model.examples import Example, ExampleForm


def builtin_examples() -> list[Example]:
    """No setting or rule of a project has any part in these."""
    paths = sorted((builtin.RULES / "examples").glob("*.yaml"))
    return _examples(read_builtin(paths)["examples"], load_builtin())


def project_examples(loaded: Loaded) -> list[Example]:
    """Those beside the project's rules, and then those under `examples`."""
    rules = [rule.form for rule in loaded.project.catalogue.rules.values() if not rule.builtin]
    beside_rules = [Entry(example, form.place("examples")) for form in rules for example in form.examples]
    return _examples([*beside_rules, *loaded.project.examples], loaded)


def _examples(entries: list[Entry], loaded: Loaded) -> list[Example]:
    problems = loaded.project.problems
    examples = []
    for value, place in entries:
        if (form := validated(ExampleForm, value, place, problems)) is None:
            continue
        if type(form.component) is Map and "id" not in map(folded, form.component):
            form.component.put("id", "example", form.component.mark)
        node = component_node(form.component, form.place("component"), problems)
        if node is not None and (component := loaded.component_reader.read(node)):
            # An example says all that it needs, so that it does not change with the project's requirements.
            alone = replace(loaded.project, components=[component], known_ids=set(), waivers=[], settings=NO_SETTINGS)
            examples.append(Example(form, alone))
    problems.raise_errors()
    return examples
