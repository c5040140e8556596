"""One column of a load history."""

import random

import numpy as np
import openpyxl
import pytest
import xlsxwriter

from designcheck.formats import chunks
from designcheck.formats.histories.reading import read_history
from designcheck.problems import InputError, Place, Problems, Source

NAMED_AT = Place(Source("part.yaml"), 7, 3)


@pytest.fixture
def read(tmp_path):
    def read(text, column=None, decimal="unstated"):
        (tmp_path / "gauge.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        values, unit, _ = read_history(tmp_path / "gauge.csv", "gauge.csv", column, decimal, NAMED_AT, Problems())
        return values.tolist(), unit

    return read


@pytest.fixture
def read_workbook(tmp_path):
    def read(sheets, column):
        with xlsxwriter.Workbook(tmp_path / "gauge.xlsx") as book:
            for rows in sheets:
                sheet = book.add_worksheet()
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
        values, unit, _ = read_history(tmp_path / "gauge.xlsx", "gauge.xlsx", column, "comma", NAMED_AT, Problems())
        return values.tolist(), unit

    return read


@pytest.mark.parametrize(
    ("text", "column", "unit"),
    [
        ("1.5\n-2\n30\n", None, None),
        ("stress\n\n1.5\n-2\n# paused\n30\n\n\n", "Stress", None),
        ("Force at the hook (kN)\n1,5\n-2\n30", None, "kN"),
        ("Force, kN\n1,5\n-2,0\n30,0\n", "force", "kN"),
        ("force\nkN\n1.5\n-2\n30\n", "force", "kN"),
        ("Gauge 3\n1.5\n-2\n30\n", "gauge 3", None),
        ("1,5\n-2\n30\n", "1", None),
        ("  0.0  1.5e+00\n  0.1 -2.0e+00\n  0.2  3.0e+01\n", "2", None),
        ("0,0 1,5\n0,1 -2,0\n0,2 30,0\n", "2", None),
        ("0, 1.5\n1, -2\n2, 30\n", "2", None),
        ("# rig 4\r\n time[s]  Ten-A[kN]\r\n 0 1.5\r\n 1 -2\r\n 2 30\r\n", "ten-a", "kN"),
        ("# time force_kN\n0 1.5\n1 -2\n2 30\n", "force", "kN"),
        ("Time (s)  Hook load (kN)\n0 1.5\n1 -2\n2 30\n", "Hook load [kN]", "kN"),
        ("Rate;100\n\nTime;Force;Note\ns;kN;\n0;1,5;start\n1;-2;\n;;\n2;30;\n", "Force", "kN"),
        ("Rate,100\nTime,Force\n0,1.5\n1,-2\n2,30\n", "Force", None),
        ("when,Force (left)\n2024-01-01 10:00,1.5\n2024-01-01 10:01,-2\n2024-01-01 10:02,30\n", "Force (left)", None),
        ("t\tF [lbf]\t\n0\t1.5\t\n1\t-2\t\n2\t30\t\n", "2", "lbf"),
        ("t,F\n0,1.5,\n1,-2,\n2,30,\n", "F", None),
        (",F\n0,1.5\n1,-2\n2,30\n", "F", None),
        ("t,f,F,other\n0,9,1.5,nan\n1,9,-2,\n2,9,30,1\n", "F", None),
        ("t,F,other\n0,1.5,\n1,-2,1\n2,30,1\n", "F", None),
        ("t,F,other\nA,1.5,\nB,-2,1\nC,30,1\n", "2", None),
        ("state,F,other\nstart,1.5,\nrun,-2,1\nrun,30,1\n", "2", None),
        ("kN\n1.5\n-2\n30\n", None, "kN"),
        ("Rate,100\nwhen,F\n10:00:00,1.5\n10:00:01,-2\n10:00:02,30\n", "F", None),
        ("# Rate,100\n0,1.5\n1,-2\n2,30\n", "2", None),
        ("Rate,100\n\n0,1.5\n1,-2\n2,30\n", "2", None),
        ("t,F\nstart,1.5\n1,-2\n2,30\n", "2", None),
        ("Run 4\n*****\n0 1.5\n1 -2\n2 30\n", "2", None),
        ("t,F\ns,-\nabout 0,1.5\n1,-2\n2,30\n", "F", None),
        ("Tie bar\n1.5\n-2\n30\n", None, None),
        ("Zeit;Spannung [N/mm²]\n0;1,5\n1;-2\n2;30\n".encode("cp1252"), "spannung", "N/mm²"),
        ("t\tF\n0\t1.5\n1\t-2\n2\t30\n".encode("utf-16"), "F", None),
    ],
)
def test_a_column_is_read_by_name_or_number_with_its_unit(read, text, column, unit):
    assert read(text, column) == ([1.5, -2, 30], unit)


def test_lines_that_are_one_number_or_two_need_the_projects_word(read):
    text = "0,5\n1,25\n2,75\n"
    assert read(text, "1", "comma")[0] == [0.5, 1.25, 2.75]
    assert read(text, "1", "point")[0] == [0, 1, 2]
    assert read(text, "2")[0] == [5, 25, 75]
    with pytest.raises(InputError, match=r"gauge\.csv:1: .*two columns, or one number"):
        read(text, "1")


@pytest.mark.parametrize(
    ("text", "column", "where", "words"),
    [
        ("F\n1\n\n3\n", None, "gauge.csv:3", "missing"),
        ("nan\n1\n2\n3\n", None, "gauge.csv:1", "finite"),
        ("F\nNaN\n1\n2\n3\n", "F", "gauge.csv:2", "finite"),
        ("F\n9O0\n1\n2\n3\n", None, "gauge.csv:2", "finite"),
        ("F\n1\n#N/A\n3\n", None, "gauge.csv:3", "finite"),
        ("900\noverload\n1\n2\n3\n", None, "gauge.csv:2", "finite"),
        ("t,F\n0,\n1,2\n2,3\n", "F", "gauge.csv:2", "missing"),
        ("t,F\n0,overload\n1,2\n2,3\n", "2", "gauge.csv:2", "finite"),
        ("t,F\n0,1\n1,\n2,3\n", "F", "gauge.csv:3", "missing"),
        ("t,F\n0,1\n1,2\n2,3\n3\n", "t", "gauge.csv:5", "cut off"),
        ("0 1.0e+02\n1 2.0e+02\n2 3.0", "2", "gauge.csv:3", "cut off"),
        ("t,F\n0,1,5\n1,2,5\n2,3,5\n", "F", "gauge.csv:2", "decimal comma"),
        ("t,F\n0,1,5\n1,2,5\n2,3,5\n", "2", "gauge.csv:2", "decimal comma"),
        ("F\n1,500\n2,250\n", None, "gauge.csv:2", "1.5 or 1500"),
        ("0,900,peak\n1,2\n2,3\n3,4\n", "2", "gauge.csv:1", "3 columns"),
        ("0,900\nt,F,G\n1,2,3\n2,3,4\n3,4,5\n", "2", "gauge.csv:1", "cut off"),
        ("start,400\n1,2\n2,3\n3,4\n", "2", "gauge.csv:1", "title or the first sample"),
        ("Rig 4\nstart;400\n10:00;2\n10:01;3\n10:02;4\n", "2", "gauge.csv:2", "title or the first sample"),
        ("peak 400\n1 2\n2 3\n3 4\n", "2", "gauge.csv:1", "title or the first sample"),
        ("F\n", None, "gauge.csv:1", "no numbers"),
        ("F\n5\n", None, "gauge.csv:2", "two samples"),
        ("t,Force\n0,1\n1,2\n", None, "part.yaml:7:3", "2 columns"),
        ("t,Force\n0,1\n1,2\n", "Forse", "part.yaml:7:3", 'did you mean "Force"'),
        ("t,Force [N]\n0,1\n1,2\n", "Force [kN]", "part.yaml:7:3", "no column"),
        ("t,Force\n0,1\n1,2\n", "0", "part.yaml:7:3", "from 1"),
        ("F,F\n0,1\n1,2\n", "F", "part.yaml:7:3", "by its number"),
    ],
)
def test_a_bad_history_is_refused_where_it_is_wrong(read, text, column, where, words):
    with pytest.raises(InputError) as raised:
        read(text, column)
    assert str(raised.value).startswith(f"{where}: ")
    assert words in str(raised.value)


def test_a_long_history_keeps_its_order_and_its_line_numbers_across_chunks(read, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 1000)
    text = "F\n" + "".join(f"{number}\n" for number in range(5000))
    assert read(text)[0] == list(range(5000))
    with pytest.raises(InputError, match=r"gauge\.csv:4003"):
        read(text.replace("\n4000\n", "\n4000\n\n"))


def test_a_workbook_gives_the_sheet_that_has_the_column(read_workbook):
    sheets = [[["Notes"]], [["Run 4"], [], ["t", "Force [kN]", "x"], [0, 1.125, "=1/0"], [1, -2], [2, "30"]]]
    assert read_workbook(sheets, "force") == ([1.125, -2, 30], "kN")


@pytest.mark.parametrize(("cell", "words"), [("=1+1", "not been calculated"), (None, "missing"), ("x", "finite")])
def test_a_cell_of_a_workbook_without_a_number_is_refused(read_workbook, cell, words):
    with pytest.raises(InputError, match=rf"gauge\.xlsx:3.*{words}"):
        read_workbook([[["t", "F"], [0, 1], [1, cell], [2, 3], [3, 4]]], "F")


def test_a_column_on_several_sheets_is_not_guessed_at(read_workbook):
    with pytest.raises(InputError, match="several sheets"):
        read_workbook([[["F"], [1], [2]]] * 2, "F")


def test_a_damaged_history_gives_finite_numbers_or_a_located_error(read):
    chance = random.Random(3)
    texts = ["# rig\nt;F [kN]\n0;1,5\n1;-2\n2;30\n", "F\n1.5\n-2\n30\n", "0 1e2\n1 2e2\n", 't,F\ns,N\n0,"1"\n1,2\n']
    for _ in range(2000):
        data = bytearray(chance.choice(texts).encode())
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(data) + 1)
            data[at : at + chance.randint(0, 3)] = bytes([chance.choice(b'\n\r\t ,;|.-"#*e10n[(\0\xff')])
        try:
            assert np.isfinite(read(bytes(data), chance.choice([None, "F", "1", "2"]))[0]).all()
        except InputError as error:
            assert all(problem.file and problem.line for problem in error.problems), data


@pytest.mark.parametrize(
    ("other", "column", "words"),
    [
        ([[0, 1], [1, 2], [2, 1]], "2", "several sheets"),
        ([["Notes"]], "2", "title or the first sample"),
        ([["Notes"]], "3", "no column 3"),
    ],
)
def test_a_sheet_with_a_doubtful_first_row_is_not_passed_over_for_another(cli, write, tmp_path, other, column, words):
    book = openpyxl.Workbook()
    for sheet, rows in ((book.active, [["start", 900], [1, 2], [2, 3], [3, 4]]), (book.create_sheet(), other)):
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "gauge.xlsx")
    history = f"{{file: gauge.xlsx, column: {column}, as: sx, unit: MPa}}"
    write("h.yaml", f"{{id: H, material: PC, geometry: stress_state, loads: [{{id: a, history: {history}}}]}}")
    assert words in cli("check", "h.yaml").err
