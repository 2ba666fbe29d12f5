"""The second half of a large package, laid out and painted by another process while this one does the first.

Where the cut falls depends on the page alone, and without another process the same work is done here, so the
bytes of the PDF do not depend on the machine's cores.
"""

from __future__ import annotations

import contextlib
import gc
import os
import pickle
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import IO, Any, Self

import pydyf

from calcreport.report.pdf.objects import add, pages_of
from calcreport.report.pdf.weasyprint_setup import lay_out, write

_CUT = "<!-- cut -->"  # stands before each calc
_WORTH_IT = 3000  # tags; for fewer, starting a process costs as much as it saves
_REFERENCE = re.compile(rb"(\d+) 0 R")


def split_in_two(html: str) -> tuple[str, str]:
    """Two whole pages of about the same work; the second is empty if the package is small."""
    parts = html.split(_CUT)
    work = [part.count("<") for part in parts]
    if sum(work) < _WORTH_IT or len(parts) < 2:
        return html, ""
    middle = min(range(1, len(parts)), key=lambda index: abs(sum(work[:index]) - sum(work[index:])))
    return "".join(parts[:middle]), html[: html.index("<body>")] + "".join(parts[middle:])


@dataclass
class Blank:
    """Stands in for a page of the second half, with what the contents, bookmarks and overlays need of it."""

    width: float
    height: float
    bleed: dict[str, float]
    bookmarks: list[Any]
    anchors: dict[str, Any]
    links: list[Any] = field(default_factory=list)
    forms: dict[None, list[Any]] = field(default_factory=lambda: {None: []})

    def paint(self, stream: Any, scale: float) -> None:
        """Its drawing comes later, whole."""


def _copied(item: Any, follow: Callable[[int], Any]) -> Any:
    """A PDF object in pydyf's own plain classes, with each reference replaced by what `follow` gives."""
    if isinstance(item, pydyf.Stream):
        return pydyf.Stream([b"\n".join(map(pydyf._to_bytes, item.stream))], _copied(item.extra, follow), item.compress)
    if isinstance(item, dict):
        return pydyf.Dictionary({key: _copied(value, follow) for key, value in item.items()})
    if isinstance(item, list):
        return pydyf.Array([_copied(value, follow) for value in item])
    reference = isinstance(item, bytes) and _REFERENCE.fullmatch(item)
    return follow(int(reference[1])) if reference else pydyf._to_bytes(item)


def _retag(item: Any) -> None:
    """Both halves name their subsets of a font alike, and some viewers would take one for the other."""
    for key in ("BaseFont", "FontName"):
        if isinstance(item, dict) and key in item:
            item[key] = re.sub(rb"^/([A-Z])(?=[A-Z]{5}\+)", lambda tag: b"/B" if tag[1] == b"A" else b"/A", item[key])


def _messages(html: str) -> Iterator[Any]:
    """First the pages' outlines; then each page's drawing and resources, and the objects that those refer to."""
    document = lay_out(html)
    yield [(page.width, page.height, page.bleed, page.bookmarks, dict(page.anchors)) for page in document.pages]
    pages: list[Any] = []
    objects: dict[int, Any] = {}

    def keep(pdf: Any) -> None:
        def follow(number: int) -> bytes:
            if number not in objects:
                objects[number] = None  # a form's resources may lead back to it
                objects[number] = _copied(pdf.objects[number], follow)
                _retag(objects[number])
            return b"%d 0 R" % number

        pages.extend(_copied({key: page[key] for key in ("Contents", "Resources")}, follow) for page in pages_of(pdf))

    for page in document.pages:
        page.anchors.clear()
    write(document, None, keep)
    yield pages, objects


class SecondHalf(contextlib.AbstractContextManager["SecondHalf"]):
    def __init__(self, html: str) -> None:
        self._html, self._taken = html, 0
        self._process: subprocess.Popen[bytes] | None = None
        self._here: Iterator[Any] | None = None

    def __enter__(self) -> Self:
        if self._html and sys.executable and (os.cpu_count() or 1) > 1:
            environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
            with contextlib.suppress(OSError), tempfile.TemporaryFile() as page:
                page.write(self._html.encode())
                page.seek(0)
                command = [sys.executable, "-P", "-m", __name__]
                self._process = subprocess.Popen(
                    command, stdin=page, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
                )
        return self

    def __exit__(self, *_: object) -> None:
        if self._process:
            with self._process:
                self._process.kill()

    def _next(self) -> Any:
        self._taken += 1
        if self._here is None:
            if self._process and self._process.stdout:
                with contextlib.suppress(EOFError, pickle.UnpicklingError):  # a fault will show itself here instead
                    return pickle.load(self._process.stdout)
            self._here = _messages(self._html)
            for _ in range(self._taken - 1):
                next(self._here)
        return next(self._here)

    def pages(self) -> list[Blank]:
        return [Blank(*page) for page in self._next()] if self._html else []

    def fill(self, pdf: Any) -> None:
        """Give the blanks, which are the last pages of `pdf`, their drawings."""
        if not self._html:
            return
        pages, objects = self._next()
        first = len(pdf.objects)
        moved = {number: b"%d 0 R" % (first + index) for index, number in enumerate(sorted(objects))}
        for number in moved:
            add(pdf, _copied(objects[number], moved.__getitem__))
        for page, own in zip(pages_of(pdf)[-len(pages) :], pages, strict=True):
            page.update(_copied(own, moved.__getitem__))


def _serve(source: IO[bytes], target: IO[bytes]) -> None:
    gc.set_threshold(200_000, 30, 30)
    for message in _messages(source.read().decode()):
        pickle.dump(message, target)
        target.flush()


if __name__ == "__main__":
    _serve(sys.stdin.buffer, sys.stdout.buffer)
