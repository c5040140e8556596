"""Principal stresses of many tensors at once."""

from typing import NamedTuple

import numpy as np

from designcheck.mechanics.arrays import Column

# Two roots closer than this make the arc cosine lose half its digits.
_NEARLY_REPEATED = 1 - 1e-6


class Principals(NamedTuple):
    s1: Column
    s2: Column
    s3: Column


def principal_stresses(sx: Column, sy: Column, sz: Column, txy: Column, tyz: Column, tzx: Column) -> Principals:
    """s1 >= s2 >= s3. A tensor with a NaN gives NaN.

    Where z is a principal axis this is Mohr's circle, so that the zero of plane stress is exactly zero. Elsewhere it is
    the trigonometric root of the deviator's cubic.

    >>> [float(s[0]) for s in principal_stresses(*np.array([[30.0], [-30], [0], [40], [0], [0]]))]
    [50.0, 0.0, -50.0]
    """
    parts = np.broadcast_arrays(*np.atleast_1d(sx, sy, sz, txy, tyz, tzx))
    sx, sy, sz, txy, tyz, tzx = parts
    solid = (tyz != 0) | (tzx != 0)
    with np.errstate(all="ignore"):
        if solid.all():
            return _cubic(*parts)
        roots = _circle(sx=sx, sy=sy, sz=sz, txy=txy)
        if solid.any():
            for root, exact in zip(roots, _cubic(*(part[solid] for part in parts)), strict=True):
                root[solid] = exact
    return roots


def _circle(sx: Column, sy: Column, sz: Column, txy: Column) -> Principals:
    centre = (sx + sy) / 2
    radius = np.sqrt(((sx - sy) / 2) ** 2 + txy**2)
    high = np.where(txy == 0, np.maximum(sx, sy), centre + radius)
    low = np.where(txy == 0, np.minimum(sx, sy), centre - radius)
    # Beside a far larger compression, rounding would lose a tension, which decides whether a mean stress counts.
    lost = (txy != 0) & (np.abs(txy) < 1e-6 * radius) & (centre < 0)
    if lost.any():
        high = np.where(lost, (sx * sy - txy**2) / low, high)
    return Principals(s1=np.maximum(high, sz), s2=np.minimum(high, np.maximum(low, sz)), s3=np.minimum(low, sz))


def _cubic(sx: Column, sy: Column, sz: Column, txy: Column, tyz: Column, tzx: Column) -> Principals:
    mean = (sx + sy + sz) / 3
    x, y, z = sx - mean, sy - mean, sz - mean
    xy, yz, zx = txy * txy, tyz * tyz, tzx * tzx
    size = np.sqrt((x * x + y * y + z * z + 2 * (xy + yz + zx)) / 6)
    cosine = (x * y * z + 2 * txy * tyz * tzx - x * yz - y * zx - z * xy) / (2 * size * size * size)
    angle = np.arccos(np.clip(cosine, -1, 1)) / 3
    high = 2 * size * np.cos(angle)
    low = 2 * size * np.cos(angle + 2 * np.pi / 3)
    s1, s2, s3 = mean + high, mean - high - low, mean + low
    doubtful = ~(np.abs(cosine) < _NEARLY_REPEATED) & np.isfinite(size)
    if doubtful.any():
        tensors = np.stack([part[doubtful] for part in (sx, txy, tzx, txy, sy, tyz, tzx, tyz, sz)], axis=-1)
        s3[doubtful], s2[doubtful], s1[doubtful] = np.linalg.eigvalsh(tensors.reshape(-1, 3, 3)).T
    for root in (s1, s2, s3):  # rounding must not turn a zero root into a tension or a compression
        root[np.abs(root) < 1e-12 * size] = 0
    return Principals(s1, s2, s3)
