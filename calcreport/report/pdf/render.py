"""The record as PDF/A-3, through WeasyPrint. The same record gives the same bytes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from calcreport.errors import CalcreportError
from calcreport.report.html.page import render_for_print
from calcreport.report.pdf.attachments import Attachment, attach
from calcreport.report.pdf.objects import Rectangle, checksum_of, pages_of, rectangle
from calcreport.report.pdf.overlay import draw_overlays, take_overlays
from calcreport.report.pdf.parallel_layout import SecondHalf, split_in_two
from calcreport.report.pdf.seal import BLANK, draw_seal, mark_rooms, seal_page, take_rooms
from calcreport.report.pdf.weasyprint_setup import lay_out, libraries, write
from calcreport.sheet.figures import Picture
from calcreport.sheet.record import Record


@dataclass(frozen=True)
class Layout:
    """What is known only once the pages are made."""

    sheets: tuple[str, ...]  # the checksum of each
    anchors: dict[str, tuple[int, Rectangle]]  # by an element's id, its sheet's number and its place there
    libraries: dict[str, str]  # the versions that shaped the pages


def html_to_pdf(html: str, attachments: Sequence[Attachment]) -> bytes:
    """A document without equations."""
    return write(lay_out(html), None, lambda pdf: attach(pdf, attachments, None))


def render_pdf(
    record: Record, seal: Picture | None = None, attachments: Callable[[Layout], Sequence[Attachment]] | None = None
) -> bytes:
    html, drawn = render_for_print(record, seal and BLANK)
    html = mark_rooms(html) if seal else html
    first, second = (html, "") if record.look.templates else split_in_two(html)
    with SecondHalf(second) as rest:
        document = lay_out(first)
        document.pages += rest.pages()
        overlays, rooms = take_overlays(document, drawn), take_rooms(document)
        anchors: dict[str, tuple[int, Rectangle]] = {}
        for number, page in enumerate(document.pages, 1):
            anchors = {name: (number, rectangle(page, name)) for name in page.anchors} | anchors
        if seal:
            if not rooms:
                raise CalcreportError(
                    "The firm's templates leave no room for a seal; print `seal | figure` in cover.html"
                )
            image = lay_out(seal_page(seal, rooms))  # its fonts live as long as it does
            document.pages.append(image.pages[0])

        def finish(pdf: Any) -> None:
            if seal:
                draw_seal(pdf, rooms)
            rest.fill(pdf)
            draw_overlays(pdf, overlays)
            if attachments:
                sheets = tuple(checksum_of(pdf, page) for page in pages_of(pdf))
                attach(pdf, attachments(Layout(sheets, anchors, libraries())), record.revision.date)

        return write(document, record.revision.date, finish)
