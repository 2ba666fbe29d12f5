"""The checks that every method makes of a fillet group, and what each lacks when it cannot be made."""

from __future__ import annotations

from collections.abc import Sequence

from calcreport.sheet import Sheet
from calcreport.welds.joint.parts import Metal
from calcreport.welds.joint.welded_joint import FilletJoint

WELD_METAL = ("weld-metal", "Weld metal")
BASE_METAL = ("base-metal", "Base metal beside the weld")
THROUGH_THICKNESS = ("through-thickness", "Shear through the thickness")
ATTACHMENT = ("attachment", "Attachment, normal stress")
ATTACHMENT_SHEAR = ("attachment-shear", "Attachment, shear")
MIN_SIZE = ("min-size", "Minimum fillet size")


def list_unchecked(sheet: Sheet, joint: FilletJoint, metals: Sequence[Metal], *, beside_weld: bool = True) -> None:
    """`metals` are the parts whose strengths are known. A method may have no check `beside_weld`."""
    for metal in joint.metals:
        if metal.material and metal not in metals:
            sheet.warn(f"The {metal.key}’s material lacks a strength, so checks that need it leave the part out.")
    if beside_weld and not metals:
        sheet.not_checked(*BASE_METAL, "needs attachment.material and support.material")
    if not any(metal.t and metal in metals for metal in joint.sheared):
        parts = " and the ".join(metal.key for metal in joint.sheared)
        sheet.not_checked(*THROUGH_THICKNESS, f"needs the material and thickness of the {parts}")
    if not (joint.attachment.section and joint.metals[0] in metals):
        needs = "material" if joint.attachment.section else "section and axis" if joint.metals[0] in metals else ""
        needs = needs or "section, axis and material"
        sheet.not_checked("attachment", "The attachment’s own section", f"needs attachment.{needs}")
    for metal in joint.metals:  # what the checks that were made could not take in
        lacks = []
        if metals and metal not in metals:
            lacks.append("material")
        if not metal.t and any(other.t for other in joint.metals):
            lacks.append("thickness")
        if lacks:
            needs = " and ".join(f"{metal.key}.{key}" for key in lacks)
            title = f"The {metal.key}’s share in the base-metal and size checks"
            sheet.not_checked(f"{metal.key}-metal", title, f"needs {needs}")
