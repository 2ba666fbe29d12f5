"""A fillet's load-deformation curve, from the Manual. The solver evaluates the formulas that the sheet prints."""

from __future__ import annotations

import math

from calcreport.mechanics.weld_elements import Array, Curve
from calcreport.sheet.formula import parse_formula

FRACTURE = "Delta_u = min(1.087 * (theta_cr / deg + 6)**-0.65, 0.17) * {h}"
PEAK = "Delta_m = 0.209 * (theta_i / deg + 2)**-0.32 * {h}"
FORCE = "R_i = F_nw * A_i * (1.0 + 0.50 * sin(theta_i)**1.5) * (p_i * (1.9 - 0.9 * p_i))**0.3"


def _value(formula: str, **values: Array) -> Array:
    found: Array = parse_formula(formula.format(h="h"))[1].evaluate({"deg": math.radians(1), "F_nw": 1.0, **values})
    return found


CURVE = Curve(
    fracture=lambda theta, leg: _value(FRACTURE, theta_cr=theta, h=leg),
    peak=lambda theta, leg: _value(PEAK, theta_i=theta, h=leg),
    force=lambda theta, area, p: _value(FORCE, theta_i=theta, A_i=area, p_i=p),
)
