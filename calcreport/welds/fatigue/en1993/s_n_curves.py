"""The S-N curves of EN 1993-1-9: their corners, the damage of one block, and their plot."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from calcreport.sheet import Case, Number, Reference, Sheet, sym
from calcreport.sheet.figures import Marker, Plot, Point, Series
from calcreport.sheet.record import Origin
from calcreport.sheet.text import plural
from calcreport.tolerance import ROUND_OFF, falls_short
from calcreport.units import KINDS, read_quantity
from calcreport.units.printing import unit_text

EN_1993_1_9 = Reference(
    "EN 1993-1-9", "EN 1993-1-9:2005, Eurocode 3: Design of steel structures, Part 1-9: Fatigue, CEN."
)
_CURVES = EN_1993_1_9.at("7.1")
_MINER = EN_1993_1_9.at("Annex A")
_LABELLED = 12


@dataclass(frozen=True)
class Curves:
    """A detail's two design curves. Their symbols end in `tag`."""

    tag: str
    categories: dict[str, int]
    fatigue_limit: bool  # whether a spectrum that stays below the limit does no damage

    def damage(self, case: Case, greatest: Number | None) -> None:
        """Bind one block's `D_sigma_i` and `D_tau_i`. `greatest` is the spectrum's greatest normal range, if others."""
        category, limit, cut_off = (f"Delta_sigma_{corner}d{self.tag}" for corner in "CDL")
        case.let("Delta_sigma_E = gamma_Ff * Delta_sigma", "Design range of normal stress", "stress")
        case.let("Delta_tau_E = gamma_Ff * Delta_tau", "Design range of shear stress", "stress")
        if not self.fatigue_limit:
            least = cut_off
        elif greatest is None:
            least = limit
        else:
            least = "Delta_sigma_0"
            case.state("Greatest normal range of any block at this place", "stress", Delta_sigma_max=greatest)
            formula = f"{least} = {cut_off} if gamma_Ff * Delta_sigma_max >= {limit} else {limit}"
            case.let(
                formula,
                "Least range that does damage: the cut-off, once the fatigue limit is reached",
                "stress",
                _CURVES,
            )
        steep = f"2e6 * ({category} / Delta_sigma_E)**3"
        shallow = f"5e6 * ({limit} / Delta_sigma_E)**5"
        if not case.printing:
            normal = f"{steep} if Delta_sigma_E >= {limit} else {shallow}", ""
        elif case["Delta_sigma_E"] >= case[limit]:
            normal = steep, f"from {sym(limit)} up"
        else:
            normal = shallow, f"below {sym(limit)}"
        lives = {"sigma": normal, "tau": (f"2e6 * (Delta_tau_Cd{self.tag} / Delta_tau_E)**5", "in shear")}
        for kind, words, floor in (("sigma", "normal", least), ("tau", "shear", f"Delta_tau_Ld{self.tag}")):
            if case.printing and falls_short(case[f"Delta_{kind}_E"], case[floor], ROUND_OFF):
                caption = f"No damage from {words} stress, as {sym(f'Delta_{kind}_E')} is below {sym(floor)}"
                case.state(caption, "number", _CURVES, (f"Delta_{kind}_E", floor), **{f"D_{kind}_i": 0.0})
                continue
            life, branch = lives[kind]
            case.let(f"N_{kind} = {life}", f"Endurance in cycles, {branch}", "number", _CURVES)
            formula = f"D_{kind}_i = n_i / N_{kind} if Delta_{kind}_E >= {floor} else 0"
            case.let(formula, f"Damage from {words} stress", "number", _MINER)

    def nearness(self, case: Case) -> Number:
        """Each block's range over the least that could do damage."""
        normal = case[f"Delta_sigma_{'D' if self.fatigue_limit else 'L'}d{self.tag}"]
        return np.maximum(case["Delta_sigma"] / normal, case["Delta_tau"] / case[f"Delta_tau_Ld{self.tag}"])


def write_curves(
    sheet: Sheet,
    tag: str,
    what: str,
    normal: tuple[int, Origin],
    shear: tuple[int, Origin],
    size: str,
    fatigue_limit: bool,
) -> Curves:
    """`normal` and `shear` are categories with their sources; `size` is the symbol of a size factor, if any."""
    for kind, words, (category, source) in (("sigma", "normal", normal), ("tau", "shear", shear)):
        strength = read_quantity(f"{category} MPa", KINDS["stress"], None)
        sheet.given(f"Delta_{kind}_C{tag}", strength, f"Fatigue: detail category of {what}, {words} stress", source)
    with sheet.if_used():
        for formula, caption in (
            (
                "Delta_sigma_Cd{0} = {1}Delta_sigma_C{0} / gamma_Mf",
                "Design strength at 2 million cycles, normal stress",
            ),
            ("Delta_sigma_Dd{0} = (2 / 5)**(1 / 3) * Delta_sigma_Cd{0}", "Fatigue limit, at 5 million cycles"),
            ("Delta_sigma_Ld{0} = (5 / 100)**(1 / 5) * Delta_sigma_Dd{0}", "Cut-off, at 100 million cycles"),
            ("Delta_tau_Cd{0} = Delta_tau_C{0} / gamma_Mf", "Design strength at 2 million cycles, shear"),
            ("Delta_tau_Ld{0} = (2 / 100)**(1 / 5) * Delta_tau_Cd{0}", "Cut-off in shear, at 100 million cycles"),
        ):
            sheet.let(formula.format(tag, size and f"{size} * "), caption, "stress", _CURVES)
    return Curves(tag, {"sigma": normal[0], "tau": shear[0]}, fatigue_limit)


def plot(blocks: Case, curves: Curves, kinds: list[str], title: str) -> Plot:
    """`blocks` holds every block's design ranges at the worst place."""

    def point(cycles: float, stress: float) -> Point:
        return float(cycles), blocks.value(stress, "stress").magnitude

    counts = blocks["n_i"]
    first, last = min(1e4, counts.min()), max(1e9, counts.max())
    series, marks = [], []
    for kind in kinds:
        slope, corners = (3, {5e6: "D", 1e8: "L", last: "L"}) if kind == "sigma" else (5, {1e8: "L", last: "L"})
        curve = [point(first, blocks[f"Delta_{kind}_Cd{curves.tag}"] * (2e6 / first) ** (1 / slope))]
        curve += [point(cycles, blocks[f"Delta_{kind}_{name}d{curves.tag}"]) for cycles, name in corners.items()]
        label = f"{'Normal stress' if kind == 'sigma' else 'Shear'}, category {curves.categories[kind]}"
        series.append(Series(label, tuple(curve), "bold" if kind == kinds[0] else "dashed"))
        if kind == "sigma" and curves.fatigue_limit:
            series.append(Series("Fatigue limit", (curve[1], (last, curve[1][1])), "dotted"))
        ranges = blocks[f"Delta_{kind}_E"]
        for row in np.flatnonzero(ranges > 1e-2 * ranges.max()):
            name = sym(f"Delta_{kind}_E")
            if len(counts) > 1:
                name += f" of {row + 1}"
            at = point(counts[row], ranges[row])
            label = name if len(counts) <= _LABELLED else ""
            marks.append(Marker(at, "governing" if blocks[f"D_{kind}_i"][row] else "point", label))
    unit = unit_text(blocks.value(0.0, "stress").unit)
    caption = (
        f"{title}: the design S-N {plural('curve', len(kinds))}, and each block’s design range against its own cycles."
        " A ringed point does damage."
    )
    return Plot(caption, "Cycles", f"Stress range, {unit}", tuple(series), tuple(marks), log_x=True, log_y=True)
