"""`required`, `methods` and `skip`: the keys that name failure modes."""

from designcheck.model.catalogue import Catalogue
from designcheck.model.component import NO_SETTINGS, Settings
from designcheck.model.nodes import Map, folded
from designcheck.model.precedence import PREFIX
from designcheck.problems import suggestion
from designcheck.readers.fields import Fields


def read_settings(node: Map, fields: Fields, catalogue: Catalogue) -> Settings:
    if "required" not in node and "methods" not in node:
        return NO_SETTINGS
    single, required = None, {}
    if type(node.get("required")) is Map:
        by_mode = _by_mode(node, "required", fields, catalogue)
        required = {mode: _requirement(by_mode, mode, fields, catalogue) for mode in by_mode}
    elif node.get("required") is not None:
        single = read_factor(node, "required", fields)
    by_mode = _by_mode(node, "methods", fields, catalogue)
    methods = tuple((mode, _methods(by_mode, mode, fields, catalogue)) for mode in by_mode)
    return Settings(single, tuple(required.items()), methods)


def read_skip(node: Map, fields: Fields, catalogue: Catalogue) -> dict[str, str]:
    skip = _by_mode(node, "skip", fields, catalogue)
    reasons = {mode: fields.text(skip, mode) or "" for mode in skip}
    for mode, reason in reasons.items():
        if reason.lower() in ("", "true", "false", "yes", "no"):
            fields.problems.error(skip.key_place(mode), f"skipping {mode} needs a reason, in words")
    return reasons


def read_factor(node: Map, key: str, fields: Fields) -> float:
    factor = fields.positive(node, key)
    if factor < 1:
        fields.problems.warn(node.place(key), f"a required factor of {factor:g} lets a part pass beyond its limit")
    return float(factor)


def _by_mode(node: Map, key: str, fields: Fields, catalogue: Catalogue) -> Map:
    if node.source.builtin and key in node:
        return _with_builtin_modes(node[key], catalogue)
    found = fields.mapping(node[key], node.place(key), key, catalogue.modes) if node.get(key) is not None else None
    return found or Map(node.source)


def _with_builtin_modes(by_mode: Map, catalogue: Catalogue) -> Map:
    """A built-in policy speaks of the built-in modes, which are renamed where the project has taken their names."""
    moved = Map(by_mode.source, by_mode.mark)
    for mode, value in by_mode.items():
        moved.put(PREFIX + mode if PREFIX + mode in catalogue.modes else mode, value, by_mode.marks[mode][2:])
    return moved


def _requirement(node: Map, mode: str, fields: Fields, catalogue: Catalogue) -> float:
    if catalogue.modes[mode][0].basis != "reliability":
        return read_factor(node, mode, fields)
    probability = fields.probability(node, mode)
    if probability == 0.5:
        fields.error(node, mode, "a required reliability must be above 0.5")
    return float(probability)


def _methods(node: Map, mode: str, fields: Fields, catalogue: Catalogue) -> tuple[str, ...]:
    known = {rule.id.partition(".")[2]: rule.id for rule in catalogue.modes[mode]}
    spellings = {folded(name): rule for method, rule in known.items() for name in (method, rule)}
    words = fields.texts(node, mode)
    if not words:
        fields.error(node, mode, f"name a method for {mode}, or skip it with a reason")
    for word in words:
        if folded(word) not in spellings:
            fields.error(node, mode, f'{mode} has no method "{word}"{suggestion(word, known)}')
    return tuple(dict.fromkeys(spellings[folded(word)] for word in words if folded(word) in spellings))
