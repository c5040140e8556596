"""Inventories from CSV, TSV and XLSX."""

import datetime
import random
import zipfile

import openpyxl
import pytest
import xlsxwriter

import designcheck
from designcheck.formats import limits
from designcheck.loading.spreadsheets.inventory import Vocabulary, read_inventory_table
from designcheck.problems import Problems

VOCABULARY = Vocabulary(
    {"plate": ["width", "crack_length"], "shaft": ["segments", "bearings"], "lug": ["offset"], "arm": ["length"]},
    {"plate": ["force"], "shaft": ["forces"], "lug": ["force"], "arm": ["offset"]},
)
HEAD = ["ID", "Material", "Type", "Width [mm]", "Load case", "Force (kN)"]
ROWS = [HEAD, ["A", "4340", "plate", "100", "service", "5"], ["", "", "", "", "proof", "7000 N"]]
PLATE = {
    "id": "A",
    "material": "4340",
    "geometry": {"type": "plate", "width": "100 mm"},
    "loads": [{"id": "service", "force": "5 kN"}, {"id": "proof", "force": "7000 N"}],
}


def outcome(path):
    problems = Problems()
    components = read_inventory_table(path, path.name, VOCABULARY, problems)
    return components, [*map(str, problems.errors), *(f"warning {warning}" for warning in problems.warnings)]


def joined(rows, separator=";"):
    return "".join(separator.join(row) + "\n" for row in rows)


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "parts.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        return outcome(tmp_path / "parts.csv")

    return read


@pytest.fixture
def read_workbook(tmp_path):
    def read(rows, change=lambda sheet: None):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        change(book.active)
        book.save(tmp_path / "parts.xlsx")
        return outcome(tmp_path / "parts.xlsx")

    return read


@pytest.mark.parametrize(
    "text",
    [
        *(joined(ROWS, separator) for separator in (",", ";", "\t", "|", ", ")),
        "sep=;\nTie plates, issue B;;\n\n" + joined([["", *row[:2], "", *row[2:], ""] for row in ROWS]) + ";;;\n",
        joined(ROWS).replace("\n", "\r\n").encode("utf-16"),
        joined([*ROWS[:2], HEAD, ["A", "4340", "Plate", "100.0", "proof", "7000 N"]]),
        joined([["id", "material", "geometry", "width", "case", "force"], ["", "", "-", "mm", "", "[kN]"], *ROWS[1:]]),
        joined([["Part", "MATERIAL", "Type", "width_mm", "load_case", "Force / kN"], *ROWS[1:]]),
    ],
)
def test_rows_become_the_yaml_form_of_a_component(read, text):
    assert read(text) == ([PLATE], [])


@pytest.mark.parametrize(
    ("cells", "of_component", "of_case"),
    [
        ({"Force min [N]": "-1", "Max force": "2 kN"}, {}, {"force": {"min": "-1 N", "max": "2 kN"}}),
        ({"Force (mean) [N]": "1", "force.amplitude": "2"}, {}, {"force": {"mean": "1 N", "amplitude": "2"}}),
        ({"Force from [N]": "2", "Force (to) [N]": "-1"}, {}, {"force": {"from": "2 N", "to": "-1 N"}}),
        ({"Force range kN": "4", "Mean force": "1 kN"}, {}, {"force": {"range": "4 kN", "mean": "1 kN"}}),
        ({"Speed [rpm]": "9", "Duration (min)": "3"}, {}, {"speed": "9 rpm", "duration": "3 min"}),
        ({"Temperature (°C)": "20", "Required [-]": "2"}, {}, {"temperature": "20 °C", "required": "2"}),
        ({"Required fracture": "3", "Required (yield)": "2"}, {}, {"required": {"fracture": "3", "yield": "2"}}),
        ({"Finish": "ground", "Rotating": "yes"}, {"fatigue": {"finish": "ground", "rotating": "yes"}}, {}),
        ({"Notch type": "hole", "Notch radius in mm": "1/2"}, {"notch": {"type": "hole", "radius": "1/2 mm"}}, {}),
        ({"given.Kt": "2", "given.f": "0.9", "Given F": "1"}, {"given": {"Kt": "2", "f": "0.9", "F": "1"}}, {}),
        ({"skip.buckling": "Guided", "Force": "-"}, {"skip": {"buckling": "Guided"}}, {}),
        ({"methods.yield": "tresca, von_mises"}, {"methods": {"yield": ["tresca", "von_mises"]}}, {}),
        ({"Tags": "a, b", "meta.Drawing": "7"}, {"tags": ["a", "b"], "meta": {"Drawing": "7"}}, {}),
        (
            {"material.yield_strength [MPa]": "500", "Material": "4340"},
            {"material": {"base": "4340", "yield_strength": "500 MPa"}},
            {},
        ),
        (
            {"bearings.2 [mm]": "90", "bearings.1 [mm]": "0", "forces.1.at": "5 mm"},
            {"geometry": {"bearings": ["0 mm", "90 mm"]}},
            {"forces": [{"at": "5 mm"}]},
        ),
        ({"Type": "lug", "Offset": "1 mm"}, {"geometry": {"type": "lug", "offset": "1 mm"}}, {}),
        ({"Type": "arm", "Offset": "1 mm"}, {"geometry": {"type": "arm"}}, {"offset": "1 mm"}),
    ],
)
def test_each_heading_has_its_place(read, cells, of_component, of_case):
    expected = {"id": "A", **of_component, "loads": [{"id": "x", **of_case}]}
    assert read(joined([["ID", "Load case", *cells], ["A", "x", *cells.values()]])) == ([expected], [])


def test_values_are_marked_by_row_and_column_and_decimal_commas_are_noticed(read):
    [plate], _ = read("Title\n" + joined(ROWS).replace(";", "\t"))
    assert str(plate["loads"][1].place("force")) == "parts.csv:4:6"
    assert str(plate["geometry"].key_place("width")) == "parts.csv:2:4"
    assert not plate.source.decimal_commas
    [plate], _ = read(joined(ROWS).replace(";", "\t").replace("100", "5,0"))
    assert (plate["geometry"]["width"], plate.source.decimal_commas) == ("5,0 mm", True)


@pytest.mark.parametrize(
    ("text", "where", "words"),
    [
        (joined(ROWS).replace(";;;;proof", "A;;;90;proof"), "parts.csv:3:4", '"100 mm" in row 2, column 4'),
        (joined(ROWS).replace("Width", "Widht"), "parts.csv:1:4", 'did you mean "Width"'),
        (joined(ROWS).replace("ID", "Item"), "parts.csv:1", '"ID"'),
        (joined(ROWS).replace("A;", ";", 1)[: -len(joined(ROWS[2:]))], "parts.csv:2", "no ID"),
        (joined(ROWS).replace("7000 N", "7;8"), "parts.csv:3:7", "no heading"),
        (joined(ROWS).replace("7000 N", "#DIV/0!"), "parts.csv:3:6", "#DIV/0!"),
        (joined(ROWS).replace("(kN)", "(100 N)"), "parts.csv:1:6", "not a unit"),
        (joined(ROWS).replace("service", '"service'), "parts.csv:2", "quotation mark"),
        (joined(ROWS).removesuffix(";7000 N\n"), "parts.csv:3", "cut off"),
        (joined([ROWS[1], *ROWS]), "parts.csv:1", "above the headings"),
        ("ID,Width,Force,Cycles\nA,5,0,9,\nB,5,9,\n", "parts.csv:2", "quotes"),
        ("ID;Force;Force max\nA;1;2\n", "parts.csv:2:3", "by its parts"),
        ("ID;skip.buckling\nA;no\n", "parts.csv:2:2", "not a reason"),
        ("ID;bearings.2\nA;5 mm\n", "parts.csv:2:2", "bearings.1"),
        ("ID;Type;Force;Temperature\nA;plate;1;300\n;;2;\n", "warning parts.csv:3:3", "that load case only"),
        ("time,value\n1,2\n", "parts.csv:1", "headings"),
    ],
)
def test_a_fault_is_reported_by_row_and_column(read, text, where, words):
    [message] = read(text)[1]
    assert message.startswith(f"{where}: ")
    assert words in message


def test_a_condition_on_a_row_without_a_load_case_belongs_to_the_component(read):
    [component], _ = read("ID;Required;Force\nA;4;\n;;1 N\n;;2 N\n")
    assert component == {
        "id": "A",
        "required": "4",
        "loads": [{"id": "1", "force": "1 N"}, {"id": "2", "force": "2 N"}],
    }


def test_numeric_cells_have_one_reading_and_names_stay_names(read_workbook):
    def change(sheet):
        sheet["E2"].number_format = "0.0%"
        sheet["F2"].number_format = '0 "N"'

    head = ["ID", "Material", "Width [mm]", "Rotating", "Reliability [%]", "Force [kN]"]
    [component], messages = read_workbook([head, [1.5, 4340.0, 1.125, True, 0.999, 20]], change)
    assert not messages
    assert component == {
        "id": "1.5",
        "material": "4340",
        "geometry": {"width": "1.125e0 mm"},
        "fatigue": {"rotating": "true", "reliability": "99.9e0 %"},
        "loads": [{"id": "1", "force": "20 N"}],
    }


def test_a_merged_cell_holds_for_each_of_its_rows(read_workbook):
    [plate], _ = read_workbook(ROWS, lambda sheet: sheet.merge_cells("F2:F3"))
    assert [case["force"] for case in plate["loads"]] == ["5 kN", "5 kN"]


def test_every_sheet_with_a_table_is_read_and_any_other_is_named(read_workbook):
    def change(sheet):
        sheet.parent.create_sheet("Cover").append(["Crane"])
        more = sheet.parent.create_sheet("More")
        more["C5"], more["D5"], more["C6"], more["D6"] = "ID", "Type", "B", "lug"

    components, messages = read_workbook(ROWS, change)
    assert components == [PLATE, {"id": "B", "geometry": {"type": "lug"}}]
    assert str(components[1].place("id")) == "parts.xlsx[More]:6:3"
    assert messages == ['warning parts.xlsx: the sheet "Cover" has no known headings, and was not read']


@pytest.mark.parametrize(
    ("cell", "words"), [("=2*3", "not been calculated"), ("#DIV/0!", "#DIV/0!"), (datetime.date(2024, 1, 2), "a date")]
)
def test_a_cell_without_a_sound_value_is_an_error(read_workbook, cell, words):
    [message] = read_workbook([HEAD, [*ROWS[1][:5], cell]])[1]
    assert message.startswith("parts.xlsx:2:6: ")
    assert words in message


def test_the_zero_that_stands_in_for_a_formula_is_an_error_but_a_stored_result_is_read(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "parts.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["ID", "Width [mm]", "Force [N]"])
        sheet.write_row(1, 0, ["A", None, "=2*3"])
        sheet.write_formula(1, 1, "=2*4", None, 8)
    [component], [message] = outcome(tmp_path / "parts.xlsx")
    assert component["geometry"] == {"width": "8 mm"}
    assert message.startswith("parts.xlsx:2:3: this formula has not been calculated")


def test_a_workbook_that_unpacks_past_the_limit_is_refused(read_workbook, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", 2**20)
    [message] = read_workbook([HEAD, *([f"{number}" + "x" * 30_000] for number in range(50))])[1]
    assert "limit of 1 MiB" in message


def test_a_stray_cell_in_the_far_corner_is_refused_before_memory_is_set_aside(read_workbook):
    [message] = read_workbook(ROWS, lambda sheet: sheet.cell(1_048_576, 16_384, 1))[1]
    assert "row 1048576 and column 16384" in message


def test_a_damaged_text_table_gives_components_or_located_errors(read):
    chance = random.Random(4)
    pieces = [
        *'\n\r;,\t"[]().#-\0',
        "",
        "ID",
        "given.",
        "material.base.x;",
        "loads.",
        " min",
        "Tags;",
        ".1",
        "Load set;",
    ]
    for _ in range(1500):
        text = joined(ROWS)
        for _ in range(chance.randint(1, 5)):
            at = chance.randrange(len(text))
            text = text[:at] + chance.choice(pieces) + text[at + chance.randint(0, 4) :]
        assert all(message.removeprefix("warning ").startswith("parts.csv:") for message in read(text)[1])


def test_a_damaged_workbook_gives_components_or_located_errors(read_workbook, tmp_path):
    read_workbook([*ROWS, ["B", None, None, 1.5, "x", "=1"]])
    path = tmp_path / "parts.xlsx"
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if "theme" not in name}
    chance = random.Random(5)
    for _ in range(150):
        victim = chance.choice([*parts, *["xl/worksheets/sheet1.xml"] * 8])
        data = bytearray(parts[victim])
        data[chance.randrange(len(data))] = chance.choice(b'019AZs"<')
        with zipfile.ZipFile(path, "w") as archive:
            for name, part in (parts | {victim: bytes(data)}).items():
                archive.writestr(name, part)
        assert all(message.removeprefix("warning ").startswith("parts.xlsx:") for message in outcome(path)[1])
    path.write_bytes(b"ID,Type\n")
    assert "damaged" in outcome(path)[1][0]


@pytest.mark.parametrize(
    "text",
    [
        f"```csv\n{joined(ROWS, ',')}```\n",
        "```\n" + "".join(f"| {' | '.join(row)} |\n" for row in [HEAD, [":---"] * 6, *ROWS[1:]]) + "```",
    ],
)
def test_a_table_that_was_copied_from_markdown_is_read(read, text):
    assert read(text) == ([PLATE], [])


@pytest.mark.parametrize("total", ["Total;;;;;12", ";;Grand total:;;;12", ";;;Sum;;12", "Subtotal;1"])
def test_a_row_of_totals_is_left_out_and_named(read, total):
    components, [warning] = read(f"{joined(ROWS)}{total}\n")
    assert components == [PLATE]
    assert warning.startswith("warning parts.csv:4:")
    assert "left out" in warning


def test_a_component_or_a_load_case_may_be_called_total(read):
    components, messages = read(joined(ROWS) + "Total;4340;plate;9;a;1\nTotal;;;;b;2\nTotal;;;;c;2\n")
    assert ([len(component["loads"]) for component in components], messages) == ([2, 3], [])
    [plate], [warning] = read(joined(ROWS) + ";;;;Total;12\n")
    assert plate["loads"][2] == {"id": "Total", "force": "12 kN"}
    assert "was read as a load case" in warning


def test_a_unit_that_we_refuse_is_not_dropped_from_a_row_of_units_or_a_format(read, read_workbook):
    def show_kilograms(sheet):
        sheet["B2"].number_format = '0 "kg"'

    assert read("ID;Width;Force\n;mm;kg\nA;5;7\n")[0][0]["loads"][0]["force"] == "7 kg"
    assert read_workbook([["ID", "Force [N]"], ["A", 7]], show_kilograms)[0][0]["loads"][0]["force"] == "7 kg"
    assert read_workbook([["ID", "Force [kgf]"], ["A", 7]], show_kilograms)[0][0]["loads"][0]["force"] == "7 kgf"


@pytest.mark.parametrize(
    ("headings", "cells"),
    [("sx from [MPa],sx to [MPa]", "300,-100"), ("sx range [MPa],sx mean [MPa]", "400,100")],
)
def test_each_form_of_a_varying_load_has_its_columns(write, headings, cells):
    table = f"ID,Material,Type,given.Se [MPa],{headings}\nA,AISI 1045 CD,stress_state,250,{cells}\n"
    checks = designcheck.check(write("parts.csv", table)).components[0].checks
    [values] = [check.values for check in checks if check.rule == "fatigue.goodman"]
    assert (values["sa"], values["sm"]) == pytest.approx((200, 100))


def test_each_component_is_placed_at_its_own_row(write):
    head = "Brackets\nID,Material,Type,sx [MPa]\n"
    result = designcheck.check(write("parts.csv", head + "A,PC,stress_state,1\n,,,2\nB,PC,stress_state,1\n"))
    assert [component.line for component in result.components] == [3, 5]
