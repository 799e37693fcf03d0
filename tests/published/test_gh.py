"""The GH catalogue's worked examples and design table."""

from math import ceil

import pytest

from tests.support import codes, fields_of

NAILS = ("nail-4.0x40", "nail-4.0x50", "nail-4.0x60")
F_V_RK = dict(zip(NAILS, (1.83, 2.14, 2.27), strict=True))
ROWS = ("characteristic", "short", "very_short")

# article: its most fasteners, its k_t, and for each of ROWS a (capacity, count) for each of NAILS
# fmt: off
DESIGN_TABLE = {
    "110310": (9, 1.51, [
        [(16.44, 9), (17.30, 9), (17.30, 8)],
        [(11.38, 9), (13.31, 9), (14.12, 9)],
        [(13.91, 9), (16.26, 9), (17.26, 9)],
    ]),
    "110305": (11, 1.51, [
        [(11.50, 7), (11.50, 6), (11.50, 6)],
        [(11.50, 10), (11.50, 8), (11.50, 8)],
        [(11.50, 8), (11.50, 7), (11.00, 6)],
    ]),
    "110405": (23, 1.20, [
        [(11.60, 7), (11.60, 6), (11.60, 6)],
        [(11.60, 10), (11.60, 8), (11.60, 8)],
        [(11.60, 8), (11.60, 7), (11.60, 7)],
    ]),
    "110410": (23, 1.33, [
        [(17.30, 10), (17.30, 9), (17.30, 8)],
        [(17.30, 14), (17.30, 12), (17.30, 12)],
        [(17.30, 12), (17.30, 10), (17.30, 10)],
    ]),
    "110415": (38, 1.23, [
        [(17.30, 10), (17.30, 9), (17.30, 8)],
        [(17.30, 14), (17.30, 12), (17.30, 12)],
        [(17.30, 12), (17.30, 10), (17.30, 10)],
    ]),
    "110420": (38, 1.88, [
        [(17.30, 10), (17.30, 9), (17.30, 8)],
        [(17.30, 14), (17.30, 12), (17.30, 12)],
        [(17.30, 12), (17.30, 10), (17.30, 10)],
    ]),
    "110425": (38, 1.50, [
        [(21.70, 12), (21.70, 11), (21.70, 10)],
        [(21.70, 18), (21.70, 15), (21.70, 14)],
        [(21.70, 15), (21.70, 13), (21.70, 12)],
    ]),
    "110430": (18, 1.31, [
        [(21.70, 12), (21.70, 11), (21.70, 10)],
        [(21.70, 18), (21.70, 15), (21.70, 14)],
        [(21.70, 15), (21.70, 13), (21.70, 12)],
    ]),
}
# fmt: on

# The cells that the catalogue's own formula does not give, and what it gives instead.
DIFFERENCES = {
    # The table was worked out with unrounded fastener values.
    ("110310", "characteristic", "nail-4.0x40"): (9 * 1.83, 9),
    ("110310", "short", "nail-4.0x40"): (9 * 1.83 * 0.9 / 1.3, 9),
    ("110310", "short", "nail-4.0x50"): (9 * 2.14 * 0.9 / 1.3, 9),
    ("110310", "short", "nail-4.0x60"): (9 * 2.27 * 0.9 / 1.3, 9),
    ("110310", "very_short", "nail-4.0x40"): (9 * 1.83 * 1.1 / 1.3, 9),
    ("110310", "very_short", "nail-4.0x50"): (9 * 2.14 * 1.1 / 1.3, 9),
    ("110310", "very_short", "nail-4.0x60"): (9 * 2.27 * 1.1 / 1.3, 9),
    ("110425", "very_short", "nail-4.0x50"): (21.70, ceil(21.7 / (2.14 * 1.1 / 1.3))),
    ("110430", "very_short", "nail-4.0x50"): (21.70, ceil(21.7 / (2.14 * 1.1 / 1.3))),
    # 11,00 is a misprint, and its count of 6 is right for 11,50.
    ("110305", "very_short", "nail-4.0x60"): (11.50, 6),
}
CELLS = [
    (article, row, nail, cell)
    for article, (_, _, rows) in DESIGN_TABLE.items()
    for row, cells in zip(ROWS, rows, strict=True)
    for nail, cell in zip(NAILS, cells, strict=True)
]


def test_the_table_has_72_cells_of_which_10_differ():
    assert (len(CELLS), len(DIFFERENCES)) == (72, 10)


@pytest.mark.parametrize(("article", "row", "nail", "printed"), CELLS)
def test_design_table(client, article, row, nail, printed):
    fields = {"fastener": nail, "fastener_count": DESIGN_TABLE[article][0]}
    duration = row
    if row == "characteristic":
        # k_mod and γM are both 1 here.
        duration, fields = "short_instantaneous", {**fields, "annex": "DE", "partial_factors": {"gamma_m": 1}}
    design = client.design(article, "uplift", duration, **fields)
    count = client.verify(article, {"uplift_kn": design}, duration, **fields)["fasteners_required"]
    if (article, row, nail) in DIFFERENCES:
        assert (design, count) == pytest.approx(DIFFERENCES[article, row, nail])
        assert (round(design, 2), count) != printed
    else:
        assert (round(design, 2), count) == printed


@pytest.mark.parametrize("article", DESIGN_TABLE)
def test_anchor_factor(client, article):
    result = client.verify(article, {"uplift_kn": 5}, fastener="4x40", fastener_count=9)
    assert result["load_cases"][0]["anchor"] == pytest.approx(
        {"tension_kn": 5 * DESIGN_TABLE[article][1], "shear_kn": 0}
    )


@pytest.mark.parametrize(
    ("product", "nail", "count", "duration", "load", "resistance", "utilisation", "anchor"),
    [
        ("110410", "4 x 40", 12, "short", 14.7, 15.2, 0.97, 19.6),
        ("HT22", "4 x 50", 24, "medium", 31.2, 31.6, 0.99, 31.2),
    ],
)
def test_worked_examples(client, product, nail, count, duration, load, resistance, utilisation, anchor):
    result = client.verify(product, {"uplift_kn": load}, duration, fastener=nail, fastener_count=count)
    case = result["load_cases"][0]
    assert result["passes"]
    assert round(result["utilisation"], 2) == utilisation
    assert result["fasteners_required"] == count
    assert round(case["checks"][0]["resistance"], 1) == resistance
    assert round(case["anchor"]["tension_kn"], 1) == anchor


@pytest.mark.parametrize("nail", NAILS)
def test_screws_share_the_column_of_their_length(client, nail):
    design = client.design("110410", "uplift", fastener=nail.replace("nail-4", "screw-5"), fastener_count=2)
    assert design == pytest.approx(2 * F_V_RK[nail] * 0.8 / 1.3)


@pytest.mark.parametrize(("thickness", "f_v_rk"), [(0, 2.27), (1, 2.14), (10, 2.14), (12, 1.83), (20, 1.83)])
def test_a_fixed_interlayer_shortens_the_fastener(client, thickness, f_v_rk):
    interlayer = {"thickness_mm": thickness, "fixed": True}
    design = client.design("110410", "uplift", fastener="4x60", fastener_count=5, interlayer=interlayer)
    assert design == pytest.approx(5 * f_v_rk * 0.8 / 1.3)


@pytest.mark.parametrize(
    ("interlayer", "code", "field"),
    [
        ({"thickness_mm": 21, "fixed": True}, "not_covered", "interlayer.thickness_mm"),
        ({"thickness_mm": 10, "fixed": False}, "not_covered", "interlayer.fixed"),
        ({"thickness_mm": 10}, "missing_input", "interlayer.fixed"),
    ],
)
def test_interlayers_that_are_refused(client, interlayer, code, field):
    problem = client.refusal("110410", {"uplift_kn": 1}, fastener="4x60", fastener_count=5, interlayer=interlayer)
    assert (problem["code"], fields_of(problem)[0]) == (code, field)


@pytest.mark.parametrize(
    ("fields", "scale"),
    [
        ({"annex": "NO"}, 1 / 1.05),
        ({"annex": "DK"}, 1 / 1.10),
        ({"partial_factors": {"gamma_m2": 1.5}}, 1.25 / 1.5),
        ({"partial_factors": {"gamma_m2": 1.0}}, 1),
    ],
)
def test_the_steel_value_is_scaled_down_and_never_up(client, fields, scale):
    assert client.design("110410", "uplift", fastener="4x60", fastener_count=23, **fields) == pytest.approx(
        17.3 * scale
    )


def test_denser_timber_gains_nothing(client):
    result = client.capacity("110410", grade="GL32h", fastener="4x40", fastener_count=5)
    assert result["capacities"]["uplift"]["design"] == pytest.approx(5 * 1.83 * 0.8 / 1.3)
    assert codes(result["warnings"]) == {"density_capped"}


def test_product_data(client):
    product = client.get("/products/110415").json()
    sizes = [product["dimensions"][f"{name}_mm"] for name in ("height", "length", "leg_width", "sheet", "bolt_hole")]
    plate = [product["dimensions"][f"plate_{name}_mm"] for name in ("length", "width", "thickness")]
    assert (sizes, plate) == ([420, 222, 60, 2.0, 18], [200, 60, 20])
    assert product["properties"] == {"holes": 38, "weight_kg": 2.49, "per_pallet": 160, "per_pack": 10}
    assert {"end_distance", "edge_distance"} <= codes(product["conditions"])
