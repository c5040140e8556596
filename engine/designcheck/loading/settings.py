"""`required`, `methods` and `skip`: the keys that name failure modes."""

from designcheck.formats.nodes import Map, folded
from designcheck.model.component import NO_SETTINGS, Settings
from designcheck.problems import suggestion
from designcheck.rulebook.catalogue import Catalogue
from designcheck.rulebook.precedence import PREFIX
from designcheck.values.reader import ValueReader


def read_settings(node: Map, reader: ValueReader, catalogue: Catalogue) -> Settings:
    """The `required` and `methods` of a load case, a component, a project or a policy."""
    if "required" not in node and "methods" not in node:
        return NO_SETTINGS
    single = None
    required = {}
    if type(node.get("required")) is Map:
        factors = _by_mode(node, "required", reader=reader, catalogue=catalogue)
        required = {mode: _requirement(factors, mode, reader=reader, catalogue=catalogue) for mode in factors}
    elif node.get("required") is not None:
        single = read_factor(node, "required", reader)
    named = _by_mode(node, "methods", reader=reader, catalogue=catalogue)
    methods = {mode: _rule_ids(named, mode, reader=reader, catalogue=catalogue) for mode in named}
    return Settings(single=single, required=tuple(required.items()), methods=tuple(methods.items()))


def read_skip(node: Map, reader: ValueReader, catalogue: Catalogue) -> dict[str, str]:
    """For each mode that a component skips, the reason."""
    skip = _by_mode(node, "skip", reader=reader, catalogue=catalogue)
    reasons = {mode: reader.text(skip, mode) or "" for mode in skip}
    for mode, reason in reasons.items():
        if reason.lower() in ("", "true", "false", "yes", "no"):
            reader.problems.error(skip.key_place(mode), f"skipping {mode} needs a reason, in words")
    return reasons


def read_factor(node: Map, key: str, reader: ValueReader) -> float:
    """A required safety factor. One under 1 is allowed, with a warning."""
    factor = reader.positive(node, key)
    if factor < 1:
        reader.problems.warn(node.place(key), f"a required factor of {factor:g} lets a part pass beyond its limit")
    return float(factor)


def _by_mode(node: Map, key: str, *, reader: ValueReader, catalogue: Catalogue) -> Map:
    """The mapping under the key, whose keys must be modes. It is empty where it is absent or is no mapping."""
    if node.source.builtin and key in node:
        return _with_builtin_modes(node[key], catalogue)
    if node.get(key) is None:
        return Map(node.source)
    return reader.mapping(node[key], node.place(key), what=key, keys=catalogue.modes) or Map(node.source)


def _with_builtin_modes(by_mode: Map, catalogue: Catalogue) -> Map:
    """A built-in policy speaks of the built-in modes, which are renamed where the project has taken their names."""
    moved = Map(by_mode.source, by_mode.mark)
    for mode, value in by_mode.items():
        name = PREFIX + mode if PREFIX + mode in catalogue.modes else mode
        moved.put(name, value, by_mode.marks[mode][2:])
    return moved


def _requirement(node: Map, mode: str, *, reader: ValueReader, catalogue: Catalogue) -> float:
    if catalogue.modes[mode][0].basis != "reliability":
        return read_factor(node, mode, reader)
    probability = reader.probability(node, mode)
    if probability == 0.5:
        reader.error(node, mode, "a required reliability must be above 0.5")
    return float(probability)


def _rule_ids(node: Map, mode: str, *, reader: ValueReader, catalogue: Catalogue) -> tuple[str, ...]:
    """The rules that are named for a mode, each as `tresca` or as `yield.tresca`."""
    id_by_method = {rule.id.partition(".")[2]: rule.id for rule in catalogue.modes[mode]}
    id_by_spelling = {folded(name): rule_id for method, rule_id in id_by_method.items() for name in (method, rule_id)}
    words = reader.texts(node, mode)
    if not words:
        reader.error(node, mode, f"name a method for {mode}, or skip it with a reason")
    rule_ids = []
    for word in words:
        if folded(word) in id_by_spelling:
            rule_ids.append(id_by_spelling[folded(word)])
        else:
            reader.error(node, mode, f'{mode} has no method "{word}"{suggestion(word, id_by_method)}')
    return tuple(dict.fromkeys(rule_ids))
