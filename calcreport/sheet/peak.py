"""The worst place along a curve, for every load at once."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from calcreport.tolerance import CARRIED, ROUND_OFF, Number, at_least

# Stress round a ring has at most four humps, so 48 intervals see each of them. Three parabolas, each a twentieth
# as wide as the last, then place a smooth peak to about 1e-8 of the range.
_INTERVALS = 48
_HUMPS = 2
_ROUNDS = 3
_SHRINK = 20


def first_greatest(values: Number) -> Number:
    """Its index along the first axis. Of values that tie, the first is taken, whatever the last bit says."""
    return np.argmax(at_least(values, values.max(axis=0), ROUND_OFF), axis=0)


def peaks(function: Callable[[Number], Mapping[str, Number]], start: float, end: float) -> list[Number]:
    """For each result of `function`, where it is greatest. The parameter's last axis runs over the loads."""
    grid = np.linspace(start, end, _INTERVALS + 1)
    found = []
    for key, samples in function(grid[:, None]).items():
        samples = samples + np.zeros((grid.size, 1))
        padded = np.pad(samples, ((1, 1), (0, 0)), constant_values=-np.inf)
        humps = np.where((samples >= padded[:-2]) & (samples >= padded[2:]), samples, -np.inf)
        # The two ends of a ring are one place, so the ends are refined apart from the best inner humps.
        inner = 1 + np.argsort(-humps[1:-1], axis=0, kind="stable")[:_HUMPS]
        ends = np.broadcast_to([[0], [_INTERVALS]], (2, samples.shape[1]))
        place = grid[np.concatenate([inner, ends])]
        step = grid[1] - grid[0]
        for _ in range(_ROUNDS):
            middle = np.clip(place, start + step, end - step)
            stencil = np.stack([middle - step, middle, middle + step])
            before, here, after = function(stencil)[key] + np.zeros_like(stencil)
            bend = before - 2 * here + after
            vertex = np.where(bend < 0, 0.5 * (before - after) / bend, np.sign(after - before))
            place = middle + step * np.clip(np.nan_to_num(vertex), -1, 1)
            step /= _SHRINK
        place = np.concatenate([grid[samples.argmax(axis=0)][None], place])
        value = function(place)[key] + np.zeros_like(place)
        # Of places that tie, as the two sides of a ring often do, the first along the curve is taken.
        tied = at_least(value, value.max(axis=0), CARRIED)
        first = np.where(tied, place, np.inf).min(axis=0)
        best = np.argmax(tied & (place <= first + 1e-4 * (end - start)), axis=0)
        found.append(np.take_along_axis(place, best[None], axis=0)[0])
    return found
