"""Plurals, and symbols inside sentences. A symbol is fenced by control characters, which no project file may hold."""

from __future__ import annotations

import re

SYMBOL = re.compile("\x02([^\x02\x03]*)\x03")


def sym(name: str) -> str:
    """Mark `name`, such as `tau_all`, to be typeset as it is in formulas."""
    return f"\x02{name}\x03"


def plain(text: str) -> str:
    """The sentence for a terminal or for JSON."""
    return SYMBOL.sub(r"\1", text).replace("\u00a0", " ")


def plural(noun: str, count: int) -> str:
    return noun if count == 1 else f"{noun}s"


def counted(count: int, noun: str) -> str:
    return f"{count} {plural(noun, count)}"
