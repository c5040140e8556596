"""`required`, `methods` and `skip`: the keys that name failure modes."""

from designcheck.formats.nodes import Map, folded
from designcheck.model.component import NO_SETTINGS, Settings
from designcheck.problems import suggestion
from designcheck.rulebook.catalogue import Catalogue
from designcheck.rulebook.precedence import PREFIX
from designcheck.values.reader import ValueReader


def read_settings(node: Map, reader: ValueReader, catalogue: Catalogue) -> Settings:
    if "required" not in node and "methods" not in node:
        return NO_SETTINGS
    single, required = None, {}
    if type(node.get("required")) is Map:
        by_mode = _by_mode(node, "required", reader, catalogue)
        required = {mode: _requirement(by_mode, mode, reader, catalogue) for mode in by_mode}
    elif node.get("required") is not None:
        single = read_factor(node, "required", reader)
    by_mode = _by_mode(node, "methods", reader, catalogue)
    methods = tuple((mode, _methods(by_mode, mode, reader, catalogue)) for mode in by_mode)
    return Settings(single, tuple(required.items()), methods)


def read_skip(node: Map, reader: ValueReader, catalogue: Catalogue) -> dict[str, str]:
    skip = _by_mode(node, "skip", reader, catalogue)
    reasons = {mode: reader.text(skip, mode) or "" for mode in skip}
    for mode, reason in reasons.items():
        if reason.lower() in ("", "true", "false", "yes", "no"):
            reader.problems.error(skip.key_place(mode), f"skipping {mode} needs a reason, in words")
    return reasons


def read_factor(node: Map, key: str, reader: ValueReader) -> float:
    factor = reader.positive(node, key)
    if factor < 1:
        reader.problems.warn(node.place(key), f"a required factor of {factor:g} lets a part pass beyond its limit")
    return float(factor)


def _by_mode(node: Map, key: str, reader: ValueReader, catalogue: Catalogue) -> Map:
    if node.source.builtin and key in node:
        return _with_builtin_modes(node[key], catalogue)
    found = reader.mapping(node[key], node.place(key), key, catalogue.modes) if node.get(key) is not None else None
    return found or Map(node.source)


def _with_builtin_modes(by_mode: Map, catalogue: Catalogue) -> Map:
    """A built-in policy speaks of the built-in modes, which are renamed where the project has taken their names."""
    moved = Map(by_mode.source, by_mode.mark)
    for mode, value in by_mode.items():
        moved.put(PREFIX + mode if PREFIX + mode in catalogue.modes else mode, value, by_mode.marks[mode][2:])
    return moved


def _requirement(node: Map, mode: str, reader: ValueReader, catalogue: Catalogue) -> float:
    if catalogue.modes[mode][0].basis != "reliability":
        return read_factor(node, mode, reader)
    probability = reader.probability(node, mode)
    if probability == 0.5:
        reader.error(node, mode, "a required reliability must be above 0.5")
    return float(probability)


def _methods(node: Map, mode: str, reader: ValueReader, catalogue: Catalogue) -> tuple[str, ...]:
    known = {rule.id.partition(".")[2]: rule.id for rule in catalogue.modes[mode]}
    spellings = {folded(name): rule for method, rule in known.items() for name in (method, rule)}
    words = reader.texts(node, mode)
    if not words:
        reader.error(node, mode, f"name a method for {mode}, or skip it with a reason")
    for word in words:
        if folded(word) not in spellings:
            reader.error(node, mode, f'{mode} has no method "{word}"{suggestion(word, known)}')
    return tuple(dict.fromkeys(spellings[folded(word)] for word in words if folded(word) in spellings))
