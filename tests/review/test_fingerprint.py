"""One project holds every kind of input. Each is changed in turn, and each is respelled."""

import hashlib
import json
import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from designcheck.evaluation.engine import evaluate
from designcheck.loading.project import Selection, load_project
from designcheck.review.fingerprint import Fingerprints, evaluate_with_fingerprints
from parts import STEEL, checked

TEXT = (Path(__file__).parent / "fixtures/every_input.yaml").read_text()
FILES = {"history.csv": "a,b\n1,2\n9,7\n2,1\n8,6\n", "stress.csv": "node,sx,sy,sz,txy,tyz,tzx\n1,100,0,0,0,0,0\n"}
NUMBERS = list(re.finditer(r"(?<![\w.^-])\d+(?:\.\d+)?(?:e-?\d+)?(?![\w.-])", TEXT))
# By the definitions of the inch and the pound-force.
OTHER_UNITS = {
    "mm": [("m", 1e-3), ("in", 1 / 25.4)],
    "kN": [("N", 1e3), ("lbf", 1e3 / 4.4482216152605)],
    "MPa": [("GPa", 1e-3), ("psi", 25.4**2 / 4.4482216152605)],
    "N*m": [("N*mm", 1e3), ("kN*m", 1e-3)],
    "MPa*m^0.5": [("MPa*mm^0.5", 1e3**0.5)],
}


def fingerprints(folder, text=TEXT, files=FILES, only=()):
    for name, contents in {**files, "parts.yaml": text}.items():
        (folder / name).write_bytes(contents.encode())
    project = load_project(Selection([folder / "parts.yaml"], only))
    return {component.id: component.fingerprint for component in evaluate_with_fingerprints(project).result.components}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("inputs")


@pytest.fixture(scope="module")
def original(folder):
    return fingerprints(folder)


def test_the_canonical_form_is_frozen(folder, original):
    """Signed records hold these digests, so the expected entries may be added to but never changed."""
    expected = json.loads((Path(__file__).parent / "fixtures/every_input.json").read_text())
    fingerprints(folder)
    project = load_project(Selection([folder / "parts.yaml"]))
    assert {
        assessment.result.id: Fingerprints(project).inputs(assessment) for assessment in evaluate(project).assessments
    } == expected
    for name, entries in expected.items():
        text = json.dumps(entries, sort_keys=True, separators=(",", ":"))
        assert original[name] == hashlib.sha256(text.encode()).hexdigest()


@pytest.mark.parametrize("number", NUMBERS, ids=lambda match: f"line {TEXT.count(chr(10), 0, match.start()) + 1}")
def test_changing_any_number_in_its_ninth_digit_changes_a_fingerprint(folder, original, number):
    changed = f"{TEXT[: number.start()]}{float(number[0]) * (1 - 1e-8):.15g}{TEXT[number.end() :]}"
    owners = re.findall(r"id: ([A-Z]{3,})", TEXT[: number.start()])[-1:] or ["LUG", "PLATE", "BAR"]
    assert any(fingerprints(folder, changed, only=[name])[name] != original[name] for name in owners)


@pytest.mark.parametrize(
    ("old", "new", "affected"),
    [
        ("class: steel", "class: titanium", "PLATE FIELD LUG"),
        ("behaviour: ductile", "behaviour: brittle", "PLATE FIELD LUG"),
        ("center_cracked_plate", "double_edge_cracked_plate", "PLATE"),
        ("lognormal", "weibull", "PLATE"),
        ("type: shoulder", "type: groove", "BAR"),
        ("machined", "ground", "BAR"),
        ("heywood", "neuber", "BAR"),
        ("rotating: true", "rotating: false", "SHAFT"),
        ("alternative: true", "alternative: false", "BAR"),
        ("tresca", "von_mises", "PLATE"),
        ("skip: {limit_load: Tested}", "skip: {limit_load: Guessed}", "PLATE"),
        ("skip: {limit_load: Tested}", "", "PLATE"),
        ("column: a", "column: b", "BAR"),
        ("as: force, unit: kN", "as: force, unit: N", "BAR"),
        ("as: force", "as: shear_force", "BAR"),
        ("unit: MPa}", "unit: ksi}", "FIELD"),
        ("{id: all_kinds,", "{id: all_kinds, decimal: point,", "BAR FIELD"),
        ("2030-06-30", "2031-06-30", "LUG"),
        ("Chief engineer", "Trainee", "LUG"),
        ("Proof tested", "Looks right", "LUG"),
        ("load_case: pull, ", "", "LUG"),
        ("d < w", "d <= w", "LUG"),
        ("when: ductile", "when: ductile and w > d", "LUG"),
        ("abs(P)", "P", "LUG"),
        ("x * y", "x / y", "LUG"),
        ("k_inner: ", "k_inner: 2 * ", "LUG"),
    ],
)
def test_changing_a_word_changes_the_fingerprints_that_it_bears_on(folder, original, old, new, affected):
    assert old in TEXT
    edited = fingerprints(folder, TEXT.replace(old, new), only=[*affected.split(), "FIELD"])
    assert [name for name in edited if edited[name] != original[name]] == affected.split()


@pytest.mark.parametrize(("name", "affected"), [("history.csv", "BAR"), ("stress.csv", "FIELD")])
def test_the_contents_of_a_data_file_count(folder, original, name, affected):
    edited = fingerprints(folder, files=FILES | {name: FILES[name].replace("\n1,", "\n3,")})
    assert [component for component in edited if edited[component] != original[component]] == [affected]


def test_respelling_changes_nothing(folder, original):
    text = TEXT
    for old, new in [
        ("Shop steel", "Works steel"),
        ("title: Plate", "title: Tie, tags: [new], revision: B"),
        ("title: Bearing", "title: Crushing, source: Standard"),
        ("300 degC", "572 degF"),
        ("99 %", "0.99"),
        ("{min: 4 kN, max: 10 kN}", "{mean: 7 kN, amplitude: 3 kN}"),
        ("speed: 100 rpm, duration: 50 h", "cycles: 300000"),
        ("diameter: 30 mm}\n", "diameter: 30 mm, effective_length_factor: 1}\n"),
        ("P / ((w - d) * t)", "(P)/((w-d)*t)"),
        ("times(x, y)", "times(x,y)"),
        ("crack_length", "Crack length"),
        ("history.csv", "moved.csv"),
        ("\n", "  # a comment\n"),
    ]:
        assert old in text
        text = text.replace(old, new)
    assert fingerprints(folder, text, FILES | {"moved.csv": FILES["history.csv"]}) == original


@settings(max_examples=6, deadline=None, derandomize=True, database=None)
@given(st.randoms(use_true_random=True), st.sampled_from(["\n", "\r\n"]))
def test_units_key_order_and_line_ends_change_nothing(folder, original, random, line_end):
    def respelled(value, key=None):
        if isinstance(value, dict):
            return {name: respelled(value[name], name) for name in random.sample(list(value), len(value))}
        if isinstance(value, list):
            ordered = key in ("segments", "bearings", "blocks", "forces", "temperature_range")
            return [respelled(item) for item in (value if ordered else random.sample(value, len(value)))]
        number, _, unit = value.partition(" ")
        if unit not in OTHER_UNITS:
            return value
        name, ratio = random.choice(OTHER_UNITS[unit])
        return f"{float(number) * ratio!r} {name}"

    text = yaml.safe_dump(respelled(yaml.load(TEXT, yaml.BaseLoader)), sort_keys=False)
    files = {name: contents.replace("\n", line_end) for name, contents in FILES.items()}
    assert fingerprints(folder, text.replace("\n", line_end), files) == original


def test_an_id_with_dots_cannot_hide_another_case_s_load():
    def fingerprint(force):
        spectrum = {"id": "a", "blocks": [{"cycles": 10, "force": {"min": "0 kN", "max": force}}]}
        loads = [spectrum, {"id": "a.blocks.1", "force": "1 kN"}]
        return checked({"type": "round_bar", "diameter": "30 mm"}, loads, STEEL).fingerprint

    assert fingerprint("2 kN") != fingerprint("3 kN")
