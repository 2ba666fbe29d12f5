"""AISC 360-22, J2.6 and Table J2.5: whether the filler suits the base metal. A check prints only if it does not."""

from __future__ import annotations

import math
from collections.abc import Sequence

from calcreport.sheet import Sheet
from calcreport.sheet.references import AISC
from calcreport.tolerance import exceeds, round_up
from calcreport.units import scale
from calcreport.welds.joint.parts import Metal
from calcreport.welds.methods.aisc360.b3_available_strength import TABLE_J2_5

_FILLER = ("filler-metal", "Strength level of the filler metal")
_LEVEL = 10  # ksi from one class to the next
_GRACE = 2  # ksi; 480 MPa and 490 MPa are both the 70 ksi level


def _matching(sheet: Sheet, metal: Metal) -> int:
    """The least class that matches, in ksi. This gives every row of the user note to J2.6."""
    level = _LEVEL * int(round_up((sheet[f"F_u_{metal.tag}"] / scale("ksi") - _GRACE) / _LEVEL))
    thick = bool(metal.thicknesses) and exceeds(metal.thicknesses[-1].si, 0.75 * scale("in"))
    return max(level, 70) if thick and metal.material and metal.material.name == "ASTM A36" else level


def check_overmatching_filler(sheet: Sheet, metals: Sequence[Metal]) -> None:
    """`metals` are the parts whose strengths are known. A filler may be one level above the stronger one's."""
    if not metals:
        return
    most = max(70, *(_matching(sheet, metal) for metal in metals)) + _LEVEL
    if sheet["F_EXX"] > (most + _GRACE) * scale("ksi"):
        sheet.heading("Filler metal")
        source = AISC.at("Table J2.5, note [b]")
        sheet.state("One strength level above matching", "stress", source, F_most=most * scale("ksi"))
        sheet.check(*_FILLER, "F_EXX", "F_most", source, load_factor=math.inf)


def check_matching_filler(sheet: Sheet, metal: Metal, *, compression_only: bool) -> None:
    """For a complete-joint-penetration weld."""
    matching = _matching(sheet, metal)
    least = (matching - _LEVEL if compression_only else matching) * scale("ksi")
    rule = "One level below matching, as the weld is only compressed" if compression_only else "Matching filler metal"
    sheet.heading("Filler metal")
    sheet.state(f"{rule}: the least class", "stress", AISC.at("Table J2.5 and J2.6"), F_least=least)
    if sheet["F_EXX"] < least - _GRACE * scale("ksi"):
        sheet.check(*_FILLER, "F_least", "F_EXX", TABLE_J2_5, load_factor=math.inf)
    else:
        sheet.note(f"The filler metal, of {sheet.show('F_EXX')}, is of that class or above.")
