import json

import pytest

from tests.support import fields_of, loaded


def tie(label, load):
    return loaded("110410", {"uplift_kn": load}, "short", id=label, fastener="4x40", fastener_count=12)


def test_results_keep_their_order_and_a_bad_item_fails_alone(client):
    items = [
        tie("a", 14.7),
        "nonsense",
        tie("b", 16),
        {**tie("c", 1), "product": "nope"},
        None,
        tie(7, -1),
        tie("a", 0),
    ]
    batch = client.answer("/verify/batch", {"items": items})
    assert batch["summary"] == {"passed": 2, "failed": 1, "errors": 4}
    assert [entry["id"] for entry in batch["results"]] == ["a", None, "b", "c", None, "7", "a"]
    assert [set(entry) - {"id"} for entry in batch["results"][:2]] == [{"result"}, {"error"}]
    assert batch["results"][2]["result"]["utilisation"] == pytest.approx(16 / (12 * 1.83 * 0.9 / 1.3))
    assert batch["results"][3]["error"]["code"] == "unknown_product"


def test_an_item_gives_what_verify_gives(client):
    batch = client.answer("/verify/batch", {"items": [tie("a", 14.7)]})
    assert batch["results"][0]["result"] == client.answer("/verify", tie("a", 14.7))


def test_an_item_with_a_flood_of_keys_is_refused_unread(client):
    flooded = {**tie("a", 1), "options": dict.fromkeys(map(str, range(201)), 0)}
    assert client.answer("/verify/batch", {"items": [flooded]})["results"][0]["error"]["code"] == "too_large"


def test_an_empty_batch(client):
    assert client.answer("/verify/batch", {"items": []})["results"] == []


@pytest.mark.parametrize(
    ("body", "field"), [([], "body"), ({}, "items"), ({"items": {}}, "items"), ({"items": [], "annex": "DE"}, "annex")]
)
def test_a_malformed_envelope_is_refused(client, body, field):
    reply = client.post("/verify/batch", body)
    assert (reply.status_code, fields_of(reply.json())) == (422, [field])


@pytest.mark.parametrize("number", [2**64 - 1, 2**64, -(2**63), -(2**63) - 1, 10**25])
def test_a_long_number_is_read_alike_beside_an_item_that_needs_the_slow_parser(client, number):
    item = json.dumps({**loaded("PPR", {"compression_kn": 1}), "id": number})
    alone, beside = (
        client.post("/verify/batch", content=f'{{"items":[{item}{other}]}}').json()["results"][0]
        for other in ("", ',{"a":NaN}')
    )
    assert alone == beside
