"""The firm's look: its colour, and its own templates."""

from __future__ import annotations

import re
from importlib.resources import files
from typing import Annotated

from calcreport.inputs.fields import Reader
from calcreport.inputs.files.encoding import decode
from calcreport.inputs.model import Context
from calcreport.inputs.spelling import suggest

_SUFFIXES = (".html", ".css")


def _colour(text: str, context: Context) -> str:
    match = re.fullmatch(r"#?([0-9a-f]{6}|[0-9a-f]{3})", text.strip().lower())
    if not match:
        raise ValueError(f"'{text}' is not a colour; give its hex code in quotes, such as \"#1f3a5f\"")
    return "#" + (match[1] if len(match[1]) == 6 else "".join(2 * digit for digit in match[1]))


def template_names() -> list[str]:
    """The files that a firm's folder may hold."""
    own = (each.name for each in files("calcreport.templates").iterdir())
    return sorted({"firm.css", *(name for name in own if name.endswith(_SUFFIXES))})


def _templates(folder: str, context: Context) -> tuple[tuple[str, str], ...]:
    known, found, faults = template_names(), [], []
    for name in context.files.names_in(folder):
        if name in known:
            data = context.files.read(f"{folder}/{name}").data
            try:
                found.append((name, decode(data)))
            except ValueError as error:
                faults.append(f"'{name}' {error}")
        elif name.lower().endswith((*_SUFFIXES, ".htm")) and not name.startswith("."):
            faults.append(f"'{name}' is not the name of a template, so it would be ignored; {suggest(name, known)}")
    if faults:
        raise ValueError(" ".join(fault if fault.endswith("?") else f"{fault}." for fault in faults).rstrip("."))
    if not found:
        raise ValueError(
            f"the folder '{folder}' holds no template; put firm.css or one of the program's templates in it"
        )
    return tuple(found)


Colour = Annotated[str, Reader(_colour, "#1f3a5f")]
Templates = Annotated[tuple[tuple[str, str], ...], Reader(_templates, "templates")]
