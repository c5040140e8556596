"""Rainflow counting, against ASTM E1049's example and the four-point rule."""

from collections import Counter

import numpy as np
import pytest

from designcheck.mechanics.counting import count_cycles
from rules.handbook_fatigue import rainflow

ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]


def counts(series, repeating=False):
    high, low, times = count_cycles(np.array(series, dtype=float), repeating)
    return {(top, bottom): n for top, bottom, n in zip(high.tolist(), low.tolist(), times.tolist(), strict=True) if n}


def by_range(cycles):
    ranges = Counter()
    for (high, low), n in cycles.items():
        ranges[high - low] += n
    return ranges


def test_the_example_of_astm_e1049_leaves_its_residue_as_half_cycles():
    assert by_range(counts(ASTM)) == {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}


def test_the_example_of_astm_e1049_closes_when_it_repeats():
    assert counts(ASTM, repeating=True) == {(1, -2): 1, (3, -1): 1, (4, -3): 1, (5, -4): 1}


@pytest.mark.parametrize("repeating", [False, True])
def test_random_histories_count_as_by_the_four_point_rule(repeating):
    rng = np.random.default_rng(1049)
    for size in [*range(2, 40), 3000] * 3:
        for series in (rng.normal(size=size), rng.integers(-3, 4, size), rng.normal(size=size).cumsum()):
            assert counts(series, repeating) == rainflow(series.tolist(), repeating)


def test_a_repeating_history_counts_what_one_more_pass_adds():
    series = np.random.default_rng(4).normal(size=50).tolist()
    assert Counter(counts(series * 4)) - Counter(counts(series * 3)) == counts(series, repeating=True)


@pytest.mark.parametrize("series", [[0, 5], [5, 0], [0, 1, 1, 4, 5, 5]])
def test_a_history_that_never_turns_is_half_a_cycle_or_a_whole_one_if_it_repeats(series):
    assert (counts(series), counts(series, repeating=True)) == ({(5, 0): 0.5}, {(5, 0): 1})


@pytest.mark.parametrize("repeating", [False, True])
def test_a_flat_history_keeps_its_level_and_has_no_cycle(repeating):
    assert [column.tolist() for column in count_cycles(np.full(5, 7.0), repeating)] == [[7], [7], [0]]
