"""Hold-downs, storey connectors and flat anchors of ETA-13/1060 and ETA-14/0274."""

from itertools import product as combinations
from math import sqrt

import pytest
from pytest import approx

from tests.published import tables_bb_wuerth as printed
from tests.support import by_name, codes, connection, fields_of, rows

T = 0.8 / 1.3
F_V_RK = {"4x40": 1.57, "4x50": 1.87, "4x60": 1.93, "5x35": 1.88, "5x40": 2.14, "5x50": 2.29}
ONE_PIECE = ("bb-kr-460x90x65x3", "wuerth-v-plus-460x90x65x3")
NAILED = {"fastener": "4x40", "fastener_count": 10, "support": "concrete"}
JOINED = {"flange": "bp60", "flange_offset_mm": 0, "screw_pattern": "1-2-3-4-5-6"}
PATTERNS = {"1-2-3-4-5-6": 6, "1-2-3-4": 4, "1-2-4-5": 2.7, "1-3-4-6": 2.7, "4-5-6": 3, "3-4-6": 1.6, "2-4-5": 1.6}
PIL_PATTERNS = {"1-2-3-4-5-6-7-8": 8, "1-2-3-4-5-6": 6, "3-4-5-6-7-8": 6, "3-4-5-6": 4, "1-2-3-6": 4, "3-4-6-7": 2.7}
PIL_PATTERNS |= {"3-5-6-8": 2.7, "1-2-3": 3, "3-4-5": 3, "4-5-6": 3, "6-7-8": 3, "5-6-8": 1.6, "4-6-7": 1.6}
N_T_RK = {("bp60", 0): 46.9, ("bp60", 10): 34.1, ("bp60", 17.5): 27.3, ("bp40", 0): 31.3, ("bp40", 10): 19.3}


def modes(client, product, key="characteristic", **fields):
    return by_name(client.capacity(product, **{**NAILED, **fields})["capacities"]["uplift"]["modes"], key)


def k_t(client, product, **fields):
    return client.verify(product, {"uplift_kn": 1}, **{**NAILED, **fields})["load_cases"][0]["anchor"]["tension_kn"]


@pytest.mark.parametrize(
    ("bb", "wuerth", "size", "lengths", "base", "steel", "bb_bolt", "bb_timber", "wuerth_bolt"),
    [
        ("kr", "v-plus", "90x65x3", (460, 560), "washer", 36.2, 1.4, 1.3, 1.0),
        ("kr", "v-plus", "90x65x4", (460, 560), "washer", 48.3, 1.4, 1.3, 1.0),
        ("r", "hta", "60x60x3", (340, 440, 540), "washer", 32.5, 1.2, 1.2, 1.1),
        ("r", "hta", "60x60x3", (340, 440, 540), "base_plate", 45.0, 1.6, 1.2, 1.1),
        ("r", "hta", "80x80x3", (620,), "washer", 60.0, 1.5, 1.5, 1.1),
        ("r", "hta", "80x80x3", (620,), "base_plate", 60.0, 1.8, 1.5, 1.1),
    ],
)
def test_table_b1(client, bb, wuerth, size, lengths, base, steel, bb_bolt, bb_timber, wuerth_bolt):
    options = {"base": base}
    for length in lengths:
        own, other = f"bb-{bb}-{length}x{size}", f"wuerth-{wuerth}-{length}x{size}"
        for product, (fastener, value), count in combinations((own, other), F_V_RK.items(), (1, 2)):
            found = modes(client, product, "design", fastener=fastener, connector_count=count, options=options)
            assert found == approx({"fasteners": count * 10 * value * T, "steel": count * steel / 1.25})
        factors = [k_t(client, own, options=options, support=support) for support in ("concrete", "steel", "timber")]
        assert factors == [bb_bolt, bb_bolt, bb_timber]
        assert k_t(client, other, options=options, connector_count=2) == wuerth_bolt / 2


@pytest.mark.parametrize(
    ("product", "on_concrete", "on_timber", "bolt", "timber"),
    rows("""
        bb-kr-95x90x65x4  48.3 48.3 1.4 1.3
        bb-r-155x60x60x3  32.5 32.5 1.2 1.2
        bb-rl-95x155x60x3 35.0 35.0 1.5 1.5
        wuerth-v-plus-2p  48.3 48.3 1.4 1.3
        wuerth-hta-2pv    32.5 32.5 1.2 1.2
        wuerth-hta-2ph    35.0 35.0 1.5 1.5
        wuerth-hta-2pil   25.0 14.5 2.5 2.5
        wuerth-hta-2pil-l 28.0 27.0 1.8 1.8
    """),
)
def test_two_pieces_join_as_the_tables_say_and_no_other_way(client, product, on_concrete, on_timber, bolt, timber):
    for support, steel, factor in (("concrete", on_concrete, bolt), ("timber", on_timber, timber)):
        assert modes(client, product, "design", support=support, options=JOINED)["steel"] == approx(steel / 1.25)
        assert k_t(client, product, support=support, options=JOINED) == factor
    is_pil, flanges = "2pil" in product, dict(N_T_RK)
    if product.startswith("bb"):
        flanges |= {("bpd", 0): 5.6, ("bpr", 0): 5.0, ("bpl", 0): 5.0}
    if is_pil:
        del flanges["bp40", 10]
    elif on_concrete != 48.3:
        del flanges["bp60", 17.5]
    own = PIL_PATTERNS if is_pil else PATTERNS
    for flange, offset, pattern in combinations(
        ("bp40", "bp60", "bpd", "bpr", "bpl"), (0, 10, 17.5), PATTERNS | PIL_PATTERNS
    ):
        options = {"flange": flange, "flange_offset_mm": offset, "screw_pattern": pattern}
        # The patterns worth 3, 6 and 8 screws are not for the 40 mm flange.
        if (flange, offset) in flanges and pattern in own and (flange != "bp40" or own[pattern] not in (3, 6, 8)):
            found = modes(client, product, "design", options=options)
            assert (found["flange"], found["joining screws"]) == approx(
                (flanges[flange, offset] / 1.25, own[pattern] * 5.5 / 1.25)
            )
        else:
            reply = client.post("/capacity", connection(product, duration="short", options=options, **NAILED))
            assert reply.json()["code"] == "not_covered", options


def effective_numbers():
    for product, prefix in (("bb-kr-95x90x65x4", "BB"), ("wuerth-v-plus-2p", "WUERTH")):
        for flange, table in (("bp60", getattr(printed, f"{prefix}_B3")), ("bp40", getattr(printed, f"{prefix}_B4"))):
            for column in range(1, len(table[0]), 2):
                yield product, flange, table[0][column], {int(row[0]): row[column + 1] for row in table}
    yield "bb-kr-95x90x65x4", "bpd", 0, {4: 1.9, 6: 3.4, 8: 3.4, 10: 5.8, 12: 8.1}
    for flange in ("bpr", "bpl"):
        yield "bb-kr-95x90x65x4", flange, 0, {3: 0.8, 6: 2.8, 9: 3.4, 12: 5.4, 15: 7.9, 18: 10.5, 20: 12.6}


@pytest.mark.parametrize(("product", "flange", "offset", "n_ef"), list(effective_numbers()))
def test_effective_numbers_with_the_row_below_between_rows(client, product, flange, offset, n_ef):
    options = {"flange": flange, "flange_offset_mm": offset, "screw_pattern": "1-2-3-4"}
    for count in range(min(n_ef), max(n_ef) + 1):
        expected = n_ef[max(row for row in n_ef if row <= count)] * 1.57
        assert modes(client, product, fastener_count=count, options=options)["fasteners"] == approx(expected)
    for count in (min(n_ef) - 1, max(n_ef) + 1):
        problem = client.refusal(product, {"uplift_kn": 1}, **{**NAILED, "fastener_count": count}, options=options)
        assert fields_of(problem) == ["fastener_count"]


@pytest.mark.parametrize("maker", ["bb", "wuerth"])
def test_storey_connector(client, maker):
    found = modes(client, f"{maker}-storey-connector", "design", support="timber", options={"screw_pattern": "1-2-4-5"})
    assert found == approx({"fasteners": 9 * 1.57 * T, "flange": 31.3 / 1.25, "joining screws": 2.7 * 5.5 / 1.25})


@pytest.mark.parametrize(
    ("screw", "light", "dense"),
    [("8x80", 3.79, 4.33), ("8x100", 4.77, 5.30), ("10x80", 4.43, 5.06), ("10x100", 5.58, 6.38)],
)
def test_wuerths_large_screws(client, screw, light, dense):
    fields = {"support": "timber", "fastener": screw, "options": {"net_area_mm2": 87}}
    for grade, value in (("C16", light * (310 / 350) ** 0.8), ("C24", light), ("GL24h", light), ("C40", dense)):
        expected = {"screws": 10 * value * T, "gross section": 0.350 * 120 / 1.25, "net section": 0.420 * 87 / 1.25}
        assert modes(client, "wuerth-storey-connector", "design", grade=grade, **fields) == approx(expected)


def test_wuerths_plate_connector(client):
    options = {"gross_area_mm2": 200, "net_area_mm2": 150, "yield_strength_n_mm2": 250, "tensile_strength_n_mm2": 330}
    found = modes(
        client, "wuerth-plate-connector", "design", options={**options, "anchor_count": 2, "anchor_shear_kn": 9}
    )
    assert list(found.values()) == approx([10 * 1.57 * T, 2 * 9 / 1.5, 50 / 1.25, 49.5 / 1.25])
    assert "options.net_area_mm2" in fields_of(client.refusal("wuerth-plate-connector", {"uplift_kn": 1}, **NAILED))


@pytest.mark.parametrize(
    ("maker", "lengths", "gamma"), [("bb", (200, 300, 400, 500), 1.0), ("wuerth", (200, 300, 400), 1.25)]
)
@pytest.mark.parametrize(("sheet", "nail", "bending", "tension"), [(2, 1.62, 3.33, 17.8), (4, 1.56, 9.07, 35.6)])
def test_flat_anchors(client, maker, lengths, gamma, sheet, nail, bending, tension):
    for product in (f"{maker}-flat-anchor-{length}x{sheet}" for length in lengths):
        cast_in = {"fasteners": 10 * nail * T, "steel in tension": tension / 1.25}
        assert modes(client, product, "design", options={"fixing": "cast_in"}) == approx(cast_in)
        bolted = modes(client, product, "design", options={"fixing": "bolted"})
        assert bolted == approx({**cast_in, "steel in bending": bending / gamma})
    assert fields_of(client.refusal(product, {"uplift_kn": 1}, fastener_count=3)) == ["fastener_count"]


@pytest.mark.parametrize(("product", "top"), list(zip(ONE_PIECE, (440, 420), strict=True)))
def test_density_both_ways(client, product, top):
    for density, k_dens in ((290, (290 / 350) ** 0.8), (385, sqrt(385 / 350)), (450, sqrt(top / 350))):
        found = modes(client, product, "design", timber={"density_kg_m3": density})
        assert found == approx({"fasteners": 15.7 * k_dens * T, "steel": 36.2 / 1.25})
    assert client.refusal(product, {"uplift_kn": 1}, timber={"density_kg_m3": 289}, **NAILED)["code"] == "not_covered"


@pytest.mark.parametrize("product", ONE_PIECE)
def test_service_class_3_and_a_weaker_stainless_steel(client, product):
    assert "finish" in fields_of(client.refusal(product, {"uplift_kn": 1}, service_class=3, **NAILED))
    assert modes(client, product, "design", service_class=3, finish="heavy_zinc")["fasteners"] == approx(
        15.7 * 0.65 / 1.3
    )
    weaker = modes(client, product, "design", finish="stainless", options={"steel_strength_ratio": 0.8})
    assert weaker == approx({"fasteners": 15.7 * T, "steel": 0.8 * 36.2 / 1.25})


@pytest.mark.parametrize("product", ONE_PIECE)
def test_hardwood_interlayer_and_custom(client, product):
    m_y, f_h = 0.3 * 600 * 4**2.6, 0.082 * 0.96 * 530
    nail = 2.3 * sqrt(m_y * f_h * 4) + 50e-6 * 530**2 * 4 * 50 / 4
    assert modes(client, product, "design", grade="D30", fastener="4x60")["fasteners"] == approx(10 * nail / 1000 * T)
    screw = 2.3 * sqrt(5900 * 0.082 * 0.95 * 530 * 5) + 12 * 5 * 42 / 4
    assert modes(client, product, grade="D30", fastener="5x50")["fasteners"] == approx(10 * screw / 1000)
    over_osb = client.capacity(product, **{**NAILED, "fastener": "4x60"}, interlayer={"thickness_mm": 15})
    assert over_osb["capacities"]["uplift"]["design"] == approx(10 * 0.679 * T, rel=1e-3)
    assert codes(over_osb["warnings"]) == {"interlayer_as_gap"}
    own = modes(client, product, "design", grade="GL24h", fastener="custom", options={"fastener_lateral_kn": 2})
    assert own["fasteners"] == approx(10 * 2 * T)


@pytest.mark.parametrize("product", ONE_PIECE)
@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"interlayer": {"thickness_mm": 13}}, "fastener"),  # 40 − 4 − 13 is less than 6 · 4
        ({"interlayer": {"thickness_mm": 27}, "fastener": "4x60"}, "interlayer.thickness_mm"),
        ({"width": 45, "fastener": "4x50"}, "timber.width_mm"),
        ({"options": {"base": "base_plate"}}, "options.base"),
        ({"connector_count": 3}, "connector_count"),
    ],
)
def test_not_covered(client, product, fields, field):
    problem = client.refusal(product, {"uplift_kn": 1}, **{**NAILED, **fields})
    assert (problem["code"], fields_of(problem)[0]) == ("not_covered", field)
