"""A fillet group cut into elements, and their forces when the attachment moves in its plane until one fractures.

A motion is along x, along y and a turn. Forces are in units of the weld metal's nominal stress: a force is an area, and
a moment an area times a length. Places and moments are measured from the centroid.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcreport.mechanics.paths import Arc, Path, Point
from calcreport.tolerance import AS_DRAWN

Array = NDArray[np.float64]

_ELEMENTS = 48  # along the whole group: few enough to print
_SWEEP = math.radians(23)  # the most that one element of an arc turns through
_ROUND_ARC = 960  # the most places that are tried for the first fracture
_LINEAR = 1e-4  # below this p the curve is a straight line: its infinite slope at the centre would stall the solver


class Curve(NamedTuple):
    """How a weld deforms when it moves at an angle `theta` to its axis."""

    fracture: Callable[[Array, Array], Array]  # the movement at which it breaks, from theta and the leg
    peak: Callable[[Array, Array], Array]  # the movement at its greatest force, from the same
    force: Callable[[Array, Array, Array], Array]  # from theta, the area, and p: the movement over that at the peak


class Piece(NamedTuple):
    """`throat` is the one that counts for strength; the `leg` sets how far the weld can deform."""

    path: Path
    leg: float
    throat: float


class Places(NamedTuple):
    """Points on the welds, each with the weld's direction and leg there."""

    x: Array
    y: Array
    cos: Array
    sin: Array
    leg: Array

    def moved(self, motion: Array) -> tuple[Array, Array, Array, Array]:
        """For each row of `motion`: the movement along x and y, its size, and its angle to the weld."""
        u, v = motion[:, :1] - motion[:, 2:] * self.y, motion[:, 1:2] + motion[:, 2:] * self.x
        theta = np.arctan2(abs(v * self.cos - u * self.sin), abs(u * self.cos + v * self.sin))
        return u, v, np.sqrt(u * u + v * v), theta


class Response(NamedTuple):
    """The elements when the first place fractures: one row a motion, one column an element."""

    motion: Array  # scaled to that instant
    critical: NDArray[np.intp]  # index into `Elements.ends`
    theta: Array
    delta: Array
    p: Array
    force_x: Array
    force_y: Array


@dataclass(frozen=True)
class Elements:
    curve: Curve
    middles: Places
    ends: Places  # where fracture can start: both ends of a line, and all along an arc
    length: Array
    area: Array
    piece: NDArray[np.intp]
    reach: float  # the polar radius of gyration, which makes a moment comparable with a force

    def respond(self, motion: Array) -> Response:
        _, _, size, theta = self.ends.moved(motion)
        spent = size / self.curve.fracture(theta, self.ends.leg)
        motion = motion / spent.max(axis=1, keepdims=True)
        u, v, delta, theta = self.middles.moved(motion)
        p = delta / self.curve.peak(theta, self.middles.leg)
        bent = np.maximum(p, _LINEAR)
        force = self.curve.force(theta, self.area, bent) * (p / bent) / np.maximum(delta, 1e-300)
        return Response(motion, spent.argmax(axis=1), theta, delta, p, force * u, force * v)

    def resultant(self, motion: Array) -> Array:
        """Both forces and the moment."""
        *_, x, y = self.respond(motion)
        return np.stack([x.sum(axis=1), y.sum(axis=1), (y * self.middles.x - x * self.middles.y).sum(axis=1)], axis=1)


def divide(pieces: Sequence[Piece], centroid: Point, curve: Curve, split: int = 1) -> Elements:
    """Cut the welds into elements of nearly equal area, and each of those into `split`."""
    total = sum(piece.path.length * piece.throat for piece in pieces)

    def pairs(piece: Piece) -> int:
        sweep = piece.path.end - piece.path.start if isinstance(piece.path, Arc) else 0
        share = piece.path.length * piece.throat / total
        return max(1, round(_ELEMENTS / 2 * share + AS_DRAWN), math.ceil(sweep / (2 * _SWEEP)))

    counts = [2 * split * pairs(piece) for piece in pieces]
    middles, ends = [], []
    for piece, n in zip(pieces, counts, strict=True):
        middles.append(_along(piece, (np.arange(n) + 0.5) / n, centroid))
        tried = min(_ROUND_ARC, 8 * n) if isinstance(piece.path, Arc) else 1
        ends.append(_along(piece, np.linspace(0, 1, tried + 1), centroid))
    length = np.repeat([piece.path.length / n for piece, n in zip(pieces, counts, strict=True)], counts)
    area = length * np.repeat([piece.throat for piece in pieces], counts)
    places = Places(*np.hstack(middles))
    reach = math.sqrt((area * (places.x**2 + places.y**2)).sum() / area.sum())
    owners = np.repeat(np.arange(len(pieces)), counts)
    return Elements(curve, places, Places(*np.hstack(ends)), length, area, owners, reach)


def _along(piece: Piece, shares: Array, centroid: Point) -> Array:
    path = piece.path
    if isinstance(path, Arc):
        angle = path.start + (path.end - path.start) * shares
        x, y = path.centre[0] + path.radius * np.cos(angle), path.centre[1] + path.radius * np.sin(angle)
        cos, sin = -np.sin(angle), np.cos(angle)
    else:
        run, rise = (end - start for start, end in zip(path.start, path.end, strict=True))
        x, y = path.start[0] + run * shares, path.start[1] + rise * shares
        cos, sin = np.full_like(shares, run / path.length), np.full_like(shares, rise / path.length)
    return np.stack([x - centroid[0], y - centroid[1], cos, sin, np.full_like(shares, piece.leg)])
