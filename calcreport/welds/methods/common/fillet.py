"""`fillet`: what every method has in common. A method adds its keys and its `strength`."""

from __future__ import annotations

from typing import ClassVar

from pydantic import Field

from calcreport.loads.load import SpatialLoad
from calcreport.sheet import Case, LoadSet, Sheet
from calcreport.sheet.sizing import choose_size
from calcreport.welds.elastic.section_stress import warn_if_turned, write_section_properties
from calcreport.welds.elastic.throat_stress import CONVENTION
from calcreport.welds.fatigue.keys import FilletFatigue
from calcreport.welds.figures.fillet import sketch_group
from calcreport.welds.joint.group import ASSUMPTION, Throat, write_group
from calcreport.welds.joint.parts import Attachment, Part, write_part
from calcreport.welds.joint.standard_sizes import standard_sizes
from calcreport.welds.joint.weld_lines import Welds
from calcreport.welds.joint.welded_joint import FilletJoint
from calcreport.welds.methods.common.welded import Welded


class Fillet(Welded[SpatialLoad]):
    """A group of fillet welds in one plane, under any load."""

    THROAT: ClassVar[Throat] = Throat()

    welds: Welds = Field(description="The welds: their size, and a pattern or lines. Lengths are effective lengths.")
    attachment: Attachment = Field(default_factory=Attachment, description="The part that the loads act on.")
    support: Part = Field(default_factory=Part, description="The part that it is welded to.")
    fatigue: FilletFatigue | None = Field(None, description="A fatigue check, under its own loads.")

    def strength(self, sheet: Sheet, joint: FilletJoint, loads: LoadSet | None) -> Case | None:
        """Make the method's checks, and return the run of the governing load. Without `loads`, only detailing."""
        raise NotImplementedError

    def calculate(self, sheet: Sheet) -> None:
        if "auto" not in (self.welds.size, self.welds.throat):
            self.work(sheet, None)
            return
        name, label = ("size", "fillet leg") if self.welds.size else ("throat", "fillet throat")
        choose_size(sheet, name, label, "length", standard_sizes(sheet, throats=name == "throat"), self.work)

    def work(self, sheet: Sheet, chosen: float | None) -> None:
        sheet.conventions.append(CONVENTION)
        sheet.assumptions.append(ASSUMPTION)
        if self.symbol.contour == "concave":
            sheet.warn("A concave fillet has less throat than its leg implies. Make sure that the throat used is made.")
        group = write_group(sheet, self.welds, self.THROAT, chosen)
        metals = write_part(sheet, self.attachment, "attachment"), write_part(sheet, self.support, "support")
        if self.attachment.section:
            write_section_properties(sheet, self.attachment, self.attachment.section)
            warn_if_turned(sheet, group, self.attachment)
        joint = FilletJoint(group, self.attachment, metals, self.electrode)
        centroid = {"x_F": group.centroid[0], "y_F": group.centroid[1]}
        load = self.strength(sheet, joint, self.strength_loads(sheet, self.fatigue, centroid))
        if self.fatigue:
            self.fatigue.check(sheet, joint)
            if self.loads or load is None:
                self.fatigue.try_strength(sheet, joint, self.strength)
        sheet.sketches.append(sketch_group(sheet, joint, self.symbol, load))
