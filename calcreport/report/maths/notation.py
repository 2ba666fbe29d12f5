"""From the expression that was evaluated, through handcalcs and MathML, to the printed tree.

handcalcs' own parser is slow and silently drops some forms (`-a**2`), and its guess at brackets can lose a pair.
So it is handed the tokens of our syntax tree, bracketed by precedence, with a numbered slot for every symbol and
number. Formulas of one shape are rendered once.
"""

from __future__ import annotations

import ast
from collections import deque
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

from handcalcs import handcalcs
from latex2mathml.converter import convert_to_element

from calcreport.report.maths.tree import (
    Amount,
    Cases,
    Fence,
    Fraction,
    Node,
    Operator,
    Power,
    Root,
    Row,
    Symbol,
    rebuilt,
)
from calcreport.sheet.formula import parse_expression
from calcreport.units.printing import split_number

_TOKENS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_PASSES = (handcalcs.swap_superscripts, handcalcs.swap_frac_divs, handcalcs.swap_py_operators, handcalcs.flatten_deque)
_SIGNS = {"⋅": "·", "-": "−"}


@lru_cache(maxsize=4096)
def notation(expression: str) -> Node:
    return _node(parse_expression(expression).tree)


def _node(node: ast.expr) -> Node:
    match node:
        case ast.Name(id=name):
            return Symbol(name)
        case ast.Constant(value=int() | float() as value):
            return Amount(*split_number(value, 14))
        case ast.IfExp():
            branches = []
            while isinstance(node, ast.IfExp):
                branches.append((_operand(node.body), _node(node.test)))
                node = node.orelse
            return Cases(tuple(branches), _node(node))
        case ast.BoolOp(op, values):
            parts = [Fence(_node(part)) if isinstance(part, ast.BoolOp) else _node(part) for part in values]
            return _joined(parts, ["and" if isinstance(op, ast.And) else "or"] * len(parts))
        case ast.Compare(left, ops, others):
            return _joined([_operand(side) for side in (left, *others)], [_RELATIONS[type(op)] for op in ops])
    slots: list[ast.expr] = []
    tokens = deque([_tokens(node, slots)])
    for step in _PASSES:
        tokens = step(tokens)
    filling = [_operand(slot) for slot in slots]

    def fill(part: Node) -> Node:
        if isinstance(part, Amount):
            return filling[int(part.digits)]
        return rebuilt(part, fill)

    return fill(_shape(" ".join(tokens)))


def _operand(node: ast.expr) -> Node:
    found = _node(node)
    return Fence(found) if isinstance(found, Cases) else found


def _joined(parts: list[Node], operators: list[str]) -> Row:
    items: list[Node] = []
    for index, part in enumerate(parts):
        if index:
            items.append(Operator(operators[index - 1]))
        items += part.items if isinstance(part, Row) else [part]
    return Row(tuple(items))


def _signed(node: ast.expr) -> bool:
    """Whether it is printed with a sign in front."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
        return _signed(node.left)
    return isinstance(node, ast.UnaryOp)


def _is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def _tokens(node: ast.expr, slots: list[ast.expr]) -> Any:
    def part(child: ast.expr, bracketed: bool = False) -> Any:
        inside = _tokens(child, slots)
        return deque(["\\left(", inside, "\\right)"]) if bracketed else inside

    match node:
        case ast.UnaryOp(op, operand):
            return deque(
                ["-" if isinstance(op, ast.USub) else "+", part(operand, _is_sum(operand) or _signed(operand))]
            )
        case ast.BinOp(left, ast.Div() | ast.Pow() as op, right):
            return deque([part(left), _TOKENS[type(op)], part(right)])
        case ast.BinOp(left, op, right):
            first = part(left, isinstance(op, ast.Mult) and _is_sum(left))
            return deque([first, _TOKENS[type(op)], part(right, _is_sum(right) or _signed(right))])
        case ast.Call(func=ast.Name(id="sqrt"), args=[argument]):
            return deque([handcalcs.get_func_latex("sqrt"), "{", part(argument), "}"])
        case ast.Call(func=ast.Name(id="abs"), args=[argument]):
            return deque(["\\left|", part(argument), "\\right|"])
        case ast.Call(func=ast.Name(id=name), args=arguments):
            listed = [token for argument in arguments for token in (",", part(argument))][1:]
            return deque([f"\\text{{{name}}}", "\\left(", *listed, "\\right)"])
    slots.append(node)
    return str(len(slots) - 1)


@lru_cache(maxsize=4096)
def _shape(latex: str) -> Node:
    return _read(convert_to_element(latex))


def _text(element: Element) -> str:
    text = element.text or ""
    text = chr(int(text[3:-1], 16)) if text.startswith("&#x") else text
    return _SIGNS.get(text, text)


def _read(element: Element) -> Node:
    children = list(element)
    match element.tag:
        case "mn":
            return Amount(_text(element))
        case "mo" | "mi":
            return Operator(_text(element))
        case "mfrac":
            return Fraction(*map(_read, children))
        case "msqrt":
            return Root(_row(children))
        case "msup":
            base, exponent = map(_read, children)
            # handcalcs brackets every base; the brackets come back wherever the filled-in base needs them.
            return Power(base.body if isinstance(base, Fence) and not (base.name or base.bars) else base, exponent)
    if children and children[0].get("fence") == "true":
        return Fence(_row(children[1:-1]), bars=_text(children[0]) == "|")
    return _row(children)


def _row(elements: list[Element]) -> Node:
    items: list[Node] = []
    name = ""
    for element in elements:
        if element.tag == "mtext":
            name = _text(element).strip()  # a function's name, or the space after a comma
            continue
        node = _read(element)
        if name and isinstance(node, Fence):
            node, name = Fence(node.body, name), ""
        items += node.items if isinstance(node, Row) else [node]
    return items[0] if len(items) == 1 else Row(tuple(items))
