"""The stresses inside a transverse fillet against the angle of the plane: for information, never capacity."""

from __future__ import annotations

import math
from typing import Literal

import numpy as np

from calcreport.sheet import Scope, Sheet, sym
from calcreport.sheet.figures import Marker, Plot, Series
from calcreport.sheet.peak import peaks
from calcreport.sheet.references import SHIGLEY

_SOURCE = SHIGLEY.at("section 9-2")


def _on_plane(scope: Scope) -> Scope:
    scope.let("k_tau = sin(theta) * cos(theta) + sin(theta)**2", "Shear on the plane", "number", _SOURCE)
    scope.let("k_sigma = cos(theta)**2 + sin(theta) * cos(theta)", "Normal stress on the plane", "number", _SOURCE)
    scope.let("k_e = sqrt(k_sigma**2 + 3 * k_tau**2)", "Von Mises stress", "number", _SOURCE)
    return scope


def write_transverse(sheet: Sheet) -> None:
    def at(angle: object) -> Scope:
        scope = Scope(sheet.system, {}, printing=False)
        scope.state("", "angle", theta=angle)
        return _on_plane(scope)

    mises, shear = (float(each[0]) for each in peaks(lambda t: {k: at(t)[k] for k in ("k_e", "k_tau")}, 0, math.pi / 2))
    sheet.heading("For information: stress inside a transverse fillet")
    sheet.note(
        f"A fillet of leg {sym('h')} and length {sym('l')} carries a force {sym('F')} across it. On a plane through "
        f"the root at {sym('theta')} to the leg that stands square to the force, each stress is a multiple "
        f"{sym('k')} of {sym('F')}/({sym('h')} {sym('l')}). No check above uses these values."
    )
    sheet.state("Plane of the greatest von Mises stress, found by search", "angle", theta=mises)
    _on_plane(sheet)
    sheet.state("Greatest shear, on the plane at " + sheet.show(shear, "angle"), "number", k_max=at(shear)["k_tau"])
    sheet.let("k_design = 1 / 0.707", "What the checks take as shear on the throat", "number", SHIGLEY.at("Eq. 9-3"))
    sheet.let("m = k_design / k_max", "Their margin on the greatest shear", "number")
    degrees = np.linspace(0, 90, 46)
    curves = at(np.radians(degrees))
    styles: tuple[Literal["bold", "dashed", "dotted"], ...] = ("bold", "dashed", "dotted")
    series = [
        Series(label, tuple(zip(degrees.tolist(), curves[name].tolist(), strict=True)), style)
        for label, name, style in zip(
            ("Von Mises", "Shear", "Normal"), ("k_e", "k_tau", "k_sigma"), styles, strict=True
        )
    ]
    design = Series("Shear that the checks take", ((0, sheet["k_design"]), (90, sheet["k_design"])), "limit")
    marks = tuple(
        Marker((math.degrees(angle), float(at(angle)[name])), "point", sheet.show(at(angle)[name]))
        for angle, name in ((mises, "k_e"), (shear, "k_tau"))
    )
    sheet.add(
        Plot(
            "Stress in a transverse fillet.",
            f"Angle of the plane {sym('theta')}, degrees",
            f"Multiple {sym('k')}",
            (*series, design),
            marks,
        )
    )
