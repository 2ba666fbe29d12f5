"""Equations and figures, drawn straight onto the pages that WeasyPrint has laid out.

WeasyPrint shapes SVG text one letter at a time, which would be most of a build's time. So the page only leaves
room for each, and the glyphs and strokes, whose places are already known, are written into the PDF there. The
sheet numbers are too, since a large package is laid out in two halves that know nothing of each other.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcreport.report.figures.artwork import Artwork, Words
from calcreport.report.fonts import text_width
from calcreport.report.maths.boxes import Box, Run, contents
from calcreport.report.maths.layout import WIDTH
from calcreport.report.pdf.font_embedding import embed
from calcreport.report.pdf.objects import Rectangle, draw_over, pages_of, rectangle, resolve

_INSET = 4.0  # from the top of a step to the top of its equation, which fills the last WIDTH points of the step
_TEXT, _BASELINE = 9.0, 9.75  # of a line in the contents
_COUNT, _SMALL = "sheet-count", 8.0
_COMMANDS = {"M": "m", "L": "l", "C": "c"}


@dataclass
class Overlay:
    """What one page gains, in points from its lower left corner."""

    commands: list[str] = field(default_factory=list)
    words: list[Words] = field(default_factory=list)

    def add_equation(self, box: Box, room: Rectangle) -> None:
        outline = []
        for item in contents(box, room[2] - WIDTH, room[3] - _INSET - box.height):
            if isinstance(item, Run):
                self.words.append(Words((item.x, item.y), item.size, "maths", item.text))
            else:
                outline.append(f"{' '.join(f'{value:.2f}' for value in item[1])} {_COMMANDS[item[0]]}")
        self.commands += ["0 0 0 rg", *outline, "f"] if outline else []

    def add_figure(self, art: Artwork, room: Rectangle) -> None:
        left, top = room[0], room[3]
        for points, closed, (width, grey, dash, fill) in art.strokes:
            ink = f"{width:.2f} w [{dash}] 0 d {f'{grey:.2f} ' * 3}RG {f'{fill or 0:.2f} ' * 3}rg"
            path = (f"{left + x:.2f} {top - y:.2f} {'l' if n else 'm'}" for n, (x, y) in enumerate(points))
            paint = "S" if fill is None else "B" if width else "f"
            self.commands.append(" ".join([ink, *path, f"h {paint}" if closed else paint]))
        self.words += [each._replace(at=(left + each.at[0], top - each.at[1])) for each in art.words]

    def add_sheet_number(self, number: int, room: Rectangle) -> None:
        at = room[2] - _TEXT * text_width(str(number)), room[3] - _BASELINE
        self.words.append(Words(at, _TEXT, "regular", str(number)))

    def add_sheet_count(self, number: int, count: int, room: Rectangle) -> None:
        text = f"Sheet {number} of {count}"
        at = (room[0] + room[2] - _SMALL * text_width(text)) / 2, room[1]
        self.words.append(Words(at, _SMALL, "regular", text))


def take_overlays(document: Any, drawn: Mapping[str, Box | Artwork]) -> list[Overlay]:
    """Each page's overlay. The anchors of the rooms are taken out, since nothing links to them."""
    overlays = []
    sheets = {f"sheet-of-{name}": n for n, page in [*enumerate(document.pages, 1)][::-1] for name in page.anchors}
    for number, page in enumerate(document.pages, 1):
        overlays.append(overlay := Overlay())
        if _COUNT in page.anchors:
            overlay.add_sheet_count(number, len(document.pages), rectangle(page, _COUNT))
            del page.anchors[_COUNT]
        for name in [name for name in page.anchors if name in drawn or name in sheets]:
            item, room = drawn.get(name), rectangle(page, name)
            del page.anchors[name]
            if item is None:
                overlay.add_sheet_number(sheets[name], room)
            elif isinstance(item, Box):
                overlay.add_equation(item, room)
            else:
                overlay.add_figure(item, room)
    return overlays


def draw_overlays(pdf: Any, overlays: Sequence[Overlay]) -> None:
    letters: dict[str, set[str]] = {}
    for words in (words for overlay in overlays for words in overlay.words):
        letters.setdefault(words.face, set()).update(words.text)
    used = {face: sorted(letters[face]) for face in sorted(letters)}
    codes = {face: {ord(c): f"{code:04x}" for code, c in enumerate(used[face], 1)} for face in used}
    embedded = {f"Calc-{face}": embed(pdf, face, used[face]) for face in used}
    for page, overlay in zip(pages_of(pdf), overlays, strict=True):
        if not (overlay.commands or overlay.words):
            continue
        text, font = [], ""
        for (x, y), size, face, run in overlay.words:
            if font != (font := f"/Calc-{face} {size:.2f} Tf"):
                text.append(font)
            text.append(f"1 0 0 1 {x:.2f} {y:.2f} Tm <{run.translate(codes[face])}> Tj")
        draw_over(pdf, page, "\n".join(["q 1 j", *overlay.commands, "0 0 0 rg BT", *text, "ET Q"]))
        resolve(pdf, resolve(pdf, page["Resources"])["Font"]).update(embedded)
