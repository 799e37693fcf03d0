"""Set-ups that the tables do not rule out in words, and that their numbers do not hold for."""

import pytest

from tests.support import by_name, codes, fields_of

ON_PURLIN = {"support": "concrete", "options": {"member": "purlin", "slotted": False}}


@pytest.mark.parametrize("product", ["bb-kr-135", "wuerth-v-135"])
def test_a_purlin_must_be_as_deep_as_its_bracket(client, product):
    assert fields_of(client.refusal(product, {"uplift_kn": 1}, depth=134, **ON_PURLIN)) == ["timber.depth_mm"]
    assert client.verify(product, {"uplift_kn": 1}, depth=135, **ON_PURLIN)["passes"]


@pytest.mark.parametrize(("depth", "warnings"), [(220, set()), (221, {"slender_purlin"})])
def test_a_pair_beyond_the_evaluated_sizes_warns(client, depth, warnings):
    result = client.verify("bb-kr-95", {"shear_away_kn": 1}, width=60, depth=depth, connector_count=2, **ON_PURLIN)
    assert codes(result["warnings"]) == warnings


def test_an_anchor_without_known_tension_is_not_shown_as_checked(client):
    result = client.verify("bb-kr-95", {"shear_along_kn": 1}, anchor_resistance_kn=0.001, **ON_PURLIN)
    assert list(by_name(result["load_cases"][0]["checks"], "demand")) == ["shear_along"]
    assert "anchor_shear" in codes(result["not_checked"])
    problem = client.refusal("wuerth-plate-connector", {"uplift_kn": 1}, fastener="4x40", anchor_resistance_kn=9)
    assert fields_of(problem) == ["anchor_resistance_kn"]


def test_a_screw_through_2_mm_of_steel_is_not_calculated_as_a_thick_plate(client):
    fields = {"grade": "D30", "fastener": "5x50", "fastener_count": 4, "options": {"fixing": "cast_in"}}
    assert fields_of(client.refusal("bb-flat-anchor-300x2", {"uplift_kn": 1}, **fields)) == ["fastener"]


def test_a_name_that_states_the_hole_is_not_taken_for_the_bracket(client):
    assert client.get("/products/KR LL 95").status_code == 404


def test_bb_alone_allows_a_30_mm_screw_in_a_bracket(client):
    assert client.design("bb-kr-95", "uplift", fastener="5x30", **ON_PURLIN) == pytest.approx(13.7 * 0.8 / 1.3)
    assert fields_of(client.refusal("wuerth-v-95", {"uplift_kn": 1}, fastener="5x30", **ON_PURLIN)) == ["fastener"]
