"""The built-in data: one CSV file a table, each row with its source, in the units it was first published in."""

from __future__ import annotations

import csv
import re
from functools import cache
from importlib.resources import files

Row = dict[str, str]

_COVERED_ELECTRODE = re.compile(r"(e(?:1\d|[6-9])0)(?:xx|\d\d)?")
# Carbon steel rods and solid wires that AWS A5.1 and A5.18 class at 70 ksi, with a yield strength of 58 ksi.
_E70 = re.compile(r"e70\d\d1?(?:h(?:4|8|16)r?)?|er70s[2-7x]?")


@cache
def table(name: str) -> tuple[Row, ...]:
    """The rows of `name`.csv, without their empty cells."""
    lines = files(__package__).joinpath(f"{name}.csv").read_text("utf-8").splitlines()
    return tuple({column: cell for column, cell in row.items() if cell} for row in csv.DictReader(lines))


def name_key(name: str) -> str:
    """One spelling for `AISI 1015 HR`, `1015hr` and `1015-HR`."""
    return re.sub(r"[\s._\-‐‑–]", "", re.sub(r"^\s*(aisi|astm|en)\b", "", name.casefold()))


@cache
def _index(name: str) -> dict[str, list[Row]]:
    index: dict[str, list[Row]] = {}
    for row in table(name):
        for key in {name_key(each) for each in (row["name"], *row.get("aliases", "").split("|")) if each}:
            index.setdefault(key, []).append(row)
    return index


def find(table_name: str, name: str) -> list[Row]:
    """The rows of one material: several where its strength depends on thickness, none if it is unknown."""
    key = name_key(name)
    if table_name == "electrodes":
        key = match[1] if (match := _COVERED_ELECTRODE.fullmatch(key)) else "e70" if _E70.fullmatch(key) else key
    elif table_name == "steels":
        key = re.sub(r"(?<=j[r02]|k2)\+(?:ar|n|m)$", "", key)  # how it is delivered does not change the grade
    return _index(table_name).get(key, [])


def electrode_class(name: str) -> str:
    """The built-in class with the tensile strength that an AWS name such as `ER80S-D2` states, or nothing."""
    match = re.match(r"er?(1[0-2]|[6-9])(?:0[sc]|[01]t|0\d\d)", name_key(name))
    return f"E{match[1]}0" if match else ""
