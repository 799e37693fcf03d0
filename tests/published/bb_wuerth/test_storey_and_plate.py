"""Storey connectors by equation (B.1.2) of both ETAs, and Tables B.7 to B.9 (connectors) of ETA-14/0274."""

import pytest

from tests.published.bb_wuerth.printed import F_V_RK, MEDIUM, UPLIFT, exactly, modes, nailed, refused

STOREY, PLATE = "wuerth-storey-connector", "wuerth-plate-connector"
# F_v,Rk at 350 and at 400 kg/m³
TABLE_B9 = {
    "screw-8.0x80": (3.79, 4.33),
    "screw-8.0x100": (4.77, 5.30),
    "screw-10.0x80": (4.43, 5.06),
    "screw-10.0x100": (5.58, 6.38),
}
PLATE_OPTIONS = {
    "gross_area_mm2": 300,
    "net_area_mm2": 240,
    "yield_strength_n_mm2": 250,
    "tensile_strength_n_mm2": 330,
    "anchor_count": 3,
    "anchor_shear_kn": 30,
}


def between_storeys(count, pattern="1-2-3-4", fastener="nail-4.0x50", **options):
    return nailed(count, fastener, "timber", options={"screw_pattern": pattern, **options})


def screwed(product, count=3, fastener="screw-8.0x80", **fields):
    options = PLATE_OPTIONS if product == PLATE else {"net_area_mm2": 90}
    return nailed(count, fastener, None, **{"options": options, **fields})


@pytest.mark.parametrize(("product", "most"), [("bb-storey-connector", 15), (STOREY, 33)])
class TestEquationB12:
    @pytest.mark.parametrize(
        ("pattern", "n_ef"), [("1-2-3-4", 4), ("1-2-4-5", 2.7), ("1-3-4-6", 2.7), ("3-4-6", 1.6), ("2-4-5", 1.6)]
    )
    def test_modes(self, client, product, most, pattern, n_ef):
        found = modes(client, product, **between_storeys(most, pattern))
        assert found == exactly({"fasteners": most * 1.87, "flange": 31.3, "joining screws": n_ef * 5.5})

    def test_a_count_between_rows_takes_the_row_below(self, client, product, most):
        for fastener, lateral in F_V_RK.items():
            found = modes(client, product, **between_storeys(10, fastener=fastener))
            assert found["fasteners"] == exactly(9 * lateral)

    def test_outside_the_tables(self, client, product, most):
        for fields, field in [
            (between_storeys(2), "fastener_count"),
            (between_storeys(most + 1), "fastener_count"),
            (between_storeys(9, "4-5-6"), "options.screw_pattern"),
            (between_storeys(9, "1-2-3-4-5-6"), "options.screw_pattern"),
            (between_storeys(9, flange_offset_mm=10), "options.flange_offset_mm"),
            (between_storeys(9, flange="bp60"), "options.flange"),
            ({**between_storeys(9), "support": "concrete"}, "support"),
        ]:
            assert field in refused(client, product, **fields)


def test_bb_has_no_large_screws(client):
    assert "fastener" in refused(client, "bb-storey-connector", **between_storeys(4, fastener="screw-8.0x80"))


@pytest.mark.parametrize("product", [STOREY, PLATE])
class TestLargeScrews:
    @pytest.mark.parametrize("screw", TABLE_B9)
    def test_table_b9_takes_the_column_at_or_below_the_density(self, client, product, screw):
        light, dense = TABLE_B9[screw]
        for density, lateral in {310: light * (310 / 350) ** 0.8, 350: light, 399: light, 400: dense}.items():
            fields = screwed(product, 3, screw, timber={"density_kg_m3": density})
            assert client.design(product, "uplift", **fields) == exactly(3 * lateral * MEDIUM)

    @pytest.mark.parametrize(
        "fields",
        [{"grade": "D30"}, {"interlayer": {"thickness_mm": 12}}, {"width": 70}, {"fastener": "screw-10.0x60"}],
    )
    def test_outside_table_b9(self, client, product, fields):
        assert "fastener" in refused(client, product, **screwed(product, **fields))


def test_table_b7(client):
    """The strip is 40 x 3 mm of S350GD, whose tensile strength is 420 N/mm²."""
    found = modes(client, STOREY, value="design", **screwed(STOREY, 5))
    assert sorted(found.values()) == exactly([5 * 3.79 * MEDIUM, 0.420 * 90 / 1.25, 0.350 * 40 * 3 / 1.25])
    assert refused(client, STOREY, code="missing_input", **screwed(STOREY, options={})) == {"options.net_area_mm2"}
    assert "options.net_area_mm2" in refused(client, STOREY, **screwed(STOREY, options={"net_area_mm2": 121}))


@pytest.mark.parametrize("fastener", F_V_RK)
def test_table_b8(client, fastener):
    found = modes(client, PLATE, value="design", **screwed(PLATE, 20, fastener))
    timber, anchors, gross, net = 20 * F_V_RK[fastener] * MEDIUM, 3 * 30 / 1.5, 0.250 * 300 / 1.25, 0.330 * 240 / 1.25
    assert sorted(found.values()) == exactly(sorted([timber, anchors, gross, net]))


def test_the_anchors_of_a_plate_share_the_load_in_shear(client):
    anchor = client.verify(PLATE, {"uplift_kn": 6}, **screwed(PLATE))["load_cases"][0]["anchor"]
    assert (anchor["tension_kn"], anchor["shear_kn"]) == exactly((0, 6 / 3))


@pytest.mark.parametrize("option", PLATE_OPTIONS)
def test_nothing_about_a_plate_is_guessed(client, option):
    fields = screwed(PLATE, options={**PLATE_OPTIONS, option: None})
    assert refused(client, PLATE, UPLIFT, "missing_input", **fields) == {f"options.{option}"}
