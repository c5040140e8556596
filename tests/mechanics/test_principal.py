import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from designcheck.mechanics.principal import principal_stresses


def ours(tensors):
    parts = [tensors[:, i, j] for i, j in ((0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 0))]
    return np.column_stack(principal_stresses(*parts))


def test_random_tensors_agree_with_eigvalsh():
    halves = np.random.default_rng(1).normal(0, 100, (5000, 3, 3))
    halves[::3, 2, :2] = halves[::3, :2, 2] = 0
    tensors = halves + halves.transpose(0, 2, 1)
    assert ours(tensors) == pytest.approx(np.linalg.eigvalsh(tensors)[:, ::-1], abs=1e-9)


@pytest.mark.parametrize(
    "roots", [(100, 100, -40), (100, -40, -40), (70, 70, 70), (100, 0, 0), (0, 0, 0), (100 + 1e-7, 100, 3)]
)
def test_repeated_roots_keep_their_digits_in_any_orientation(roots):
    turns = Rotation.random(200, rng=2).as_matrix()
    tensors = turns @ np.diag(np.array(roots, dtype=float)) @ turns.transpose(0, 2, 1)
    assert ours(tensors) == pytest.approx(np.tile(roots, (200, 1)), abs=1e-10)


def test_a_small_tension_survives_beside_a_huge_compression():
    # The two roots in the plane multiply to sx sy - txy^2.
    tensor = np.array([[[-1e15, 30, 0], [30, 0, 0], [0, 0, 0]]], dtype=float)
    assert ours(tensor)[0][0] == pytest.approx(30**2 / 1e15, rel=1e-9, abs=0)
