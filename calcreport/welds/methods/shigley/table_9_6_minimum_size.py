"""The least fillet for the thickness of the parts, and the least length for the fillet."""

from __future__ import annotations

import math
from collections import Counter

from calcreport.sheet import Sheet
from calcreport.sheet.references import SHIGLEY
from calcreport.tolerance import exceeds, falls_short
from calcreport.welds.joint.group import Group
from calcreport.welds.joint.limit_states import MIN_SIZE
from calcreport.welds.joint.standard_sizes import by_thickness
from calcreport.welds.joint.welded_joint import FilletJoint

# (thicker part up to, leg), in sixteenths of an inch or in millimetres
_MINIMUM = {
    "inch": ((4, 2), (8, 3), (12, 4), (24, 5), (36, 6), (96, 8), (math.inf, 10)),
    "metric": ((6, 3), (13, 5), (19, 6), (38, 8), (57, 10), (150, 13), (math.inf, 16)),
}


def check_minimum_size(sheet: Sheet, joint: FilletJoint) -> None:
    known = [metal for metal in joint.metals if metal.thicknesses]
    if not known:
        sheet.not_checked(*MIN_SIZE, "needs attachment.thickness and support.thickness")
        return
    # A part with walls of several thicknesses is welded along its thickest too.
    walls = [metal.thicknesses[-1].si for metal in known]
    source = SHIGLEY.at("Table 9-6, in metric sizes" if sheet.weld_sizes == "metric" else "Table 9-6")
    sheet.heading(MIN_SIZE[1])
    part = "Thicker part" if len(known) == 2 else known[0].key.capitalize()
    caption, tabled = f"{part}, and its least leg", by_thickness(sheet, _MINIMUM[sheet.weld_sizes], max(walls))
    if tabled <= min(walls):
        sheet.state(caption, "length", t_max=max(walls), h_min=tabled)
    else:
        sheet.state(caption, "length", t_max=max(walls), h_table=tabled)
        sheet.state("Thinner part", "length", t_min=min(walls))
        sheet.let("h_min = min(h_table, t_min)", "The leg need not exceed it", "length")
    legs = sorted((weld.h for weld in joint.group.sizes), key=lambda leg: sheet[leg])
    sheet.check(*MIN_SIZE, "h_min", legs[0], source, load_factor=math.inf)
    thinnest = min(metal.thicknesses[0].si for metal in known)
    if exceeds(sheet[legs[-1]], thinnest):
        sheet.warn(
            f"The leg of {sheet.show(legs[-1])} is larger than the thinner part, {sheet.show(thinnest, 'length')}. "
            "Make sure that it can be laid."
        )


def warn_of_short_welds(sheet: Sheet, group: Group) -> None:
    """These methods have no rule of their own. A short line that runs on into another is no short weld."""
    meeting = Counter(group.points[end] for weld in group.welds for end in weld.span.ends)
    for weld in group.welds:
        alone = len(weld.pieces) > 1 or all(meeting[group.points[end]] == 1 for end in weld.span.ends)
        if alone and falls_short(length := weld.pieces[0].length, 4 * sheet[weld.h]):
            sheet.warn(
                f"A weld {sheet.show(length, 'length')} long is shorter than four times its leg. It is counted in "
                "full here, which AISC 360 (J2.2b) would not allow: lengthen it."
            )
            return
