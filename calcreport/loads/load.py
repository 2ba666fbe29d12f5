"""One load, as the project file gives it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar, Literal, TypeVar

from pydantic import Field

from calcreport.inputs.fields import Force, Moment, Position
from calcreport.inputs.model import Model

# What a method needs its loads to be: unfactored, or combined for one design code's strengths.
Basis = Literal["service", "asd", "lrfd", "en"]
Components = Mapping[str, tuple[str, str]]
SCALING = ("force", "moment")
MAX_LOADS = 2_000_000


class Load(Model):
    """A joint type adds its components as fields, and lists them in COMPONENTS."""

    # key: (symbol in formulas, kind). Forces and moments scale with the load; a temperature or position does not.
    COMPONENTS: ClassVar[Components]

    name: str = Field("", max_length=200, description="Printed wherever this load governs.")
    action: str = Field(
        "",
        max_length=60,
        description="With `combinations`: D, L, W and so on. W/north and W/east never act together.",
    )

    def component(self, key: str) -> float | None:
        holder: object = self
        for part in key.split("."):
            holder = getattr(holder, part, None)
        return getattr(holder, "si", None)

    def gives(self, key: str) -> bool:
        return self.component(key) is not None


class At(Model):
    x: Position | None = Field(None, description="The centroid's x if left out.")
    y: Position | None = Field(None, description="The centroid's y if left out.")
    z: Position | None = Field(None, description="Distance from the weld plane, towards the attachment; 0 if left out.")


class SpatialLoad(Load):
    """Six components, right-handed, acting at a point."""

    COMPONENTS: ClassVar = {
        **{f"F{axis}": (f"F_{axis}", "force") for axis in "xyz"},
        **{f"M{axis}": (f"M_{axis}0", "moment") for axis in "xyz"},
        **{f"at.{axis}": (f"{axis}_F", "length") for axis in "xyz"},
    }

    Fx: Force | None = Field(None, description="Force to the right.")
    Fy: Force | None = Field(None, description="Force upwards.")
    Fz: Force | None = Field(None, description="Force that pulls the attachment away from the support.")
    Mx: Moment | None = Field(None, description="Moment about x, right-handed.")
    My: Moment | None = Field(None, description="Moment about y, right-handed.")
    Mz: Moment | None = Field(None, description="Moment in the plane, anticlockwise.")
    at: At | None = Field(None, description="Where the forces act; the centroid if left out.")


LoadT = TypeVar("LoadT", bound=Load)
