"""The attachment as the sketch shows it behind the welds. A shape whose facing the input leaves open is not drawn."""

from __future__ import annotations

from calcreport.sections.shapes import Box, ISection, Rectangle, Round, Tube
from calcreport.sheet import Sheet
from calcreport.sheet.figures import Point, Shape, arc, rectangle
from calcreport.welds.joint.parts import axes
from calcreport.welds.joint.welded_joint import FilletJoint


def _centred(depth: float, breadth: float) -> tuple[Point, ...]:
    return rectangle(-breadth / 2, -depth / 2, breadth / 2, depth / 2)


def _standing(section: object) -> list[tuple[Point, ...]]:
    """The outline and any hole, with the depth along y."""
    match section:
        case Rectangle(width=width, thickness=wall):
            return [_centred(width.si, wall.si)]
        case Round(diameter=diameter):
            return [arc((0, 0), diameter.si / 2)]
        case Tube(diameter=diameter, thickness=wall):
            return [arc((0, 0), diameter.si / 2 - inset) for inset in (0, wall.si)]
        case Box(depth=depth, width=width, thickness=wall):
            return [_centred(depth.si - 2 * inset, width.si - 2 * inset) for inset in (0, wall.si)]
        case ISection(depth=depth, width=width, web=web, flange=flange):
            top, inner = depth.si / 2, depth.si / 2 - flange.si
            quarter = [(width.si / 2, top), (width.si / 2, inner), (web.si / 2, inner)]
            half = [*quarter, *((x, -y) for x, y in reversed(quarter))]
            return [(*half, *((-x, -y) for x, y in half))]
    return []


def height_from_side(joint: FilletJoint) -> float | None:
    """Along y, of a standing attachment that is symmetric about its centroid."""
    outlines = _standing(joint.attachment.section) if joint.attachment.axis == "z" else []
    index = 0 if joint.attachment.width_along == "x" else 1
    return 2 * max(point[index] for point in outlines[0]) if outlines else None


def footprint(sheet: Sheet, joint: FilletJoint, load_at: Point) -> list[Shape]:
    """A lapped attachment is drawn out past the load, if that lies beyond the welds."""
    attachment, group = joint.attachment, joint.group
    if attachment.section is None:
        return []
    along, depth_axis, _ = axes(attachment)
    depth, (x, y) = attachment.section.depth_si, group.centroid
    if along == "z":
        outlines = _standing(attachment.section)
    elif depth is None:
        return []
    else:
        index = "xy".index(along)
        start, end = (group.bounds[each] - group.centroid[index] for each in (index, index + 2))
        reach, beyond = load_at[index] - group.centroid[index], 0.12 * group.extent
        start, end = reach - beyond if reach < start else start, reach + beyond if reach > end else end
        offset = attachment.offset.si if attachment.offset else 0
        below = float(sheet["y_c"]) if "y_c" in sheet else depth / 2
        sides = (group.bounds[each] - group.centroid[1 - index] for each in (1 - index, 3 - index))
        if not attachment.offset and "y_c" in sheet and abs(min(sides) + below) > 0.02 * depth:
            return []  # its centroid is taken over the welds', which would draw it off them
        outlines = [rectangle(start, offset - below, end, offset - below + depth)]
    turned = depth_axis == "x"
    placed = [tuple((x + v, y + u) if turned else (x + u, y + v) for u, v in outline) for outline in outlines]
    return [Shape(outline, "hole" if index else "part") for index, outline in enumerate(placed)]
