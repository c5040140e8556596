"""Text that was pasted from a web page, or saved in an old code page."""

import pytest

from designcheck.formats.text import decode
from designcheck.formats.yaml_file import read_documents
from designcheck.problems import Problems, Source

PART = """\
id: C
geometry:
  type: round_bar  # turned
loads:
  - {id: service, force: 40 kN}
  - id: proof
    blocks: [{cycles: 1}, {cycles: 2}]
"""


def documents(text):
    problems = Problems()
    nodes = [node for node, _ in read_documents(Source("part.yaml", text), problems)]
    return nodes, [error.heading for error in problems.errors]


@pytest.mark.parametrize(
    "text",
    [
        PART.replace(": ", ":\xa0"),
        PART.replace(" ", "\xa0").replace("40\xa0kN", "40 kN"),
        PART.replace("\n", "\u202f\n"),
        f"```yaml\n{PART}```\n",
    ],
)
def test_no_break_spaces_and_a_code_fence_change_nothing(text):
    assert documents(text) == documents(PART)


@pytest.mark.parametrize("title", ["Tie\xa0bar", "Note:\xa0spare", "Bolt, size:\xa0M12", "Part\xa0#3"])
def test_a_no_break_space_inside_a_value_is_kept(title):
    assert documents(f"title: {title}\n") == ([{"title": title}], [])


def test_a_code_fence_under_other_text_is_named():
    assert "code fence" in documents(f"Here is the file:\n```yaml\n{PART}```\n")[1][0]


@pytest.mark.parametrize(
    ("words", "encoding", "warned"),
    [
        ("Placa de ligação, 25 °C, 200 N/mm²", "cp1252", False),
        ("Größe Ø20 ±0,1 µm – 1½ in", "cp1252", False),
        ("Wał napędowy", "cp1250", True),
        ("Hřídel", "cp1250", True),
        ("Вал привода", "cp1251", True),
        ("Bağlantı", "cp1254", True),
        ("Placa de ligação", "cp850", True),
        ("传动轴", "gbk", True),
        ("Вал привода", "utf-8", False),
    ],
)
def test_text_that_does_not_read_as_a_western_language_gets_a_warning(words, encoding, warned):
    problems = Problems()
    decode(f"id: C\ntitle: {words}\n".encode(encoding), "part.yaml", problems)
    assert [(warning.line, "UTF-8" in warning.message) for warning in problems.warnings] == [(2, True)] * warned


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("p.yaml", "{id: C, title: Вал привода, material: PC, geometry: stress_state, loads: [{id: a, sx: 1 MPa}]}"),
        ("p.csv", "ID,Title,Material,Type,sx\nC,Вал привода,PC,stress_state,1 MPa\n"),
    ],
)
def test_the_warning_of_a_code_page_reaches_the_user(cli, write, name, text):
    write(name, text.encode("cp1251"))
    assert "Windows-1252" in cli("check", name).err
