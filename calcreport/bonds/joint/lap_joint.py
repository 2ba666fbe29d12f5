"""A lap as its models see it: two members, and the bond between them."""

from __future__ import annotations

from dataclasses import dataclass

from calcreport.bonds.joint.adherends import Member
from calcreport.materials.adhesives import Layer


@dataclass(frozen=True)
class LapJoint:
    """`first` carries the whole load at end A, x = +l/2, and `second` at end B. They are one if they are alike."""

    first: Member
    second: Member
    width: str  # the formula of the bond's whole width across the load
    layer: Layer
    thermal: bool = False  # whether the members differ in expansion, and the loads hold a temperature `T_s`
    plotted: bool = True

    @property
    def members(self) -> tuple[Member, ...]:
        return (self.first,) if self.first is self.second else (self.first, self.second)
