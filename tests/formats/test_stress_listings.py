"""The printed results of ANSYS, Abaqus, CalculiX and Nastran. In each, the first point is 1, 2, 3, 4, 5, 6."""

import random

import numpy as np
import pytest

from designcheck.formats.stresses import read_stresses
from designcheck.problems import InputError

ANSYS_PAGE = """\
 ***** POST1 NODAL STRESS LISTING *****
  LOAD STEP=     {}  SUBSTEP=     1
   TIME=    1.0000      LOAD CASE=   0

    NODE    SX          SY          SZ          SXY         SYZ         SXZ
"""
ANSYS = f"""\
 PRINT U    NODAL SOLUTION PER NODE
    NODE       UX           UY           UZ           USUM
       8   0.0000       0.1000       0.0000       0.1000
 PRINT S    NODAL SOLUTION PER NODE
{ANSYS_PAGE.format(1)}\
       8  1.0000      2.0000      3.0000      4.0000      5.0000      6.0000
       8-0.10000E+03-0.20000E+03 0.30000-100  0.0000      0.0000      0.0000
1
 00000000  VERSION=LINUX x64     10:00:00  JAN 01, 2024 CP=      0.500
 3 point bend
{ANSYS_PAGE.format(2)}\
       9  7.0000      0.0000      0.0000      0.0000      0.0000      0.0000

 MINIMUM VALUES
 NODE          8           8           9           9           9           9
 VALUE   -100.00     -200.00      0.0000      0.0000      0.0000      0.0000
"""
ABAQUS = """\
Field Output Report, written Mon Jan 01 10:00:00 2024

Source 1
---------
   Step: Step-1
   Frame: Increment      1: Step Time =    1.000
Field Output reported at integration points for part: LUG-1

   Element Label  Int  S.Max. Prin   S.S11   S.S22   S.S33   S.S12   S.S13   S.S23
                   Pt       @Loc 1  @Loc 1  @Loc 1  @Loc 1  @Loc 1  @Loc 1  @Loc 1
----------------------------------------------------------------------------------
               3    7        12.12      1.      2.      3.      4.      6. 5.E+00

  Minimum                    12.12      1.      2.      3.      4.      6.      5.
      At Element                 3       3       3       3       3       3       3
          Int Pt                 7       7       7       7       7       7       7
           Total             12.12      1.      2.      3.      4.      6.      5.

Field Output reported at nodes for part: LUG-1
      Node Label            U.U1
                          @Loc 1
--------------------------------
               1             0.5

   Step: Proof load
Field Output reported at nodes for part: LUG-1
      Node Label   S.S11   S.S11   S.S22   S.S22
                  @Loc 1  @Loc 2  @Loc 1  @Loc 2
------------------------------------------------
   S.S12   S.S12
  @Loc 1  @Loc 2
----------------
               9     10.    -10.     20.    -20.
     30.    -30.
"""
DAT = """\
 displacements (vx,vy,vz) for set NALL and time  0.1000000E+01

         1  0.000000E+00  0.000000E+00  0.000000E+00

 stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set EALL and time  0.1000000E+01

         3   7  1.000000E+00  2.000000E+00  3.000000E+00  4.000000E+00  6.000000E+00  5.000000E+00 _shell_0000000003

                    E I G E N V A L U E    N U M B E R     1

 stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set EALL and time  0.2000000E+01

         3   7  1.000000E+09  0.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00

 stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set EALL and time  0.2000000E+01

         3   7 -7.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  1.000000E+02
"""
FRD = f"""\
    1C
    1UUSER
    1PSTEP                         1           1           4
  100CL  101 1.000000000{2:12}{0:22}    1           1
 -4  STRESS      6    1
{"".join(f" -5  {name}         1    4    1    1{chr(10)}" for name in ("SXX", "SYY", "SZZ", "SXY", "SYZ", "SZX"))}\
 -1         8 1.00000E+00 2.00000E+00 3.00000E+00 4.00000E+00 5.00000E+00 6.00000E+00
 -1         9-1.00000E+02-2.00000E+02 0.00000E+00 0.00000E+00 0.00000E+00-7.00000E+00
 -3
 9999
"""
NASTRAN_PAGE = f"1    BRACKET{'NASTRAN  1/ 1/24   PAGE     1':>100}\n0{'SUBCASE 20':>118}\n"
SOLID = """\
                   S T R E S S E S   I N    T E T R A H E D R O N   S O L I D   E L E M E N T S   ( C T E T R A )
  ELEMENT-ID    GRID-ID        NORMAL              SHEAR             PRINCIPAL       -A-  -B-  -C-     PRESSURE
"""
SOLID_POINT = """\
0         4           0GRID CS  4 GP
0                CENTER  X   1.000000E+00  XY   4.000000E+00   A   1.212E+01  LX-0.10-0.70-0.70  -2.0E+00  1.53E+01
                         Y   2.000000E+00  YZ   5.000000E+00   B  -4.071E+00  LY-0.10 0.71-0.69
{}\
                         Z   3.000000E+00  ZX   6.000000E+00   C  -2.052E+00  LZ 0.99 0.00-0.15
"""
NASTRAN = f"""\
{NASTRAN_PAGE}{SOLID.replace("S T R E S S E S", "S T R A I N S")}{SOLID_POINT.format("")}\
{NASTRAN_PAGE}{SOLID}{SOLID_POINT.format(NASTRAN_PAGE + SOLID)}{NASTRAN_PAGE}\
                                     S T R E S S E S   I N   R O D   E L E M E N T S      ( C R O D )
            14    2.000000E+04             -1.000000E+01
{NASTRAN_PAGE}\
              S T R E S S E S   I N   Q U A D R I L A T E R A L   E L E M E N T S   ( Q U A D 4 )    OPTION = BILIN
      ID      GRID-ID   DISTANCE        NORMAL-X      NORMAL-Y      SHEAR-XY      ANGLE    MAJOR   MINOR  VON MISES
0         6    CEN/4  -5.000000E-01   1.000000E+01  2.000000E+01  3.000000E+01   49.7   4.5E+01 -1.5E+01  5.5E+01
                       5.000000E-01   1.100000E+01  0.0           0.0             0.0   1.1E+01  0.0      1.1E+01
                  15  -5.000000E-01   1.200000E+01  0.0           0.0             0.0   1.2E+01  0.0      1.2E+01
                       5.000000E-01   1.300000E+01  0.0           0.0             0.0   1.3E+01  0.0      1.3E+01
{NASTRAN_PAGE}\
                           S T R E S S E S   I N   T R I A N G U L A R   E L E M E N T S   ( T R I A 3 )
0       8   -5.000000E-01      1.400000E+01   0.0            0.0             0.0   1.4E+01  0.0      1.4E+01
             5.000000E-01      1.500000E+01   0.0            0.0             0.0   1.5E+01  0.0      1.5E+01
1                                        * * * END OF JOB * * *
"""
FIRST = [1, 2, 3, 4, 5, 6]


@pytest.fixture
def read(tmp_path):
    def read(text, name="result.txt"):
        (tmp_path / name).write_bytes(text.encode("latin-1"))
        passed_over = []
        blocks = read_stresses(tmp_path / name, name, "unstated", passed_over, lambda count: None)
        points = [
            (block.step, block.label(at), row) for block in blocks for at, row in enumerate(block.tensor.T.tolist())
        ]
        return points, passed_over

    return read


def test_an_ansys_listing_gives_every_row_of_every_page_but_not_its_extremes(read):
    points, passed_over = read(ANSYS)
    assert points == [("1", "8", FIRST), ("1", "8", [-100, -200, 3e-101, 0, 0, 0]), ("2", "9", [7, 0, 0, 0, 0, 0])]
    assert "the listing of U" in passed_over


def test_an_ansys_listing_without_headings_is_in_its_own_order(read):
    assert read(" PRINT S    NODAL SOLUTION PER NODE\n  8  1. 2. 3. 4. 5. 6.\n")[0] == [("", "8", FIRST)]


def test_an_ansys_listing_by_element_names_element_and_node(read):
    text = " PRINT S    ELEMENT SOLUTION PER ELEMENT\n ELEMENT=  3  SOLID187\n"
    text += " NODE S1 S2 S3 SINT SEQV\n 8 3. 2. 1. 2. 1.7\n"
    assert read(text)[0] == [("", "element 3, node 8", [3, 2, 1, 0, 0, 0])]


def test_an_abaqus_report_gives_each_step_and_both_faces_of_a_shell(read):
    points, passed_over = read(ABAQUS)
    assert points == [
        ("1", "element 3, point 7", FIRST),
        ("Proof load", "node 9, location 1", [10, 20, 0, 30, 0, 0]),
        ("Proof load", "node 9, location 2", [-10, -20, 0, -30, 0, 0]),
    ]
    assert passed_over[0] == "the table of U.U1"


def test_a_calculix_printout_has_xz_before_yz_and_its_mode_shapes_are_not_loads(read):
    assert read(DAT) == (
        [("1", "element 3, point 7", FIRST), ("2", "element 3, point 7", [-7, 0, 0, 0, 100, 0])],
        ["displacements", "mode shapes"],
    )


def test_a_calculix_printout_that_numbers_its_steps_is_followed(read):
    points, _ = read("   S T E P       5\n   INCREMENT     2\n" + DAT)
    assert points[0] == ("5", "element 3, point 7, increment 2", FIRST)


@pytest.mark.parametrize("text", [FRD, FRD.replace("E+0", "E+00").replace("E+000 ", "E+000")])
def test_a_calculix_result_file_is_split_where_its_numbers_touch(read, text):
    assert read(text)[0] == [("4", "8", FIRST), ("4", "9", [-100, -200, 0, 0, 0, -7])]


def test_a_nastran_printout_gives_solids_across_pages_and_shells_but_no_strains(read):
    points, passed_over = read(NASTRAN)
    assert points[:2] == [
        ("20", "element 4, node center", FIRST),
        ("20", "element 6, node center, fibre -0.5", [10, 20, 0, 30, 0, 0]),
    ]
    assert [(label, row[0]) for _, label, row in points[2:]] == [
        ("element 6, node center, fibre 0.5", 11),
        ("element 6, node 15, fibre -0.5", 12),
        ("element 6, node 15, fibre 0.5", 13),
        ("element 8, fibre -0.5", 14),
        ("element 8, fibre 0.5", 15),
    ]
    assert passed_over == ["strains", "stresses in rod elements"]


@pytest.mark.parametrize("bad", ["NaN", "Infinity", "**********", "1.0E+38", ""])
@pytest.mark.parametrize(
    ("text", "number"),
    [
        (ANSYS, "1.0000      2"),
        (ANSYS, "7.0000"),
        (ABAQUS, "5.E+00"),
        (DAT, "-7.000000E+00"),
        (FRD, "-7.00000E+00"),
        (NASTRAN, "1.200000E+01"),
        (NASTRAN, "-5.000000E-01      1.4"),
    ],
    ids=["ansys", "ansys again", "abaqus", "dat", "frd", "nastran", "nastran again"],
)
def test_a_number_that_is_not_one_is_refused_at_its_line(read, text, number, bad):
    at, width = text.index(number), len(number.split()[0])
    with pytest.raises(InputError) as raised:
        read(text[:at] + bad.rjust(width) + text[at + width :])
    assert raised.value.problems[0].line == text.count("\n", 0, at) + 1


@pytest.mark.parametrize(
    "text",
    [
        ANSYS[: ANSYS.index("0.30000-100")],
        ABAQUS[: ABAQUS.index("     30.")],
        DAT[:-2],
        DAT[:-5],
        DAT[: DAT.index("         3   7 -7")],
        FRD[: FRD.index(" -1         9")],
        FRD[: FRD.index(" 9999")],
        NASTRAN[: NASTRAN.index("0       8")],
    ],
    ids=range(8),
)
def test_a_file_that_is_cut_off_is_refused(read, text):
    with pytest.raises(InputError, match=r"result\.txt:\d+: .*cut off"):
        read(text)


def test_a_file_with_other_results_only_says_what_it_holds(read):
    with pytest.raises(InputError, match=r"no stresses.*displacements"):
        read(DAT[: DAT.index(" stresses")])


@pytest.mark.parametrize(("name", "words"), [("model.op2", r"\.f06"), ("model.bin", "binary")])
def test_a_binary_file_is_refused(read, name, words):
    with pytest.raises(InputError, match=words):
        read("\4\0\0\0\3\0\0\0\4\0\0\0\14\0\0\0NASTRAN ", name)


@pytest.mark.parametrize("text", [ANSYS, ABAQUS, DAT, FRD, NASTRAN], ids=["ansys", "abaqus", "dat", "frd", "nastran"])
def test_a_damaged_listing_gives_finite_numbers_or_a_located_error(read, text):
    chance = random.Random(2)
    for _ in range(400):
        damaged = text
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(damaged))
            piece = chance.choice([*"\n -.*1E(\xb2\f", "", "nan", text[at // 2 :][:90]])
            damaged = damaged[:at] + piece + damaged[at + chance.choice([0, 1, 1, 30, 200]) :]
        try:
            assert np.isfinite([row for *_, row in read(damaged)[0]]).all()
        except InputError as error:
            assert all(problem.file and problem.line for problem in error.problems)
