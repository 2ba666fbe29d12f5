"""The loads on a butt weld, and the nominal stresses that they cause. `s` is as in `throat_stress`."""

from __future__ import annotations

from typing import ClassVar

from pydantic import Field

from calcreport.inputs.fields import Force, Moment
from calcreport.loads.load import Load
from calcreport.sheet import Case


class ButtLoad(Load):
    COMPONENTS: ClassVar = {
        "P": ("P", "force"),
        "V": ("V", "force"),
        "M_in_plane": ("M_in", "moment"),
        "M_out_of_plane": ("M_out", "moment"),
    }

    P: Force | None = Field(None, description="Force across the weld; tension is positive.")
    V: Force | None = Field(None, description="Shear along the weld.")
    M_in_plane: Moment | None = Field(None, description="Bending in the plane of the plates.")
    M_out_of_plane: Moment | None = Field(None, description="Bending about the line of the weld.")


def nominal_stresses(case: Case, s: str = "") -> None:
    """Bind the signed direct stress `sigma_P`, the peak bending stress `sigma_M` and the mean shear `tau`."""
    case.let(f"sigma_P{s} = P{s} / A", "Direct stress; tension is positive", "stress")
    case.let(
        f"sigma_M{s} = abs(M_in{s}) / S_in + abs(M_out{s}) / S_out", "Bending stress at a corner", "stress", tidy=True
    )
    case.let(f"tau{s} = abs(V{s}) / A", "Mean shear stress along the weld", "stress")
