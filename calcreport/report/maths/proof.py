"""Read a printed equation as a checker with a calculator would, from its signs, digits and units alone."""

from __future__ import annotations

import ast
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from calcreport.report.maths.tree import Amount, Cases, Fence, Fraction, Node, Operator, Power, Root, Row, Symbol
from calcreport.sheet.formula import COMPARISONS, FUNCTIONS, add, in_turn
from calcreport.tolerance import ROUND_OFF, Number
from calcreport.units import scale, to_si

_RELATIONS: dict[str, type[ast.cmpop]] = {
    "<": ast.Lt,
    "≤": ast.LtE,
    ">": ast.Gt,
    "≥": ast.GtE,
    "=": ast.Eq,
    "≠": ast.NotEq,
}
_NO_VALUE = np.float64("nan")
_Split = tuple[list[Sequence[Node]], list[str]]


def read(node: Node, symbols: Mapping[str, float], round_off: float = ROUND_OFF) -> float:
    """The value in SI; NaN if the print has none. Terms that agree to within `round_off` cancel."""
    with np.errstate(all="ignore"):
        return float(_Checker(symbols, round_off).value(node))


def is_base(node: Node) -> bool:
    """Whether an exponent after it raises all of it, and not just its unit, denominator or last term."""
    if not isinstance(node, Amount):
        return isinstance(node, Symbol | Fence)
    if not node.digits:
        return node.unit.isalpha()
    return not (node.unit or node.power or node.digits.startswith("−"))


def is_divisor(node: Node) -> bool:
    """Whether a stroke before it divides by all of it."""
    if isinstance(node, Amount):
        return not (node.power or node.digits.startswith("−") or "*" in node.unit or "/" in node.unit)
    return not isinstance(node, Row | Fraction | Cases)


def _split(items: Sequence[Node], signs: Sequence[str]) -> _Split:
    parts: list[Sequence[Node]] = []
    between, start = [], 0
    for index, item in enumerate(items):
        if isinstance(item, Operator) and item.text in signs:
            parts.append(items[start:index])
            between.append(item.text)
            start = index + 1
    return [*parts, items[start:]], between


@dataclass(frozen=True)
class _Checker:
    symbols: Mapping[str, float]
    round_off: float

    def value(self, node: Node) -> Number:
        match node:
            case Amount("", _, unit):
                return np.float64(scale(unit))
            case Amount(digits, power, unit):
                return np.float64(to_si(float(f"{digits.replace('−', '-')}e{power}"), unit))
            case Symbol(name):
                return np.float64(np.pi if name == "pi" and name not in self.symbols else self.symbols[name])
            case Row(items):
                return self._row(items)
            case Fraction(top, bottom):
                return self.value(top) / self.value(bottom)
            case Root(body):
                return np.sqrt(self.value(body))
            case Power(base, exponent) if is_base(base):
                return self.value(base) ** self.value(exponent)
            case Fence(body, name, bars):
                arguments, _ = _split(body.items if isinstance(body, Row) else [body], (",",))
                values = [self._row(argument) for argument in arguments]
                return FUNCTIONS["abs" if bars else name](*values) if name or bars else values[0]
            case Cases(branches, otherwise):
                for value, test in branches:
                    if (holds := self.value(test)) != 0:
                        return self.value(value) if holds == 1 else _NO_VALUE
                return self.value(otherwise)
        return _NO_VALUE

    def _row(self, items: Sequence[Node]) -> Number:
        """Split at the weakest signs first. A row within a row has lost its brackets, and has no value."""
        if len(items) == 1:
            return _NO_VALUE if isinstance(items[0], Row) else self.value(items[0])
        for level in (("or",), ("and",), tuple(_RELATIONS), ("+", "−"), ("·", "/"), ("^",)):
            parts, signs = _split(items, level)
            if not signs:
                continue
            leading_sign = "+" in level and not parts[0]
            first, *rest = [np.float64(0) if leading_sign and not i else self._row(p) for i, p in enumerate(parts)]
            if level[0] in ("or", "and"):
                return in_turn([first, *rest], level[0] == "and")
            if level[0] in _RELATIONS:
                pairs = zip(signs, [first, *rest], rest, strict=False)
                tests = [COMPARISONS[_RELATIONS[s]](a, b) if np.isfinite(a - b) else _NO_VALUE for s, a, b in pairs]
                return in_turn(tests, 1)
            for sign, part, term in zip(signs, parts[1:], rest, strict=True):
                if sign in "+−":
                    first = add(first, term if sign == "+" else -term, self.round_off)
                elif sign == "·":
                    first = first * term
                elif sign == "/":
                    first = first / term if is_divisor(part[0]) else _NO_VALUE
                else:
                    first = first**term if len(parts) == 2 and is_base(parts[0][0]) and is_base(part[0]) else _NO_VALUE
            return first
        return _NO_VALUE
