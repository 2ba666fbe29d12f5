"""AISC 360-22, J2.2b and Table J2.4: the limits on a fillet's size and length, and on a lap."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcreport.errors import FieldError
from calcreport.inputs.model import ForbiddenKeyError
from calcreport.sheet import Sheet
from calcreport.sheet.references import AISC
from calcreport.tolerance import AS_DRAWN, exceeds, falls_short, negligible
from calcreport.units import scale
from calcreport.welds.joint.group import Group
from calcreport.welds.joint.limit_states import MIN_SIZE
from calcreport.welds.joint.standard_sizes import by_thickness
from calcreport.welds.joint.welded_joint import FilletJoint
from calcreport.welds.methods.aisc360.j2_2b_effective_length import is_short, unbroken_lengths

# (thinner part up to, size), in sixteenths of an inch or in millimetres
MINIMUM_LEG = {
    "inch": ((4, 2), (8, 3), (12, 4), (math.inf, 5)),
    "metric": ((6, 3), (13, 5), (19, 6), (math.inf, 8)),
}
_MAX_SIZE = ("max-size", "Maximum fillet size along an edge")
_MIN_LAP = ("min-lap", "Minimum lap")


def inch_or_metric(sheet: Sheet, inches: float, millimetres: float) -> float:
    """Of a dimension that the Specification gives in both units, the one for this project."""
    return inches * scale("in") if sheet.weld_sizes == "inch" else millimetres * scale("mm")


def check_size_and_length(sheet: Sheet, joint: FilletJoint, edge_lines: Sequence[int] | None, built_out: bool) -> None:
    sheet.heading("Limits of size and length")
    _minimum_size(sheet, joint)
    _maximum_size(sheet, joint, edge_lines, built_out)
    _minimum_length(sheet, joint.group)
    _minimum_lap(sheet, joint)


def _minimum_size(sheet: Sheet, joint: FilletJoint) -> None:
    # A part with walls of several thicknesses is welded along its thickest too.
    walls = [metal.thicknesses[-1].si for metal in joint.metals if metal.thicknesses]
    if not walls:
        sheet.not_checked(*MIN_SIZE, "needs attachment.thickness and support.thickness")
        return
    source = AISC.at("Table J2.4")
    caption = "Thinner part joined, as far as is known" if len(walls) < 2 else "Thinner part joined"
    sheet.state(caption, "length", t_min=min(walls))
    least = by_thickness(sheet, MINIMUM_LEG[sheet.weld_sizes], min(walls))
    sheet.state("Least leg for it", "length", source, h_min=least)
    smallest = min((weld.h for weld in joint.group.sizes), key=lambda h: sheet[h])
    sheet.check(*MIN_SIZE, "h_min", smallest, source, load_factor=math.inf)


def _maximum_size(sheet: Sheet, joint: FilletJoint, edge_lines: Sequence[int] | None, built_out: bool) -> None:
    welds, axis, t = joint.group.welds, joint.attachment.axis, joint.metals[0].t
    for index, number in enumerate(edge_lines or ()):
        if number > len(welds):
            raise FieldError(("edge_lines", index), f"is not a line of this group, which has {len(welds)}")
    if edge_lines is not None:
        sheet.describe("Lines along an edge of the attachment", ", ".join(map(str, edge_lines)) or "No lines")
    edges = [weld.h for weld in welds if (axis != "z" if edge_lines is None else weld.number in edge_lines)]
    if not edges:
        if built_out:
            raise ForbiddenKeyError("built_out", "applies only to welds along an edge, and there are none; remove it")
        return
    unsure = axis is None and edge_lines is None and not built_out
    if t is None:
        sheet.not_checked(*_MAX_SIZE, "needs attachment.thickness and axis" if unsure else "needs attachment.thickness")
        return
    largest = max(edges, key=lambda h: sheet[h])
    thin = falls_short(sheet[t], inch_or_metric(sheet, 1 / 4, 6))
    setback = 0 if thin or built_out else inch_or_metric(sheet, 1 / 16, 2)
    over = exceeds(sheet[largest], sheet[t] - setback)
    if unsure:
        sheet.not_checked(*_MAX_SIZE, "needs attachment.axis; the limit holds only where the attachment laps")
        if over:
            sheet.warn(
                f"If the welds run along an edge of the attachment, J2.2b(b) limits their leg to "
                f"{sheet.show(sheet[t] - setback, 'length')}. Give attachment.axis, so that this is checked."
            )
        return
    source = AISC.at(f"J2.2b(b)({1 if thin else 2})")
    if setback:
        sheet.state("Edge to be left unmelted", "length", source, c_e=setback)
    elif not thin:
        sheet.assumptions.append("The drawings call for the welds along edges to be built out to their full throat.")
    sheet.let(f"h_max = {t} - c_e" if setback else f"h_max = {t}", "Greatest leg along an edge", "length", source)
    sheet.check(*_MAX_SIZE, largest, "h_max", source, load_factor=math.inf)
    if over and edge_lines is None:
        sheet.advice.append(
            "Every weld is taken to run along an edge of the lapped attachment. If some do not, as at an angle’s "
            "heel, list those that do under edge_lines."
        )


def _minimum_length(sheet: Sheet, group: Group) -> None:
    if group.layout.intermittent:
        source, h = AISC.at("J2.2b(e)"), max((weld.h for weld in group.sizes), key=lambda h: sheet[h])
        sheet.state("Least length of any intermittent weld", "length", source, l_0=inch_or_metric(sheet, 1.5, 38))
        sheet.let(f"l_min = max(4 * {h}, l_0)", "Least length of a piece", "length", source)
        sheet.check("min-length", "Minimum length of a piece", "l_min", "l_p", source, load_factor=math.inf)
        return
    lengths = unbroken_lengths(group)
    # A shorter weld is allowed, at a smaller effective size.
    if whole := [weld for weld in group.welds if not is_short(sheet, weld, lengths[weld.number])]:
        source, weld = AISC.at("J2.2b(c)"), min(whole, key=lambda weld: lengths[weld.number] / sheet[weld.h])
        sheet.state("Shortest unbroken weld that counts in full", "length", l_s=lengths[weld.number])
        sheet.let(f"l_min = 4 * {weld.h}", "Least length at the full size", "length", source)
        sheet.check("min-length", "Minimum length", "l_min", "l_s", source, load_factor=math.inf)


def _minimum_lap(sheet: Sheet, joint: FilletJoint) -> None:
    """The parts overlap at least as far as the welds reach, and perhaps farther."""
    if (axis := joint.attachment.axis) not in ("x", "y"):
        return
    left, bottom, right, top = joint.group.bounds
    source, reach = AISC.at("J2.2b(f)"), right - left if axis == "x" else top - bottom
    if negligible(reach, joint.group.extent, AS_DRAWN):
        sheet.warn(
            "The lap has a transverse weld at one end only. Under axial force, J2.2b(f) asks for a weld at each end, "
            "unless the parts are held so that the joint cannot open."
        )
    if "t_min" not in sheet:
        sheet.not_checked(*_MIN_LAP, "needs attachment.thickness and support.thickness")
        return
    sheet.state("Least lap of any joint", "length", source, l_lap_0=inch_or_metric(sheet, 1, 25))
    least = sheet.let("l_lap_min = max(5 * t_min, l_lap_0)", "Least lap", "length", source)
    if falls_short(reach, least):
        needs = f"needs a lap of {sheet.show('l_lap_min')}; the welds reach less far, so confirm it on the drawing"
        sheet.not_checked(*_MIN_LAP, needs)
        return
    sheet.state(f"The lap is at least the welds’ extent along {axis}", "length", l_lap=reach)
    sheet.check(*_MIN_LAP, "l_lap_min", "l_lap", source, load_factor=math.inf)
