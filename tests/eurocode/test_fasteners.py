import pytest

from app.eurocode.fasteners import (
    embedment_strength,
    nail_yield_moment,
    row_exponent,
    shear_across_gap,
    thick_plate_shear,
)
from app.refusals import NotCovered

F_H, M_Y = embedment_strength(350, 4), nail_yield_moment(4)


@pytest.mark.parametrize(
    ("length", "plate", "thread", "printed"),
    [(40, 4, 31, 1.57), (50, 4, 40, 1.87), (60, 4, 50, 1.93), (40, 2, 31, 1.62)],
)
def test_8_10_gives_the_nail_values_of_eta_13_1060(length, plate, thread, printed):
    withdrawal = 50e-6 * 350**2 * 4 * thread
    assert round(thick_plate_shear(F_H, length - plate, 4, M_Y, withdrawal, 0.5) / 1000, 2) == printed


def test_the_rope_effect_is_limited():
    assert thick_plate_shear(F_H, 56, 4, M_Y, 1e6, 0.5) == pytest.approx(1.5 * 2.3 * (M_Y * F_H * 4) ** 0.5)


def test_dense_timber_is_predrilled():
    assert embedment_strength(500, 4) == pytest.approx(0.082 * 500 / 4**0.3)
    assert embedment_strength(530, 4) == pytest.approx(0.082 * 0.96 * 530)


@pytest.mark.parametrize("t", [24, 43])
def test_across_a_gap(t):
    hinge = 4 * M_Y / (F_H * 4)
    one, two = (4 * 15**2 + 4 * 15 * t + 2 * t**2 + hinge) ** 0.5 - 30 - t, (15**2 + hinge) ** 0.5 - 15
    assert (one < two) == (t == 24)
    assert shear_across_gap(F_H, t, 4, M_Y, 15) == pytest.approx(F_H * 4 * min(one, two))


@pytest.mark.parametrize(("spacing", "k_ef"), [(28, 0.7), (34, 0.775), (40, 0.85), (48, 0.925), (56, 1), (99, 1)])
def test_table_8_1(spacing, k_ef):
    assert row_exponent(spacing, 4) == pytest.approx(k_ef)


def test_a_closer_spacing_is_not_covered():
    with pytest.raises(NotCovered, match="28 mm"):
        row_exponent(27, 4)
