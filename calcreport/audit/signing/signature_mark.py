"""What a signature shows in its box. The letters are outlines, since PDF/A allows no font that is not embedded."""

from __future__ import annotations

import datetime
import io
from typing import Any

from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont

from calcreport.report import fonts

_Point = tuple[float, float]


class _Pen(BasePen):  # type: ignore[misc]
    def __init__(self, glyphs: Any, commands: list[str]) -> None:
        super().__init__(glyphs)
        self._commands = commands

    def _draw(self, operator: str, *points: _Point) -> None:
        self._commands.append(" ".join([*(f"{x:.0f} {y:.0f}" for x, y in points), operator]))

    def _moveTo(self, point: _Point) -> None:
        self._draw("m", point)

    def _lineTo(self, point: _Point) -> None:
        self._draw("l", point)

    def _curveToOne(self, *points: _Point) -> None:
        self._draw("c", *points)

    def _closePath(self) -> None:
        self._draw("h")


def _line(text: str, face: str, size: float, y: float, room: float) -> list[str]:
    font, names = TTFont(io.BytesIO(fonts.font_bytes(face)), lazy=True), fonts.characters(face)
    glyphs, em = font.getGlyphSet(), font["head"].unitsPerEm
    chosen = [glyphs[names[ord(character)]] for character in text]
    scale = min(size / em, room / sum(glyph.width for glyph in chosen))
    commands = [f"q {scale:.6f} 0 0 {scale:.6f} 0 {y:.2f} cm"]
    for glyph in chosen:
        start = len(commands)
        glyph.draw(_Pen(glyphs, commands))
        fill = "f " if len(commands) > start else ""  # a space has no outline
        commands.append(f"{fill}1 0 0 1 {glyph.width} 0 cm")
    return [*commands, "Q"]


def signature_mark(name: str, time: datetime.datetime, width: float, height: float) -> bytes:
    if not name.strip() or not all(ord(character) in fonts.characters("bold") for character in name):
        name = "the holder of the certificate"
    unit = min(1.0, height / 34)
    commands = [
        "0 0 0 rg",
        *_line("Digitally signed by", "regular", 7 * unit, 24 * unit, width),
        *_line(name, "bold", 10 * unit, 13 * unit, width),
        *_line(f"{time:%Y-%m-%d %H:%M} UTC", "regular", 7 * unit, 3.5 * unit, width),
    ]
    return "\n".join(commands).encode()
