import json

import numpy as np
import pytest

PART = """
id: C
material: {{yield_strength: 400 MPa, behaviour: ductile}}
geometry: {{type: stress_field}}
methods: {{yield: [von_mises, tresca]}}
loads: [{{id: service, file: field.csv{more}}}]
"""


def checks(cli, write, text, more=", unit: MPa"):
    write("field.csv", text)
    done = cli("check", write("part.yaml", PART.format(more=more)), "--format", "json")
    return json.loads(done.out)["components"][0]["checks"] if done.out else done.err


def test_every_point_is_checked_and_the_ten_worst_are_named(cli, write):
    parts = np.random.default_rng(5).normal(0, 50, (70_000, 6)).round(3)
    tensors = parts[:, [0, 3, 5, 3, 1, 4, 5, 4, 2]].reshape(-1, 3, 3)
    s3, s2, s1 = np.linalg.eigvalsh(tensors).T
    rows = [f"{node + 1}," + ",".join(map(str, row)) for node, row in enumerate(parts.tolist())]
    field_checks = checks(cli, write, "\n".join(["Node,SX,SY,SZ,SXY,SYZ,SXZ", *rows, ""]))
    for check, stress in zip(
        field_checks, (np.sqrt(((s1 - s2) ** 2 + (s2 - s3) ** 2 + (s3 - s1) ** 2) / 2), s1 - s3), strict=True
    ):
        worst = np.argsort(-stress)[:10]
        assert (check["points"], check["failing_points"]) == (70_000, np.count_nonzero(400 / stress < 1.5))
        assert [point["point"] for point in check["worst_points"]] == [str(index + 1) for index in worst]
        assert (check["point"], check["factor"]) == (str(worst[0] + 1), pytest.approx(400 / stress.max()))


STEPS = "Step,Node,SX,SY,SXY\n1,7,100,0,0\n2,7,200,0,0\n"


def test_every_step_is_checked_unless_one_is_chosen(cli, write):
    assert [checks(cli, write, STEPS)[0][key] for key in ("point", "factor")] == ["step 2, 7", 2]
    assert checks(cli, write, STEPS, ", unit: MPa, step: 1")[0]["factor"] == 4
    assert 'no step "3"; expected one of: 1, 2' in checks(cli, write, STEPS, ", unit: MPa, step: 3")


def test_the_unit_comes_from_the_input_or_the_file_and_they_must_agree(cli, write):
    stated = "Node,SX [kPa],SY [kPa],SXY [kPa]\n7,100000,0,0\n"
    assert checks(cli, write, stated, "")[0]["factor"] == pytest.approx(4)
    assert "states its unit as kPa" in checks(cli, write, stated)
    assert "states no unit" in checks(cli, write, STEPS, "")


def test_a_scale_multiplies_the_field_and_can_be_solved_for(cli, write):
    assert checks(cli, write, STEPS, ", unit: MPa, scale: -2")[0]["factor"] == pytest.approx(1)
    write("part.yaml", PART.format(more=", unit: MPa"))
    solved = json.loads(cli("solve", "--component", "C", "--for", "scale", "--format", "json").out)
    assert solved["value"] == pytest.approx(400 / 1.5 / 200)


def test_one_point_that_lacks_data_makes_the_field_incomplete(cli, write):
    write("field.csv", "Node,SX,SY,SXY\n" + "".join(f"{node},{node},0,0\n" for node in range(1, 30)) + "30,-1,0,0\n")
    brittle = (
        PART.format(more=", unit: MPa").replace("yield_strength", "ultimate_strength").replace("ductile", "brittle")
    )
    (check,) = json.loads(cli("check", write("part.yaml", brittle), "--format", "json").out)["components"][0]["checks"]
    assert (check["status"], check["point"]) == ("incomplete", "30")
