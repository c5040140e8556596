"""Histories as loggers, test machines and spreadsheets write them: every sample is read, in the right unit."""

import openpyxl
import pytest

import designcheck
from designcheck.formats import chunks
from designcheck.formats.histories.reading import read_history
from designcheck.problems import InputError, Place, Problems, Source

ROWS = "0,10\n1,50\n2,5\n3,40\n"
SAMPLES = [10, 50, 5, 40]
TOA5 = """\
"TOA5","Hoist","CR1000","7","CR1000.Std.32","CPU:hoist.CR1","3","Fast"
"TIMESTAMP","RECORD","Load"
"TS","RN","kN"
"","","Min"
""" + "".join(f'"2025-05-06 08:00:0{second}",{second},{load}\n' for second, load in enumerate(SAMPLES))
LVM_SEGMENT = (
    "\t\nChannels\t1\t\nSamples\t2\t\nDate\t2025/05/06\t\nY_Unit_Label\tkN\t\nX_Dimension\tTime\t\nX0\t0.0\t\n"
    "Delta_X\t0.5\t\n***End_of_Header***\t\t\nX_Value\tLoad\tComment\n"
)
LVM = (
    "LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\n***End_of_Header***\t\n"
    f"{LVM_SEGMENT}0.0\t10.0\thook on\n0.5\t50.0\n{LVM_SEGMENT}1.0\t5.0\n1.5\t40.0\n"
)


@pytest.fixture
def read(write):
    def read(text, column="Load"):
        problems = Problems()
        series = read_history(write("g.csv", text.encode()), "g.csv", column, "unstated", Place(Source("p")), problems)
        return series.samples.tolist(), series.unit, [str(warning) for warning in problems.warnings]

    return read


@pytest.fixture
def peak(write):
    """The greatest force in newtons, from the stress in a bar of 1 mm² that the whole program finds."""

    def peak(text, unit, column=2, file="g.csv"):
        if text is not None:
            write(file, text.encode())
        history = f"{{file: {file}, column: '{column}', as: force{f', unit: {unit}' if unit else ''}}}"
        part = write(
            "part.yaml",
            f"""
            id: C
            material: {{yield_strength: 500 MPa, elongation: 20 %}}
            geometry: {{type: rectangular_bar, width: 1 mm, thickness: 1 mm}}
            loads: [{{id: trip, history: {history}}}]
            """,
        )
        checks = designcheck.check(part).components[0].checks
        return next(check.values["svm"] for check in checks if check.rule == "yield.von_mises")

    return peak


@pytest.mark.parametrize(
    ("headings", "unit", "words"),
    [
        *[
            (f"Time,{heading}", "N", words)
            for heading, words in {
                "Load [kg]": "unit: kgf", "Load (kg)": "unit: kgf", "Load (Kg)": "unit: kgf", "load_kg": "unit: kgf",
                "Load in tonnes": "unit: tf", "Load (t)": "unit: tf", "Load / t": "unit: tf", "Load {tons}": "unit: tf",
                "Load [10^3 N]": "multiplier", "Load (10³ N)": "multiplier", "Load (1000 N)": "multiplier",
                "Load [1e3 N]": "multiplier", "Load [N x 1000]": "multiplier", "Load x1000 [N]": "multiplier",
                "Load [N] (x10^3)": "multiplier", "Load (thousands of N)": "multiplier", "Load (x1000)": "x1000",
                "Load [V]": "not known", "Load (V)": "not known", "Load (mV/V)": "not known", "Load (µε)": "not known",
                "Load [furlong]": "furlong", "Load (counts)": "counts", "Load [mN]": "mN", "Load (%)": "pure number",
                "Stroke (mm)": "a length", "Stroke_mm": "a length", "Torque_Nm": "a moment", "t [s]": "a time",
                "Load [kN] (left)": "kN", "Load (kN) left": "kN", '"Load (kN, tension +)"': "kN", "kN": "kN",
                "Load_kN_Avg": "kN", "Load (in kN)": "kN", "Load (klbs)": "klbs",
            }.items()
        ],
        ("Load,Time", "N", "a time"),
        ("Time,Load\ns,kg", "N", "kg"),
        ("Time,Load\ns,t", "N", "unit: tf"),
        ("Time,Load\ndate,kN", "N", "kN"),
        ("Time,Load\nUnits,kN", "N", "kN"),
        ("Time,Load\ns,10^3 N", "N", "multiplier"),
        ("Time,Load\ns,N\n,x1000", "N", "multiplier"),
        ("Time,Load\n1,kN", "N", "kN"),
        ("Time,Load\ns,kN\n,left\nraw,filtered\nA,B", "N", "kN"),
        ("Time,Load\n# s,kN", "N", "kN"),
        ("s,kN\nTime,Load", "N", "kN"),
        ("Time [s],Load [V]\nch1,ch2", "N", "not known"),
        ("Time,Load [kN]\ns,N", "N", "two units"),
        ("Time,Load [kN],Comment", "N", "kN"),
        ("# Units: kN\nTime,Load", "N", "kN"),
        ("Force unit,kN\n\nTime,Load", "N", "kN"),
        ("All loads are in kN\nTime,Load", "N", "kN"),
        ("# time (s) load (kN)", "N", "kN"),
        ("Time,Load [kg]", None, "unit: kgf"),
        ("Time,Load [t]", "kgf", "unit: tf"),
    ],
)  # fmt: skip
def test_a_unit_in_the_file_never_gives_way(peak, headings, unit, words):
    with pytest.raises(InputError) as raised:
        peak(f"{headings}\n{ROWS}", unit)
    assert "g.csv" in str(raised.value)
    assert words in raised.value.problems[0].message


@pytest.mark.parametrize(
    ("headings", "unit", "newtons"),
    [
        *[
            (f"Time,{heading}", "kN", 1000)
            for heading in (
                "Load (left)", "Load [left]", "Load (ch 2)", "Load (S1)", "Load (A)", "Load (left/right)", "F(t)",
                "F_t", "Load (min)", "Force (F)", "Load (100 kN cell)", "Load [10^3 N]", "Load [N x 1000]",
                "Load [hook] [kN]", "Load N [kN]", "Load (V) [kN]", "Load [кН]", "Load [-]", "N", "Tie bar",
                "Load (in kN)", "Gauge X10",
            )
        ],
        ("Time,Load [kg]", "kgf", 9.80665),
        ("Time,Load (tonnes)", "tf", 9806.65),
        ("Time,Load\ns,t", "tf", 9806.65),
        ("Time,Load [kN] (left)", None, 1000),
        ("Time,Load [kN]\ns,kilonewtons", None, 1000),
        ("Length unit,mm\nStress unit,MPa\nTime,Load", "kN", 1000),
        ("Load cell,50 kN\nTime,Load", "N", 1),
        ("Max force [kN],0.05\n\nTime,Load", "N", 1),
        ("Units: kN\nTime,Load [N]", "N", 1),
        ("Operator,Tom\nCycles,Load", "kN", 1000),
        ("Operator,Tom\nTime,V", "kN", 1000),
        ("Time,Force N\ns,kN", None, 1000),
    ],
)  # fmt: skip
def test_a_remark_or_a_unit_that_agrees_is_no_error(peak, headings, unit, newtons):
    assert peak(f"{headings}\n{ROWS}", unit) == pytest.approx(50 * newtons)


def test_an_unknown_word_in_the_row_of_units_is_a_unit(peak):
    with pytest.raises(InputError, match="furlong"):
        peak(f"Time,Load\ns,furlong\n{ROWS}", "N", column="Load")


def test_a_column_may_be_called_as_a_unit_is(peak):
    assert peak("N\n10\n50\n", "kN", column="N") == pytest.approx(50_000)
    assert peak("N\n10\n50\n", None, column=1) == pytest.approx(50)
    assert peak("Run 4\nM\n10\n50\n", "kN", column="M") == pytest.approx(50_000)


def test_a_unit_in_the_format_of_a_workbooks_cells_counts(peak, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Time", "Load"], [0, 10], [1, 50]):
        book.active.append(row)
    book.active["B2"].number_format = book.active["B3"].number_format = '0 "kg"'
    book.save(tmp_path / "g.xlsx")
    assert peak(None, "kgf", file="g.xlsx") == pytest.approx(50 * 9.80665)
    with pytest.raises(InputError, match="kg"):
        peak(None, "N", file="g.xlsx")


@pytest.mark.parametrize("chunk_bytes", [2**20, 400])
@pytest.mark.parametrize(
    "text",
    [
        TOA5,
        TOA5.replace('"', "").replace(",", ";"),
        LVM,
        LVM.replace("\t", ","),
        LVM.replace(".", ","),
        f"Time,Load\ns,kN\n,left\n{ROWS}",
        f'Time,"Load\n[kN]"\n{ROWS}',
        f"Time,Load [kN],Comment\n{ROWS}".replace("1,50", "1,50,hook on"),
        "Time,Load,Stroke\ns,kN\n" + ROWS.replace("\n", ",7\n"),
        "Time,Load\ns,kN\n0,10\n1,50\nTime,Load\ns,kN\n2,5\n3,40\n",
        f'Results\n,Specimen,Peak load\n,,(N)\n"1","A","50000"\n"2","B","48000"\n\nTime,Load\n(s),(kN)\n{ROWS}',
        f"Specimen,Peak\n1,50\n2,48\nTime,Load [kN]\n{ROWS}",
        "".join(f"Setting {number},{number}\n" for number in range(9)) + "Time;Load [kN]\n" + ROWS.replace(",", ";"),
        f"```csv\nTime,Load [kN]\n{ROWS}```\n",
        "```\n| Time | Load [kN] |\n|:---|---:|\n| 0 | 10 |\n| 1 | 50 |\n| 2 | 5 |\n| 3 | 40 |\n```",
        'Time,Load [kN],Remark\n0,10,"hook on,\n\nsaid ""slack"",\n# taken up"\n1,50,\n2,5,2" pin\n3,40,3" pin\n',
        'Time,Remark,Load [kN],More\n0,"a\nb",10,"c\nd"\n1,,50,\n2,,5,\n3,,40,\n',
        'Time,Load [kN],Remark\n0,10,"hook on\n1,50,ok\n2,5,"fine"\n3,40,ok\n',
        "Time,Load [kN]\n########,10\n########,50\n########,5\n########,40\n",
        "Time,Load [kN]\n#####,10\n2025-05-06 08:00,50\n2025-05-06 08:01,5\n2025-05-06 08:02,40\n",
        "Time Load[kN]\n0 10\n######## 50\n2 5\n3 40\n",
        "########\nTime,Load [kN]\n########\n0,10\n### run 2 ###\n### 2\n1,50\n########,\n2,5\n# Rate,100\n3,40\n",
        "########\n# rig 4\n########\nLoad [kN]\n10\n50\n#####\n# run 2\n#####\n5\n40\n",
        "########\nLoad [kN]\n########\n10\n50\n5\n40\n",
        "Event,Load [kN]\nstart,10\nlift,50\nmin,5\nmax,40\n",
        "Time,Load [kN],Remark\n0,10,\n1,50,\n2,5,min\n3,40,max\n",
    ],
)
def test_every_sample_is_read_by_the_name_of_its_column(read, monkeypatch, text, chunk_bytes):
    monkeypatch.setattr(chunks, "CHUNK_BYTES", chunk_bytes)
    assert read(text) == (SAMPLES, "kN", [])


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (f"Time,Load\n{ROWS}Max,50\nMin,5\n", 6, "(Max, Min) were taken for a summary"),
        (f"Time,Load\n{ROWS}\nResults\nMean:,26.25\nStd dev,22\nCrest,2\n\n", 7, "summary, and left out"),
        (f"Time,Load\n{ROWS}TOTAL,105", 6, "summary, and left out"),
        ("Load,Time\n10,0\n50,1\n5,2\n40,3\n105,Total\n", 6, "summary, and left out"),
        ("Time,Load,Note\n" + ROWS.replace("\n", ",\n") + ",26.25,Average\n", 6, "summary, and left out"),
        ("Time,Load\n08:00,10\n08:01,50\n08:02,5\n08:03,40\nMax load,50\n", 6, "summary, and left out"),
        ("Load\n10\n50\n5\n40\n\nMax: 50\n", 7, "summary, and left out"),
        ("Time,Load\n0,10\n1,50\n2,5\nend,40\n", 5, '"end" was read'),
        ("Time,Load\n0,10\n1,50\nMin,5\n3,40\n", 4, "rows follow it"),
        ("Time,Load\n0,10\n#2,90\n1,50\n% 2,90\n2,5\n3,40\n", 3, "as were 1 more"),
        (f"Time,Load\n#0,90\n{ROWS}", 2, "skipped as a comment"),
        ("Load\n10\n50\n!90\n5\n40\n", 4, "skipped as a comment"),
        ('Time,Load,Remark\n0,10,"a\n1,90,b"\n1,50,\n2,5,\n3,40,\n', 3, "skipped as a comment"),
        (f"Time,Load (100 N)\n{ROWS}", 1, "not taken for a unit"),
    ],
)
def test_what_may_or_may_not_be_a_sample_gets_a_warning(read, text, line, words):
    samples, _, [warning] = read(text)
    assert samples == SAMPLES
    assert warning.startswith(f"g.csv:{line}: ")
    assert words in warning


@pytest.mark.parametrize("dropout", [-9999, -9999.9, 99999, -7999, -32768, -999])
def test_a_loggers_number_for_no_sample_gets_a_warning(read, dropout):
    samples, _, [warning] = read(f"Time,Load\n0,10\n# paused\n1,{dropout}\n2,5\n")
    assert samples == [10, dropout, 5]
    assert warning.startswith(f"g.csv:4: {dropout} was read as a sample")


def test_a_true_sample_of_that_size_gets_none(read):
    assert read("Load\n-9950\n-9999\n20\n")[2] == []


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("Load\n10\n########\n5\n", 3, "widen the column"),
        ("Load\n########\n10\n5\n", 2, "widen the column"),
        ("Load\n10\n5\n###\n", 4, "widen the column"),
        ("Time,Load\n0,10\n########,########\n2,5\n", 3, "widen the column"),
        ("Time,Load\n0,10\n1,50\n2,5\n3,overload\n", 5, "finite"),
        ("Time,Load\n0,10\n1,50\n2,5\n3,MAX\n", 5, "finite"),
        ('Time,Load,Remark\n0,10,"a\nb"\n1,x,c\n2,5,d\n', 4, "finite"),
        (TOA5.replace(",50", ',"NAN"'), 6, "finite"),
        ("Y_Unit_Label\tN".join(LVM.rsplit("Y_Unit_Label\tkN", 1)), 21, "finite"),
    ],
)
def test_a_sample_that_cannot_be_read_is_an_error_at_its_line(read, text, line, words):
    with pytest.raises(InputError, match=rf"^g\.csv:{line}: .*{words}"):
        read(text)


@pytest.mark.parametrize("time", ["{}", '"{}"'])
def test_line_breaks_and_a_summary_are_read_wherever_a_chunk_ends(read, monkeypatch, time):
    rows = "".join(f'{time.format(number)},{number},"a\nb"\n' for number in range(300))
    for chunk_bytes in range(500, 530):
        monkeypatch.setattr(chunks, "CHUNK_BYTES", chunk_bytes)
        samples, _, [warning] = read(f"Time,Load,Remark\n{rows}Max,299,\nMin,0,\nMean,149.5,\n")
        assert samples == list(range(300))
        assert warning.startswith("g.csv:602: ")
