"""The worked steps stay true where loads peak at different times, or the cycles of a sum take different formulas."""

import re

import pytest
import yaml

from duty.by_hand import GIVEN, POINT, between, in_step
from parts import STEEL, component


@pytest.fixture
def explained(cli, write):
    def explained(loads, geometry=POINT):
        path = write("part.yaml", yaml.safe_dump(component(geometry, loads, STEEL, given=GIVEN)))
        return cli("explain", path, "--component", "C").out

    return explained


def section(text, rule):
    return text.partition(f"\n{rule} on ")[2].partition("\n\n")[0]


def test_a_load_at_its_lowest_is_never_called_max(explained):
    steps = section(explained({"sx": between(20, 120), "sy": between(-100, 10)}), "fatigue.goodman")
    assert "σ_x,A = 120 MPa" in steps and "σ_y,A = −100 MPa" in steps
    assert "A and B are the two ends" in steps and ",max" not in steps


def test_loads_that_rise_together_keep_max_and_min(explained):
    steps = section(explained({"sx": in_step(20, 120), "sy": in_step(-100, 10)}), "fatigue.goodman")
    assert "σ_y,max = 10 MPa" in steps and "A and B" not in steps


def test_the_inputs_keep_the_direction_of_a_load_in_step(explained):
    assert "from 10 MPa to -100 MPa, in step (mean -45 MPa, amplitude 55 MPa)" in explained({"sy": in_step(10, -100)})


SPECTRUM = {"blocks": [{"cycles": 10**4, "sx": between(-300, 300)}, {"cycles": 10**4, "sx": between(-90, 90)}]}


@pytest.mark.parametrize("rule", ["fatigue.goodman", "life.miner"])
def test_each_row_of_a_damage_sum_is_its_cycles_over_its_life(explained, rule):
    rows = re.findall(r"(?m)^ +(10000) +\S+ +\S+ +(\S+) +(\S+)$", section(explained(SPECTRUM), rule))
    assert len(rows) == 2
    for cycles, life, damage in rows:
        assert float(cycles) / float(life.replace("∞", "inf")) == pytest.approx(float(damage), rel=1e-3)


@pytest.mark.parametrize("rule", ["fatigue.goodman", "life.miner"])
def test_haibachs_formula_is_shown_though_the_cycle_that_counts_most_is_above_the_limit(explained, rule):
    assert "^(2·k − 1)" in section(explained(SPECTRUM), rule).partition("takes another formula")[2]


def test_a_sum_with_a_swing_says_why_its_blocks_have_fewer_cycles(explained):
    blocks = [{"cycles": 40, "sx": between(150, 300)}, {"cycles": 25, "sx": between(-300, -150)}]
    text = explained({"blocks": blocks})
    assert re.search(r"swing: sx .* -300 MPa to 300 MPa .* between the blocks", text)
    assert "the block has one fewer" in section(text, "life.miner")
    assert "one fewer" not in section(text, "yield.von_mises") + explained(SPECTRUM)


def test_on_one_line_a_quotient_is_bracketed_before_it_is_multiplied(explained):
    strut = {"type": "round_bar", "diameter": "30 mm", "length": "1 m"}
    assert "sec((π / 2)·√(" in explained({"force": "-10 kN", "moment": "100 N*m"}, strut)
