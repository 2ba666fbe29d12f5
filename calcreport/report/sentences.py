"""Sentences with symbols in them, as runs of type: for HTML, and for the labels of figures."""

from __future__ import annotations

import re
from bisect import bisect
from functools import lru_cache
from itertools import accumulate
from typing import Literal, NamedTuple

from markupsafe import Markup, escape

from calcreport.report.fonts import text_width
from calcreport.report.maths.symbols import written
from calcreport.sheet.text import SYMBOL
from calcreport.units.printing import RAISED

_NEGATIVE_POWER = re.compile("(⁻[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")  # the text face has no raised minus
_LONG_WORD = re.compile(r"[^ ]{17}")
_LOWERED = {raised: plain for plain, raised in RAISED.items()} | {ord("⁻"): ord("−")}


class Piece(NamedTuple):
    text: str
    maths: bool = False
    level: Literal["base", "below", "above"] = "base"
    bar: bool = False


@lru_cache(maxsize=4096)
def pieces(text: str) -> tuple[Piece, ...]:
    found = []
    for index, part in enumerate(SYMBOL.split(text)):
        if index % 2:
            base, below, bar = written(part)
            found += [Piece(base, True, bar=bar), Piece(below, True, "below")]
        else:
            for place, words in enumerate(_NEGATIVE_POWER.split(part)):
                found.append(Piece(words.translate(_LOWERED), level="above") if place % 2 else Piece(words))
    return tuple(piece for piece in found if piece.text)


def as_html(text: object) -> Markup:
    """The text, escaped, with its symbols typeset."""
    parts = []
    for words, maths, level, bar in pieces(str(text)):
        tag = {"base": "var" if maths else "", "below": "sub", "above": "sup"}[level]
        opening = f'{tag} class="bar"' if bar else tag
        parts.append(f"<{opening}>{escape(words)}</{tag}>" if tag else str(escape(words)))
    return Markup("".join(parts))


def breakable(text: object) -> Markup:
    """For a table's cell: a very long word may break, so that it cannot push the last columns off the sheet."""
    html = as_html("" if text is None else text)
    return Markup('<span class="breakable">{}</span>').format(html) if _LONG_WORD.search(str(text)) else html


def clipped(text: str, width: float, size: float, face: str = "regular") -> str:
    """One line of at most `width` points, cut short with an ellipsis if need be."""
    text = " ".join(text.splitlines())
    if text_width(text, face) * size <= width:
        return text
    ends = list(accumulate(text_width(character, face) * size for character in text))
    return text[: bisect(ends, width - size)].rstrip() + "…"
