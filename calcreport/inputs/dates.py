"""Dates in any spelling that can mean only one day."""

from __future__ import annotations

import datetime
import re

_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+")
_TIME = re.compile(r"(t|,?\s+)\d\d?:\d\d(:\d\d(\.\d+)?)?\s*([ap]m)?\s*(z|utc|gmt|[+-]\d\d(:?\d\d)?)?$")
_FILLER = re.compile(r"(?<=\d)(st|nd|rd|th)\b|\bof\b|[-‐‑–−/.,年月日]")
_REMEDY = "write it as year-month-day, such as 2026-03-02"


def _month(word: str) -> int:
    numbered = enumerate(_MONTHS.split(), 1)
    return next((number for number, name in numbered if len(word) >= 3 and name.startswith(word)), 0)


def read_date(text: str) -> datetime.date:
    """Raises ValueError with the cause."""
    bare = _TIME.sub("", _WEEKDAY.sub("", text[:80].strip().casefold()))
    if compact := re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)", bare):
        bare = " ".join(compact.groups())
    parts = re.findall(r"\d+|[^\d\s]+", _FILLER.sub(" ", bare))
    numbers = [part for part in parts if part.isdecimal()]
    months = [_month(part) for part in parts if not part.isdecimal()]
    if len(parts) != 3 or len(months) > 1 or 0 in months or any(len(number) not in (1, 2, 4) for number in numbers):
        raise ValueError(f"'{text}' is not a date; {_REMEDY}")
    if 4 not in (len(parts[0]) * parts[0].isdecimal(), len(numbers[-1])):
        raise ValueError(f"'{text}' needs all four digits of its year; {_REMEDY}")
    year_first = len(numbers[0]) == 4
    year = int(numbers.pop(0 if year_first else -1))
    first, second = [*months, *map(int, numbers)]
    readings = []
    for month, day in dict.fromkeys([(first, second)] if months or year_first else [(first, second), (second, first)]):
        try:
            readings.append(datetime.date(year, month, day))
        except ValueError:
            continue
    if len(readings) > 1:
        raise ValueError(f"'{text}' is ambiguous, as day or month may come first; write {readings[0]} or {readings[1]}")
    if not readings or year < 1900:
        raise ValueError(f"'{text}' is not a day of the calendar; {_REMEDY}")
    return readings[0]
