"""The forces and elastic stresses in the attachment's own section, where it meets the welds."""

from __future__ import annotations

from collections.abc import Callable

from calcreport.sections.shapes import AngleSection, Channel, Round, Shape, Tube
from calcreport.sheet import Case, Sheet
from calcreport.sheet.scope import original
from calcreport.welds.joint.group import Group
from calcreport.welds.joint.parts import Attachment, axes

_NEEDS = {
    "S_1": ("M_1", "modulus"),
    "S_2": ("M_2", "modulus_across"),
    "A_v1": ("V_1", "shear_area"),
    "A_v2": ("V_2", "shear_area_across"),
    "S_t": ("T", "torsion_modulus"),
}


def write_section_properties(sheet: Sheet, attachment: Attachment, section: Shape) -> None:
    """List the section among the inputs, and work out its properties."""
    along, depth, _ = axes(attachment)
    sheet.heading("Attachment’s section")
    lie = f", {'standing' if along == 'z' else 'lapped'} along {along}"
    if not isinstance(section, Round | Tube):
        lie += f", depth along {depth}"
    section.write(sheet, lie)
    if attachment.offset:
        sheet.given("e_s", attachment.offset, f"Attachment: centroid from the welds’ centroid, along {depth}")
    if along == "z":
        place = "The attachment is checked at the plane of the welds, with its centroid over theirs."
    else:
        place = (
            "The attachment is checked for the whole load at each end of the weld group, with its centroid in the "
            f"plane of the welds{'' if attachment.offset else ' and in line with theirs'}."
        )
    sheet.assumptions.append(f"{place} Buckling, and the member away from the joint, are outside this calculation.")


def warn_if_turned(sheet: Sheet, group: Group, attachment: Attachment) -> None:
    """A standing section that is laid the wrong way is bent about the wrong axis, and may pass for that reason."""
    section = attachment.section
    if section is None or section.depth_si is None or attachment.axis != "z" or isinstance(section, Round | Tube):
        return
    left, bottom, right, top = group.bounds
    _, depth, across = axes(attachment)
    spans = {"x": right - left, "y": top - bottom}
    misfit = {axis: abs(span - section.depth_si) for axis, span in spans.items()}
    if misfit[depth] > 0.15 * section.depth_si and misfit[across] < misfit[depth] / 2:
        sheet.warn(
            f"The section’s {sheet.show(section.depth_si, 'length')} depth is taken along {depth}, but the welds span "
            f"{sheet.show(spans[depth], 'length')} along {depth} and {sheet.show(spans[across], 'length')} along "
            f"{across}. If it stands the other way, give attachment.width_along: {across}."
        )


def at_each_section(
    case: Case, group: Group, attachment: Attachment, body: Callable[[Case], None], states: tuple[str, ...] = ("",)
) -> None:
    """Run `body` at each section, with its axial force `N`, shears `V_1`, `V_2`, moments `M_1`, `M_2` and torque `T`.

    `V_1` and `M_1` load it along its depth. The moments about the weld group's centroid must be bound already.
    """
    along, depth, across = axes(attachment)
    left, bottom, right, top = group.bounds
    ends = {"x": {"left": left, "right": right}, "y": {"lower": bottom, "upper": top}, "z": {"": 0.0}}[along]
    varies = along != "z" and case.any(*(f"F_{axis}{s}" for axis in (depth, across) for s in states))
    for end, place in ends.items():
        case.at(f"the {end} end of the welds" if varies else "")
        arms = {depth: "e_s"} if attachment.offset else {}
        if varies:
            case.state(f"Where the section is, along {along}", "length", **{f"{along}_s": place})
            case.let(f"r_s = {along}_s - {along}_bar", "From the welds’ centroid", "length")
            arms[along] = "r_s"
        for s in states:
            case.let(f"N{s} = F_{along}{s}", "Axial force", "force")
            case.let(f"V_1{s} = F_{depth}{s}", "Shear force along the depth", "force")
            case.let(f"V_2{s} = F_{across}{s}", "Shear force across the depth", "force")
            for symbol, axis, caption in (
                ("M_1", across, "Bending along the depth"),
                ("M_2", depth, "Bending across the depth"),
                ("T", along, "Torque"),
            ):
                one, two = {"x": ("y", "z"), "y": ("z", "x"), "z": ("x", "y")}[axis]
                moved = f" - {arms[one]} * F_{two}{s}" if one in arms else ""
                moved += f" + {arms[two]} * F_{one}{s}" if two in arms else ""
                case.let(f"{symbol}{s} = M_{axis}{s}{moved}", caption, "moment", "Statics", tidy=True)
        body(case)
    case.at("")


def section_stresses(case: Case, section: Shape, s: str = "") -> None:
    """Bind each stress's peak size: axial `sigma_N`, bending `sigma_M`, shear `tau_V` and torsion `tau_T`."""
    circular = isinstance(section, Round | Tube)
    known = {name for name in _NEEDS if name in case}
    for name, (action, key) in _NEEDS.items():
        if name not in known and not circular:
            case.refuse(f"needs the section's {key}; give it under attachment.section", when=case[f"{action}{s}"] != 0)

    def term(name: str) -> str:
        return f"abs({original(case, _NEEDS[name][0] + s)}) / {name}" if name in known else "0"

    def resultant(action: str) -> str:
        return f"sqrt({original(case, f'{action}_1{s}')}**2 + {original(case, f'{action}_2{s}')}**2)"

    if circular:
        bending, shear = f"{resultant('M')} / S_1", f"{resultant('V')} / A_v1"
    else:
        bending, shear = (
            " + ".join(term(n) for n in pair if n in known) or "0" for pair in (("S_1", "S_2"), ("A_v1", "A_v2"))
        )
        if section.shape == "rectangle":  # its two shears are at right angles; in a thin wall they run the same way
            shear = f"{resultant('V')} / A_v1"
    case.let(f"sigma_N{s} = abs({original(case, f'N{s}')}) / A_s", "Axial stress", "stress")
    case.let(f"sigma_M{s} = {bending}", "Peak bending stress", "stress", tidy=True)
    case.let(f"tau_V{s} = {shear}", "Peak shear, from force", "stress", tidy=True)
    case.let(f"tau_T{s} = {term('S_t')}", "Peak shear, from torque", "stress", tidy=True)
    if isinstance(section, Channel | AngleSection):
        case.warn(
            f"The shear force is taken to pass through the shear centre of the {section.shape}, so the section’s "
            "checks leave out any twist that it causes.",
            when=(case[f"V_1{s}"] != 0) | ((case[f"V_2{s}"] != 0) & isinstance(section, AngleSection)),
        )
