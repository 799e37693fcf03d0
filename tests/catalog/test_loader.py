"""A fault in a catalogue is refused, with its file and place."""

import shutil

import pytest

from app.catalog.files import CatalogError
from app.catalog.formulas import formula
from app.catalog.loader import load_catalog
from app.startup import open_catalog
from tests.live import ROOT
from tests.support import shared_catalog


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(ROOT / "examples/catalog/acme", tmp_path / "acme")


@pytest.mark.parametrize(
    ("file", "old", "new", "place", "cause"),
    [
        ("document", "format: 1", "format: 2", "format", "should be 1"),
        ("document", "formula: R_k / gamma_m2", "formula: 1 / gamma_m2", "design.steel", "must use R_k"),
        ("ties", "kind: hold_down", "kind: hold_down\nkind: post_base", "line 3", "duplicate key 'kind'"),
        ("ties", "anchor: {", "ankor: {", "ankor", "unknown key"),
        ("ties", "count * F_v_Rk", "count * F_v_rk", "actions.uplift.modes.fasteners", "Did you mean 'F_v_Rk'"),
        ("ties", "formula: F_steel", "formula: F_steel.real", "actions.uplift.modes.steel", "Attribute"),
        ("ties", "design: steel", "design: iron", "actions.uplift.modes.steel", "not one of timber, steel"),
        ("ties", "    source: Table 2\n", "", "actions.uplift.modes.fasteners", "source is missing"),
        ("ties", "    source: Table 1\n", "", "tables.nails.source", "required"),
        ("ties", "[nail-4.0x60, 2.0]", "[nail-4.0x60, 2,0]", "tables.nails", "row 2 has 3 cells"),
        ("ties", "[nail-4.0x60, 2.0]", "[nail-4.0x40, 2.0]", "tables.nails", "repeats"),
        ("ties", "[nail-4.0x60, 2.0]", "[nail-4.0x60, .nan]", "tables.nails", "not a number"),
        ("ties", "20, 30.0]", "20]", "products, row 2", "has 3 cells"),
        ("ties", "Tie 400", "TIE-300", "products", "already taken"),
        ("ties", "max: holes", "max: hole", "inputs.fastener_count", "not a constant"),
        ("ties", "  fastener_count: {", "  fastner_count: {", "inputs.fastner_count", "Did you mean"),
        ("ties", "nail-4.0x60]}", "spike]}", "inputs.fastener", "not a fastener id"),
        ("ties", "tables:", "values: {a: {formula: a + 1, source: x}}\ntables:", "values", "circle"),
        ("ties", "tables:", "values: {k_mod: {formula: 2, source: x}}\ntables:", "values.k_mod", "already has"),
        ("ties", "tables:", "extends: [_none]\ntables:", "extends", "no part"),
        ("ties", "fastener_count: 10", "fastener_count: 13", "example", "acme-tie-300"),
        ("ties", "20, 30.0]", "20, thirty]", "example", "acme-tie-400"),
    ],
)
def test_faults(folder, file, old, new, place, cause):
    path = folder / f"{file}.yaml"
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(CatalogError) as raised:
        open_catalog([folder])
    assert str(raised.value).startswith(f"{path}: {place}: ")
    assert cause in str(raised.value)


def test_a_folder_without_a_document(tmp_path):
    with pytest.raises(CatalogError, match=r"holds no document\.yaml"):
        load_catalog([tmp_path])


def test_the_version_follows_the_data_and_not_its_place(folder):
    version = load_catalog([folder]).version
    assert version == load_catalog([ROOT / "examples/catalog/acme"]).version != shared_catalog().version
    ties = folder / "ties.yaml"
    ties.write_text(ties.read_text().replace("30.0", "30.1"))
    assert load_catalog([folder]).version != version


@pytest.mark.parametrize(
    "text", ["open('x')", "a.b", "a[0]", "lambda: 1", "[x for x in a]", "min(*a)", "min(a, key=b)"]
)
def test_a_formula_is_arithmetic_and_nothing_else(text):
    with pytest.raises(ValueError, match=r"may not|unknown function"):
        formula(text)
