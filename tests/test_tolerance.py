import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcreport import tolerance
from calcreport.tolerance import at_least, at_most, exceeds, falls_short, same_amount, without_round_off

amounts = st.floats(1e-6, 1e12) | st.floats(-1e12, -1e-6)


def test_three_inches_are_76_2_mm_though_the_floats_differ():
    inches, millimetres = 3 * 0.0254, 0.0762
    assert inches != millimetres
    for one, other in ((inches, millimetres), (millimetres, inches)):
        assert (at_most(one, other), at_least(one, other), same_amount(one, other)) == (True, True, True)
        assert (exceeds(one, other), falls_short(one, other)) == (False, False)


@given(amounts)
def test_the_band_is_a_billionth_of_the_limit_whatever_its_size_and_sign(limit):
    values = limit + abs(limit) * np.array([-2e-9, -0.5e-9, 0.5e-9, 2e-9])
    assert falls_short(values, limit).tolist() == [True, False, False, False]
    assert at_least(values, limit).tolist() == [False, True, True, True]
    assert same_amount(values, limit).tolist() == [False, True, True, False]
    assert at_most(values, limit).tolist() == [True, True, True, False]
    assert exceeds(values, limit).tolist() == [False, False, False, True]


@pytest.mark.parametrize("test", [exceeds, at_most, falls_short, at_least, same_amount, tolerance.negligible])
def test_nan_satisfies_no_test(test):
    assert not test(math.nan, 1.0)
    assert not test(1.0, math.nan)


def test_a_utilisation_passes_up_to_one():
    utilisations = np.array([0, 1, (0.1 + 0.2) / 0.3, 1.00000001, math.inf, math.nan])
    assert tolerance.passes(utilisations).tolist() == [True, True, True, False, False, False]


@pytest.mark.parametrize(
    ("count", "down", "up"),
    [((0.1 + 0.2) / 0.1, 3, 3), (0.3 / 0.1, 3, 3), (3.000001, 3, 4), (2.999999, 2, 3), (-2.5, -3, -2)],
)
def test_a_count_is_whole_whatever_its_last_bit_says(count, down, up):
    assert (tolerance.round_down(count), tolerance.round_up(count)) == (down, up)


def test_only_round_off_becomes_zero():
    left_over = 0.1 + 0.2 - 0.3
    assert left_over > 0
    assert without_round_off(left_over, 0.3) == 0
    assert without_round_off(1e-17, 1e-16) == 1e-17  # small, but so were its terms
    assert math.copysign(1, without_round_off(-left_over, 0.3)) == 1  # or the sheet would print −0
    found = without_round_off(np.array([left_over, 1e-10, math.nan]), 0.3)
    np.testing.assert_array_equal(found, [0, 1e-10, math.nan])
