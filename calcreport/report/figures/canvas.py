"""A surface, in points with y down, that remembers what is on it so that labels can keep clear."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Literal

from calcreport.report.figures.artwork import Artwork, Ink, Stroke, Words
from calcreport.report.fonts import characters, text_width
from calcreport.report.sentences import Piece, pieces
from calcreport.sheet.figures import Point, arc

Rect = tuple[float, float, float, float]  # left, top, right, bottom
Align = Literal["left", "centre", "right"]

WIDTH = 500.0
SIZE = 8.0
_SCRIPT = 0.75
_SHIFT = {"base": 0.0, "below": 0.2, "above": -0.36}
_COMPASS = [(math.cos(turn * math.pi / 4), math.sin(turn * math.pi / 4)) for turn in (7, 5, 1, 3, 0, 4, 6, 2)]


def _scale(piece: Piece) -> float:
    return 1 if piece.level == "base" else _SCRIPT


def _piece_width(piece: Piece, size: float) -> float:
    return text_width(piece.text, "maths" if piece.maths else "regular") * size * _scale(piece)


@lru_cache(maxsize=1024)
def _runs(text: str) -> list[Piece]:
    """A sign that the text face lacks is set in the maths face."""
    return [
        piece._replace(text="".join(run), maths=maths)
        for piece in pieces(text)
        for maths, run in groupby(piece.text, lambda c: piece.maths or ord(c) not in characters("regular"))  # noqa: B023
    ]


def width_of(text: str, size: float = SIZE) -> float:
    return sum(_piece_width(piece, size) for piece in _runs(text))


def along(start: Point, direction: Point, distance: float) -> Point:
    return start[0] + direction[0] * distance, start[1] + direction[1] * distance


def unit(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (1.0, 0.0)


def bounds(points: Iterable[Point]) -> Rect:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _crosses(rect: Rect, start: Point, end: Point) -> bool:
    low, high = 0.0, 1.0
    for axis in (0, 1):
        change, first, last = end[axis] - start[axis], rect[axis] - start[axis], rect[axis + 2] - start[axis]
        if change:
            low, high = max(low, min(first / change, last / change)), min(high, max(first / change, last / change))
        elif first > 0 or last < 0:
            return False
    return low <= high


class Canvas:
    def __init__(self) -> None:
        self.strokes: list[Stroke] = []
        self.words: list[Words] = []
        self._corners: list[Point] = []
        self._segments: list[tuple[Rect, Point, Point, float]] = []
        self._rects: list[Rect] = []

    @property
    def bounds(self) -> Rect:
        return bounds(self._corners)

    def path(
        self,
        points: Sequence[Point],
        width: float = 0.5,
        *,
        fill: float | None = None,
        closed: bool = False,
        dash: str = "",
        grey: float = 0,
        obstacle: float = 1,
    ) -> None:
        """`obstacle` is how much a label minds crossing this path."""
        self.strokes.append(Stroke(tuple(points), closed, Ink(width, grey, dash, fill)))
        left, top, right, bottom = bounds(points)
        self._corners += [(left - width, top - width), (right + width, bottom + width)]
        if obstacle:
            self._segments += [(bounds((a, b)), a, b, obstacle) for a, b in pairwise([*points, *points[:closed]])]

    def circle(self, centre: Point, radius: float, width: float = 0.5, fill: float | None = None) -> None:
        self.path(arc(centre, radius)[: -1 : 3 if radius < 6 else 1], width, fill=fill, closed=True, obstacle=0)
        self._rects.append((centre[0] - radius, centre[1] - radius, centre[0] + radius, centre[1] + radius))

    def head(self, tip: Point, direction: Point, size: float = 4.5) -> None:
        base, across = along(tip, direction, -size), (-direction[1], direction[0])
        self.path([tip, along(base, across, size / 3.5), along(base, across, -size / 3.5)], 0, fill=0, closed=True)

    def arrow(self, tail: Point, tip: Point, width: float = 0.5) -> None:
        direction, size = unit(tail, tip), min(3.5 + 2.5 * width, math.dist(tail, tip))
        self.path([tail, along(tip, direction, -0.8 * size)], width)
        self.head(tip, direction, size)

    def text(self, at: Point, text: str, align: Align = "left", size: float = SIZE) -> None:
        """`at` is half way up the text."""
        width = width_of(text, size)
        x, y = at[0] - width * {"left": 0, "centre": 0.5, "right": 1}[align], at[1] + 0.33 * size
        self._rects.append(rect := (x - 1, at[1] - 0.55 * size, x + width + 1, at[1] + 0.6 * size))
        self._corners += [rect[:2], rect[2:]]
        for piece in _runs(text):
            words, advance = piece.text.lstrip(), _piece_width(piece, size)
            start = x + advance - _piece_width(piece._replace(text=words), size), y + _SHIFT[piece.level] * size
            own, face = size * _scale(piece), "maths" if piece.maths else "regular"
            if words:
                self.words.append(Words(start, own, face, words.rstrip()))
            if piece.bar:
                level = y - (0.78 if piece.text.isupper() else 0.6) * size
                self.path([(x + 0.15 * advance, level), (x + advance, level)], 0.4, obstacle=0)
            x += advance

    def crowding(self, rect: Rect) -> float:
        """How much is already in this rectangle."""
        left, top, right, bottom = rect
        boxes = sum(10 for r in self._rects if r[0] < right and left < r[2] and r[1] < bottom and top < r[3])
        return boxes + sum(
            weight
            for r, start, end, weight in self._segments
            if r[0] <= right and left <= r[2] and r[1] <= bottom and top <= r[3] and _crosses(rect, start, end)
        )

    def crossings(self, start: Point, end: Point) -> float:
        """How many labels and marks a line would run through."""
        return sum(_crosses(rect, start, end) for rect in self._rects)

    def label(
        self, at: Point, text: str, prefer: Point = (0.7, -0.7), gap: float = 4, within: Rect | None = None
    ) -> None:
        """Text in the nearest clear place, with a leader if that is some way off."""
        half, tall = width_of(text) / 2 + 1.5, 0.72 * SIZE
        directions = sorted(_COMPASS, key=lambda way: -round(way[0] * prefer[0] + way[1] * prefer[1], 3))
        best = (math.inf, at, at)
        for extra in (0, 4, 12, 22, 34, 50):
            for rank, way in enumerate(directions):
                if (cost := 0.012 * extra + 0.01 * rank) >= best[0]:
                    break
                near = along(at, way, gap + extra)
                x, y = near[0] + half * round(way[0] * 1.3), near[1] + tall * round(way[1] * 1.3)
                rect = (x - half, y - tall, x + half, y + tall)
                cost += self.crowding(rect) + (extra > 4 and 0.3 * self.crossings(along(at, way, gap + 2), near))
                if within and not (
                    within[0] < rect[0] < rect[2] < within[2] and within[1] < rect[1] < rect[3] < within[3]
                ):
                    cost += 50
                best = min(best, (cost, (x, y), near))
        _, centre, near = best
        if math.dist(at, near) > gap + 5:
            self.path([along(at, unit(at, near), gap - 2), near], 0.3)
        self.text(centre, text, "centre")


def compose(parts: Iterable[tuple[Canvas, Point]], width: float, height: float) -> Artwork:
    """Each canvas moved right and down to its place, and the whole shrunk if it is wider than the page."""
    shrink = min(1, WIDTH / width)
    strokes, words = [], []
    for canvas, (right, down) in parts:
        for stroke in canvas.strokes:
            strokes.append(
                stroke._replace(points=tuple(((x + right) * shrink, (y + down) * shrink) for x, y in stroke.points))
            )
        for (x, y), size, face, text in canvas.words:
            words.append(Words(((x + right) * shrink, (y + down) * shrink), size * shrink, face, text))
    return Artwork(width * shrink, height * shrink, tuple(strokes), tuple(words))
