"""A butt weld by the machine-design methods."""

from __future__ import annotations

from typing import Self

from pydantic import Field, model_validator

from calcreport.errors import FieldError
from calcreport.inputs.fields import forbid, require
from calcreport.sheet import Case, LoadSet, Sheet
from calcreport.sheet.scope import original
from calcreport.welds.elastic.butt_stress import nominal_stresses
from calcreport.welds.joint.welded_joint import ButtJoint
from calcreport.welds.methods.common.butt import Butt
from calcreport.welds.methods.shigley.table_9_4_allowables import TABLE_9_4, Allowables, weld_yield

_NORMAL = ("weld-normal", "Weld, normal stress")
_SHEAR = ("weld-shear", "Weld metal, shear")
_BASE = ("base-metal", "Base metal, shear")


class TextbookButt(Allowables, Butt):
    """A groove weld between two plates, by the conventional or the allowable-stress method."""

    bearing: bool = Field(
        False, description="Under allowable: the parts bear on each other, so compression may reach 0.90 Sy."
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        require(
            self, "the weld is as strong as the weaker of the electrode and the base metal", "material", "electrode"
        )
        if self.conventional:
            forbid(self, "applies only to method: allowable", "bearing")
        return self

    def strength(self, sheet: Sheet, joint: ButtJoint, loads: LoadSet | None) -> Case | None:
        if loads is None:
            return None
        sheet.purpose = f"Checks a butt weld, and the metal beside it, {self.words}."
        self.begin(sheet)
        base = joint.metal.strength(sheet, "Sy", "S_y")
        if base is None:
            raise FieldError("material", "has no Sy, which this method needs; add it")
        with sheet.if_used():
            sheet.let(f"S_y = min({weld_yield(sheet, joint.electrode)}, {base})", "The lesser yield strength", "stress")
            self.normal(sheet, "S_y", "the weld")
            if self.allowable_shear or loads.columns["V"].values.any():
                self.weld_shear(sheet, joint.electrode)
            self.shear(sheet, "tau_all_b", base, "Shear in the base metal")
            if self.bearing:
                sheet.let("sigma_br = 0.90 * S_y", "Bearing stress in the weld", "stress", TABLE_9_4)
                sheet.assumptions.append("The parts are finished to bear on each other, and cannot buckle.")
        return sheet.search(loads, self._under_load)

    def _under_load(self, case: Case) -> None:
        nominal_stresses(case)
        sheared = case["tau"] > 0
        case.let(f"sigma = abs(sigma_P) + {self.bending}", "Greatest normal stress", "stress", tidy=True)
        normal = case["sigma"] > 0
        # Bearing holds only while the whole face stays in compression.
        bears = self.bearing & (case["sigma_P"] < 0) & (case["sigma_M"] <= -case["sigma_P"])
        case.check(*_NORMAL, original(case, "sigma"), "sigma_all", when=~bears & (normal | ~sheared))
        case.check(*_SHEAR, "tau", "tau_all", when=sheared)
        case.check(*_BASE, "tau", "tau_all_b", when=sheared)
        caption = "Von Mises stress. The book gives no rule for the two together, so it is held to the normal allowable"
        case.let("sigma_prime = sqrt(sigma**2 + 3 * tau**2)", caption, "stress")
        case.check("weld-combined", "Weld, combined stress", "sigma_prime", "sigma_all", when=normal & sheared)
        if self.bearing:
            case.let("sigma_c = abs(sigma_P) + sigma_M", "Greatest bearing stress", "stress", tidy=True)
            case.check(*_NORMAL, "sigma_c", "sigma_br", when=bears)
