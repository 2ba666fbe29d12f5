"""A formula as an engineer types it, rewritten as the sheet reads it: π·d²/4 as pi*d**(2)/4, 6 mm as (6*mm)."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection

from calcreport.sheet.formula import FUNCTIONS, MAX_LENGTH, FormulaError
from calcreport.sheet.grammar import NAME, NUMBER, RESERVED
from calcreport.units import read_quantity
from calcreport.units.registry import READING, dimension, is_unit

MAX_SYMBOL = 30

_SIGNS = {"×": "*", "·": "*", "⋅": "*", "∗": "*", "÷": "/", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!="}
_LETTERS = {"\u00b5": "\u03bc", "\u2126": "\u03a9", "\u2206": "\u0394"}  # micro, ohm and increment, as Greek
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_OTHER_NAMES = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctan2": "atan2", "ceiling": "ceil"}
_POWER = r"(?:\*\*(?:-?\d|\(-?\d\))(?![\d.]))?"
_AMOUNT = re.compile(rf"(?<![\w.])((?<![/*]\*)(?<!/)\d+/\d+|{NUMBER})\s*(°[CF]?|%(?!\s*[\w(])|{NAME})({_POWER})")
_MORE_UNITS = re.compile(rf"[*/]({NAME}){_POWER}")


def letters(text: str) -> str:
    """One code for each letter that has two."""
    return text.translate(str.maketrans(_LETTERS))


def require_symbol(name: str) -> None:
    if not re.fullmatch(NAME, name) or name != name.translate(_LOWERED) or not name.strip("_"):
        raise FormulaError("is not a symbol; start with a letter, then use letters, digits and _, as in f_prime_c")
    if name in RESERVED:
        raise FormulaError("is a word of conditions, and cannot be a symbol; choose another")
    if len(name) > MAX_SYMBOL:
        raise FormulaError(f"is longer than {MAX_SYMBOL} characters; shorten it, and put the words in `title`")


def appearance(name: str) -> tuple[str, ...]:
    """The same for symbols that are printed alike, such as sigma and σ."""

    def spelt(letter: str) -> str:
        match unicodedata.name(letter, "").replace("LAMDA", "LAMBDA").split():
            case ["GREEK", "SMALL" | "CAPITAL" as size, "LETTER", word]:
                return word.lower() if size == "SMALL" else word.capitalize()
        return letter

    return tuple("".join(map(spelt, part)) for part in name.split("_") if part)


def rewritten(text: str, symbols: Collection[str]) -> str:
    """`symbols` are all those of the calc, as each hides a unit of its name. Raises FormulaError."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"is longer than {MAX_LENGTH} characters; split it into steps")
    text = " ".join(letters(text).translate(str.maketrans(_SIGNS)).replace("^", "**").split())
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: f"**({match[0].translate(_LOWERED)})", text)
    text = re.sub(rf"√ ?({NUMBER}|{NAME})", r"√(\1)", text).replace("√", " sqrt")
    text = re.sub(rf"(?<!\w)({NAME})(?= ?\()", lambda match: _function(match[1]), text)
    if "π" not in symbols:
        text = re.sub(r"(?<!\w)π(?!\w)", "pi", text)
    if comma := re.search(rf"(?<![\w.]){NUMBER},\d+", text):
        raise FormulaError(
            f"has `{comma[0]}`, which could be one number or two; write a number with a point and no separators, "
            "and put a space after a comma between values"
        )
    return _with_amounts(text, symbols).strip()


def _function(name: str) -> str:
    known = _OTHER_NAMES.get(name.lower(), name.lower())
    if name == "IF":
        raise FormulaError("calls `IF`; write a if x > y else b")
    return known if known in FUNCTIONS else name


def _with_amounts(text: str, symbols: Collection[str]) -> str:
    """A number and the unit after it are one value, so P / 6 mm divides by both."""
    done, at = "", 0
    while match := _AMOUNT.search(text, at):
        number, word, power = match.groups()
        end = match.end()
        if word in RESERVED:
            done += text[at:end]
        else:
            unit = _unit(number, word, power, symbols)
            while (more := _MORE_UNITS.match(text, end)) and is_unit(more[1]):
                unit, end = unit + more[0], more.end()
            if hidden := next((name for name in re.findall(NAME, unit) if name in symbols), None):
                raise FormulaError(
                    f"has `{text[match.start() : end]}`, but `{hidden}` is a symbol of this calc, which hides the "
                    "unit; give the amount as an input, or put spaces round the sign if you mean the symbol"
                )
            done += f"{text[at : match.start()]}({number}*{unit})"
        at = end
    return done + text[at:]


def _unit(number: str, word: str, power: str, symbols: Collection[str]) -> str:
    product = f"has no sign between `{number}` and `{word}`; write {number} * {word} for a product"
    if word in symbols or word in FUNCTIONS or word == "pi":
        hides = f", as the symbol {word} hides the unit" if is_unit(word) else ""
        raise FormulaError(product + hides)
    try:
        unit = read_quantity(f"1 {word}").unit
    except ValueError as error:
        raise FormulaError(f"{product}, or mend the unit ({error})") from None
    if dimension(unit) == READING:
        raise FormulaError(f"holds the temperature {number} {word}; give it as an input, or a difference in K")
    return f"({unit}){power}" if power and not unit.isidentifier() else unit + power
