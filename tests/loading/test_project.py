"""Finding a project's files, and reading them as they are saved."""

import json
import os

import pytest

import designcheck

PART = """
id: {id}
material: AISI 1018 CD
geometry: {{type: stress_state}}
loads: [{{id: service, sx: 185 MPa}}]
"""


def ids(done):
    return [component["id"] for component in json.loads(done.out)["components"]]


def factor(path):
    return designcheck.check(path).components[0].controlling.factor


@pytest.fixture
def project(write):
    write("designcheck.yaml", "project: {required: 1.9}")
    write("materials/own.yaml", "materials: [{id: Weak, base: 1018 CD, yield_strength: 185 MPa}]")
    write("loads/sets.yaml", "load_sets: [{id: usual, loads: [{id: service, sx: 92.5 MPa}]}]")
    write("components/b.yaml", PART.format(id="B") + "tags: [frame]")
    return write("components/deep/a.yml", "{id: A, material: weak, geometry: stress_state, loads: usual}")


def test_a_component_has_the_same_result_alone_from_any_folder(cli, project):
    whole = json.loads(cli("check", "--format", "json").out)["components"]
    (alone,) = json.loads(cli("check", "a.yml", "--format", "json", cwd=project.parent).out)["components"]
    assert alone in whole
    assert (alone["file"], alone["controlling"]["factor"], alone["controlling"]["required"]) == (
        "components/deep/a.yml",
        2,
        1.9,
    )


def test_components_are_chosen_by_path_id_or_tag(cli, project):
    assert ids(cli("check", ".", "--format", "json")) == ["B", "A"]
    assert ids(cli("check", "components/deep", "--format", "json")) == ["A"]
    assert ids(cli("check", "--component", "A", "--format", "json")) == ["A"]
    assert ids(cli("check", "--tag", "frame", "--format", "json")) == ["B"]


@pytest.mark.parametrize(
    "choice",
    [["--tag", "frme"], ["--component", "Z"], ["materials"], ["nowhere.yaml"], ["--tag", "frame", "--component", "A"]],
)
def test_a_choice_that_leaves_nothing_to_check_is_an_error(cli, project, choice):
    done = cli("check", *choice)
    assert (done.code, done.out) == (2, "")
    assert done.err


def test_an_id_in_two_files_is_an_error_that_names_both(cli, project, write):
    write("components/c.yaml", PART.format(id="B"))
    assert 'components/c.yaml:1:5: the id "B" is also at components/b.yaml:1:5' in cli("check", project).err


def test_an_include_may_be_a_pattern_and_must_match(cli, write):
    write("parts/a.yaml", PART.format(id="A"))
    write("designcheck.yaml", "project: {include: [parts/*.yaml]}")
    assert cli("check").code == 0
    write("designcheck.yaml", "project: {include: [parts, prts]}")
    assert '"prts" matches no file' in cli("check").err


def test_another_programs_yaml_is_passed_over_with_a_warning_but_a_slip_is_an_error(cli, write):
    write("a.yaml", PART.format(id="A"))
    write("mkdocs.yml", "site_name: Manual")
    done = cli("check")
    assert (done.code, "mkdocs.yml: this is not designcheck input" in done.err) == (0, True)
    write("b.yaml", "parts: [{id: B, material: 1018 CD}]")
    assert cli("check").code == 2


def test_a_spreadsheet_in_a_folder_is_an_inventory_unless_a_load_names_it(cli, write):
    write("parts.csv", "ID,Material,Type,Load case,sx [MPa]\nS,1018 CD,stress_state,service,100\n")
    write("field.csv", "Node,SX,SY,SXY\n1,10,0,0\n")
    write("a.yaml", "{id: F, material: 1018 CD, geometry: stress_field, loads: [{id: a, file: field.csv, unit: MPa}]}")
    done = cli("check", "--format", "json")
    assert (ids(done), done.err) == (["F", "S"], "")


def test_a_damaged_workbook_in_a_folder_is_an_error(cli, write):
    write("a.yaml", PART.format(id="A"))
    write("parts.xlsx", b"PK\x03\x04 cut short")
    assert cli("check").code == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_usual_encoding_and_line_end_is_read(write, encoding, line_end):
    path = write("a.yaml", (PART.format(id="A") + "title: Ligação").replace("\n", line_end).encode(encoding))
    assert (designcheck.check(path).components[0].title, factor(path)) == ("Ligação", 2)


def test_keys_may_be_in_any_letter_case(write):
    text = """
    ID: A
    Material: {Yield Strength: 370 MPa, BEHAVIOUR: Ductile}
    Geometry: {Type: Stress_State}
    Loads: [{Id: service, SX: {Min: 185 MPa, Max: 185 MPa}}]
    Methods: {Yield: Von Mises}
    """
    assert factor(write("a.yaml", text)) == 2


def test_anchors_merge_keys_and_several_documents_are_read(write):
    text = """
    x-usual: &usual {material: 1018 CD, geometry: {type: stress_state}, loads: [{id: a, sx: 185 MPa}]}
    components:
      - {<<: *usual, id: "010"}
      - {<<: *usual, id: no, material: 1050 CD}
    ---
    {id: 1.10, material: 1018 CD, geometry: {type: stress_state}, loads: [{id: a, sx: 37 MPa}]}
    """
    components = designcheck.check(write("a.yaml", text)).components
    factors = {component.id: component.controlling.factor for component in components}
    assert factors == {"010": 2, "no": pytest.approx(580 / 185), "1.10": 10}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id: A\ngeometry:\n\ttype: pin", "a.yaml:3:1: YAML does not allow a tab"),
        ("format: 2\ncomponents: []", "needs a newer designcheck"),
        ("- id: A", 'under "components:"'),
        ("id: A\nmaterial: !!python/object:os.system x", "has no meaning here"),
        ("a: " + "[" * 100 + "]" * 100, "nested deeper"),
        ("a: &a [x, x]\n" + "".join(f"k{n}: &a [{'*a, ' * 9}*a]\n" for n in range(12)), "aliases expand"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_at_its_line(cli, write, text, words):
    done = cli("check", write("a.yaml", text))
    assert (done.code, done.out) == (2, "")
    assert words in done.err


def test_a_file_over_the_size_limit_is_refused_unread(cli, tmp_path):
    with (tmp_path / "a.yaml").open("wb") as file:
        file.truncate(257 * 2**20)
    assert "larger than the limit" in cli("check", "a.yaml").err


FIELD = "{{id: F, material: 1018 CD, geometry: stress_field, loads: [{{id: a, file: {file}, unit: MPa}}]}}"


def test_a_data_file_outside_the_project_needs_the_flag_even_through_a_link(cli, write):
    outside = write("field.csv", "Node,SX,SY,SXY\n1,10,0,0\n")
    inner = write("project/designcheck.yaml", "project: {}").parent
    (inner / "link.csv").symlink_to(outside)
    for name in ("../field.csv", outside, "link.csv"):
        write("project/a.yaml", FIELD.format(file=name))
        assert "outside the project" in cli("check", "a.yaml", cwd=inner).err
        assert cli("check", "a.yaml", "--allow-outside", cwd=inner).code == 0


def test_a_data_file_must_be_a_regular_file(cli, write, tmp_path):
    os.mkfifo(tmp_path / "pipe.csv")
    assert "not a regular file" in cli("check", write("a.yaml", FIELD.format(file="pipe.csv"))).err
