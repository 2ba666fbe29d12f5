"""The sketch of a butt weld: a plan with its welding symbol, and a section."""

from __future__ import annotations

import math
from dataclasses import replace

from calcreport.sheet import Case, Sheet, sym
from calcreport.sheet.figures import (
    Dimension,
    Drawing,
    Force,
    Item,
    Line,
    Moment,
    Point,
    Shape,
    View,
    WeldMark,
    WeldSymbol,
    rectangle,
)
from calcreport.tolerance import falls_short
from calcreport.welds.joint.groove import Groove
from calcreport.welds.joint.symbol import SymbolInput, on_symbol, symbol_unit


def sketch_butt(
    sheet: Sheet, groove: Groove, symbol: SymbolInput, electrode: str, thickness: float, load: Case | None
) -> Drawing:
    length, throat = float(sheet["l"]), float(sheet["h"])
    half = 1.6 * length
    plan: list[Item] = [
        Shape(rectangle(-half, 0, 0, length)),
        Shape(rectangle(0, 0, half, length)),
        Line(((0, 0), (0, length)), "weld"),
        Dimension((-half, 0), (-half, length), "left", sheet.named("l")),
        _symbol(sheet, groove, symbol, electrode, (0, 0.85 * length), falls_short(throat, thickness)),
    ]
    reach = 2 * thickness
    section: list[Item] = [Shape(rectangle(-reach, 0, 0, thickness)), Shape(rectangle(0, 0, reach, thickness))]
    depth = throat / int(groove.sides)
    section.append(Shape(tuple((x, thickness - y) for x, y in _outline(groove, depth)), "joint"))
    if groove.sides == "2":
        section.append(Shape(_outline(groove, depth), "joint"))
    halved = groove.sides == "2" and throat < thickness
    label, shown = (f"{sym('h')}/2", depth) if halved else (sym("h"), throat)
    section.append(
        Dimension((-reach, thickness), (-reach, thickness - shown), "left", f"{label} = {sheet.show(shown, 'length')}")
    )
    if load is not None:
        names = {name: load.named(name) for name in ("P", "V", "M_in", "M_out") if load[name]}
        if "P" in names:
            plan.append(Force((half, length / 2), (load["P"], 0), names["P"], pushes=bool(load["P"] < 0)))
        if "V" in names:
            plan.append(Force((0.15 * half, 0.35 * length), (0, load["V"]), names["V"]))
        if "M_in" in names:
            plan.append(Moment((0.7 * half, length / 2), bool(load["M_in"] > 0), names["M_in"]))
        if "M_out" in names:
            section.append(Moment((reach, thickness / 2), bool(load["M_out"] > 0), names["M_out"]))
    caption = "The weld" + (f" and the load “{load.name}”" if load else "")
    caption += f". {symbol_unit(sheet)}"
    if groove.flanged:  # the flanges' height and radius are not known
        return Drawing(caption, (View(tuple(plan), "Plan"),))
    views = View(tuple(plan), "Plan"), View(tuple(section), "Section", own_scale=True)
    return Drawing(f"{caption} The section is to its own scale.", views)


def _outline(groove: Groove, depth: float) -> tuple[Point, ...]:
    """The weld metal, from the face at y = 0 to the root."""
    root = max(groove.root_gap.si if groove.root_gap else 0, depth / 8) / 2
    one_sided = groove.shape in ("bevel", "J")
    angle = groove.angle.si if groove.angle else math.radians(45)
    flare = min(1.5 * depth, depth * math.tan(min(angle, 1.2) if one_sided else angle / 2))
    if groove.shape in ("U", "J"):
        face = [
            (root + flare + depth / 4, 0.0),
            (root + flare / 3 + depth / 4, 0.65 * depth),
            (root + depth / 6, 0.85 * depth),
        ]
    else:
        face = [(root + flare if groove.shape in ("V", "bevel") else root, 0.0)]
    right = [*face, (root, depth)]
    left = [(-root, depth), (-root, 0.0)] if one_sided else [(-x, y) for x, y in reversed(right)]
    return (*right, *left)


def _symbol(sheet: Sheet, groove: Groove, symbol: SymbolInput, electrode: str, at: Point, partial: bool) -> WeldSymbol:
    both = groove.sides == "2"
    size = on_symbol(sheet, sheet["h"] / int(groove.sides))
    size, penetration = (size, "") if groove.flanged else (f"({size})", "PJP") if partial else ("", "CJP")
    mark = WeldMark(
        groove.shape or "none",
        size,
        on_symbol(sheet, sheet["l"]) if groove.shape else "",
        on_symbol(sheet, groove.root_gap.si) if groove.root_gap else "",
        sheet.show(groove.angle.si, "angle") if groove.angle else "",
    )
    drawn = symbol.drawn(at, mark, electrode, penetration, both_sides=both)
    return replace(drawn, other_side=WeldMark("bead")) if groove.backing_bead else drawn
