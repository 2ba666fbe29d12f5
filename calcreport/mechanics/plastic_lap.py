"""The strength of a lap whose adhesive is elastic, then perfectly plastic: exact for any length and imbalance.

Lengths are multiplied by ω and strains divided by the yield strain, so that the shear strain y obeys y″ = y while
elastic, and y″ = ±1 once plastic. The shear stress over the plateau stress is y″, and its integral is the load.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

_BRACKET = 1e-14  # round the answer, when the bisection ends


class Failure(NamedTuple):
    """The bond as one end reaches its failure strain: plastic there, then elastic, then perhaps plastic again."""

    load: float
    near: float  # length of the plastic zone at the failing end
    far: float  # length of the plastic zone at the other end
    far_stress: float  # where the elastic zone ends, over the plateau stress
    first_end: bool  # whether it fails at the end where the first member carries the whole load


@lru_cache(maxsize=4096)
def failure(length: float, ductility: float, share: float, mismatch: float) -> Failure:
    """`ductility` is plastic over elastic strain, and `share` is K2/(K1 + K2).

    The strain's outward slope is share × load + mismatch at the first end, and the rest of the load at the second.
    """
    first = _fail_one_end(length, ductility, share, mismatch, True)
    return min(first, _fail_one_end(length, ductility, 1 - share, -mismatch, False), key=lambda each: each.load)


def _fail_one_end(length: float, ductility: float, share: float, mismatch: float, first_end: bool) -> Failure:
    low, high = 0.0, length
    if _carried(length, ductility, share * high + mismatch) == length:
        return Failure(length, length, 0.0, 1.0, first_end)
    while high - low > _BRACKET * high and high > 1e-100:
        load = (low + high) / 2
        low, high = (load, high) if _carried(length, ductility, share * load + mismatch) > load else (low, load)
    slope = share * high + mismatch
    inner = math.sqrt(max(slope**2 - 2 * ductility, 0))
    near, far_slope = min(slope - inner, length), high - slope
    # The slope has one size at both edges of an elastic zone that is plastic on both sides.
    if (far := abs(far_slope) - inner) > 0 or near >= length:
        return Failure(high, near, min(max(far, 0), length - near), math.copysign(1, far_slope), first_end)
    return Failure(high, near, 0.0, (far_slope + inner) / math.tanh((length - near) / 2) - 1, first_end)


def _carried(length: float, ductility: float, slope: float) -> float:
    """The load in a bond whose strain is at failure at one end, and falls from there at `slope`."""
    if slope <= 0 or slope**2 <= 2 * ductility:
        return length
    inner = math.sqrt(slope**2 - 2 * ductility)
    if (rest := length - (slope - inner)) <= 0:
        return length
    growing, dying = (1 - inner) / 2, (1 + inner) / 2  # the elastic strain is growing × exp(s) + dying × exp(−s)
    if not growing:
        return slope - math.exp(-rest)
    if rest >= (elastic := math.log(dying / abs(growing))):
        return slope + math.copysign(inner + rest - elastic, growing)
    return slope + growing * math.exp(rest) - dying * math.exp(-rest)
