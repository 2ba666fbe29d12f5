"""What a custom calc is written with."""

from __future__ import annotations

import re
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, model_validator

from calcreport.errors import FieldError
from calcreport.inputs.fields import Reader, forbid, read_value
from calcreport.inputs.model import Context, Model
from calcreport.units import Quantity, read_quantity


class Side(NamedTuple):
    """A demand or a capacity. `quantity` is what the text is if none of its words is one of the calc's symbols."""

    text: str
    quantity: Quantity | None
    linked: bool = False


def _side(text: str, context: Context) -> Side:
    if context.links and (taken := context.links.take(text, None)):
        return Side(text, taken, linked=True)
    try:
        is_product = re.match(r"[^*×·]*\d\s*[*×·]\s*[^\W\d]", text)  # 1.5 * N is a formula, even if N is a unit
        return Side(text, None if is_product else read_quantity(text, None, context.decimal))
    except ValueError:
        return Side(text, None)


def _unit(text: str, context: Context) -> str:
    if text in ("-", "–", "1"):
        return ""
    try:
        if text[0].isdigit() and not text.startswith("1/"):
            raise ValueError
        return read_quantity(f"1 {text.removeprefix('1')}").unit
    except ValueError as error:
        cause = f" ({error})" if str(error) else ""
        raise ValueError(f"'{text}' is not a unit to print in, such as MPa or kip*in{cause}") from None


class CustomInput(Model):
    value: Annotated[Quantity, Reader(lambda text, context: read_value(text, None, context), "40 kN")] = Field(
        description="A number with its unit, a plain number, or another calc's result such as L1.R_A."
    )
    title: str = Field("", max_length=200, description="What the symbol stands for.")
    source: str = Field("", max_length=200, description="Where the value comes from.")

    @model_validator(mode="before")
    @classmethod
    def _from_value(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"value": data}


class CustomStep(Model):
    heading: str = Field("", max_length=200, description="A heading for this step and those after it.")
    text: str = Field("", description="Your own words, before the formula. A symbol in `backticks` is typeset.")
    formula: str | None = Field(None, min_length=1, description="symbol = expression, such as sigma = P / (d * t).")
    unit: Annotated[str, Reader(_unit, "MPa")] | None = Field(
        None, description="The unit to print the result in; the project's usual one if left out."
    )
    title: str = Field("", max_length=200, description="What the result is.")
    source: str = Field("", max_length=200, description="The clause or book that the formula comes from.")

    @model_validator(mode="before")
    @classmethod
    def _from_formula(cls, data: Any) -> Any:
        return {"formula": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if self.formula is None:
            if not (self.heading or self.text):
                raise FieldError("formula", "is missing; a step needs a formula, text or a heading")
            forbid(self, "belongs to a formula, and this step has none", "unit", "title", "source")
        return self


class CustomCheck(Model):
    id: str = Field(min_length=1, max_length=40, description="A short name that is unique in the calc.")
    title: str = Field("", max_length=200, description="What is checked; the id serves if this is left out.")
    demand: Annotated[Side, Reader(_side, "abs(sigma)")] = Field(
        description="A symbol, an expression or a quantity. It must not be negative."
    )
    capacity: Annotated[Side, Reader(_side, "0.9 * S_y")] = Field(
        description="The most that the demand may be, with every factor included."
    )
    source: str = Field("", max_length=200, description="The clause or book that sets the limit.")
