"""The named patterns: their lines, and the handbook formulas for their properties per unit throat."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from calcreport.mechanics.paths import Arc, Path, Point, Segment

PatternName = Literal["line", "two-vertical", "two-horizontal", "L", "C", "U", "inverted-U", "box", "T", "I", "circle"]


@dataclass(frozen=True)
class Pattern:
    """`tabled` names the formulas that Shigley's Tables 9-1 and 9-2 give; the others are the same line integrals."""

    words: str
    keys: tuple[str, ...]
    paths: Callable[..., list[Path]]
    L_w: str
    x_bar: str
    y_bar: str
    I_ux: str
    I_uy: str
    J_u: str = "I_ux + I_uy"
    I_uxy: str = "0"
    tabled: tuple[str, ...] = ("I_ux", "J_u")


def _chain(*points: Point) -> list[Path]:
    return [Segment(start, end) for start, end in pairwise(points)]


def _level(b: float, *heights: float) -> list[Path]:
    return [Segment((0, y), (b, y)) for y in heights]


def _upright(d: float, *places: float) -> list[Path]:
    return [Segment((x, 0), (x, d)) for x in places]


_U_ABOUT_X = "2 * d**3 / 3 - 2 * d**2 * {0} + (b + 2 * d) * {0}**2"

PATTERNS: dict[str, Pattern] = {
    "line": Pattern("One line", ("d",), lambda d: _upright(d, 0), "d", "0", "d / 2", "d**3 / 12", "0", "d**3 / 12"),
    "two-vertical": Pattern(
        "Two vertical lines", ("b", "d"), lambda b, d: _upright(d, 0, b),
        "2 * d", "b / 2", "d / 2", "d**3 / 6", "b**2 * d / 2", "d * (3 * b**2 + d**2) / 6",
    ),
    "two-horizontal": Pattern(
        "Two horizontal lines", ("b", "d"), lambda b, d: _level(b, 0, d),
        "2 * b", "b / 2", "d / 2", "b * d**2 / 2", "b**3 / 6", "b * (3 * d**2 + b**2) / 6",
    ),
    "L": Pattern(
        "L shape", ("b", "d"), lambda b, d: _chain((b, 0), (0, 0), (0, d)),
        "b + d", "b**2 / (2 * (b + d))", "d**2 / (2 * (b + d))",
        "d**3 * (4 * b + d) / (12 * (b + d))", "b**3 * (4 * d + b) / (12 * (b + d))",
        "((b + d)**4 - 6 * b**2 * d**2) / (12 * (b + d))", "-(b**2 * d**2 / (4 * (b + d)))", ("J_u",),
    ),
    "C": Pattern(
        "C shape", ("b", "d"), lambda b, d: _chain((b, 0), (0, 0), (0, d), (b, d)),
        "2 * b + d", "b**2 / (2 * b + d)", "d / 2", "d**2 * (6 * b + d) / 12", "b**3 * (b + 2 * d) / (3 * (2 * b + d))",
        "(8 * b**3 + 6 * b * d**2 + d**3) / 12 - b**4 / (2 * b + d)",
    ),
    "U": Pattern(
        "U shape", ("b", "d"), lambda b, d: _chain((0, d), (0, 0), (b, 0), (b, d)),
        "b + 2 * d", "b / 2", "d**2 / (b + 2 * d)", _U_ABOUT_X.format("y_bar"), "b**2 * (6 * d + b) / 12",
        tabled=("I_ux",),
    ),
    "inverted-U": Pattern(
        "Inverted U", ("b", "d"), lambda b, d: _chain((0, 0), (0, d), (b, d), (b, 0)),
        "b + 2 * d", "b / 2", "d - d**2 / (b + 2 * d)", _U_ABOUT_X.format("(d - y_bar)"), "b**2 * (6 * d + b) / 12",
        tabled=("I_ux",),
    ),
    "box": Pattern(
        "Box", ("b", "d"), lambda b, d: _chain((0, 0), (b, 0), (b, d), (0, d), (0, 0)),
        "2 * (b + d)", "b / 2", "d / 2", "d**2 * (3 * b + d) / 6", "b**2 * (3 * d + b) / 6", "(b + d)**3 / 6",
    ),
    "T": Pattern(
        "T shape", ("b", "d", "tw"), lambda b, d, tw: _level(b, d) + _upright(d, (b - tw) / 2, (b + tw) / 2),
        "b + 2 * d", "b / 2", "d - d**2 / (b + 2 * d)", _U_ABOUT_X.format("(d - y_bar)"), "b**3 / 12 + d * t_w**2 / 2",
        tabled=("I_ux",),
    ),
    "I": Pattern(
        "I shape", ("b", "d", "tw"), lambda b, d, tw: _level(b, 0, d) + _upright(d, (b - tw) / 2, (b + tw) / 2),
        "2 * (b + d)", "b / 2", "d / 2", "d**2 * (3 * b + d) / 6", "b**3 / 6 + d * t_w**2 / 2",
        tabled=("I_ux",),
    ),
    "circle": Pattern(
        "Circle", ("r",), lambda r: [Arc((0, 0), r)],
        "2 * pi * r", "0", "0", "pi * r**3", "pi * r**3", "2 * pi * r**3",
    ),
}  # fmt: skip
