"""Steels and electrodes."""

from __future__ import annotations

from typing import Self

from pydantic import (
    Field,
    model_validator,
)

from calcreport.errors import FieldError
from calcreport.inputs.fields import Expansion, Factor, Modulus, Poisson, Size, Strength
from calcreport.materials import built_in
from calcreport.materials.named import Named
from calcreport.sheet.record import Origin
from calcreport.sheet.references import DOCUMENTS
from calcreport.tolerance import at_most, exceeds
from calcreport.units import Quantity


class _Metal(Named):
    Sy: Strength | None = Field(None, description="Yield strength.")
    Sut: Strength | None = Field(None, description="Tensile strength.")

    @model_validator(mode="after")
    def _yield_below_tensile(self) -> Self:
        if self.Sy and self.Sut and exceeds(self.Sy.si, self.Sut.si):
            raise FieldError("Sy", f"'{self.Sy.typed}' is above Sut, '{self.Sut.typed}'; are the two swapped?")
        return self


class Electrode(_Metal):
    TABLE = "electrodes"
    NOUN = "electrode"

    F_EXX: Strength | None = Field(None, description="Classification strength; Sut serves if this is left out.")

    def label(self, words: str) -> str:
        return f"Electrode, {self.name}: {words}" if self.name else f"Electrode: {words}"

    def origin(self, key: str) -> Origin:
        if key == "F_EXX" and self._row and key not in self._own:
            return DOCUMENTS["aws-filler"].at("classification")
        return super().origin(key)


class Material(_Metal):
    TABLE = "steels"
    NOUN = "material"

    E: Modulus | None = Field(None, description="Young's modulus.")
    nu: Poisson | None = Field(None, description="Poisson's ratio.")
    alpha: Expansion | None = Field(None, description="Coefficient of thermal expansion.")
    beta_w: Factor | None = Field(None, description="The correlation factor of EN 1993-1-8.")
    up_to: Size | None = Field(None, description="The greatest thickness for which these strengths hold.")

    @property
    def carbon(self) -> float | None:
        """Nominal carbon content in per cent, where the grade's name gives it."""
        return float(self._row["carbon"]) if "carbon" in self._row else None

    def origin(self, key: str) -> Origin:
        if key in ("E", "nu", "alpha") and self._row and key not in self._own:
            return "Usual value for steel"
        if key == "beta_w" and self._row and key not in self._own:
            return "EN 1993-1-8, Table 4.1"
        return super().origin(key)

    def _as(self, row: built_in.Row) -> Material:
        return self if row is self._row else self.from_row(row, {key: getattr(self, key) for key in self._own})

    def beside_weld(self) -> Material:
        """Welding anneals cold work, so a cold-drawn steel has its hot-rolled strengths there."""
        return self._as(built_in.find(self.TABLE, self._row["beside_weld"])[0]) if "beside_weld" in self._row else self

    def at_thickness(self, thickness: Quantity | None, key: str) -> Material:
        """The strengths for this thickness; the lowest, if it is unknown. `key` locates an error."""
        if thickness is None or self.up_to is None:
            return self
        for each in [self._as(row) for row in built_in.find(self.TABLE, self.name) if self._row] or [self]:
            if each.up_to and at_most(thickness.si, each.up_to.si):
                return each
        raise FieldError(
            key, f"{self.name} has strengths only up to {self.up_to.typed} thick; give your own Sy and Sut"
        )
