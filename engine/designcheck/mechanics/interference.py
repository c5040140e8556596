"""The probability that a limit function is negative, over independent standard normal variables.

The answer is z, the normal variate of that probability. Sums are kept as logarithms, so the far tail is not lost.
"""

import math
from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from designcheck.mechanics.arrays import Column
from designcheck.mechanics.roots import refine

Limit = Callable[[Column], Column]  # from points, one in each row, to finite values that are negative on failure
Method = Literal["closed form", "quadrature", "FORM", "sampling"]

SAMPLES = 20_000
_SEED = 20_240_101
_FAR = 37.0  # a variate beyond which the probability is zero in floating point
_STEP = 1e-5


class Interference(NamedTuple):
    z: float
    method: Method
    direction: Column  # toward the most likely failure; the square of each entry is that variable's share
    error: float = 0.0  # of the probability, relative: one standard error
    z_form: float = math.nan


def from_normal(family: str, mean: float, sd: float) -> Callable[[Column], Column]:
    """The values of a distribution that are as probable as the given standard normal variates."""
    if family == "normal":
        return lambda u: mean + sd * u
    spread = math.log1p((sd / mean) ** 2)
    if family == "lognormal":
        return lambda u: mean * np.exp(math.sqrt(spread) * u - spread / 2)
    from scipy.special import log_ndtr

    low, high = 1e-9, 20.0  # the reciprocal of Weibull's shape, on which the spread rises steadily
    for _ in range(80):
        middle = math.sqrt(low * high)
        low, high = (
            (middle, high) if math.lgamma(1 + 2 * middle) - 2 * math.lgamma(1 + middle) < spread else (low, middle)
        )
    return lambda u: mean / math.gamma(1 + low) * (-log_ndtr(-u)) ** low


def interference(limit: Limit, count: int) -> Interference:
    """Exact where the limit surface is a plane, by quadrature for two variables, and else FORM with sampling."""
    if limit(np.zeros((1, count)))[0] < 0:  # the medians fail, so it is survival that is the rare event
        found = _rare(lambda points: -limit(points), count)
        return found._replace(z=-found.z, z_form=-found.z_form)
    return _rare(limit, count)


def _rare(limit: Limit, count: int) -> Interference:
    centres, converged = _design_points(limit, count)
    beta = float(np.linalg.norm(centres[0]))
    direction = centres[0] / beta if beta > 1e-9 else _downhill(limit, count)
    if beta >= _FAR:
        return Interference(-beta if converged else -math.inf, "FORM", direction, z_form=-beta)
    if converged and len(centres) == 1 and _is_plane(limit, centres[0], direction):
        return Interference(-beta, "closed form", direction, z_form=-beta)
    if count <= 2:
        return Interference(_by_quadrature(limit, direction, beta), "quadrature", direction, z_form=-beta)
    z, error = _by_sampling(limit, centres, direction)
    return Interference(z, "sampling", direction, error, -beta)


def _gradients(limit: Limit, points: Column) -> tuple[Column, Column]:
    starts, count = points.shape
    offsets = np.vstack([np.zeros(count), _STEP * np.eye(count), -_STEP * np.eye(count)])
    values = limit((points[:, None, :] + offsets).reshape(-1, count)).reshape(starts, -1)
    return values[:, 0], (values[:, 1 : count + 1] - values[:, count + 1 :]) / (2 * _STEP)


def _downhill(limit: Limit, count: int) -> Column:
    slope = -_gradients(limit, np.zeros((1, count)))[1][0]
    return np.asarray(slope / np.linalg.norm(slope) if slope.any() else np.eye(count)[0])


def _design_points(limit: Limit, count: int) -> tuple[Column, bool]:
    """The most likely failure points, nearest first, by Hasofer and Lind's iteration from several starts."""
    points = np.vstack([np.zeros(count), 2.5 * np.eye(count), -2.5 * np.eye(count)])
    reach, last = np.full(len(points), 3.0), np.zeros_like(points)
    done, lost = np.zeros(len(points), dtype=bool), np.zeros(len(points), dtype=bool)
    before = np.zeros(len(points))
    for _ in range(120):
        going = np.flatnonzero(~(done | lost))
        if not going.size:
            break
        here = points[going]
        value, slope = _gradients(limit, here)
        steepness = (slope**2).sum(axis=1)
        flat = ~(steepness > 1e-24)
        move = ((slope * here).sum(axis=1) - value)[:, None] * slope / np.where(flat, 1, steepness)[:, None] - here
        back = flat & (value < 0) & last[going].any(axis=1)  # past a cliff, such as a strength under zero
        move = np.where(back[:, None], -last[going], move)
        length = np.linalg.norm(move, axis=1)
        turned = ((move * last[going]).sum(axis=1) < 0) & (length > 0.5 * before[going])
        reach[going] = np.where(turned, np.minimum(reach[going], before[going]) / 2, np.minimum(reach[going] * 1.2, 3))
        move *= np.minimum(1, reach[going] / np.maximum(length, 1e-300))[:, None]
        move[flat & ~back] = 0
        points[going], last[going], before[going] = here + move, move, np.linalg.norm(move, axis=1)
        done[going] = ~flat & (length < 1e-7 * (1 + np.linalg.norm(here, axis=1)))
        lost[going] = (flat & ~back) | (np.linalg.norm(points[going], axis=1) > 1000) | (reach[going] < 1e-4)
    # A start that stalled at a kink or a cliff of the surface is still a good place to look.
    near = done | (limit(points * 1.01) < 0)
    distances = np.where(near, np.linalg.norm(points, axis=1), np.inf)
    if not near.any():
        return _by_probing(limit, count), False
    centres: list[Column] = []
    for index in np.argsort(distances).tolist():
        matters = distances[index] ** 2 < distances.min() ** 2 + 28  # a millionth of the nearest one's probability
        if matters and all(np.linalg.norm(points[index] - other) > 0.5 for other in centres):
            centres.append(points[index])
    return np.array(centres), bool((done & (distances < distances.min() + 1e-4)).any())


def _by_probing(limit: Limit, count: int) -> Column:
    """The nearest failure on a fan of rays, for a limit function with no slope to follow."""
    rays = np.vstack([np.eye(count), -np.eye(count), np.random.default_rng(_SEED).standard_normal((20 * count, count))])
    radii = np.arange(0.25, _FAR, 0.25)
    points = (radii[:, None, None] * rays / np.linalg.norm(rays, axis=1)[:, None]).reshape(-1, count)
    failing = np.flatnonzero(limit(points) < 0)
    return points[failing[:1]] if failing.size else _FAR * np.eye(count)[:1]


def _is_plane(limit: Limit, centre: Column, direction: Column) -> bool:
    across = np.random.default_rng(_SEED).standard_normal((24, len(centre)))
    across = 1.5 * (across - np.outer(across @ direction, direction))
    slack = 1e-6 * direction
    beyond = centre + np.outer([0.5, 1, 2, 3, 5], direction)
    return bool(
        (limit(centre + across - slack) > 0).all() and (limit(np.vstack([centre + across + slack, beyond])) < 0).all()
    )


def _by_quadrature(limit: Limit, direction: Column, beta: float) -> float:
    """Exact along lines parallel to `direction`; across them, the trapezoid rule halved until it settles."""
    from scipy.special import logsumexp, ndtri_exp

    span = beta + 6.5
    if len(direction) == 1:
        return float(ndtri_exp(_along_lines(limit, np.zeros((1, 1)), direction, span)[0]))
    across = np.array([-direction[1], direction[0]])
    step, total = span / 16, -math.inf
    offsets, terms = np.arange(-16, 17) * step, np.empty(0)
    for level in range(7):
        lines = _along_lines(limit, np.outer(offsets, across), direction, span)
        terms = np.concatenate([terms, lines - offsets**2 / 2])
        before, total = total, float(logsumexp(terms)) + math.log(step / math.sqrt(2 * math.pi))
        if level and (total == before or abs(total - before) < 1e-6):
            break
        offsets, step = np.arange(-span + step / 2, span, step), step / 2
    return float(ndtri_exp(min(total, 0.0)))


def _along_lines(limit: Limit, origins: Column, direction: Column, span: float) -> Column:
    """The logarithm of the failure probability on each line."""
    from scipy.special import log_ndtr

    grid = np.linspace(-span, span, 81)
    values = limit((origins[:, None, :] + grid[:, None] * direction).reshape(-1, len(direction))).reshape(
        len(origins), -1
    )
    failing = values < 0
    line, cell = np.nonzero(failing[:, 1:] != failing[:, :-1])
    near, f_near, far, f_far = refine(
        lambda s, some: limit(origins[line[some]] + s[:, None] * direction),
        *(grid[cell], values[line, cell], grid[cell + 1], values[line, cell + 1]),
        floor=1000.0,
    )
    crossings = np.where(np.abs(f_near) < np.abs(f_far), near, far)
    found = np.full(len(origins), -np.inf)
    for index in np.flatnonzero(failing.any(axis=1)).tolist():
        ends = (
            [-math.inf] * int(failing[index, 0])
            + crossings[line == index].tolist()
            + [math.inf] * int(failing[index, -1])
        )
        for start, end in zip(ends[::2], ends[1::2], strict=True):
            outer, inner = log_ndtr((-start, -end) if start > 0 else (end, start))
            found[index] = np.logaddexp(found[index], outer + np.log1p(-np.exp(inner - outer)))
    return found


def _by_sampling(limit: Limit, centres: Column, direction: Column) -> tuple[float, float]:
    """Importance sampling around the design points. FORM's plane is the control, so only the difference is sampled."""
    from scipy.special import log_ndtr, logsumexp, ndtri_exp

    beta = float(centres[0] @ direction)
    each = SAMPLES // len(centres)
    points = np.repeat(centres, each, axis=0)
    points += np.random.default_rng(_SEED).standard_normal(points.shape)
    ratios = logsumexp(points @ centres.T - (centres**2).sum(axis=1) / 2, axis=1) - math.log(len(centres))
    weights, failing = np.exp(-ratios - log_ndtr(-beta)), limit(points) < 0
    plain, controlled = weights * failing, weights * (failing.astype(float) - (points @ direction > beta)) + 1
    terms = controlled if controlled.std() < plain.std() and controlled.mean() > 0 else plain
    if terms.mean() <= 0:
        return -beta, math.inf
    z = float(ndtri_exp(min(log_ndtr(-beta) + math.log(terms.mean()), 0.0)))
    return z, float(terms.std() / terms.mean() / math.sqrt(len(terms)))
