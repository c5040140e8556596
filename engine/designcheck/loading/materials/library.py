"""The materials that a project may name: built in, its own, and those written inside a component."""

import math
import re
from dataclasses import replace
from typing import Any

from designcheck.formats.nodes import Map, folded, with_known_keys
from designcheck.loading.materials import inheritance, properties
from designcheck.messages import Message
from designcheck.model.material import Material, Property
from designcheck.problems import Place, suggestion
from designcheck.rulebook.precedence import first_release, giving_way
from designcheck.rulebook.symbols import INPUTS
from designcheck.values.reader import ValueReader

MATERIAL_KEYS = (
    *("id", "aliases", "base", "title", "description", "source", "class", "behaviour", "behavior", "values_are"),
    *properties.MEASURES,
    *("paris", "sn_curve", "yield_plateau", "temperature_range", "unverified", "meta"),
)
CLASSES = ("steel", "aluminum", "titanium", "cast_iron", "polymer", "ceramic")
AUTHOR = "Stated by the author"
_KEY_OF_SYMBOL = {
    word.removesuffix("_stated"): one.input.name
    for word, one in INPUTS.items()
    if one.input.name in properties.MEASURES and word != one.input.name
}
_SPELLINGS = {"aluminium": "aluminum"}
_TREATMENTS = (
    "ann",
    "norm",
    "quen",
    "temp",
    "hard",
    "age",
    "cold",
    "hot",
    "air",
    "vac",
    "cast",
    "forg",
    "duct",
    "mall",
)
_LONGEST_CHAIN = 50


def name_key(name: str) -> str:
    return re.sub(r"[\s_\-‐‑–]+", "", name).casefold()


class Library:
    def __init__(self, reader: ValueReader) -> None:
        self.reader = reader
        self.entries: list[Map] = []
        self.classes: dict[str, Map] = {}
        self.paris_constants: dict[str, Map] = {}
        self._named: dict[str, Map] = {}
        self._builtin: dict[str, Map] = {}  # by name, whether or not the project has taken it
        self._read: dict[int, tuple[Map, Material | None]] = {}
        self._ranges: dict[Material, tuple[float, float] | None] = {}
        self._open: list[int] = []

    def add(self, value: Any, place: Place) -> None:
        node = self._with_known_keys(value) if self.reader.mapping(value, place, "a material") is not None else None
        if node is None or not self.reader.require(node, "a material", "id") or not self.reader.text(node, "id"):
            return
        self.entries.append(node)
        for key, name in [("id", node["id"]), *(("aliases", alias) for alias in self.reader.texts(node, "aliases"))]:
            if node.source.builtin:
                self._builtin[name_key(name)] = node
            if self._named.setdefault(name_key(name), node) is not node and self._may_take(node, key, name):
                self._named[name_key(name)] = node

    def _with_known_keys(self, node: Map) -> Map:
        slips = [key for key in node if key in _KEY_OF_SYMBOL]
        for key in slips:
            self.reader.problems.error(node.key_place(key), f'a material takes no "{key}"; write {_KEY_OF_SYMBOL[key]}')
        built_in_only = ("condition_assumed",) if node.source.builtin else ()
        return with_known_keys(node, (*MATERIAL_KEYS, *built_in_only, *slips), "a material", self.reader.problems)

    def _may_take(self, node: Map, key: str, name: str) -> bool:
        """Whether a material may have a name that another has. Either way, the author is told."""
        other = self._named[name_key(name)]
        is_later_builtin = other.source.builtin and name_key(name) not in map(name_key, first_release().materials)
        # Between two built-ins a name is never handed over, since stored projects would then get other strengths.
        if is_later_builtin and not node.source.builtin:
            self.reader.problems.warn(node.place(key), giving_way("material", name))
            return True
        if other.source.builtin:
            advice = f'give yours another name, with "base: {other["id"]}" to start from it'
            self.reader.error(node, key, f'"{name}" is a built-in material; {advice}')
        else:
            self.reader.error(node, key, f'the material "{name}" is also defined at {other.place("id")}')
        return False

    def find(self, parent: Map, key: str) -> Material | None:
        """The material that `parent[key]` names or describes."""
        value = parent[key]
        if type(value) is Map:
            return self.read(value, inline=True)
        name = self.reader.text(parent, key)
        if name is not None and (node := self._meant(name, parent)) is not None:
            return self.read(node)
        if name is not None:
            self.reader.error(parent, key, self._unknown(name))
        return None

    def _meant(self, name: str, asker: Map) -> Map | None:
        """A built-in starts only from a built-in, and so does a material that has taken the name of its own base."""
        node = self._named.get(name_key(name))
        if asker.source.builtin or (node is not None and id(node) in self._open[-1:]):
            return self._builtin.get(name_key(name), node)
        return node

    def matching(self, name: str) -> list[Map]:
        """The materials with every word of the name in one of their own."""
        words = set(_words(name))
        return [
            node
            for node in self.entries
            if any(words <= set(_words(known)) for known in [node["id"], *self.reader.texts(node, "aliases")])
        ]

    def _unknown(self, name: str) -> str:
        fitting = [node["id"] for node in self.matching(name)] if _words(name) else []
        if len(fitting) > 1:
            return (
                f'"{name}" fits several materials: {", ".join(sorted(fitting, key=lambda one: (len(one), one))[:30])}'
            )
        known = [known for node in self.entries for known in (node["id"], *self.reader.texts(node, "aliases"))]
        hint = suggestion(name, [other for other in known if _grade(other) == _grade(name)], otherwise_list=False)
        if fitting and not hint:  # another temper may be far stronger, so it is named as that, not as a correction
            hint = f'; "{fitting[0]}" is one condition of it, which may not be yours'
        if hint.endswith("?"):
            return f'there is no material "{name}"{hint}'
        how = 'define it under "materials" with its own strengths; `designcheck materials` lists those that exist'
        return f'there is no material "{name}"{hint}; {how}'

    def read(self, node: Map, inline: bool = False) -> Material | None:
        if id(node) not in self._read:
            if id(node) in self._open or len(self._open) > _LONGEST_CHAIN:
                self.reader.error(node, "base", "this material is its own base, or has too long a chain of bases")
                return None
            self._open.append(id(node))
            self._read[id(node)] = node, self._material(node, inline)
            self._open.pop()
        return self._read[id(node)][1]

    def _material(self, written: Map, inline: bool) -> Material | None:
        reader = self.reader
        node = self._with_known_keys(written)
        base = self.find(node, "base") if node.get("base") is not None else None
        if "base" in node and base is None:
            reader.require(node, "a material", "base")
            return None
        name = reader.text(node, "id")
        if inline and name and name_key(name) in self._named:
            self._may_take(node, "id", name)
        material = replace(base, place=node.place()) if base else Material("", node.place())
        material.id = name or (f"{base.id}, modified" if base else "(unnamed)")
        material.aliases = reader.texts(node, "aliases")
        material.source = reader.text(node, "source") or AUTHOR
        material.values_are = reader.text(node, "values_are") or ""
        if family := reader.text(node, "class"):
            material.family = self._family(node, family)
        for key in {"behaviour", "behavior"} & set(node):
            material.behaviour = reader.word(node, key, ("ductile", "brittle"))
        own = self._properties(node, material)
        restated = {key.partition(".")[0] for key in own}
        inherited = {
            key: stated
            for key, stated in material.properties.items()
            if key.partition(".")[0] not in restated and stated.origin != "class"
        }
        limits = self._ranges.get(base) if base else None
        if "temperature_range" in node:
            limits = properties.read_temperature_range(node, reader)
        self._ranges[material] = limits
        from_class = self._by_class(material.family)
        material.properties = {
            key: inheritance.within(key, stated, limits, material.family, is_inherited=key in inherited)
            for key, stated in (from_class | inherited | own).items()
        }
        if base:
            inheritance.drop_outdated(material, base, restated)
        properties.check_order(material, node, reader)
        return None if any(math.isnan(one.value) for one in own.values()) else material

    def _family(self, node: Map, written: str) -> str:
        family = _SPELLINGS.get(folded(written), folded(written))
        if family not in CLASSES and (hint := suggestion(family, CLASSES, otherwise_list=False)):
            self.reader.problems.warn(node.place("class"), f'no rule knows the class "{written}"{hint}')
        return family

    def _properties(self, node: Map, material: Material) -> dict[str, Property]:
        reader = self.reader
        source = material.source + (f" ({material.values_are} values)" if material.values_are else "")
        own = {key: properties.read_property(node, key, source, reader) for key in properties.MEASURES if key in node}
        if isinstance(node.get("paris"), str):
            if name := reader.word(node, "paris", self.paris_constants):
                own |= properties.read_paris(self.paris_constants[name], source, reader)
        elif "paris" in node:
            keys = ("C", "m", "K_unit", "source")
            if (constants := reader.mapping(node["paris"], node.place("paris"), "paris", keys)) is not None:
                own |= properties.read_paris(constants, source, reader)
        if "sn_curve" in node:
            own |= properties.read_sn_curve(node, source, reader)
        if "yield_plateau" in node:
            own["yield_plateau"] = Property(
                float(reader.flag(node, "yield_plateau")), node.place("yield_plateau"), source
            )
        if reader.flag(node, "condition_assumed"):
            text = (
                "{material} is taken in one hardened condition, of yield strength {strength}. "
                "If yours is softer, state its own properties."
            )
            condition = Message(text, material=material.id, strength=node["yield_strength"])
            own = {key: replace(stated, condition=condition) for key, stated in own.items()}
        for word in reader.texts(node, "unverified"):
            keys_meant = [key for key in own if key.partition(".")[0] == word]
            own |= {key: replace(own[key], unverified=True) for key in keys_meant}
            if not keys_meant:
                reader.error(node, "unverified", f'this material states no "{word}"{suggestion(word, own)}')
        return {key: replace(stated, origin="table") for key, stated in own.items()} if node.source.builtin else own

    def _by_class(self, family: str | None) -> dict[str, Property]:
        node = self.classes.get(family or "")
        if node is None:
            return {}
        return {
            key: replace(properties.read_property(node, key, node["source"], self.reader), origin="class")
            for key in properties.MEASURES
            if key in node
        }


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.casefold())


def _grade(name: str) -> list[str]:
    """What tells one alloy or temper from another: numbers and short codes. Only the other words can be misspelt."""
    words = re.findall(r"\d+|[^\W\d_]+", name.casefold())
    codes = [word for word in words if (word.isdigit() or len(word) <= 2) and word not in ("al", "aa")]
    return codes + [word[:2] for word in words if word.startswith(_TREATMENTS)]
