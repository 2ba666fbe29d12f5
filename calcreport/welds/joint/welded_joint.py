"""A welded joint once its inputs are on the sheet: what strength methods and fatigue methods both start from."""

from __future__ import annotations

from dataclasses import dataclass

from calcreport.materials.metals import Electrode
from calcreport.welds.joint.group import Group
from calcreport.welds.joint.parts import Attachment, Metal


@dataclass(frozen=True)
class FilletJoint:
    """If the attachment has a section, its properties are bound too."""

    group: Group
    attachment: Attachment
    metals: tuple[Metal, Metal]  # the attachment's and the support's
    electrode: Electrode | None

    @property
    def sheared(self) -> tuple[Metal, ...]:
        """The parts that a weld line can shear through: a standing attachment has its section's checks instead."""
        return self.metals[1:] if self.attachment.axis == "z" else self.metals


@dataclass(frozen=True)
class ButtJoint:
    """The throat `h`, length `l`, area `A` and moduli `S_in` and `S_out` are bound."""

    metal: Metal
    electrode: Electrode | None
    partial: bool  # whether the throat is less than the parts' thickness
