"""Which welds lie on the two faces of one standing plate, and so load the same thickness."""

from __future__ import annotations

import math

from calcreport.mechanics.paths import Segment, parallel
from calcreport.sheet import Sheet
from calcreport.tolerance import AS_DRAWN
from calcreport.welds.joint.group import Weld
from calcreport.welds.joint.welded_joint import FilletJoint


def paired_lines(sheet: Sheet, joint: FilletJoint) -> frozenset[int]:
    """The numbers of the lines that have another on the attachment's far face."""
    if (t := joint.metals[0].t) is None or joint.attachment.axis in ("x", "y"):
        return frozenset()
    welds = joint.group.welds
    return frozenset(
        one.number for one in welds if any(_facing(one, other, sheet[t] + 2 * sheet[one.h]) for other in welds)
    )


def _facing(one: Weld, other: Weld, within: float) -> bool:
    """Whether two lines run side by side, close enough to be on the two faces of one plate."""
    first, second = one.span, other.span
    if one is other:
        return False
    if not isinstance(first, Segment):
        if isinstance(second, Segment):
            return False
        return math.dist(first.centre, second.centre) + abs(first.radius - second.radius) <= within and (
            first.radius != second.radius or first.shared(second) > 0
        )
    if not isinstance(second, Segment) or not parallel(first.direction, second.direction):
        return False
    (x0, y0), cos, sin = first.start, math.cos(first.direction), math.sin(first.direction)
    low, high = sorted((x - x0) * cos + (y - y0) * sin for x, y in second.ends)
    gap = abs((second.start[1] - y0) * cos - (second.start[0] - x0) * sin)
    return gap <= within and min(high, first.length) - max(low, 0) > AS_DRAWN * first.length
