import pytest

from app.catalog.vocabulary import LOADS
from tests.support import fields_of, loaded, shared_catalog


def ids(client, query):
    return [item["id"] for item in client.get(f"/products?{query}").json()["items"]]


def test_filters_and_paging(client):
    ties = ["gah-purlin-tie-170", "gah-purlin-tie-210", "gah-purlin-tie-250"]
    assert ids(client, "kind=purlin_tie") == ids(client, "manufacturer=GAH&q=&limit=") == ties
    assert ids(client, "manufacturer=Würth&kind=Storey%20connector") == ["wuerth-storey-connector"]
    assert ids(client, "action=m1") == ["simpson-cmr", "simpson-cms"]
    assert ids(client, "q=PB31950") == ["simpson-pvd80"]
    page = client.get("/products?kind=purlin_tie&limit=1&offset=1").json()
    assert (page["total"], [item["id"] for item in page["items"]]) == (3, ties[1:2])
    assert len(ids(client, "")) == len(shared_catalog().products)


@pytest.mark.parametrize(
    ("name", "product"),
    [
        ("Simpson PPD 48 x 40", "simpson-ppd-48x40"),
        ("KR 460x90x65x3,0", "bb-kr-460x90x65x3"),
        ("HT22", "gh-11060441"),
        ("PB31950", "simpson-pvd80"),
        ("PPI/26000", "simpson-pi"),
        ("Vario DB120", "simpson-pvdb120"),
        ("EMBU90", "simpson-pu90-b"),
        ("HD400M16G", "simpson-hd400m16"),
        ("BETA4/400", "simpson-beta4-400"),
        ("Würth HTA-2PIL-L", "wuerth-hta-2pil-l"),
        ("Wurth V-MH 137", "wuerth-v-mh-137"),
        ("BB flat anchor 300x2", "bb-flat-anchor-300x2"),
    ],
)
def test_other_names(client, name, product):
    assert client.get(f"/products/{name}").json()["id"] == product


def test_a_name_that_fits_two_products_lists_both(client):
    reply = client.get("/products/storey connector")
    assert reply.status_code == 422
    assert reply.json()["errors"][0]["allowed"] == ["bb-storey-connector", "wuerth-storey-connector"]


def test_every_printed_name_finds_its_product():
    catalog = shared_catalog()
    for product in catalog:
        assert catalog.find(f"{product.family.document.manufacturer.name} {product.name}") is product


def test_a_product_describes_its_form(client):
    product = client.get("/products/simpson-pvi").json()
    gap = next(each for each in product["inputs"] if each["path"] == "options.gap_mm")
    assert (gap["type"], gap["unit"], gap["minimum"], gap["maximum"]) == ("number", "mm", 32, 82)
    assert (gap["actions"], gap["required"]) == (["h1", "h2"], True)
    assert {load["action"]: load["symbol"] for load in product["loads"]}["uplift"] == "F2"
    assert (product["source"]["document"], product["source"]["issued"]) == ("ETA-07/0285", "2015-12-03")
    assert product["ifc"] == {"entity": "IfcDiscreteAccessory", "predefined_type": "SHOE", "object_type": "post_base"}


def test_whatever_verify_misses_is_listed_as_needed_for_that_action(client):
    asked = 0
    for each in shared_catalog():
        inputs = {entry["path"]: entry for entry in client.get(f"/products/{each.id}").json()["inputs"]}
        for action in each.actions:
            problem = client.post("/verify", loaded(each.id, {LOADS[action].field: 0.1})).json()
            for field in fields_of(problem) if problem.get("code") == "missing_input" else ():
                assert action in inputs[field]["actions"], (each.id, field)
                asked += 1
    assert asked > 500


def test_reference(client):
    lists = client.get("/reference").json()
    assert {"name": "GL28h", "density_kg_m3": 425, "hardwood": False, "standard": "EN 14080:2013"} in lists[
        "strength_classes"
    ]
    assert [each["name"] for each in lists["annexes"] if "short_instantaneous" in each["durations"]] == ["DE"]
    assert {"name": "long", "k_mod": [0.7, 0.7, 0.55]} in lists["durations"]
    assert {"name": "screw-5.0x50", "kind": "screw", "diameter_mm": 5, "length_mm": 50} in lists["fasteners"]
