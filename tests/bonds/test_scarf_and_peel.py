"""Scarf, butt and peel joints."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.helpers import calculate, refusal, typeset, utilisations

BASE = {"design_factor": "1", "adhesive": {"shear_strength": "20 MPa", "tensile_strength": "30 MPa"}}
SCARF = BASE | {"type": "scarf", "angle": "20 deg", "diameter": "20 mm", "loads": [{"P": "5 kN"}]}
BUTT = BASE | {"type": "bonded-butt", "width": "40 mm", "thickness": "10 mm", "loads": [{"P": "4 kN"}]}
PEEL = {"type": "peel", "design_factor": "2", "width": "25 mm", "adhesive": "urethane", "loads": [{"P": "20 N"}]}


@given(st.floats(1, 90), st.integers(-9000, 9000), st.integers(1, 60), st.sampled_from(["flat", "conical"]))
def test_a_scarf_has_the_traction_of_the_stress_tensor_at_its_worst_point(degrees, pull, torque, cut):
    turn, angle = np.linspace(0, math.tau, 2881), math.radians(degrees)
    stress, twist = np.zeros((len(turn), 3, 3)), 16e3 * torque / (math.pi * 20**3)
    stress[:, 2, 2] = max(pull, 0) / (100 * math.pi)
    stress[:, 0, 2] = stress[:, 2, 0] = -twist * np.sin(turn)
    stress[:, 1, 2] = stress[:, 2, 1] = twist * np.cos(turn)
    facing = turn if cut == "conical" else 0 * turn
    normal = np.stack([math.cos(angle) * np.cos(facing), math.cos(angle) * np.sin(facing), math.sin(angle) + 0 * turn])
    tension = np.einsum("nij,jn,in->n", stress, normal, normal).max()
    stress[:, 2, 2] = pull / (100 * math.pi)
    traction = np.einsum("nij,jn->in", stress, normal)
    shear = np.linalg.norm(traction - (traction * normal).sum(axis=0) * normal, axis=0).max()
    found = utilisations(SCARF, angle=f"{degrees} deg", cut=cut, loads=[{"P": f"{pull} N", "T": f"{torque} N*m"}])
    assert found["adhesive-shear"] == pytest.approx(shear / 20, rel=1e-4)
    assert found.get("adhesive-normal", 0) == pytest.approx(tension / 30, rel=1e-4, abs=1e-9)


def test_a_scarf_of_a_right_angle_is_a_butt_joint():
    loads = [{"P": "4 kN", "M": "5 N*m", "T": "8 N*m"}]
    assert utilisations(BUTT, type="scarf", angle="90 deg", loads=loads) == pytest.approx(
        utilisations(BUTT, loads=loads)
    )


def test_compression_closes_the_bond_and_is_not_passed_in_silence():
    calc = calculate(BUTT, loads=[{"P": "-4 kN", "M": "10 N*m"}])
    assert calc.utilisation == pytest.approx((15 - 10) / 30)
    assert "compression" in {each.id for each in calc.not_checked}
    assert "nothing to check" in refusal(BUTT, loads=[{"P": "-4000 kN"}])


@pytest.mark.parametrize("calc", [SCARF, SCARF | {"cut": "conical", "inside_diameter": "12 mm"}, BUTT])
def test_many_loads_give_the_worst_of_each_alone(calc):
    calc = calc | {"material": "S275", "interaction": "true"}
    loads = [{"P": "5 kN", "M": "3 N*m"}, {"P": "-6 kN", "T": "9 N*m"}, {"M": "-12 N*m", "T": "-4 N*m"}]
    alone, together = [utilisations(calc, loads=[load]) for load in loads], calculate(calc, "US", loads=loads)
    assert {check.id: check.utilisation for check in together.checks} == pytest.approx(
        {id: max(each.get(id, 0) for each in alone) for id in set().union(*alone)}
    )
    typeset(together)


def test_shear_and_tension_together_warn_or_fail_as_asked():
    loads = [{"P": "9.6 kN", "V": "6.4 kN"}]
    apart = calculate(BUTT, loads=loads)
    assert apart.status == "pass"
    assert any("act together" in text for text in apart.warnings)
    assert calculate(BUTT, loads=loads, interaction="true").utilisation == pytest.approx(math.hypot(0.8, 0.8))


def test_a_lesser_stress_without_its_strength_is_not_checked():
    calc = calculate(SCARF, adhesive="rubber-modified epoxy")
    assert [check.id for check in calc.checks] == ["adhesive-shear"]
    assert "adhesive-normal" in {each.id for each in calc.not_checked}


def test_peel_is_force_per_width():
    calc = calculate(PEEL, angle="180 deg")
    assert calc.utilisation == pytest.approx(0.8 / 0.9)
    typeset(calc)


@pytest.mark.parametrize(
    ("calc", "changes", "words"),
    [
        (SCARF, {"angle": "0 deg"}, "above 0 and at most 90"),
        (SCARF, {"angle": "91 deg"}, "above 0 and at most 90"),
        (SCARF, {"width": "5 mm"}, "cannot be given with diameter"),
        (SCARF, {"inside_diameter": "20 mm"}, "less than diameter"),
        (SCARF, {"angle": "60 deg", "adhesive": "urethane"}, "tensile_strength: is missing"),
        (SCARF, {"adhesive": {"tensile_strength": "9 MPa"}}, "shear_strength: is missing"),
        (BUTT, {"type": "scarf", "angle": "10 deg", "cut": "conical"}, "only in a round bar"),
        (BUTT, {"adhesive": "urethane"}, "tensile_strength: is missing"),
        (BUTT, {"thickness": None}, "thickness: is missing"),
        (BUTT, {"angle": "45 deg"}, "type: scarf"),
        (BUTT, {"loads": [{"P": "0"}]}, "nothing to check"),
        (PEEL, {"adhesive": "family/epoxy"}, "peel_strength: is missing"),
        (PEEL, {"adhesive": {"peel_strength": "5 MPa"}}, "peel_strength"),
        (PEEL, {"loads": [{"P": "-5 N"}]}, "pushes"),
    ],
)
def test_bad_input_is_refused_with_its_key(calc, changes, words):
    assert words in refusal(calc, **changes)
