"""A font's subset as an object in a PDF."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from typing import Any

import pydyf

from calcreport.report import fonts
from calcreport.report.maths.symbols import upright
from calcreport.report.pdf.objects import add


def embed(pdf: Any, face: str, used: Sequence[str]) -> Any:
    """A composite font in which code n is the nth used character. Every face has 1000 units to the em."""
    font = fonts.subset(face, used)
    by_character, head = font.getBestCmap() or {}, font["head"]
    names = [".notdef", *(by_character.get(ord(character), ".notdef") for character in used)]
    glyphs = b"".join(font.getGlyphID(name).to_bytes(2) for name in names)
    widths = pydyf.Array([font["hmtx"][name][0] for name in names])
    data = fonts.saved(font)
    tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(data).digest()[:6])
    name = f"/{tag}+{fonts.name(face)}"
    descriptor = {
        "Type": "/FontDescriptor",
        "FontName": name,
        "Flags": 4,
        "FontBBox": pydyf.Array([head.xMin, head.yMin, head.xMax, head.yMax]),
        "ItalicAngle": 0,
        "Ascent": font["hhea"].ascent,
        "Descent": font["hhea"].descent,
        "CapHeight": font["OS/2"].sCapHeight,
        "StemV": 80,
        "FontFile2": add(pdf, pydyf.Stream([data], {"Length1": len(data)}, compress=True)),
    }
    system = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
    descendant = {
        "Type": "/Font",
        "Subtype": "/CIDFontType2",
        "BaseFont": name,
        "CIDSystemInfo": pydyf.Dictionary(system),
        "CIDToGIDMap": add(pdf, pydyf.Stream([glyphs], compress=True)),
        "W": pydyf.Array([0, widths]),
        "FontDescriptor": add(pdf, pydyf.Dictionary(descriptor)),
    }
    composite = {
        "Type": "/Font",
        "Subtype": "/Type0",
        "BaseFont": name,
        "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([add(pdf, pydyf.Dictionary(descendant))]),
        "ToUnicode": add(pdf, pydyf.Stream([_to_unicode(used)], compress=True)),
    }
    return add(pdf, pydyf.Dictionary(composite))


def _to_unicode(used: Sequence[str]) -> bytes:
    """The map back to text gives plain letters, so that a search for `F` finds an italic one."""
    pairs = [f"<{code:04x}> <{upright(c).encode('utf-16-be').hex()}>" for code, c in enumerate(used, 1)]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange\n<0000> <ffff>\nendcodespacerange",
    ]
    for start in range(0, len(pairs), 100):
        part = pairs[start : start + 100]
        lines += [f"{len(part)} beginbfchar", *part, "endbfchar"]
    return "\n".join([*lines, "endcmap CMapName currentdict /CMap defineresource pop end end"]).encode()
