"""A user's formulas on the sheet, each vetted first so that a fault is told in the user's terms."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Collection

import numpy as np

from calcreport.custom.angle_units import Angles
from calcreport.custom.printed_units import as_printed, kind_in
from calcreport.custom.typed_formula import letters, rewritten
from calcreport.custom.undefined_values import require_value
from calcreport.inputs.spelling import nearest
from calcreport.sheet import FormulaError, Scope, Sheet, sym
from calcreport.sheet.dimensions import kind_name, same_dimension
from calcreport.sheet.formula import Expression, parse_expression
from calcreport.sheet.grammar import NAME, NUMBER
from calcreport.units import KINDS, Kind, Quantity, scale
from calcreport.units.printing import unit_text
from calcreport.units.registry import DIMENSIONLESS, READING, dimension, is_unit

_LARGEST = 1e100
_LIKE_SYMBOLS = ("m", "s", "K", "N", "tf", "ft", "bar", "cm", "Pa")  # units that may be a forgotten input


class UpstreamError(Exception):
    """The formula uses a symbol whose own step has a fault, which is the one to report."""


class Working:
    """`symbols` are all that the calc defines, in any step."""

    def __init__(self, sheet: Sheet, symbols: Collection[str]) -> None:
        self.sheet, self.symbols = sheet, symbols
        self.angles = Angles(sheet)
        self.faulty: set[str] = set()
        self.used: set[str] = set()

    def words(self, text: str) -> str:
        """The user's text, with the symbols in backticks typeset."""
        return re.sub("`([^`]+)`", lambda m: sym(letters(m[1])) if letters(m[1]) in self.symbols else m[0], text)

    def given(self, symbol: str, quantity: Quantity, label: str, source: str = "") -> None:
        self.sheet.given(symbol, as_printed(quantity, self.sheet.system), self.words(label), source or None)
        if not quantity.unit and quantity.kind.dimension == DIMENSIONLESS:
            self.angles.bare.add(symbol)

    def read(self, text: str, symbol: str = "") -> Expression:
        """The expression, if all that it uses is defined by now. `symbol` is the one that it defines."""
        expression = parse_expression(rewritten(text, self.symbols))
        self.used.update(expression.names)
        for name in expression.names:
            if name in self.sheet or (name == "pi" and name not in self.symbols):
                continue
            if name in self.faulty:
                raise UpstreamError
            if name == symbol:
                raise FormulaError("uses itself; give the new value another symbol")
            if name in self.symbols:
                raise FormulaError(f"uses `{name}` before the step that defines it; move that step up")
            if not is_unit(name) or name in ("g", "J", "W"):
                close = nearest(name, self.symbols)
                remedy = f"did you mean {close}? Otherwise give" if close and close != symbol else "give"
                remedy = "write exp(x), or give" if name == "e" and not close else remedy
                raise FormulaError(
                    f"uses `{name}`, which is not defined; {remedy} it as an input or in an earlier step"
                )
            if name in _LIKE_SYMBOLS:
                self._take_as_unit(name, text, expression.text)
        return expression

    def _take_as_unit(self, name: str, typed: str, read: str) -> None:
        """Left alone, N / A with a forgotten input N would be one newton over A, and would pass."""

        def count(before: str, text: str) -> int:
            return len(re.findall(rf"{before}(?<![^\W\d]){name}(?![^\W²³⁴])", text))

        after_number = rf"(?<![\w.]){NUMBER}\s*{{}}(?:{NAME}(?:\*\*\d)?[*/·])*"
        if count("", typed) == count(after_number.replace("{}", ""), typed):
            return
        if count("", read) == count(after_number.replace("{}", r"\*\s*\(?"), read):
            if name != "N":
                return
        elif not count(r"/\s*", read):
            raise FormulaError(
                f"uses `{name}`, which is not defined; give it as an input, or for the unit write 1 {name}"
            )
        self.sheet.warn(f"In a formula, {name} is taken as the unit, because no input or step defines it.")

    def let(self, symbol: str, expression: Expression, caption: str, unit: str | None = None, source: str = "") -> None:
        """Raises FormulaError, with a message that follows the symbol."""
        sheet, formula = self.sheet, f"{symbol} = {expression.text}"
        trial = Scope(sheet.system, {n: sheet.symbols[n] for n in expression.names if n in sheet}, printing=False)
        flagged: list[str] = []
        try:
            with np.errstate(all="call", under="ignore", call=lambda flag, _: flagged.append(flag)):
                value = trial.let(formula, "")
        except FormulaError as error:
            raise FormulaError(str(error).removeprefix(f"{symbol} ") + self._hint(expression)) from None
        values = {name: np.float64(sheet[name] if name in sheet else _constant(name)) for name in expression.names}
        if flagged:
            require_value(expression.tree, values)
        self.angles.require_units(expression.tree, values)
        if value and not 1 / _LARGEST < abs(value) < _LARGEST:
            raise FormulaError(
                f"is too {'large' if abs(value) > 1 else 'small'} to print; check its exponents and units"
            )
        kind = self._kind(expression.tree, value, trial.symbols[symbol].kind, unit)
        sheet.let(formula, self.words(caption), kind, source or None)
        if kind.name == "number" and self.angles.is_bare(expression.tree):
            self.angles.bare.add(symbol)

    def _hint(self, expression: Expression) -> str:
        """The likely causes of a fault in the dimensions that the formula itself does not show."""
        units = [name for name in expression.names if name not in self.sheet and name in _LIKE_SYMBOLS]
        plain = [name for name in expression.names if name in self.angles.bare]
        hints = [f"`{name}` is taken as the unit, as no input has that name" for name in units]
        if plain:
            hints.append(f"{', '.join(plain)} {'have' if plain[1:] else 'has'} no unit")
        return f" (note that {' and '.join(hints)})" if hints else ""

    def _kind(self, tree: ast.expr, value: float, found: Kind, unit: str | None) -> Kind:
        is_angle = found.dimension == DIMENSIONLESS and self.angles.is_angle(tree)
        if unit is None:
            # The larger of two pressures in kPa, or their sum, is best read in kPa too.
            kinds = {
                self.sheet.symbols[n.id].kind for n in ast.walk(tree) if isinstance(n, ast.Name) and n.id in self.sheet
            }
            alike = [kind for kind in kinds if kind.dimension == found.dimension != DIMENSIONLESS]
            if len(alike) == 1 and (not value or 0.1 <= abs(self.sheet.value(value, alike[0]).magnitude) < 1e5):
                return alike[0]
            return KINDS["angle"] if is_angle else found
        if dimension(unit) == READING and found.dimension != READING:
            unit = f"delta_{unit}"
        wanted = kind_in(unit)
        if isinstance(tree, ast.Constant) and tree.value == 0 and wanted.dimension != READING:
            return wanted
        if not same_dimension(found.dimension, wanted.dimension):
            shown = unit_text(unit) or "no unit"
            remedy = "put the unit in the formula, as in 6 mm" if self.angles.is_bare(tree) else "check the formula"
            raise FormulaError(
                f"gives {kind_name(found)}, which cannot be printed in {shown}; {remedy}, or change `unit`"
            )
        if unit in ("deg", "percent") and not is_angle and self.angles.is_bare(tree) and not _has_symbol(tree):
            raise FormulaError(
                f"is a plain number, and `unit` only converts; write the unit in the formula, as in 5 {unit}"
            )
        return wanted


def _has_symbol(tree: ast.expr) -> bool:
    return any(isinstance(node, ast.Name) for node in ast.walk(tree))


def _constant(name: str) -> float:
    return math.pi if name == "pi" else scale(name)
