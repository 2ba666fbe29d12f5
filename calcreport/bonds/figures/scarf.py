"""The sketch of a scarf or a butt joint."""

from __future__ import annotations

import math

from calcreport.bonds.figures.lap import dimension, pulls
from calcreport.sheet import Case, Sheet
from calcreport.sheet.figures import Drawing, Force, Item, Line, Marker, Moment, Point, Shape, View, arc, rectangle

_SHALLOWEST = math.radians(8)


def sketch_cut(sheet: Sheet, load: Case, angle: float, conical: bool) -> Drawing:
    size = "D" if "D" in sheet else "t"
    half = sheet[size] / 2
    bore = sheet["d"] / 2 if "d" in sheet else 0.0
    slope = max(angle, _SHALLOWEST)
    bands = [(bore, half), (-bore, -half)] if bore or conical else [(-half, half)]

    def cut(y: float) -> Point:
        return (abs(y) - bore if conical else y + half) / math.tan(slope), y

    run = cut(half)[0]
    free = max(4 * half, 0.3 * run)
    left, right = -free, run + free
    items: list[Item] = [Line(((left, 0), (right, 0)), "centre")] if size == "D" else []
    for start, end in bands:
        items.append(Shape(((left, start), cut(start), cut(end), (left, end))))
        items.append(Shape(((right, start), cut(start), cut(end), (right, end)), "other"))
        items.append(Line((cut(start), cut(end)), "weld"))
    if "theta" in sheet:
        tip = cut(half)
        turn = arc(tip, min(max(run / 2, half), 3 * half), math.pi, math.pi + slope)
        items += [Line(turn, "thin"), Marker(turn[0], "none", sheet.named("theta"))]
    items += pulls(load, [(left, 0)], [(right, 0)])
    if load.any("M"):
        items.append(Moment((right - free / 3, 0), bool(load["M"] > 0), load.named("M")))
    if load.any("T"):
        items.append(Force((right, -half), (load["T"], 0), load.named("T"), bool(load["T"] < 0), double=True))
    if "V" in load and load.any("V"):
        items.append(Force((free / 4, -half), (0, -1), load.named("V")))
    caption = f"The joint and the load “{load.name}”. The section is to its own scale"
    caption += ", and the cut is drawn steeper than it is." if angle < _SHALLOWEST else "."
    return Drawing(caption, (View(tuple(items), "Side"), View(tuple(_section(sheet)), "Section", own_scale=True)))


def _section(sheet: Sheet) -> list[Item]:
    if "D" not in sheet:
        width, thickness = sheet["b"], sheet["t"]
        return [
            Shape(rectangle(0, 0, width, thickness)),
            *dimension(sheet, "b", (0, thickness), (width, thickness), "above"),
            *dimension(sheet, "t", (width, 0), (width, thickness), "right"),
        ]
    radius = sheet["D"] / 2
    items: list[Item] = [Shape(arc((0, 0), radius)), *dimension(sheet, "D", (-radius, 0), (radius, 0), "above")]
    if "d" in sheet:
        bore = sheet["d"] / 2
        items += [Shape(arc((0, 0), bore), "hole"), *dimension(sheet, "d", (-bore, 0), (bore, 0), "below")]
    return items
