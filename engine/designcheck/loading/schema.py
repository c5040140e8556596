"""The JSON Schema of input files, for editors. It is built from the same key lists that the readers enforce."""

from collections.abc import Iterable, Mapping
from typing import Any

from pydantic.json_schema import models_json_schema

from designcheck.layouts import LAYOUTS, layout_of
from designcheck.layouts.plain import dimension_forms
from designcheck.layouts.protocol import StructuredKey
from designcheck.loading.components import COMPONENT_KEYS, FATIGUE_KEYS
from designcheck.loading.data_files import HISTORY_KEYS
from designcheck.loading.loads import COUNT_KEYS, case_keys
from designcheck.loading.materials.library import MATERIAL_KEYS
from designcheck.loading.materials.properties import MEASURES
from designcheck.model.project import PolicyForm, ProjectForm, WaiverForm
from designcheck.rulebook.catalogue import Catalogue, Geometry
from designcheck.rulebook.sketches import SketchForm
from designcheck.rulebook.symbols import FINISHES, NOTCH_METHODS
from designcheck.rulebook.written import DefinitionForm, DimensionForm, GeometryForm, RuleForm
from designcheck.units import KINDS, NUMBER, Dimension, describe, shown_unit
from designcheck.values.ends import CYCLE_KEYS
from designcheck.version import FORMAT

Schema = dict[str, Any]

_FORMS = {
    "geometries": GeometryForm,
    "rules": RuleForm,
    "definitions": DefinitionForm,
    "policies": PolicyForm,
    "waivers": WaiverForm,
}
_SCALAR: Schema = {"type": ["string", "number"]}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _object(keys: Iterable[str], known: Mapping[str, Schema] | None = None, required: Iterable[str] = ()) -> Schema:
    properties = {key: (known or {}).get(key, {}) for key in keys}
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def _list(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _quantity(dimension: Dimension, *others: str) -> Schema:
    about = describe(dimension).capitalize() + (
        f", such as 10 {shown_unit(dimension)[0]}" if dimension != NUMBER else ""
    )
    written = _SCALAR if dimension == NUMBER else {"type": "string", "pattern": r"\d.*[^\d\s.,]"}
    return {"description": about, "anyOf": [written, *map(_ref, ("distribution", *others))]}


def _dimension(form: DimensionForm) -> Schema:
    return {"enum": form.choices or form.one_of} if form.choices or form.one_of else _quantity(KINDS[form.kind])


def _structured(key: StructuredKey) -> Schema:
    if not key.is_list:
        return {}
    return _list(_object(key.entry_keys, required=key.required_entry_keys) if key.entry_keys else _SCALAR)


def _sizes(geometry: Geometry, prefix: str, name: str) -> Schema:
    forms = dimension_forms(geometry, prefix)
    known = {"type": {"const": name}} | {key: _dimension(form) for key, form in forms.items()}
    required = ["type", *(key for key, form in forms.items() if form.default is None and not form.optional)]
    structured = layout_of(geometry).structured_dimensions
    known |= {key.name: _structured(key) for key in structured}
    required += [key.name for key in structured if key.required]
    return _object(known, known, required)


def _when_geometry(catalogue: Catalogue, name: str) -> Schema:
    geometry = catalogue.geometry(name)
    loads = {key: _quantity(KINDS[form.kind], "cycle") for key, form in geometry.scope.loads.items()}
    layout = layout_of(geometry)
    loads |= {key.name: _structured(key) for key in layout.structured_loads}
    known = loads | {
        "required": _ref("required"),
        "methods": _ref("methods"),
        "history": _object(HISTORY_KEYS, required=("file", "as")),
    }
    known["blocks"] = _list(_object((*layout.load_keys(geometry), *COUNT_KEYS, "id"), loads))
    case = {"anyOf": [{"type": "string"}, _object(case_keys(geometry), known, ["id"])]}
    notches = [_sizes(catalogue.geometry(name, notch), "notch.", notch) for notch in geometry.form.notches]
    is_this = {
        "properties": {"geometry": {"type": "object", "properties": {"type": {"const": name}}, "required": ["type"]}}
    }
    own = {
        "geometry": _sizes(geometry, "", name),
        "loads": {"anyOf": [case, _list(case)]},
        "notch": {"anyOf": notches} if notches else False,
    }
    return {"if": is_this | {"required": ["geometry"]}, "then": {"properties": own}}


def _component(catalogue: Catalogue) -> Schema:
    fatigue = {"finish": {"enum": FINISHES}, "rotating": {"type": "boolean"}, "notch_method": {"enum": NOTCH_METHODS}}
    known = {
        "id": _SCALAR,
        "material": {"anyOf": [_SCALAR, _ref("material")]},
        "geometry": {"properties": {"type": {"enum": list(catalogue.geometries)}}},
        "fatigue": _object(FATIGUE_KEYS, fatigue),  # type: ignore[arg-type]
        "required": _ref("required"),
        "methods": _ref("methods"),
        "skip": _object(catalogue.modes, {mode: {"type": "string"} for mode in catalogue.modes}),
        "given": {"type": "object"},
    }
    shapes = [_when_geometry(catalogue, name) for name in catalogue.geometries]
    return _object(COMPONENT_KEYS, known, ("id", "material", "geometry", "loads")) | {"allOf": shapes}


def _with_short_forms(schema: Any) -> Any:
    """A condition or an entry of `let` may be just its formula, and a text may look like a number."""
    if isinstance(schema, list):
        return [_with_short_forms(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    found = {key: _with_short_forms(item) for key, item in schema.items()}
    if found.get("type") == "string" and "enum" not in found:
        found["type"] = ["string", "number"]
    return (
        {"anyOf": [{"type": ["string", "number", "boolean"]}, found]} if "is" in found.get("properties", ()) else found
    )


def input_schema(catalogue: Catalogue) -> Schema:
    models: list[Any] = [(form, "validation") for form in (ProjectForm, SketchForm, *_FORMS.values())]
    forms = models_json_schema(models)[1]["$defs"]
    methods = {mode: {"enum": [rule.id.partition(".")[2] for rule in rules]} for mode, rules in catalogue.modes.items()}
    properties = {key: _quantity(one.dimension, *["table"] * one.by_temperature) for key, one in MEASURES.items()}
    definitions = _with_short_forms(forms) | {
        "distribution": _object(
            ("distribution", "mean", "sd"),
            {"distribution": {"enum": ["normal", "lognormal", "weibull"]}},
            ["distribution"],
        ),
        "cycle": _object(CYCLE_KEYS),
        "table": {"type": "object", "description": "Values by temperature", "propertyNames": {"pattern": r"\d"}},
        "required": {"anyOf": [_SCALAR, _object(catalogue.modes)]},
        "methods": _object(methods, {mode: {"anyOf": [one, _list(one)]} for mode, one in methods.items()}),
        "material": _object(
            MATERIAL_KEYS,
            properties | {"behaviour": {"enum": ["ductile", "brittle"]}, "yield_plateau": {"type": "boolean"}},
        ),
        "component": _component(catalogue),
    }
    definitions["GeometryForm"]["properties"]["layout"] = {"enum": [*LAYOUTS, None]}
    for form in ("GeometryForm", "DefinitionForm"):
        definitions[form]["properties"]["sketch"] = _ref("SketchForm")
    for form in ("ProjectForm", "PolicyForm"):
        definitions[form]["properties"] |= {"required": _ref("required"), "methods": _ref("methods")}
    sections = {key: _list(_ref(form.__name__)) for key, form in _FORMS.items()} | {
        "format": {"const": FORMAT},
        "project": _ref("ProjectForm"),
        "components": _list(_ref("component")),
        "materials": _list(_ref("material")),
        "load_sets": {"type": ["array", "object"]},
        "examples": {"type": "array"},
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "designcheck input",
        "if": {"required": ["id"]},
        "then": _ref("component"),
        "else": _object(sections, sections) | {"patternProperties": {"^x-": {}}},
        "$defs": definitions,
    }
