"""The basic combinations of ASCE 7."""

from __future__ import annotations

from collections.abc import Collection
from typing import Literal

from pydantic import Field

from calcreport.errors import FieldError
from calcreport.loads.combinations.code_keys import Code
from calcreport.loads.combinations.rules import Rule, read_choices
from calcreport.loads.combinations.scheme import Scheme
from calcreport.loads.load import Basis
from calcreport.sheet import Reference, Sheet

_TITLE = "Minimum Design Loads and Associated Criteria for Buildings and Other Structures"
_RULES = {
    ("7-16", "2.3.1"): (
        "1.4D",
        "1.2D + 1.6L + 0.5(Lr or S or R)",
        "1.2D + 1.6(Lr or S or R) + (L or 0.5W)",
        "1.2D + W + L + 0.5(Lr or S or R)",
        "0.9D + W",
    ),
    ("7-22", "2.3.1"): (
        "1.4D",
        "1.2D + 1.6L + (0.5Lr or 0.3S or 0.5R)",
        "1.2D + (1.6Lr or S or 1.6R) + (L or 0.5W)",
        "1.2D + W + L + (0.5Lr or 0.3S or 0.5R)",
        "0.9D + W",
    ),
    **{
        (edition, "2.4.1"): (
            "D",
            "D + L",
            f"D + (Lr or {snow} or R)",
            f"D + 0.75L + 0.75(Lr or {snow} or R)",
            "D + 0.6W",
            f"D + 0.75L + 0.75(0.6W) + 0.75(Lr or {snow} or R)",
            "0.6D + 0.6W",
        )
        for edition, snow in (("7-16", "S"), ("7-22", "0.7S"))
    },
}


class Asce7(Code):
    """The basic combinations of ASCE 7: for strength design under LRFD, and otherwise for allowable stress design."""

    code: Literal["asce7-22", "asce7-16"] = Field(description="The edition.")

    def scheme(self, sheet: Sheet, basis: Basis, actions: Collection[str]) -> Scheme:
        if basis == "en":
            raise FieldError("combinations", f"{self.code} does not fit a Eurocode method; use en1990, or your own")
        edition = self.code.removeprefix("asce")
        clause, design = ("2.3.1", "strength") if basis == "lrfd" else ("2.4.1", "allowable stress")
        name = f"ASCE {edition}"
        reference = Reference(name, f"ASCE/SEI {edition}, {_TITLE}, American Society of Civil Engineers.")
        sheet.methods.append(f"Load combinations by {name}, for {design} design.")
        sheet.describe("Load combinations", f"Basic combinations for {design} design", reference.at(f"§{clause}"))
        sheet.assumptions.append("No seismic, flood, ice, fluid, soil or self-straining load acts on the joint.")
        if "s" in actions:
            level = "strength" if edition == "7-22" else "service"
            sheet.assumptions.append(f"The snow load is at {level} level, as {name} gives it.")
        rules = [
            Rule(f"{number}a" if edition == "7-22" else str(number), text, read_choices(text), frozenset("d"))
            for number, text in enumerate(_RULES[edition, clause], 1)
        ]
        return Scheme(
            rules,
            f"Combinations of {name} §{clause}. Each variable action is also taken as absent.",
            f"is not in the basic combinations of {name}; use D, L, Lr, S, R or W, or write your own combinations",
            permanent={"d"},
            reversible=self.reversible(actions, {}),
        )
