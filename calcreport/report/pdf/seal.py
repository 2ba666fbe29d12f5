"""The engineer's seal, drawn as one clipped object over the room that the page leaves for it.

The image is not among the attachments. This way everything else on a sealed sheet is the same whatever the image
is, so that it can be verified, and the image cannot cover anything outside its room.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from typing import Any

import pydyf

from calcreport.report.html.templating import data_url
from calcreport.report.pdf.objects import Rectangle, draw_over, pages_of, rectangle, resolve
from calcreport.sheet.figures import Picture

NAME = "Seal"
BLANK = Picture("", "image/svg+xml", b'<svg xmlns="http://www.w3.org/2000/svg" id="seal" width="2in" height="2in"/>')
_ROOM = "room-for-seal-"

Room = tuple[int, Rectangle]  # the page's index, and the place on it


def _source(picture: Picture) -> str:
    return f'src="{data_url(picture.media_type, picture.data)}"'


def mark_rooms(html: str) -> str:
    """Give an id to each place where the page shows BLANK."""
    numbers = itertools.count()
    return re.sub(re.escape(_source(BLANK)), lambda match: f'id="{_ROOM}{next(numbers)}" {match[0]}', html)


def take_rooms(document: Any) -> list[Room]:
    rooms = []
    for index, page in enumerate(document.pages):
        for name in [name for name in page.anchors if name.startswith(_ROOM)]:
            left, bottom, right, top = place = rectangle(page, name)
            del page.anchors[name]
            if left < right and bottom < top:
                rooms.append((index, place))
    return rooms


def _size(room: Room) -> tuple[float, float]:
    left, bottom, right, top = room[1]
    return round(right - left, 2), round(top - bottom, 2)


def seal_page(seal: Picture, rooms: Sequence[Room]) -> str:
    """HTML for one page, the size of the first room, that holds only the image."""
    width, height = _size(rooms[0])
    style = f"position: absolute; left: 0; top: 0; width: {width}pt; height: {height}pt; object-fit: contain"
    return f'<style>@page {{ size: {width}pt {height}pt; margin: 0 }}</style><img style="{style}" {_source(seal)}>'


def draw_seal(pdf: Any, rooms: Sequence[Room]) -> None:
    """Take the last page, which is `seal_page`, out of the document and draw it in each room."""
    *pages, last = pages_of(pdf)
    del pdf.pages["Kids"][-3:]
    pdf.pages["Count"] -= 1
    form, shared = resolve(pdf, last["Contents"]), resolve(pdf, last["Resources"])
    last.clear()
    width, height = _size(rooms[0])
    form.extra |= {
        "Type": "/XObject",
        "Subtype": "/Form",
        "BBox": pydyf.Array([0, 0, width, height]),
        "Resources": pydyf.Dictionary({**shared, "XObject": pydyf.Dictionary(shared["XObject"])}),
    }
    shared["XObject"][NAME] = form.reference
    for room in rooms:
        (index, (left, bottom, _, _)), (across, up) = room, _size(room)
        scale = min(across / width, up / height)
        x, y = left + (across - scale * width) / 2, bottom + (up - scale * height) / 2
        draw_over(pdf, pages[index], f"q {scale:.4f} 0 0 {scale:.4f} {x:.2f} {y:.2f} cm /{NAME} Do Q")
