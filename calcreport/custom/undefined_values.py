"""Where a formula has no value. Arithmetic alone would let min(a / 0, b) come out as b."""

from __future__ import annotations

import ast
import math
from collections.abc import Mapping

from calcreport.sheet import FormulaError, Number
from calcreport.sheet.formula import evaluate_part

_GUARD = "check its inputs, or guard it with a condition"


def require_value(node: ast.expr, values: Mapping[str, Number]) -> None:
    """Raises FormulaError for the innermost part with no value, of those that the conditions lead to."""
    match node:
        case ast.IfExp(test, body, orelse):
            require_value(test, values)
            require_value(body if evaluate_part(test, values) else orelse, values)
        case ast.BoolOp(op, tests):
            for test in tests:
                require_value(test, values)
                if bool(evaluate_part(test, values)) != isinstance(op, ast.And):
                    break
        case ast.Compare(left, ops, others):
            require_value(left, values)
            for before, relation, side in zip([left, *others], ops, others, strict=False):
                require_value(side, values)
                if not evaluate_part(ast.Compare(before, [relation], [side]), values):
                    break
        case ast.BinOp(left, _, right):
            _require(node, [left, right], values)
        case ast.Call(_, arguments):
            _require(node, arguments, values)
        case ast.UnaryOp(_, operand):
            require_value(operand, values)


def _require(node: ast.expr, parts: list[ast.expr], values: Mapping[str, Number]) -> None:
    for part in parts:
        require_value(part, values)
    if math.isfinite(evaluate_part(node, values)):
        return
    first, last = evaluate_part(parts[0], values), evaluate_part(parts[-1], values)
    match node:
        case ast.BinOp(op=ast.Div()) if last == 0:
            cause = "divides by zero"
        case ast.BinOp(op=ast.Pow()) if first == 0:
            cause = "divides by zero"
        case ast.BinOp(op=ast.Pow()) if first < 0 and last != round(last):
            cause = "takes a root of a negative number"
        case ast.Call(ast.Name("sqrt")):
            cause = "takes the root of a negative number"
        case ast.Call(ast.Name("ln" | "log10")):
            cause = "takes the logarithm of a number that is not above zero"
        case ast.Call(ast.Name("asin" | "acos" as name)):
            cause = f"takes {name} of a number beyond ±1"
        case ast.Call(ast.Name("tan")):
            cause = "takes the tangent of a right angle"
        case _:
            cause = "makes a number too large to calculate with"
    raise FormulaError(f"{cause} in `{ast.unparse(node)}`; {_GUARD}")
