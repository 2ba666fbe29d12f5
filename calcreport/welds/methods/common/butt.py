"""`butt`: what every method has in common. A method adds its keys and its `strength`."""

from __future__ import annotations

from typing import Self

from pydantic import Field, model_validator

from calcreport.errors import FieldError
from calcreport.inputs.fields import Size, SizeOrAuto, forbid
from calcreport.materials.metals import Material
from calcreport.sheet import Case, LoadSet, Sheet
from calcreport.sheet.sizing import choose_size, length_steps
from calcreport.tolerance import exceeds, falls_short
from calcreport.units import KINDS, Quantity
from calcreport.welds.elastic.butt_stress import ButtLoad
from calcreport.welds.fatigue.keys import ButtFatigue
from calcreport.welds.figures.butt import sketch_butt
from calcreport.welds.joint.groove import Groove
from calcreport.welds.joint.parts import Metal, beside_weld
from calcreport.welds.joint.welded_joint import ButtJoint
from calcreport.welds.methods.common.welded import Welded


class Butt(Welded[ButtLoad]):
    """A groove weld between two plates."""

    material: Material | None = Field(None, description="The weaker of the two parts.")
    throat: Size = Field(description="The effective throat, without reinforcement.")
    thickness: Size | None = Field(
        None, description="Of the thinner part; more than the throat is partial penetration."
    )
    length: SizeOrAuto = Field(description="The effective length, or auto for the shortest that passes.")
    increment: Size | None = Field(None, description="The step of an auto length; 5 mm or 1/4 in if left out.")
    groove: Groove = Field(default_factory=Groove, description="The preparation, for the sketch and the symbol.")
    fatigue: ButtFatigue | None = Field(None, description="A fatigue check, under its own loads.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.thickness and exceeds(self.throat.si, self.thickness.si):
            raise FieldError("throat", "is more than the thickness; reinforcement does not count, so use the thickness")
        if self.length != "auto":
            forbid(self, "applies only to length: auto", "increment")
        return self

    def strength(self, sheet: Sheet, joint: ButtJoint, loads: LoadSet | None) -> Case | None:
        """Make the method's checks, and return the run of the governing load. Without `loads`, only detailing."""
        raise NotImplementedError

    def calculate(self, sheet: Sheet) -> None:
        if isinstance(self.length, Quantity):
            self.work(sheet, self.length.si)
        else:
            lengths = length_steps(sheet, self.increment.si if self.increment else None)
            choose_size(sheet, "length", "weld length", "length", lengths, self.work, monotonic=True)

    def work(self, sheet: Sheet, length: float) -> None:
        sheet.conventions.append("In a butt weld, P acts across the weld and is positive in tension; V acts along it.")
        partial = bool(self.thickness and falls_short(self.throat.si, self.thickness.si))
        sheet.assumptions.append(
            f"The weld is sound{'' if partial else ', penetrates fully'} and is full size over its length. "
            "Reinforcement is not counted. Residual stress and changes in the heat-affected zone are not modelled."
        )
        sheet.given("h", self.throat, "Throat")
        if isinstance(self.length, Quantity):
            sheet.given("l", self.length, "Length of weld")
        else:
            sheet.given("l", Quantity(length, KINDS["length"]), "Length of weld", "Chosen below")
        if self.thickness:
            sheet.given("t", self.thickness, "Thickness of the thinner part")
        thickness = self.thickness or self.throat
        material = self.material and beside_weld(sheet, self.material, thickness, "material")
        metal = Metal("base metal", "b", material, [thickness], "t" if self.thickness else "h")
        joint = ButtJoint(metal, self.electrode, partial)
        sheet.heading("Weld section")
        with sheet.if_used():
            sheet.let("A = h * l", "Throat area", "area")
            sheet.let("S_in = h * l**2 / 6", "Modulus for bending in the plane", "length^3")
            sheet.let("S_out = l * h**2 / 6", "Modulus for bending about the weld", "length^3")
        if self.groove.flanged:
            sheet.warn(
                "A flanged weld lies off the plane of the sheets, so a pull across it prises its root open. That "
                "bending is not included: give it as M_out_of_plane."
            )
        elif partial and self.groove.sides == "1":
            sheet.warn(
                "A partial-penetration weld from one side lies off the centre of the plate. The bending that this "
                "causes is not included: restrain the joint against turning, or give it as M_out_of_plane."
            )
        load = self.strength(sheet, joint, self.strength_loads(sheet, self.fatigue))
        if self.fatigue:
            self.fatigue.check(sheet, joint)
            if self.loads or load is None:
                self.fatigue.try_strength(sheet, joint, self.strength)
        electrode = self.electrode.name if self.electrode else ""
        sheet.sketches.append(sketch_butt(sheet, self.groove, self.symbol, electrode, thickness.si, load))
