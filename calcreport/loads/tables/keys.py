"""The keys of `loads: {table: ...}`."""

from __future__ import annotations

import codecs
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, field_validator

from calcreport.inputs.calc import one_or_many
from calcreport.inputs.fields import File, number
from calcreport.inputs.model import Model
from calcreport.loads.load import At

Text = Annotated[str, Field(min_length=1)]
Texts = Annotated[tuple[Text, ...], BeforeValidator(one_or_many)]


class TableOptions(Model):
    table: File = Field(description="A CSV or xlsx file with a row for each load, headed like Fy [kN].")
    sheet: Text | None = Field(None, description="The workbook's sheet; needed if several hold loads.")
    at: At | None = Field(None, description="Where every row acts; the centroid if left out.")
    factor: Annotated[float, number("-1", float("-inf"))] = Field(
        1.0, description="Multiplies every force and moment; -1 turns reactions into loads."
    )
    columns: dict[str, Text] = Field(
        {}, description="The heading of each component, or of name, joint or action: {Fx: Shear, Fy: -FZ}."
    )
    units: dict[str, Text] = Field(
        {}, description="For columns that state none, by kind or by component: {force: kN, moment: kN*m}."
    )
    filter: dict[str, Annotated[Texts, Field(min_length=1)]] = Field(
        {}, description="Read only the rows with these values in these columns: {Node: [12, 14]}."
    )
    fill_down: bool = Field(False, description="Whether an empty name, joint or filter cell repeats the one above.")
    ignore: Texts = Field((), description="The headings of columns that are not to be read.")
    last_row: int | None = Field(None, gt=0, description="The last row to read, if totals or notes follow the loads.")
    actions: dict[str, Text] = Field(
        {}, description="With `combinations`, the action of each load case: {Dead: D, WindX: W/x}."
    )
    decimal: Literal["point", "comma"] | None = Field(
        None, description="Settles what 1,250 or 1.250 means, if no other cell does."
    )
    encoding: Text | None = Field(None, description="A code page other than Windows-1252, such as cp1251 or shift_jis.")

    @field_validator("factor")
    @classmethod
    def _not_zero(cls, factor: float) -> float:
        if factor == 0:
            raise ValueError("would make every load zero; give another number")
        return factor

    @field_validator("encoding")
    @classmethod
    def _known(cls, name: str) -> str:
        try:
            if codecs.lookup(name).name not in ("punycode", "idna", "unicode-escape", "raw-unicode-escape"):
                "a".encode(name)
                return name
        except (LookupError, ValueError):
            pass
        raise ValueError(f"'{name}' is not a known encoding; use a name such as cp1250, cp1251, gbk or shift_jis")
