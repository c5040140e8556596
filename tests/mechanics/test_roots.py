import numpy as np
from pytest import approx

from designcheck.mechanics.roots import first_crossing


def crossing(residual, *starts):
    with np.errstate(all="ignore"):
        return first_crossing(lambda x, _: residual(x), np.array(starts, dtype=float))


def test_a_crossing_is_found_from_either_side_and_returned_on_the_safe_one():
    root = crossing(lambda x: x**3 - 5, 1e-6, 1, 2, 1e6)
    assert root.value == approx(5 ** (1 / 3), rel=1e-11)
    assert (root.value**3 <= 5).all()


def test_a_trial_that_lands_exactly_on_the_root_is_the_answer():
    assert crossing(lambda x: x - 4, 4, 4 * 1.3, 5, 100, 1).value == approx(4, rel=1e-11)


def test_no_crossing_gives_infinity_above_and_zero_below():
    assert crossing(lambda x: -np.ones_like(x), 1).value == np.inf
    assert crossing(np.ones_like, 1).value == 0


def test_a_range_that_ends_first_is_not_a_crossing():
    root = crossing(lambda x: np.where(x <= 3, x - 4, np.nan), 1)
    assert (root.value[0], root.in_range[0]) == (approx(3), False)
