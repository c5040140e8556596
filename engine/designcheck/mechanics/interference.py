"""The probability that a limit function is negative, over independent standard normal variables.

The answer is z, the normal variate of that probability. Sums are kept as logarithms, so the far tail is not lost.
"""

import math
from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from designcheck.mechanics.arrays import Column, Mask
from designcheck.mechanics.roots import refine

Limit = Callable[[Column], Column]  # from points, one in each row, to finite values that are negative on failure
Method = Literal["closed form", "quadrature", "FORM", "sampling"]

SAMPLES = 50_000
_SEED = 20_240_101
_FAR = 37.0  # a variate beyond which the probability is zero in floating point
_STEP = 1e-5
_NEGLIGIBLE = 28.0  # this much more in the square of the distance is a millionth of the probability
_MOST_MISSED = 4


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


def interference(limit: Limit, count: int, far: float = _FAR) -> Interference:
    """Exact where the limit surface is a plane, by quadrature for two variables, and else FORM with sampling.

    Where the nearest failure is beyond `far`, FORM's estimate is taken as it is.
    """
    if limit(np.zeros((1, count)))[0] < 0:  # the medians fail, so it is survival that is the rare event
        found = _rare(lambda points: -limit(points), count, far)
        return found._replace(z=-found.z, z_form=-found.z_form)
    return _rare(limit, count, far)


def _rare(limit: Limit, count: int, far: float) -> Interference:
    starts = np.vstack([np.zeros(count), 2.5 * np.eye(count), -2.5 * np.eye(count)])
    centres, converged = _design_points(limit, starts)
    if len(missed := _missed(limit, centres, count)):
        centres, _ = _design_points(limit, np.vstack([centres, missed]))
        known = np.vstack([centres, _missed(limit, centres, count)])  # the iteration may have left a cliff again
        centres = known[np.argsort(np.linalg.norm(known, axis=1))]
    if not len(centres):
        return Interference(-math.inf, "FORM", _downhill(limit, count), z_form=-math.inf)
    beta = float(np.linalg.norm(centres[0]))
    direction = centres[0] / beta if beta > 1e-9 else _downhill(limit, count)
    if beta >= min(far, _FAR):
        return Interference(-beta, "FORM", direction, z_form=-beta)
    if converged and not len(missed) and len(centres) == 1 and _is_plane(limit, centres[0], direction):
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


def _design_points(limit: Limit, starts: Column) -> tuple[Column, bool]:
    """The most likely failure points, nearest first, by Hasofer and Lind's iteration from several starts."""
    points = starts.copy()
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
    centres: list[Column] = []
    for index in np.argsort(distances).tolist():
        matters = distances[index] ** 2 < distances.min() ** 2 + _NEGLIGIBLE
        if matters and all(np.linalg.norm(points[index] - other) > 0.5 for other in centres):
            centres.append(points[index])
    return np.reshape(centres, (-1, points.shape[1])), bool((done & (distances < distances.min() + 1e-4)).any())


def directions(count: int) -> Column:
    """Unit vectors along each axis, both ways, and a seeded fan between them."""
    between = np.random.default_rng(_SEED).standard_normal((20 * (count - 1), count))
    return np.vstack([np.eye(count), -np.eye(count), between / np.linalg.norm(between, axis=1)[:, None]])


def _missed(limit: Limit, centres: Column, count: int) -> Column:
    """The nearest failures on a fan of rays that no centre accounts for.

    A slope does not lead to a cliff, such as the end of a formula's range, nor to a mode that another hides at first.
    """
    rays = directions(count)
    nearest = float(np.linalg.norm(centres[0])) if len(centres) else _FAR
    radii = np.linspace(0, min(math.sqrt(nearest**2 + _NEGLIGIBLE), _FAR), 25)
    failing = limit((radii[1:, None, None] * rays).reshape(-1, count)).reshape(-1, len(rays)) < 0
    rays, cell = rays[failing.any(axis=0)], failing.argmax(axis=0)[failing.any(axis=0)]
    safe, beyond = radii[cell], radii[cell + 1]
    lengths = np.linalg.norm(centres, axis=1)

    def unexplained(points: Column, known: Column, reach: Column) -> Mask:
        return np.asarray((points @ known.T < reach * (reach - 0.3)).all(axis=1))

    left = unexplained(beyond[:, None] * rays, centres, lengths)
    rays, safe, beyond = rays[left], safe[left], beyond[left]
    for _ in range(8 if len(rays) else 0):
        middle = (safe + beyond) / 2
        fails = limit(middle[:, None] * rays) < 0
        safe, beyond = np.where(fails, safe, middle), np.where(fails, middle, beyond)
    points, found = (beyond[:, None] * rays)[np.argsort(beyond)], np.empty((0, count))
    while len(points) and len(found) < _MOST_MISSED:
        found = np.vstack([found, points[0]])
        points = points[1:][unexplained(points[1:], found, np.linalg.norm(found, axis=1))]
    return found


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
    for level in range(8):
        lines = _along_lines(limit, np.outer(offsets, across), direction, span)
        terms = np.concatenate([terms, lines - offsets**2 / 2])
        before, total = total, float(logsumexp(terms)) + math.log(step / math.sqrt(2 * math.pi))
        if level and (total == before or abs(total - before) < 1e-6 * 2**level):  # a kink settles slowly
            break
        if not level:
            weighty = offsets[terms >= terms.max() - _NEGLIGIBLE / 2]
            first, last = weighty[0] - step, weighty[-1] + step
        offsets, step = np.arange(first + step / 2, last, step), step / 2
    return float(ndtri_exp(min(total, 0.0)))


def _along_lines(limit: Limit, origins: Column, direction: Column, span: float) -> Column:
    """The logarithm of the failure probability on each line."""
    from scipy.special import log_ndtr

    grid = np.linspace(-span, span, 41)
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
