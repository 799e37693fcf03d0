"""Two-piece hold-downs: equation (B.1.2) and Tables B.2 to B.6 of ETA-13/1060 and of ETA-14/0274."""

from itertools import product as combinations

import pytest

from tests.published.bb_wuerth.printed import (
    F_V_RK,
    MEDIUM,
    UPLIFT,
    anchor_tension,
    exactly,
    joined,
    modes,
    nailed,
    refused,
)
from tests.support import codes

KR, R, RL = "bb-kr-95x90x65x4", "bb-r-155x60x60x3", "bb-rl-95x155x60x3"
PLUS, PV, PH, PIL, PIL_L = (f"wuerth-{name}" for name in ("v-plus-2p", "hta-2pv", "hta-2ph", "hta-2pil", "hta-2pil-l"))

# (F_t,Rk, k_t) on concrete or steel, and on timber
TABLE_B2 = {
    KR: ((48.3, 1.4), (48.3, 1.3)),
    R: ((32.5, 1.2), (32.5, 1.2)),
    RL: ((35.0, 1.5), (35.0, 1.5)),
    PLUS: ((48.3, 1.4), (48.3, 1.3)),
    PV: ((32.5, 1.2), (32.5, 1.2)),
    PH: ((35.0, 1.5), (35.0, 1.5)),
    PIL: ((25.0, 2.5), (14.5, 2.5)),
    PIL_L: ((28.0, 1.8), (27.0, 1.8)),
}
# (flange, e): N_t,Rk, and the hold-downs that (B.1.2) names for it
N_T_RK = {
    ("bp60", 0): (46.9, set(TABLE_B2)),
    ("bp60", 10): (34.1, set(TABLE_B2)),
    ("bp60", 17.5): (27.3, {KR, PLUS, PIL, PIL_L}),
    ("bp40", 0): (31.3, set(TABLE_B2)),
    ("bp40", 10): (19.3, {KR, R, RL, PLUS, PV, PH}),
    ("bpd", 0): (5.6, {KR, R, RL}),
    ("bpr", 0): (5.0, {KR, R, RL}),
    ("bpl", 0): (5.0, {KR, R, RL}),
}
# screw pattern: n_ef,s, and whether it fits the 40 mm flange. BB's Table B.6 and Würth's B.5
SIX_HOLES = {
    "1-2-3-4-5-6": (6, False),
    "1-2-3-4": (4, True),
    **dict.fromkeys(["1-2-4-5", "1-3-4-6"], (2.7, True)),
    "4-5-6": (3, False),
    **dict.fromkeys(["3-4-6", "2-4-5"], (1.6, True)),
}
# Würth's Table B.6
EIGHT_HOLES = {
    "1-2-3-4-5-6-7-8": (8, False),
    **dict.fromkeys(["1-2-3-4-5-6", "3-4-5-6-7-8"], (6, False)),
    **dict.fromkeys(["3-4-5-6", "1-2-3-6"], (4, True)),
    **dict.fromkeys(["3-4-6-7", "3-5-6-8"], (2.7, True)),
    **dict.fromkeys(["1-2-3", "3-4-5", "4-5-6", "6-7-8"], (3, False)),
    **dict.fromkeys(["5-6-8", "4-6-7"], (1.6, True)),
}

BP60 = (5, 7, 10, 12, 15, 17, 20, 22, 25, 27, 30, 32, 35, 37, 40, 42)
BP40 = (3, 5, 6, 8, 9, 11, 12, 14, 15, 17, 18, 20, 21, 23, 24, 26, 27, 29, 30, 32, 33)
BPR = (3, 6, 9, 12, 15, 18, 20)
# (product, flange, e): the counts and their n_ef,t. Tables B.3 and B.4, and BB's B.5
# fmt: off
N_EF_T = {
    (KR, "bp60", 0): (BP60[:9], BP60[:9]),
    (KR, "bp60", 10): (BP60[:9], (2.9, 4.1, 5.6, 7.1, 9.8, 11.6, 14.5, 16.4, 19.2)),
    (KR, "bp60", 17.5): (BP60[:9], (2.2, 3.0, 4.0, 5.1, 7.2, 8.7, 11.0, 12.6, 15.0)),
    (R, "bp40", 0): (BP40[:9], BP40[:9]),
    (R, "bp40", 10): (BP40[:9], (1.6, 3.7, 4.5, 5.8, 6.3, 8.5, 9.3, 11.7, 12.5)),
    (RL, "bpd", 0): ((4, 6, 8, 10, 12), (1.9, 3.4, 3.4, 5.8, 8.1)),
    (RL, "bpr", 0): (BPR, (0.8, 2.8, 3.4, 5.4, 7.9, 10.5, 12.6)),
    (KR, "bpl", 0): (BPR, (0.8, 2.8, 3.4, 5.4, 7.9, 10.5, 12.6)),
    (PH, "bp60", 0): (BP60, BP60),
    (PV, "bp60", 10): (BP60, (2.9, 4.3, 7.4, 9.6, 13.0, 15.2, 18.5, 20.6, 23.8, 25.9, 29.1, 31.1, 34.2, 36.6, 39.3,
                              41.4)),
    (PLUS, "bp60", 17.5): (BP60, (2.2, 3.3, 6.1, 8.0, 11.5, 13.7, 17.2, 19.3, 22.7, 24.8, 28.1, 30.2, 33.4, 35.4, 38.6,
                                  40.6)),
    (PLUS, "bp40", 0): (BP40, BP40),
    (PH, "bp40", 10): (BP40, (1.6, 3.7, 4.5, 6.8, 7.7, 10.0, 10.9, 13.1, 14.1, 16.2, 17.2, 19.3, 20.3, 22.4, 23.4, 25.4,
                              26.4, 28.5, 29.5, 31.6, 32.6)),
}
# fmt: on


def patterns(product):
    return EIGHT_HOLES if product in (PIL, PIL_L) else SIX_HOLES


@pytest.mark.parametrize("product", TABLE_B2)
def test_table_b2(client, product):
    options = joined("bp60", 0, "4-5-6")
    bolted, on_timber = TABLE_B2[product]
    for support, (steel, k_t) in (("concrete", bolted), ("steel", bolted), ("timber", on_timber)):
        fields = nailed(support=support, options=options)
        assert modes(client, product, **fields)["steel"] == exactly(steel)
        assert anchor_tension(client, product, **fields) == exactly(k_t)
    for fastener, lateral in F_V_RK.items():
        assert modes(client, product, **nailed(10, fastener, options=options))["fasteners"] == exactly(10 * lateral)


@pytest.mark.parametrize(("product", "flange", "offset"), N_EF_T)
def test_a_count_takes_its_row_or_the_row_below(client, product, flange, offset):
    counts, effective = N_EF_T[product, flange, offset]
    rows = dict(zip(counts, effective, strict=True))
    options = joined(flange, offset, "1-2-3-4")
    for count in range(counts[0], counts[-1] + 1):
        n_ef = rows[max(row for row in counts if row <= count)]
        assert modes(client, product, **nailed(count, options=options))["fasteners"] == exactly(n_ef * 1.87), count
    for count in (counts[0] - 1, counts[-1] + 1):
        assert "fastener_count" in refused(client, product, **nailed(count, options=options))


@pytest.mark.parametrize("product", TABLE_B2)
@pytest.mark.parametrize("flange", ["bp60", "bp40", "bpd", "bpr", "bpl"])
def test_parts_are_joined_as_the_tables_say_and_in_no_other_way(client, product, flange):
    for offset, (pattern, (n_ef, fits_40)) in combinations((0, 10, 17.5), patterns(product).items()):
        fields = nailed(options=joined(flange, offset, pattern))
        tension, named = N_T_RK.get((flange, offset), (None, ()))
        if product in named and (fits_40 or flange != "bp40"):
            found = modes(client, product, **fields)
            assert (found["flange"], found["joining screws"]) == exactly((tension, n_ef * 5.5)), fields
        else:
            at_fault = {"options.flange", "options.flange_offset_mm", "options.screw_pattern"}
            assert refused(client, product, **fields) & at_fault, fields


@pytest.mark.parametrize("product", TABLE_B2)
def test_the_screw_patterns_of_other_hold_downs_are_refused(client, product):
    for pattern in {*SIX_HOLES, *EIGHT_HOLES} - set(patterns(product)):
        assert refused(client, product, **nailed(options=joined("bp60", 0, pattern))) == {"options.screw_pattern"}


@pytest.mark.parametrize("product", [KR, PLUS])
class TestEitherMaker:
    def test_only_the_fasteners_take_k_mod_and_a_pair_doubles_all(self, client, product):
        fields = nailed(12, options=joined("bp60", 0, "1-2-4-5"), connector_count=2, annex="NO")
        one = {"fasteners": 12 * 1.87 * MEDIUM, "flange": 46.9 / 1.25, "joining screws": 2.7 * 5.5 / 1.25}
        one["steel"] = 48.3 / 1.25
        assert modes(client, product, value="design", **fields) == exactly({name: 2 * one[name] for name in one})

    def test_no_offset_between_the_printed_ones(self, client, product):
        assert refused(client, product, **nailed(options=joined("bp60", 5, "4-5-6"))) == {"options.flange_offset_mm"}

    @pytest.mark.parametrize("option", ["flange", "flange_offset_mm", "screw_pattern"])
    def test_no_part_is_guessed(self, client, product, option):
        fields = nailed(options={**joined("bp60", 0, "4-5-6"), option: None})
        assert f"options.{option}" in refused(client, product, code="missing_input", **fields)

    def test_the_anchor_and_the_concrete_are_left_to_prove(self, client, product):
        result = client.verify(product, UPLIFT, **nailed(options=joined("bp60", 0, "4-5-6")))
        assert {"anchor", "concrete"} <= codes(result["not_checked"])
