"""The angle brackets of ETA-13/1060 and ETA-14/0274. C24 under a medium-term load: k_mod / γM = 0.8 / 1.3."""

import pytest
from pytest import approx

from tests.published import tables_bb_wuerth as printed
from tests.support import by_name, codes, fields_of

T = 0.8 / 1.3
SIZES, DEPTHS = (95, 135, 137), {95: (120, 140, 180), 135: (160, 180, 220), 137: (160, 180, 220)}
PURLIN = {"support": "concrete", "options": {"member": "purlin", "slotted": False}}
both_makers = pytest.mark.parametrize("maker", ["bb", "wuerth"])


def bracket(maker, size):
    return f"bb-kr-{size:g}" if maker == "bb" else f"wuerth-v-{'mh-' if size == 137 else ''}{size:g}"


def table(maker, bb_number, wuerth_number):
    return getattr(printed, f"BB_B{bb_number}" if maker == "bb" else f"WUERTH_B{wuerth_number}")


@both_makers
@pytest.mark.parametrize(
    ("number", "member", "count"), [(7, "purlin", 1), (8, "column", 1), (9, "purlin", 2), (10, "column", 2)]
)
def test_uplift_and_k_t(client, maker, number, member, count):
    for size, nails, capacity, *_ in table(maker, number, number):
        for support, k_t in (("concrete", 1.4), ("steel", 1.4), ("timber", 1.3)):
            fields = {"support": support, "connector_count": count, "options": {"member": member}}
            result = client.verify(bracket(maker, size), {"uplift_kn": 2}, **fields)
            case = result["load_cases"][0]
            assert (case["checks"][0]["resistance"], result["fastener_count"]) == (approx(capacity * T), nails)
            assert f"Table B.{number}" in case["checks"][0]["source"]
            assert case["anchor"]["tension_kn"] == approx((k_t if maker == "bb" else 1.1) * 2 / count)
            assert ("column_values_137" in codes(result["warnings"])) == (size == 137 and member == "column")


def test_shear_along(client):
    cells = [("bb", size, count, value) for count in (1, 2) for size, value in table("bb", 10 + count, None)]
    cells += [("wuerth", row[0], count, row[count]) for count in (1, 2) for row in printed.WUERTH_B23]
    for maker, size, count, value in cells:
        assert client.design(bracket(maker, size), "shear_along", connector_count=count, **PURLIN) == approx(value * T)


@both_makers
@pytest.mark.parametrize("position", range(3))
def test_shear_toward_one_bracket(client, maker, position):
    for depth, steel, *timber in table(maker, 13 + position, 17 + position):
        capacity = client.capacity(bracket(maker, SIZES[position]), depth=round(depth * 1000), **PURLIN)["capacities"]
        expected = {"steel": steel / (1.0 if maker == "bb" else 1.25)} | ({"timber": timber[0] * T} if timber else {})
        assert by_name(capacity["shear_toward"]["modes"], "design") == approx(expected)


@both_makers
@pytest.mark.parametrize("position", range(3))
def test_shear_away_from_one_bracket(client, maker, position):
    size = SIZES[position]
    for row in range(3):
        width, *cells = table(maker, 16 + position, 11 + 2 * position)[row]
        factors = cells[1::2] if maker == "bb" else table(maker, None, 12 + 2 * position)[row][1:]
        for depth, capacity, k_t in zip(DEPTHS[size], cells[:: 2 if maker == "bb" else 1], factors, strict=True):
            result = client.verify(
                bracket(maker, size), {"shear_away_kn": 1}, width=round(width * 1000), depth=depth, **PURLIN
            )
            assert (result["utilisation"], result["load_cases"][0]["anchor"]["tension_kn"]) == approx(
                (1 / (capacity * T), k_t)
            )
            odd = (size == 137 and (width, depth) == (0.14, 160)) or (size == 135 and width == 0.06)
            assert bool(result["warnings"]) == odd


@both_makers
@pytest.mark.parametrize(("size", "numbers"), [(95, (20, 21)), (135, (21, 22))])
def test_the_tables_for_pairs_come_out_of_the_interaction(client, maker, size, numbers):
    for width, *cells in table(maker, *numbers):
        for depth, cell in zip(DEPTHS[size], cells, strict=True):
            sizes = {"width": round(width * 1000), "depth": depth, "connector_count": 2}
            for action in ("shear_toward", "shear_away"):
                assert client.design(bracket(maker, size), action, **sizes, **PURLIN) / T == approx(cell, abs=0.01)


@both_makers
def test_the_basic_value_of_a_pair_is_one_of_its_modes(client, maker):
    for size, value in table(maker, 19, 20):
        across = client.capacity(bracket(maker, size), width=100, depth=200, connector_count=2, **PURLIN)["capacities"]
        assert by_name(across["shear_away"]["modes"], "characteristic")["pair"] == value
        assert across["shear_away"]["symbol"] == "F4/5"


@pytest.mark.parametrize(
    ("maker", "symbols"), [("bb", ["F1", "F2/3", "F4", "F5"]), ("wuerth", ["F1", "F6", "F3", "F2"])]
)
def test_each_document_keeps_its_own_symbols(client, maker, symbols):
    capacities = client.capacity(bracket(maker, 95), width=100, depth=140, **PURLIN)["capacities"]
    assert [each["symbol"] for each in capacities.values()] == symbols


@pytest.mark.parametrize(("maker", "k_t"), [("bb", 1.4), ("wuerth", 1.1)])
def test_a_pair_under_all_loads(client, maker, k_t):
    options = {**PURLIN["options"], "load_height_mm": 90}
    loads = {"uplift_kn": 10, "shear_along_kn": 1.5, "shear_toward_kn": 3}
    result = client.verify(bracket(maker, 135), loads, width=120, connector_count=2, support="steel", options=options)
    delta = 3 * 90 / 120
    combined = ((10 + delta) / (42.4 * T)) ** 2 + (1.5 / (5.53 * T)) ** 2 + (3 / (7.99 * T)) ** 2
    assert (result["utilisation"], result["governing"]["check"]) == (approx(combined), "combined")
    assert result["load_cases"][0]["anchor"]["tension_kn"] == approx(k_t * (10 / 2 + delta))


@both_makers
def test_between_rows_the_least_favourable_neighbours_hold(client, maker):
    result = client.verify(bracket(maker, 95), {"uplift_kn": 2, "shear_away_kn": 1}, width=80, depth=160, **PURLIN)
    case = result["load_cases"][0]
    assert by_name(case["checks"], "resistance")["shear_away"] == approx(3.81 * T)
    assert case["anchor"]["tension_kn"] == approx(2 * (1.4 if maker == "bb" else 1.1) + 2.44)
    assert client.design(bracket(maker, 95), "shear_toward", depth=150, **PURLIN) == approx(0.79 * T)


def test_density_and_steel_factors_act_on_their_own_modes(client):
    capacities = client.capacity("bb-kr-95", grade="C16", depth=120, annex="NO", **PURLIN)["capacities"]
    expected = {"steel": 1.15 / 1.05, "timber": 2.06 * (310 / 350) ** 0.8 * T}
    assert by_name(capacities["shear_toward"]["modes"], "design") == approx(expected)


@both_makers
@pytest.mark.parametrize(
    ("size", "fields", "field"),
    [
        (95, {"width": 59}, "timber.width_mm"),
        (95, {"width": 141}, "timber.width_mm"),
        (95, {"depth": 119}, "timber.depth_mm"),
        (95, {"depth": 181}, "timber.depth_mm"),
        (95, {"options": {"member": "purlin"}}, "options.slotted"),
        (95, {"options": {"member": "column", "slotted": False}}, "options.member"),
        (95, {"options": {**PURLIN["options"], "load_height_mm": 300}}, "options.load_height_mm"),
        (95, {"grade": "D30"}, "timber.strength_class"),
        (95, {"interlayer": {"thickness_mm": 12}}, "interlayer"),
        (95, {"fastener_count": 8}, "fastener_count"),
        (137, {"fastener": "nail-4.0x60"}, "fastener"),
        (285, {}, "load_cases[0].shear_away_kn"),
    ],
)
def test_outside_the_tables(client, maker, size, fields, field):
    problem = client.refusal(
        bracket(maker, size), {"shear_away_kn": 1}, **{**PURLIN, "width": 100, "depth": 160, **fields}
    )
    assert (problem["code"], fields_of(problem)[0]) == ("not_covered", field)
