"""AISC 360-22, J2.4(a) and J4.2: the parts along a fillet, in rupture and in shear through their thickness."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.sections.shapes import Round
from calcreport.sheet import Case, Number, Sheet
from calcreport.sheet.references import AISC
from calcreport.welds.joint.group import Weld
from calcreport.welds.joint.limit_states import BASE_METAL, THROUGH_THICKNESS
from calcreport.welds.joint.paired_lines import paired_lines
from calcreport.welds.joint.parts import Metal
from calcreport.welds.joint.welded_joint import FilletJoint


@dataclass(frozen=True)
class BaseMetal:
    """`parts` have a known strength and thickness. `paired` lines share the attachment's with one on its other face."""

    joint: FilletJoint
    parts: tuple[Metal, ...]
    paired: frozenset[int]

    @classmethod
    def of(cls, sheet: Sheet, joint: FilletJoint, metals: Sequence[Metal]) -> BaseMetal:
        attachment, first = joint.attachment, joint.metals[0]
        # Which wall of a standing shape a weld lies on is not known; the shape's own section is checked instead.
        walls = {each.si for each in first.thicknesses}
        shaped = attachment.axis == "z" and (len(walls) > 1 or isinstance(attachment.section, Round))
        parts = tuple(metal for metal in metals if metal.t and not (metal is first and shaped))
        paired = paired_lines(sheet, joint) if first in parts else frozenset()
        if parts:
            sheet.assumptions.append(
                "No other weld loads the support from its far face. The support’s own strength away from the welds, "
                "with the limit states of J10 and chapter K, is outside this calculation."
            )
        else:
            whose = "the support" if shaped else "the attachment and the support"
            sheet.not_checked(*BASE_METAL, f"needs the material and thickness of {whose}")
        return cls(joint, parts, paired)

    def at_point(self, case: Case, weld: Weld) -> None:
        """Where the elastic stresses are bound."""
        if self.parts:
            case.let(f"q = tau * {weld.a}", "Force per length of weld", "force per length")
            self.check(case, weld, resolved=True)

    def check(self, case: Case, weld: Weld, when: Number = True, *, resolved: bool = False) -> None:
        """For the force per length `q`."""
        for metal in self.parts:
            own = metal is self.joint.metals[0]
            shared = own and weld.number in self.paired
            standing = own and (shared or self.joint.attachment.axis == "z")
            force, stress = "q", f"tau_{metal.tag}"
            if standing and resolved and case.any("tau_z"):
                force = "q_e"
                caption = "Equivalent shear per length; along z the attachment is in tension"
                formula = f"q_e = {weld.a} * sqrt(tau_x**2 + tau_y**2 + (0.60 * tau_z)**2)"
                case.let(formula, caption, "force per length", AISC.at("Eqs. J4-2 and J4-4"), tidy=True)
            caption = f"Shear in the {metal.key}"
            if shared:
                caption += ", which has a weld on each face"
                force = f"2 * {force}"
            case.let(f"{stress} = {force} / {metal.t}", caption, "stress")
            case.check(*BASE_METAL, stress, f"F_vu_{metal.tag}", AISC.at("Eq. J2-2"), when=when)
            if metal in self.joint.sheared:
                case.check(*THROUGH_THICKNESS, stress, f"F_v_{metal.tag}", AISC.at("J4.2"), when=when)
