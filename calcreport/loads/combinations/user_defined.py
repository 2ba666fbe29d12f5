"""The user's own combinations."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from calcreport.errors import FieldError
from calcreport.inputs.fields import Reader, number
from calcreport.inputs.model import Model
from calcreport.loads.combinations.rules import Choice, Rule, read_choices, written
from calcreport.loads.combinations.scheme import Scheme
from calcreport.loads.load import Basis
from calcreport.sheet import Sheet


def _checked(text: str, _: object) -> str:
    read_choices(text)
    return text


class OwnCombination(Model):
    """Also written as just its sum, `1.2D + 1.6L`, or just its factors, `{D: 1.2, L: 1.6}`."""

    name: str = Field("", max_length=100, description="Printed before the factors.")
    factors: dict[str, Annotated[float, number("1.5", float("-inf"))]] = Field(
        {}, description="The factor on each action, such as {D: 1.2, L: 1.6}."
    )
    sum: Annotated[str, Reader(_checked, "1.2D + 1.6L")] = Field(
        "", description="In place of factors: 1.2D + 1.6L + 0.5(S or R) ± W."
    )

    @model_validator(mode="wrap")
    @classmethod
    def _from_short_forms(cls, data: Any, handler: Any) -> Any:
        if isinstance(data, str):
            data = {"sum": data}
        elif isinstance(data, dict) and not {"factors", "sum"} & {str(key).casefold() for key in data}:
            name = {key: value for key, value in data.items() if key.casefold() == "name"}
            data = name | {"factors": {key: value for key, value in data.items() if key not in name}}
        return handler(data)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.factors) == bool(self.sum) or not any(f for choice in self.choices for f, _ in choice):
            raise ValueError("needs either factors, such as {D: 1.2, L: 1.6}, or a sum, such as 1.2D + 1.6L")
        if len({action.casefold() for action in self.factors}) < len(self.factors):
            raise ValueError("has an action twice; give each once")
        return self

    @property
    def choices(self) -> tuple[Choice, ...]:
        return read_choices(self.sum) if self.sum else tuple(((f, action),) for action, f in self.factors.items() if f)


def own_scheme(sheet: Sheet, own: Sequence[OwnCombination], basis: Basis, actions: Collection[str]) -> Scheme:
    rules = []
    for index, each in enumerate(own):
        named = {action.casefold(): action for choice in each.choices for _, action in choice}
        text = each.sum or written([choice[0] for choice in each.choices])
        if not set(named) & set(actions):
            raise FieldError(("combinations", index), f"no load has an action of {text}; correct or remove it")
        if absent := [action for key, action in named.items() if key not in actions]:
            sheet.warn(f"No load has the action {' or '.join(absent)}, which the combination {text} names.")
        rules.append(Rule(each.name or str(index + 1), text, each.choices, frozenset(named), bool(each.name)))
    largest = max(abs(factor) for rule in rules for choice in rule.choices for factor, _ in choice)
    if basis in ("lrfd", "en") and largest <= 1:
        sheet.warn("This method needs factored loads, but no combination has a factor above 1.")
    if basis == "asd" and largest > 1:
        sheet.warn("This method takes service-level loads, but a combination has a factor above 1.")
    sheet.describe("Load combinations", "As listed below", "Project file")
    caption = "The project’s own combinations. Each is taken as written: no action is left out or reversed otherwise."
    return Scheme(rules, caption, "is in no combination, so its load would never be checked; add it to one")
