"""What every bonded joint has: its adhesive or filler, its allowable stresses, and its service temperature."""

from __future__ import annotations

from typing import Generic, Self

from pydantic import Field, model_validator

from calcreport.bonds.joint.bond_line import write_layer
from calcreport.bonds.joint.temperature import ServiceTemperature
from calcreport.errors import FieldError
from calcreport.inputs.fields import DesignFactor, forbid
from calcreport.loads.load import LoadT
from calcreport.loads.loaded_calc import Loaded
from calcreport.materials.adhesives import Adhesive, Filler, Layer
from calcreport.sheet import LoadSet, Sheet

_NO_LAYER = "is missing; give it, or `filler` for a brazed or soldered joint"


class Bonded(Loaded[LoadT], Generic[LoadT]):
    design_factor: DesignFactor = Field(description="Each strength is divided by this.")
    adhesive: Adhesive | None = Field(
        None, description="A name from `calcreport materials` or under materials, or a mapping."
    )
    filler: Filler | None = Field(
        None, description="In place of adhesive: the metal of a brazed, soldered or diffusion-bonded joint."
    )
    service_temperature: ServiceTemperature | None = Field(
        None, description="One temperature, or {min, max}. A load without its own is checked at both."
    )
    surface_preparation: str = Field("", description="How the faces are prepared, as the strengths assume; printed.")

    @model_validator(mode="after")
    def _one_layer(self) -> Self:
        if self.adhesive and self.filler:
            forbid(self, "cannot be given with adhesive, as a joint has one or the other", "filler")
        if not (self.adhesive or self.filler):
            raise FieldError("adhesive", _NO_LAYER)
        return self

    @property
    def layer(self) -> Layer:
        if layer := self.adhesive or self.filler:
            return layer
        raise FieldError("adhesive", _NO_LAYER)

    @property
    def made(self) -> str:
        return self.filler.process if self.filler else "bonded"

    def begin(self, sheet: Sheet) -> None:
        sheet.given("n_d", self.design_factor, "Design factor")
        write_layer(sheet, self.layer, self.surface_preparation)

    @staticmethod
    def require_load(loads: LoadSet) -> None:
        if not any(column.values.any() for column in loads.columns.values() if column.scales):
            raise FieldError(loads.key, "these loads leave nothing to check; give a load other than zero")

    @staticmethod
    def require_stress(sheet: Sheet, loads: LoadSet, remedy: str) -> None:
        """A calc whose every utilisation is zero would pass without having checked anything."""
        if not any(check.utilisation for check in sheet.checks):
            raise FieldError(loads.key, f"these loads leave nothing to check; {remedy}")
