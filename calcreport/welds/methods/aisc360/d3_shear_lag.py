"""AISC 360-22, D3 and Table D3.1: shear lag in a lapped member."""

from __future__ import annotations

from calcreport.sections.shapes import AngleSection, Channel, Rectangle
from calcreport.sheet import Sheet, Source
from calcreport.sheet.references import AISC
from calcreport.tolerance import AS_DRAWN, at_least, falls_short
from calcreport.welds.methods.aisc360.lap import Lap


def write_shear_lag(lap: Lap, sheet: Sheet, section: object) -> bool:
    """Bind `U`, and say whether Table D3.1 has this connection."""
    if not lap.regular or not isinstance(section, Rectangle | AngleSection | Channel):
        return False
    plate = isinstance(section, Rectangle)
    wall = "t_web" if isinstance(section, Channel) else "t_a"
    if lap.across:
        sheet.state("Length of the transverse weld", "length", l_t=lap.across)
    if plate and at_least(lap.across, sheet["d_s"], AS_DRAWN):
        sheet.state("Shear lag: the plate is welded across its whole width", "number", _case(1), U=1.0)
    elif not lap.sides:
        caption = "Shear lag: only the part that the transverse weld joins counts"
        sheet.let(f"U = min(l_t, d_s) * {wall} / A_s", caption, "number", _case(3))
    elif len(lap.sides) < 2 or (plate and sheet["l_c"] <= sheet["t_a"] / 2):
        return False
    else:
        if plate:
            sheet.let("z_c = t_a / 2", "Eccentricity of the connection", "length")
        formula, number, caption = "1 - z_c / l_c", 2, "Shear lag, with longitudinal and transverse welds"
        # A transverse weld that stops short, such as an end return, does not make it case 2.
        if falls_short(lap.across, min(lap.width, sheet["d_s"]), AS_DRAWN) or (plate and lap.across):
            sheet.let("w_s = max(w_c, d_s)", "Width that the force must cross", "length")
            formula, number = "3 * l_c**2 / (3 * l_c**2 + w_s**2) * (1 - z_c / l_c)", 4
            caption = "Shear lag, with longitudinal welds alone"
        symbol = "U" if plate else "U_0"
        sheet.let(f"{symbol} = {formula}", caption, "number", _case(number))
        if not plate:
            caption = "It need not be less than the connected element’s share of the area"
            sheet.let(f"U = max(U_0, d_s * {wall} / A_s)", caption, "number", AISC.at("D3"))
    return True


def _case(number: int) -> Source:
    return AISC.at(f"Table D3.1, case {number}")
