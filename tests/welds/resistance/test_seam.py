import pytest

from tests.helpers import calculate, refusal, typeset, utilisations

SHEET = {"material": {"Sy": "300 MPa"}, "thickness": "1 mm"}
SEAM = {
    "type": "seam",
    "design_factor": "3",
    "width": "5 mm",
    "length": "200 mm",
    "sheets": SHEET,
    "loads": [{"V": "10 kN"}],
}


def test_the_sheet_tears_along_one_edge_in_shear_or_in_tension():
    assert utilisations(SEAM) == pytest.approx({"seam-shear": 10 / 57.7, "sheet-tearing": 50 / 57.7})
    assert utilisations(SEAM, direction="across") == pytest.approx({"seam-shear": 10 / 57.7, "sheet-tearing": 50 / 100})


def test_double_shear_halves_the_weld_stress_but_not_that_of_the_middle_sheet():
    record = calculate(SEAM, sheets=[SHEET] * 3, shear_planes="2")
    assert [check.utilisation for check in record.checks] == pytest.approx([5 / 57.7, 50 / 57.7])
    typeset(record)


def test_a_tested_strength_needs_nothing_else():
    assert utilisations(SEAM, sheets=None, width=None, tested_strength="300 N/mm") == pytest.approx({"seam-shear": 0.5})


def test_auto_length():
    (sized,) = calculate(SEAM, length="auto").sized
    assert (sized.value.magnitude, sized.decided_by) == (
        pytest.approx(175),
        "sheet-tearing",
    )  # 10 kN / 57.7 N/mm = 173.3 mm


def test_refusals():
    assert "carry shear only" in refusal(SEAM, loads=[{"P": "1 kN"}])
    assert "width: is missing" in refusal(SEAM, width=None)
    assert "only to length: auto" in refusal(SEAM, increment="10 mm")
