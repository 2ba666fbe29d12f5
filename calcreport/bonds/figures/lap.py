"""Sketches of laps. Lengths are to scale; thicknesses are drawn so that they can be seen."""

from __future__ import annotations

from collections.abc import Sequence

from calcreport.bonds.joint.lap_joint import LapJoint
from calcreport.sheet import Case, Scope, Sheet, sym
from calcreport.sheet.figures import (
    Dimension,
    Drawing,
    Force,
    Item,
    Line,
    Marker,
    Point,
    Shape,
    Side,
    View,
    arc,
    rectangle,
)

_FREE = 0.6  # the length drawn of each member beyond the overlap, in overlaps
_BOND = 0.022  # the thickness drawn of the bond, in overlaps


def dimension(scope: Scope, symbol: str, start: Point, end: Point, side: Side) -> list[Item]:
    """Nothing, if the symbol was not given."""
    return [Dimension(start, end, side, scope.named(symbol))] if symbol in scope else []


def pulls(load: Case, left: Sequence[Point], right: Sequence[Point]) -> list[Item]:
    """`P` on the ends of the members; two ends on one side take half each."""
    if not load.any("P"):
        return []
    pushes = bool(load["P"] < 0)
    label = f"{sym('P')}/2"
    return [
        Force(end, (-way if pushes else way, 0), label if len(ends) > 1 else text, pushes)
        for ends, way, text in ((left, -1, sym("P")), (right, 1, load.named("P")))
        for end in ends
    ]


def _drawn(sheet: Sheet, joint: LapJoint) -> tuple[float, float, float]:
    """The thicknesses to draw: of the first member, the second and the bond."""
    first, second = joint.first.thickness, joint.second.thickness
    ratio = min(max(first / second, 0.3), 3.3) if first and second else 1.0
    thicker = 0.13 * sheet["l"]
    return thicker * min(ratio, 1), thicker * min(1 / ratio, 1), _BOND * sheet["l"]


def _ends(left: float, right: float, level: float) -> list[Item]:
    return [Marker((left, level), "none", "B"), Marker((right, level), "none", "A")]


def _flat(sheet: Sheet, load: Case, items: Sequence[Item], bonds: Sequence[tuple[float, float]]) -> Drawing:
    left, right, width = bonds[0][0] - _FREE * sheet["l"], bonds[-1][1] + _FREE * sheet["l"], sheet["b"]
    drawn = min(max(width, (right - left) / 5), right - left)
    plan: list[Item] = [Shape(rectangle(left, 0, right, drawn))]
    plan += [Shape(rectangle(start, 0, end, drawn), "other") for start, end in bonds]
    plan += dimension(sheet, "b", (left, 0), (left, drawn), "left")
    caption = f"The joint and the load “{load.name}”. Thicknesses are not to scale"
    caption += f"; the bond line is {sheet.named('h')}." if "h" in sheet else "."
    return Drawing(caption, (View(tuple(items), "Section"), View(tuple(plan), "Bond in plan", own_scale=True)))


def sketch_single_lap(sheet: Sheet, joint: LapJoint, load: Case) -> Drawing:
    (upper, lower, bond), length = _drawn(sheet, joint), sheet["l"]
    left, right, top = -_FREE * length, (1 + _FREE) * length, bond + upper
    items: list[Item] = [
        Shape(rectangle(0, bond, right, top)),
        Shape(rectangle(left, -lower, length, 0), "other"),
        Shape(rectangle(0, 0, length, bond), "joint"),
        *dimension(sheet, "l", (0, top), (length, top), "above"),
        *dimension(sheet, f"t{joint.first.suffix}", (0, bond), (0, top), "left"),
        *dimension(sheet, f"t{joint.second.suffix}", (length, -lower), (length, 0), "right"),
        *_ends(0, length, -lower - 3 * bond),
        *pulls(load, [(left, -lower / 2)], [(right, bond + upper / 2)]),
    ]
    return _flat(sheet, load, items, [(0, length)])


def sketch_double_lap(sheet: Sheet, joint: LapJoint, load: Case) -> Drawing:
    (inner, outer, bond), length = _drawn(sheet, joint), sheet["l"]
    left, right = -_FREE * length, (1 + _FREE) * length
    face, under, top = inner / 2, inner / 2 + bond, inner / 2 + bond + outer
    items: list[Item] = [Shape(rectangle(0, -face, right, face))]
    for side in (1, -1):
        items.append(Shape(rectangle(left, side * under, length, side * top), "other"))
        items.append(Shape(rectangle(0, side * face, length, side * under), "joint"))
    items += dimension(sheet, "l", (0, top), (length, top), "above")
    items += dimension(sheet, "t_i", (0, -face), (0, face), "left")
    items += dimension(sheet, "t_o", (length, under), (length, top), "right")
    items += _ends(0, length, -top - 3 * bond)
    items += pulls(load, [(left, under + outer / 2), (left, -under - outer / 2)], [(right, 0)])
    return _flat(sheet, load, items, [(0, length)])


def sketch_strap(sheet: Sheet, joint: LapJoint, load: Case, double: bool) -> Drawing:
    (plate, strap, bond), length = (1.5 * each for each in _drawn(sheet, joint)), sheet["l"]
    start = (min(max(sheet["g"], bond), length) if "g" in sheet else bond) / 2
    end, far = start + length, start + (1 + _FREE) * length
    face, under, top = plate / 2, plate / 2 + bond, plate / 2 + bond + strap
    items: list[Item] = [Shape(rectangle(way * start, -face, way * far, face)) for way in (1, -1)]
    for side in (1, -1) if double else (1,):
        items.append(Shape(rectangle(-end, side * under, end, side * top), "other"))
        items += [Shape(rectangle(way * start, side * face, way * end, side * under), "joint") for way in (1, -1)]
    bottom = -top if double else -face
    items += dimension(sheet, "l", (start, top), (end, top), "above")
    items += dimension(sheet, "L", (-end, top), (end, top), "above")
    items += [Marker((-(end + far) / 2, -face - 3 * bond), "none", sheet.named("t_i"))] if "t_i" in sheet else []
    items += dimension(sheet, "t_o", (end, under), (end, top), "right")
    items += _ends(start, end, bottom - 3 * bond)
    items += pulls(load, [(-far, 0)], [(far, 0)])
    return _flat(sheet, load, items, [(-end, -start), (start, end)])


def sketch_tubes(sheet: Sheet, load: Case) -> Drawing:
    size = sheet["D_o"]
    length = min(max(sheet["l"], 0.6 * size), 3 * size)
    left, right = -_FREE * length, (1 + _FREE) * length
    face = sheet["D_i"] / 2
    bore = min(sheet["d_i"] / 2 if "d_i" in sheet else 0, face - size / 25)
    under = face + max(sheet["d_o"] / 2 - face, size / 60)
    top = max(size / 2, under + size / 25)
    items: list[Item] = [Line(((left, 0), (right, 0)), "centre")]
    for side in (1, -1):
        items.append(Shape(rectangle(left, side * under, length, side * top), "other"))
        items.append(Shape(rectangle(0, side * face, length, side * under), "joint"))
        items += [Shape(rectangle(0, side * bore, right, side * face))] if bore > 0 else []
    items += [] if bore > 0 else [Shape(rectangle(0, -face, right, face))]
    items += dimension(sheet, "l", (0, top), (length, top), "above")
    items += _ends(0, length, -top - size / 20)
    items += pulls(load, [(left, 0)], [(right, 0)])
    if load.any("T"):
        items.append(Force((right, -face / 2), (load["T"], 0), load.named("T"), bool(load["T"] < 0), double=True))
    rings: list[Item] = [Shape(arc((0, 0), top), "other"), Shape(arc((0, 0), under), "joint"), Shape(arc((0, 0), face))]
    rings += [Shape(arc((0, 0), bore), "hole")] if bore > 0 else []
    rings += dimension(sheet, "D_i", (-face, 0), (face, 0), "above")
    rings += dimension(sheet, "d_o", (-under, 0), (under, 0), "below")
    rings += dimension(sheet, "D_o", (-top, 0), (top, 0), "below")
    rings += dimension(sheet, "d_i", (0, -bore), (0, bore), "right") if bore > 0 else []
    caption = f"The joint and the load “{load.name}”. Not to scale."
    return Drawing(caption, (View(tuple(items), "Section along the axis"), View(tuple(rings), "Section at the bond")))
