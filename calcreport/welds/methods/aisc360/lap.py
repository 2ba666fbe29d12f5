"""A lapped member's end connection, as shear lag and block shear measure it."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

from calcreport.mechanics.paths import Segment, parallel
from calcreport.sheet import Sheet
from calcreport.sheet.references import AISC
from calcreport.welds.joint.welded_joint import FilletJoint


@dataclass(frozen=True)
class Lap:
    """The welds as the member's axis sees them."""

    axis: str
    sides: tuple[float, ...]  # the reach of each row of longitudinal welds, in order across the member
    width: float  # between the outer rows
    across: float  # the longest row of transverse welds
    regular: bool  # whether there are no other welds

    @classmethod
    def of(cls, joint: FilletJoint) -> Lap | None:
        if (axis := joint.attachment.axis) is None or axis == "z":
            return None
        along, group = "xy".index(axis), joint.group
        rows: dict[float, list[float]] = defaultdict(list)
        ends: dict[float, float] = defaultdict(float)
        regular = True
        for weld in group.welds:
            line = weld.span
            if isinstance(line, Segment) and parallel(line.direction, along * math.pi / 2):
                rows[round(line.start[1 - along], 9)] += [point[along] for point in line.ends]
            elif isinstance(line, Segment) and parallel(line.direction, (1 - along) * math.pi / 2):
                ends[round(line.start[along], 9)] += weld.length
            else:
                regular = False
        sides = tuple(max(rows[place]) - min(rows[place]) for place in sorted(rows))
        return cls(axis, sides, max(rows, default=0) - min(rows, default=0), max(ends.values(), default=0), regular)

    def write(self, sheet: Sheet) -> None:
        if len(self.sides) > 1:
            with sheet.if_used():
                sheet.state(
                    "Reach of the outer welds along the member", "length", l_a=self.sides[0], l_b=self.sides[-1]
                )
                sheet.state("Distance between them", "length", w_c=self.width)
                sheet.let("l_c = (l_a + l_b) / 2", "Length of the connection", "length", AISC.at("Table D3.1"))
