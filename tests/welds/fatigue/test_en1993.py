import numpy as np
import pytest

from calcreport.sheet.figures import Plot
from calcreport.sheet.record import Step, Table
from tests.helpers import calculate, refusal, typeset, utilisations
from tests.welds.fatigue.brute import Welds, random_group, spectrum

BUTT = "{type: butt, method: en1993-simplified, material: S355, throat: 10 mm, length: 100 mm}"  # 1 kN is 1 MPa
FILLET = "{type: fillet, method: en1993-simplified, attachment: {material: S355, thickness: 10 mm}}"
KNEE = 0.4 ** (1 / 3)


def ranges(*blocks, key="P", **keys):
    loads = [{"max": {key: f"{force} kN"}, "min": {key: "0"}, "cycles": str(count)} for force, count in blocks]
    return {"method": "en1993", "category": "90", "gamma_Mf": "1", "spectrum": loads} | keys


def on_throat(blocks, **keys):
    return {"method": "en1993", "gamma_Mf": "1", "spectrum": spectrum(blocks)} | keys


@pytest.mark.parametrize(
    ("fatigue", "damage"),
    [
        (ranges((90, 2e6)), 1),
        (ranges((180, 1e5)), 0.4),
        (ranges((-180, 1e5)), 0.4),
        (ranges((66, 1e9)), 0),
        (ranges((66, 1e6), (50, 1e9)), 0),
        (ranges((66, 1e6), fatigue_limit="false"), 0.2 * (66 / 90 / KNEE) ** 5),
        (ranges((90, 1e6), (50, 1e6), (36.4, 1e12)), 0.5 + 0.2 * (50 / 90 / KNEE) ** 5),
        (ranges((60, 1e6), gamma_Mf="1.15"), 0.5 * (69 / 90) ** 3),
        (ranges((60, 1e6), gamma_Ff="1.15"), 0.5 * (69 / 90) ** 3),
        (ranges((90, 1e6), gamma_Mf=None, assessment="damage tolerant", consequence="high"), 0.5 * 1.15**3),
        (ranges((90, 1e6), ks="0.9"), 0.5 / 0.9**3),
        (ranges((36, 1e6), category="36*"), 0.5),
        (ranges((80, 1e6), (40, 1e6), (36.5, 1e12), key="V"), 0.5 + 0.5 / 32),
        (ranges((100, 1e6), key="V", shear_category="100"), 0.5),
        (ranges((100, 1e6), key="V", category="100"), 0.5),
    ],
)
def test_damage_on_each_branch(fatigue, damage):
    calc = calculate(BUTT, fatigue=fatigue)
    assert calc.checks[0].id == "fatigue"
    assert calc.checks[0].utilisation == pytest.approx(damage)
    typeset(calc)


def test_the_greatest_partial_factor_is_the_default_and_is_printed():
    calc = calculate(BUTT, fatigue=ranges((90, 1e6), gamma_Mf=None))
    assert calc.utilisation == pytest.approx(0.5 * 1.35**3)
    assert dict(calc.values)["gamma_Mf"].magnitude == 1.35
    assert "is taken as 1.35" in calc.warnings[0]


@pytest.mark.parametrize(
    ("blocks", "factor"),
    [
        ([(45, 2e6)], 2),
        ([(45, 1e8)], 2 * KNEE),  # damage jumps from nothing to 20 at the fatigue limit
        ([(90, 1e5), (20, 1e10)], 90 * KNEE * 0.05**0.2 / 20),  # and as the second block passes the cut-off
        ([(100, 10)], 1.5 * 355 / 100),
    ],
)
def test_load_factor(blocks, factor):
    assert calculate(BUTT, fatigue=ranges(*blocks)).load_factor == pytest.approx(factor, rel=1e-8)


def test_a_thick_butt_weld_has_its_size_factor():
    found = utilisations(BUTT, throat="50 mm", fatigue=ranges((450, 1e6)))
    assert found["fatigue"] == pytest.approx(0.5 * 2**0.6)


def test_partial_penetration_is_checked_at_its_root_and_its_toe():
    calc = calculate(BUTT, throat="5 mm", thickness="10 mm", fatigue=ranges((72, 1e4)))
    found = {check.id: check.utilisation for check in calc.checks}
    assert found["fatigue"] == pytest.approx(0.005 * (144 / 36) ** 3)
    assert found["fatigue-base-metal"] == pytest.approx(0.005 * (72 / 90) ** 3)
    typeset(calc)


def test_blocks_that_peak_at_opposite_ends_are_not_added_there():
    blocks = [
        {"max": {"P": "60 kN", "M_in_plane": f"{moment} kN*m"}, "min": {"P": "0"}, "cycles": "1e5"}
        for moment in (1, -1)
    ]
    assert utilisations(BUTT, fatigue=ranges(spectrum=blocks))["fatigue"] == pytest.approx(0.05 * (120 / 90) ** 3)


def test_the_worst_place_may_be_a_narrow_window_inside_a_line():
    # Two frequent blocks fall off in opposite directions. Both pass the cut-off only from 50.9 % to 51.1 % of the way.
    welds = Welds([(0, 0, 0, 100), (40, 0, 40, 100)], pieces=40_000)
    cut_off, gradient = 36 * KNEE * 0.05**0.2, 0.012  # MPa, and MPa a millimetre
    moment = gradient * 2 * 5 * 100**3 / 12 / 1e6
    blocks = [
        ((0, 0, 30, 0, 0, 0), 10),
        ((0, 0, cut_off - 0.9 * gradient, moment, 0, 0), 6e7),
        ((0, 0, cut_off + 1.1 * gradient, -moment, 0, 0), 6e7),
    ]
    calc = calculate(FILLET, welds=welds.keys, fatigue=on_throat(blocks))
    found = {check.id: check.utilisation for check in calc.checks}["fatigue"]
    assert found == pytest.approx(1.2, rel=1e-3)
    assert calc.governing.place.endswith("% of the way along line 1")
    assert found == pytest.approx(welds.damage(blocks), rel=1e-6)
    assert calc.load_factor == pytest.approx(cut_off / (cut_off + 0.1 * gradient), rel=1e-6)


@pytest.mark.parametrize("seed", range(2, 8))
def test_any_group_agrees_with_a_sum_at_every_piece(seed):
    random = np.random.default_rng(seed)
    welds, draw = random_group(random)
    blocks = [(draw() * scale, count) for scale, count in ((2, 1e4), (1, 1e6), (0.5, 1e7), (0.5, 1e8))]
    calc = calculate(FILLET, welds=welds.keys, fatigue=on_throat(blocks, gamma_Mf="1.15"))
    found, sampled = {check.id: check.utilisation for check in calc.checks}["fatigue"], welds.damage(blocks, 1.15)
    assert sampled * (1 - 1e-6) <= found <= sampled * 1.005
    assert (
        welds.damage(blocks, 1.15, calc.load_factor * 0.99999)
        <= 1
        < welds.damage(blocks, 1.15, calc.load_factor * 1.002)
    )
    typeset(calc)


def test_a_ring_in_shear_adds_both_damages_at_one_angle():
    welds, blocks = Welds(arcs=[(0, 0, 50, 0, 360)]), [((60, 80, 0, 0, 0, 6), 1e5)]
    found = utilisations(FILLET, welds=welds.keys, fatigue=on_throat(blocks))
    assert found["fatigue"] == pytest.approx(welds.damage(blocks), rel=1e-5)
    assert found["fatigue-range-limit"] == pytest.approx((1e5 + 6e6 / 50) / (500 * np.pi) / (1.5 * 355 / 3**0.5))


def test_base_metal_needs_a_category_and_a_section():
    welds, blocks = Welds([(0, 0, 200, 0), (0, 50, 200, 50)]), [((45, 0, 0, 0, 0, 0), 1e5)]
    bar = {"material": "S355", "axis": "x", "section": {"shape": "rectangle", "width": "50 mm", "thickness": "10 mm"}}
    found = utilisations(FILLET, welds=welds.keys, attachment=bar, fatigue=on_throat(blocks, category="45*"))
    assert (found["fatigue"], found["fatigue-base-metal"]) == (0, pytest.approx(0.4))
    unchecked = {
        each.id: each.needs for each in calculate(FILLET, welds=welds.keys, fatigue=on_throat(blocks)).not_checked
    }
    assert unchecked["fatigue-base-metal"] == "needs fatigue.category and attachment.section"
    assert "strength" in unchecked


def test_the_page_works_every_kind_of_stress_in_its_table():
    fatigue = ranges((120, 5e5), (50, 1e6))
    fatigue["spectrum"][1]["max"]["V"] = "60 kN"
    calc = calculate(BUTT, fatigue=fatigue)
    assert {"N_sigma", "N_tau", "Delta_tau_Ld"} <= {block.symbol for block in calc.blocks if isinstance(block, Step)}
    loads, table = (block for block in calc.blocks if isinstance(block, Table))
    assert [row[2].magnitude for row in loads.rows] == [120, 0, 50, 0]
    assert sum(row[4].magnitude + row[7].magnitude for row in table.rows) == pytest.approx(calc.utilisation)
    curve = next(block for block in calc.blocks if isinstance(block, Plot)).series[0].points
    assert np.array(curve[1:3]) == pytest.approx(np.array([(5e6, 66.31), (1e8, 36.42)]), rel=1e-3)


def test_auto_length():
    (length,) = calculate(BUTT, length="auto", fatigue=ranges((110, 2e6))).sized
    assert (length.value.magnitude, length.decided_by) == (pytest.approx(125), "fatigue")  # 122.2 mm is needed


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"category": None}, "fatigue.category: is missing"),
        ({"category": "85"}, "fatigue.category: '85' is not a detail category"),
        ({"assessment": "safe-life"}, "fatigue.assessment: only sets gamma_Mf"),
        ({"gamma_Mf": None, "assessment": "safe-life"}, "fatigue.consequence: is missing"),
        ({"gamma_Mf": "0.9"}, "fatigue.gamma_Mf: '0.9' must be at least 1"),
        ({"Kfs": "2"}, "fatigue.Kfs: unknown key"),
        ({"spectrum": None, "max": {"P": "1 kN"}, "min": {"P": "0"}}, "fatigue.cycles: is missing"),
    ],
)
def test_refusals(keys, message):
    assert message in refusal(BUTT, fatigue=ranges((90, 1e6), **keys))
