"""`fillet` to EN 1993-1-8."""

from __future__ import annotations

from functools import partial
from itertools import combinations
from typing import Self

from pydantic import Field, model_validator

from calcreport.inputs.model import ForbiddenKeyError
from calcreport.sections.shapes import AngleSection, Channel, Shape
from calcreport.sheet import Case, LoadSet, Sheet, sym
from calcreport.tolerance import exceeds
from calcreport.welds.elastic import throat_stress
from calcreport.welds.elastic.section_stress import at_each_section
from calcreport.welds.figures.stress_field import show_field
from calcreport.welds.joint.group import Group, Throat, Weld
from calcreport.welds.joint.limit_states import THROUGH_THICKNESS, list_unchecked
from calcreport.welds.joint.paired_lines import paired_lines
from calcreport.welds.joint.parts import Metal
from calcreport.welds.joint.welded_joint import FilletJoint
from calcreport.welds.methods.common.attachment_yield import check_attachment_yield
from calcreport.welds.methods.common.fillet import Fillet
from calcreport.welds.methods.en1993.clause_4_5_3_2_directional import (
    ConditionsByPlace,
    check_directional,
    resolve_along_and_across,
    write_directional_limits,
)
from calcreport.welds.methods.en1993.clause_4_5_3_3_simplified import check_simplified, write_shear_strength
from calcreport.welds.methods.en1993.clause_4_5_minimum_sizes import check_group_throat_and_length
from calcreport.welds.methods.en1993.clause_4_11_long_joints import LongJoints
from calcreport.welds.methods.en1993.design_strengths import DesignStrengths, state_scope
from calcreport.welds.methods.en1993.references import ELASTIC_SHEAR, JOINTS, YIELD_CRITERION
from calcreport.welds.methods.en1993.toe_sides import SidedWelds, list_lines, throat_figure


class EurocodeFillet(DesignStrengths, LongJoints, Fillet):
    """A group of fillet welds in one plane, to EN 1993-1-8."""

    THROAT = Throat(source=JOINTS.at("4.5.2"), leg_prefix="z")

    welds: SidedWelds = Field(description="The welds: their size, a pattern or lines, and the side that they lie on.")

    @model_validator(mode="after")
    def _side_counts(self) -> Self:
        if self.welds.side and not self.directional:
            raise ForbiddenKeyError("welds.side", "makes no difference to the simplified method; remove it")
        return self

    def strength(self, sheet: Sheet, joint: FilletJoint, loads: LoadSet | None) -> Case | None:
        self.name_code(sheet)
        governing = None
        if loads is None:
            self.refuse_strength_keys("end_loaded", "stiffener")
            sheet.purpose = "Checks a group of fillet welds to Eurocode 3."
        else:
            sheet.purpose = (
                f"Checks a group of fillet welds by {self.method_words} of EN 1993-1-8, and the parts that it joins."
            )
            governing = self._check_loads(sheet, joint, loads)
        check_group_throat_and_length(sheet, joint.group)
        return governing

    def _write_resistances(self, sheet: Sheet, group: Group, reductions: dict[str, str]) -> None:
        if not self.directional:
            write_shear_strength(sheet)
            for a in (size.a for size in group.sizes):
                formula = f"F_w_Rd{a[1:]} = " + " * ".join(filter(None, (reductions.get(a), "f_vw_d", a)))
                sheet.let(formula, "Design resistance per length", "force per length", JOINTS.at("Eq. 4.3"))
            return
        for a, reduction in reductions.items() or [("a", "")]:
            write_directional_limits(sheet, a[1:], reduction)
        sheet.add(throat_figure(group))
        if not all(weld.side for weld in group.welds):
            sheet.assumptions.append("Where a fillet’s side is not given, each condition takes the worse side.")

    def _check_loads(self, sheet: Sheet, joint: FilletJoint, loads: LoadSet) -> Case | None:
        group = self.welds.sided(joint.group)
        state_scope(sheet, joint.metals, joint.electrode)
        if joint.attachment.axis not in ("x", "y"):
            sheet.assumptions.append("The support is stiff, so the whole weld acts: EN 1993-1-8, 4.10 is not applied.")
        sheet.heading("Design strengths")
        self.write_weld_inputs(sheet, joint.metals, "attachment.material")
        reductions = self.write_reductions(sheet, joint)
        if reductions is None:
            return None
        self._write_resistances(sheet, group, reductions)
        metals = [metal for metal in joint.metals if self.write_yield(sheet, metal)]
        list_unchecked(sheet, joint, metals, beside_weld=False)
        thin = [metal for metal in metals if metal.t and metal in joint.sheared]
        flat = [metal for metal in thin if metal.key == "support" or joint.attachment.axis]
        section = joint.attachment.section if joint.metals[0] in metals else None
        paired = paired_lines(sheet, joint) if joint.metals[0] in thin else frozenset()
        if joint.attachment.axis in ("x", "y") and isinstance(section, AngleSection | Channel):
            needs = "needs a check by hand; its gross section is checked, as if it were welded on every wall"
            if isinstance(section, Channel) or exceeds(sheet["b_s"], sheet["d_s"]):
                sheet.not_checked("shear-lag", "Effective area of the lapped attachment", needs)
        resolved = self.directional or bool(flat)
        if resolved or paired:
            list_lines(sheet, group)

        def at_weld(places: ConditionsByPlace, case: Case, weld: Weld) -> None:
            throat_stress.at_point(case, group)
            if resolved:
                resolve_along_and_across(case, weld)
            if self.directional:
                check_directional(case, weld, weld.a[1:] if reductions else "")
                places.record(case)
            else:
                check_simplified(case, weld)
            for metal in thin:
                shared = metal is joint.metals[0] and weld.number in paired
                _check_through(case, weld, metal, flat=metal in flat, shared=shared)

        def at_section(section: Shape, case: Case) -> None:
            check_attachment_yield(
                case, section, "f_yd_a", "tau_Rd_a", normal_source=YIELD_CRITERION, shear_source=ELASTIC_SHEAR
            )

        def under_load(case: Case) -> None:
            throat_stress.move_load_to_centroid(case)
            throat_stress.refuse_hinge(case, group)
            _warn_of_root_tension(case, group)
            case.heading("Welds")
            places = ConditionsByPlace()
            throat_stress.at_critical_points(
                case, group, partial(at_weld, places), directional=resolved or bool(paired)
            )
            case.heading("All points")
            places.show(case)
            show_field(case, group, table=not self.directional)
            if section:
                case.heading("Attachment")
                at_each_section(case, group, joint.attachment, partial(at_section, section))

        return sheet.search(loads, under_load)


def _check_through(case: Case, weld: Weld, metal: Metal, *, flat: bool, shared: bool) -> None:
    """A cut through the part along the weld.

    If the part lies `flat`, the force across the weld is normal to the cut. If it is `shared` with a weld on its far
    face it stands, and the force along z is.
    """
    caption = f"Shear through the {metal.key}"
    if shared:
        formula = f"tau_t = 2 * sqrt(tau_x**2 + tau_y**2 + tau_z**2 / 3) * {weld.a} / {metal.t}"
        caption += ", which has a weld on each face"
        if case.any("tau_z"):
            caption += f"; {sym('tau_z')} is a normal stress there"
        case.let(formula, caption, "stress", YIELD_CRITERION, tidy=True)
    elif flat and case.any("tau_n"):
        formula = f"tau_t = sqrt(tau_par**2 + tau_z**2 + tau_n**2 / 3) * {weld.a} / {metal.t}"
        caption += f"; {sym('tau_n')} is a normal stress there"
        case.let(formula, caption, "stress", YIELD_CRITERION, tidy=True)
    else:
        case.let(f"tau_t = tau * {weld.a} / {metal.t}", caption, "stress")
    case.check(*THROUGH_THICKNESS, "tau_t", f"tau_Rd_{metal.tag}", ELASTIC_SHEAR)


def _warn_of_root_tension(case: Case, group: Group) -> None:
    if group.collinear and not any(one.span.shared(other.span) for one, other in combinations(group.welds, 2)):
        case.warn(
            "A single fillet is pulled or bent out of its plane, which puts tension on its root. EN 1993-1-8, 4.12 "
            "asks that this be avoided; its local eccentricity is not included here.",
            when=(case["F_z"] > 0) | (case["M_x"] != 0) | (case["M_y"] != 0),
        )
