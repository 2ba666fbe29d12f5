"""A combination as a code writes it, and the cases that it stands for."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from calcreport.units.numbers import plain_signs

Term = tuple[float, str]  # a factor and an action
Choice = tuple[Term, ...]  # one of these acts

_FACTOR = r"(?P<factor>\d+(?:[.,]\d+)?|\.\d+)? ?(?:\*|x )? ?"
_TERM = re.compile(rf" ?(?P<sign>\+/?-|[-+±])? ?{_FACTOR}(?:(?P<action>[^\W\d]\w*)|\((?P<choice>[^()]*)\)) ?")


@dataclass(frozen=True)
class Rule:
    """Of the actions that are there, those in `firm` always act; any other is also tried absent."""

    name: str
    text: str
    choices: tuple[Choice, ...]
    firm: frozenset[str]
    named: bool = False  # by the user, so that its cases carry the name

    def cases(self, present: Mapping[str, Sequence[str]], reversible: Collection[str]) -> Iterator[tuple[Term, ...]]:
        """`present` has each action in lower case, with its alternatives as they are printed."""
        options: list[list[Term | None]] = []
        for choice in self.choices:
            terms: list[Term | None] = [
                (sign * factor, label)
                for factor, action in choice
                for label in present.get(action.casefold(), ())
                for sign in ((1, -1) if action.casefold() in reversible else (1,))
            ]
            firm = all(action.casefold() in self.firm and action.casefold() in present for _, action in choice)
            options.append(terms if firm else [*terms, None])
        for case in product(*options):
            yield tuple(term for term in case if term and term[0])


def read_choices(text: str) -> tuple[Choice, ...]:
    """`1.2D + 0.5(Lr or S) ± W`. Raises ValueError."""
    rest, choices = plain_signs(text), list[Choice]()
    while rest or not choices:
        match = _TERM.match(rest)
        if not match or (choices and not match["sign"]) or len(text) > 400:
            raise ValueError(f"'{text[:400]}' is not a combination; write it like 1.2D + 1.6L + 0.5(S or R) ± W")
        factor = float((match["factor"] or "1").replace(",", "."))
        inner: list[Choice] = [((1.0, match["action"]),)] if match["action"] else []
        for each in re.split(r"(?i) or ", match["choice"]) if match["choice"] is not None else ():
            if len(found := read_choices(each)) > 1:
                raise ValueError(f"'{text}' has a sum in brackets; give each action its own factor")
            inner += found
        signs = {None: (1,), "+": (1,), "-": (-1,)}.get(match["sign"], (1, -1))
        choices.append(tuple((s * factor * f, action) for terms in inner for f, action in terms for s in signs))
        rest = rest[match.end() :]
    actions = [action for choice in choices for action in {action.casefold() for _, action in choice}]
    if len(set(actions)) < len(actions):
        raise ValueError(f"'{text}' has an action twice; give each once")
    return tuple(choices)


def shown(action: str) -> str:
    """`W/north` as W(north), which cannot be taken for a division."""
    return re.sub(r"/(.*)", r"(\1)", action)


def written(terms: Sequence[Term]) -> str:
    """`1.2D + L − 0.5W`."""
    parts = [
        f"{'−' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):.10g}'}{shown(action)}"
        for factor, action in terms
    ]
    return re.sub(r"^\+ |(?<=^−) ", "", " ".join(parts))
