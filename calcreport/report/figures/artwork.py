"""A finished figure as strokes and words, in points with y down: as SVG for a screen, or drawn into the PDF."""

from __future__ import annotations

from typing import NamedTuple

from markupsafe import Markup, escape

from calcreport.sheet.figures import Point


class Ink(NamedTuple):
    """Greys run from 0, black, to 1. A width of 0 draws no outline."""

    width: float
    grey: float = 0
    dash: str = ""
    fill: float | None = None


class Stroke(NamedTuple):
    points: tuple[Point, ...]
    closed: bool
    ink: Ink


class Words(NamedTuple):
    at: Point  # the left end of the baseline
    size: float
    face: str
    text: str


class Artwork(NamedTuple):
    width: float
    height: float
    strokes: tuple[Stroke, ...]
    words: tuple[Words, ...]


def _colour(grey: float | None) -> str:
    return "none" if grey is None else "#" + f"{round(255 * grey):02x}" * 3


def artwork_svg(art: Artwork) -> Markup:
    parts = []
    for points, closed, ink in art.strokes:
        data = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
        if closed:
            data += "Z"
        line = f' stroke="{_colour(ink.grey)}" stroke-width="{ink.width:.2f}"' if ink.width else ""
        dash = f' stroke-dasharray="{ink.dash}"' if ink.dash else ""
        parts.append(f'<path d="{data}" fill="{_colour(ink.fill)}"{line}{dash}/>')
    for (x, y), size, face, text in art.words:
        family = ' font-family="Calc Maths"' if face == "maths" else ""
        parts.append(f'<text x="{x:.2f}" y="{y:.2f}" font-size="{size:.2f}"{family}>{escape(text)}</text>')
    return Markup(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{art.width:.2f}pt" height="{art.height:.2f}pt" '
        f'viewBox="0 0 {art.width:.2f} {art.height:.2f}" font-family="Calc Text, Calc Maths" stroke-linejoin="round">'
        f"{''.join(parts)}</svg>"
    )
