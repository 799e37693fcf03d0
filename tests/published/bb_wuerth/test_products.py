"""Annex A of ETA-13/1060 and of ETA-14/0274: which products there are, and what they are made of."""

import pytest

MILD = "DX51D or DD11"
# id: printed name, steel, sizes in mm
PRODUCTS = {
    "bb-kr-95x90x65x4": ("KR 95x90x65x4,0", MILD, [95, 90, 65, 4]),
    "bb-r-155x60x60x3": ("R 155x60x60x3,0", "S355", [155, 60, 60, 3]),
    "bb-rl-95x155x60x3": ("RL 95x155x60x3,0", "S355", [95, 155, 60, 3]),
    "bb-storey-connector": ("BB storey connector 353x40x3", "S350GD", [353, 40, 3]),
    "wuerth-v-plus-2p": ("V Plus-2P 95x90x65x4,0", MILD, [95, 90, 65, 4]),
    "wuerth-hta-2pv": ("HTA-2PV 155x60x60x3,0", "S355", [155, 60, 60, 3]),
    "wuerth-hta-2ph": ("HTA-2PH 95x155x60x3,0", "S355", [95, 155, 60, 3]),
    "wuerth-hta-2pil": ("HTA-2PIL 195x95x60x3,0", "S355", [195, 95, 60, 3]),
    "wuerth-hta-2pil-l": ("HTA-2PIL-L 255x95x60x3,0", "S355", [255, 95, 60, 3]),
    "wuerth-storey-connector": ("Würth storey connector 353x40x3", "S350GD", [353, 40, 3]),
    "wuerth-v-mh-137": ("V-MH 137", MILD, [137, 90, 65, 4]),
}
for prefix, name in (("bb-kr", "KR"), ("wuerth-v-plus", "V Plus")):
    for height, sheet in ((460, 3), (560, 3), (460, 4), (560, 4)):
        size = f"{height}x90x65x{sheet}"
        PRODUCTS[f"{prefix}-{size}"] = (f"{name} {size},0", MILD, [height, 90, 65, sheet])
for prefix, name in (("bb-r", "R"), ("wuerth-hta", "HTA")):
    for height, side in ((340, 60), (440, 60), (540, 60), (620, 80)):
        size = f"{height}x{side}x{side}x3"
        PRODUCTS[f"{prefix}-{size}"] = (f"{name} {size},0", "S355", [height, side, side, 3])
for prefix, name, heights in (("bb-kr", "KR", (95, 135, 137, 285)), ("wuerth-v", "V", (95, 135, 285))):
    for height in heights:
        PRODUCTS[f"{prefix}-{height}"] = (f"{name} {height}", MILD, [height, 90, 65, 4])
for maker, name, lengths in (
    ("bb", "{}x40x40x{},0", (200, 300, 400, 500)),
    ("wuerth", "40 x {} x {},0", (200, 300, 400)),
):
    for length in lengths:
        for sheet in (2, 4):
            row = (name.format(length, sheet), "S250GD", [length, 40, 40, sheet])
            PRODUCTS[f"{maker}-flat-anchor-{length}x{sheet}"] = row


def test_every_listed_size_and_no_other(client):
    listed = {item["id"] for item in client.get("/products").json()["items"]}
    ours = {product for product in listed if product.startswith(("bb-", "wuerth-"))}
    assert ours == {*PRODUCTS, "wuerth-plate-connector"}


@pytest.mark.parametrize("product", PRODUCTS)
def test_name_steel_and_sizes(client, product):
    name, steel, sizes = PRODUCTS[product]
    found = client.get(f"/products/{name}").json()
    assert (found["id"], found["steel"]) == (product, steel)
    assert sorted(found["dimensions"].values()) == sorted(sizes)


@pytest.mark.parametrize(
    ("product", "document", "issued", "coatings"),
    [
        ("bb-kr-285", "ETA-13/1060", "2019-12-13", ["Z275", "Fe/Zn 12", "8 µm", "Z350", "Fe/Zn 25", "55 µm"]),
        ("wuerth-v-285", "ETA-14/0274", "2022-03-11", ["Z275", "8 µm", "Z350", "55 µm"]),
    ],
)
def test_document_and_coating(client, product, document, issued, coatings):
    found = client.get(f"/products/{product}").json()
    assert (found["source"]["document"], found["source"]["issued"]) == (document, issued)
    assert all(coating in found["coating"] for coating in coatings)


@pytest.mark.parametrize("height", [95, 135, 285])
def test_the_3_mm_brackets_are_drawn_but_have_no_capacity(client, height):
    """Würth's Figures B.23 to B.25 must not be taken for the 4 mm brackets of Table A.3."""
    assert client.refusal(f"V Langloch {height}x90x65x3,0", {"uplift_kn": 1})["code"] == "unknown_product"
