"""The slips that are made on a command line, each with its remedy."""

from __future__ import annotations

import argparse
from collections.abc import Mapping, Sequence

_INSTEAD = {
    "init": "calcreport new TYPE > job.yaml",
    "run": "calcreport build FILE",
    "seal": "calcreport build FILE --seal IMAGE",
}
_STRAY = {
    "new": "to keep the project, use > as in: calcreport new fillet > job.yaml",
    "schema": "to keep the schema, use > as in: calcreport schema > calcreport.schema.json",
    "validate": "this command tests the program; for a project, use: calcreport check FILE",
}


def parse(
    root: argparse.ArgumentParser, commands: Mapping[str, argparse.ArgumentParser], words: Sequence[str]
) -> argparse.Namespace:
    if not words:
        root.exit(2, root.format_help())
    first = words[0]
    if first == "help":
        return parse(root, commands, [*words[1:2], "--help"])
    if first not in commands and not first.startswith("-"):
        root.error(f"{first!r} is not a command; {_instead(first, list(commands))}")
    arguments, stray = root.parse_known_args(words)
    if stray:
        remedy = _STRAY.get(first, "see the usage above, and put a name that holds spaces in quotes")
        commands.get(first, root).error(f"does not take {' '.join(stray)!r}; {remedy}")
    return arguments


def _instead(word: str, commands: list[str]) -> str:
    from calcreport.inputs.spelling import suggest

    if word.lower().endswith((".yaml", ".yml")):
        return "put one before the file, such as check or build"
    return f"use: {_INSTEAD[word]}" if word in _INSTEAD else suggest(word, commands)
