"""The checks and words that the fatigue methods share."""

from calcreport.sheet import Sheet
from calcreport.units import to_si

WELD = ("fatigue", "Fatigue of the weld")
BASE = ("fatigue-base-metal", "Fatigue of the base metal")


def note_ksi(sheet: Sheet) -> None:
    if sheet.system == "SI":
        ksi = sheet.show(to_si(1, "ksi"), "stress")
        sheet.note(f"The fatigue formulas are empirical, and carry their own units. 1 ksi is {ksi}.")
