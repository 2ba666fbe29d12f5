"""Where along some paths the damage of a spectrum is greatest, and the load factor at which it reaches 1.

Damage jumps at a cut-off and is not convex, so its peak can lie in a narrow window that sampling would miss. But it
never falls as a range grows. So the greatest range of each block over a piece of path bounds the damage there, and
only the pieces whose bound beats the best point so far are divided again.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcreport.tolerance import ROUND_OFF, TOLERANCE, at_least, at_most

Floats = NDArray[np.float64]
# From each point's path and its share of the way along, its ranges: by kind of stress, point and block.
Ranges = Callable[[NDArray[np.intp], Floats], Floats]
# From those ranges, one number for each point.
Measure = Callable[[Floats], Floats]

_PIECES = 24
_ROUNDS = 5
_KEPT = 24  # pieces divided in a round; more than this survive only round one flat peak
_CLOSE = 1e-7
_TRIED = 128
_JUST_BELOW = 1e-8  # a load factor, where nothing may fail
_BRACKET = 1e-6  # round the load factor, when its bisection ends


class Peak(NamedTuple):
    value: float
    path: int
    share: float
    ranges: Floats  # by kind of stress, one point, and block


def worst_place(ranges: Ranges, measure: Measure, paths: int, limit: float | None = None) -> Peak:
    """Of places that tie, the first is given. A NaN anywhere is given as the value.

    With a `limit`, the search ends as soon as it is known whether any place exceeds that.
    """
    path, start, width = np.arange(paths), np.zeros(paths), 1.0
    best = Peak(-math.inf, 0, 0.0, np.empty(0))
    for _ in range(_ROUNDS):
        width /= _PIECES
        shares = np.minimum(start[:, None] + width * np.arange(_PIECES + 1), 1.0)
        found = ranges(np.repeat(path, _PIECES + 1), shares.ravel())
        values = measure(found)
        top = int(np.argmax(at_least(values, values.max(), ROUND_OFF) | np.isnan(values)))
        if not at_most(values[top], best.value, ROUND_OFF):
            best = Peak(float(values[top]), int(path[top // (_PIECES + 1)]), float(shares.flat[top]), found[:, [top]])
        if limit is not None and best.value > limit:
            break
        grid = found.reshape(len(found), len(path), _PIECES + 1, -1)
        # A range is convex along a straight line. On an arc it can rise between samples, by half of this at most.
        bulge = np.maximum(-np.diff(grid, 2, axis=2), 0).max(axis=2, keepdims=True) / 4
        greatest = np.maximum(grid[:, :, :-1], grid[:, :, 1:]) + bulge
        bounds = measure(greatest.reshape(len(found), -1, grid.shape[-1]))
        live = np.argsort(-bounds, kind="stable")[:_KEPT]
        live = np.sort(live[bounds[live] > (best.value * (1 + _CLOSE) if limit is None else limit)])
        if not live.size:
            break
        path, start = path[live // _PIECES], shares[:, :-1].ravel()[live]
    return best


def load_factor(ranges: Ranges, measure: Measure, paths: int, suspect: Peak) -> float:
    """The greatest multiplier on the ranges at which `measure` is at most 1 everywhere.

    Most often the `suspect` place, or the next one found to fail, sets it. If not, it is bisected, and errs low.
    """

    def failure(factor: float) -> Peak | None:
        peak = worst_place(ranges, lambda found: measure(factor * found), paths, limit=1.0)
        return None if peak.value <= 1 else peak

    for _ in range(3):
        high = _factor_at(measure, suspect.ranges)
        if not 0 < high < math.inf or not (found := failure(high * (1 - _JUST_BELOW))):
            return high
        suspect = found
    low = 0.9 * high
    while failure(low):
        low, high = low / 2, low
    while high - low > _BRACKET * high:
        middle = (low + high) / 2
        low, high = (low, middle) if failure(middle) else (middle, high)
    return low


def _factor_at(measure: Measure, ranges: Floats) -> float:
    low, high = TOLERANCE, 1e12
    for _ in range(6):
        factors = np.geomspace(low, high, _TRIED + 1)
        fails = ~(measure(ranges * factors[:, None]) <= 1)
        if not fails.any():
            return math.inf
        if fails[0]:
            return 0.0
        first = int(fails.argmax())
        low, high = float(factors[first - 1]), float(factors[first])
    return low
