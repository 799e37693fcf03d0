"""Every capacity of ETA-07/0285, D1 to D37, in every load duration, and so on each side of each change of mode."""

from itertools import product as combinations

import pytest
from pytest import approx

from tests.published.tables_simpson import D1_4
from tests.support import shared_catalog

K_MOD = {"permanent": 0.6, "long": 0.7, "medium": 0.8, "short": 0.9, "instantaneous": 1.1}
NONE = float("inf")


def least(timber=NONE, steel=NONE):
    """Columns timber and steel. Like `cells`, it gives the value that γM then divides, for each duration."""
    return [min(k_mod * timber, steel) for k_mod in K_MOD.values()]


def cells(*row):
    """Columns P, L, M, S and I, whose last value runs on."""
    return [*row, *[row[-1]] * (5 - len(row))]


def formula(characteristic):
    return [k_mod * characteristic(k_mod) for k_mod in K_MOD.values()]


def case(
    products, f1=None, f2=None, h1=None, h2=None, m1=None, m2=None, width=None, concrete=None, nail=None, **options
):
    expected = {"compression": f1, "uplift": f2, "h1": h1, "h2": h2, "m1": m1, "m2": m2}
    fields = {"width": width, "concrete_class": concrete, **(nail or {}), "options": options}
    return [(name, fields, {action: row for action, row in expected.items() if row}) for name in products.split()]


def ppd():
    # Blank timber cells take the lower printed neighbour of the same B; 90x70 is capped at the values of a Ø16 bar.
    blanks = {"40": (40.3, 14.7, 8.3), "60": (None, 14.7, 8.3), "70": (91.7, 18.4, 10.9), "90": (99.4, 22.0, 18.7)}
    for size, f1, f1_steel, f2, f2_steel, _, h1, h2, h2_steel in D1_4:
        f1, f2, h2 = (
            blank if cell == "-" else cell for cell, blank in zip((f1, f2, h2), blanks[size[-2:]], strict=True)
        )
        if size == "90x70":
            f1_steel, h1, h2, h2_steel = 40.9, 3.7, 10.9, 5.8
        yield from case(f"PPD{size}", least(f1, f1_steel), least(f2, f2_steel), least(steel=h1), least(h2, h2_steel))


def steel(value):
    return least(steel=value)


def pu(size, uplift):
    for count, nail, value in ((4, "4x40", 1.83), (10, "4x60", 2.36)):
        nails = {"fastener": nail, "fastener_count": count}
        yield from case(f"PU{size}", least(max(19.1, count * value)), least(count * value, uplift), nail=nails)


def pbs(size, *row):
    for nail, timber, cap in (("3.7x50", 24, 25), ("4.0x90", 16, 16)):
        yield from case(f"PBS{size}", cells(*row), least(timber, cap), nail={"fastener": nail})


def cpt(size, f1):
    h1 = formula(lambda k: min(14.7 / k * 0.7, 9.1))
    return case(f"CPT{size}Z", formula(lambda k: f1 / k**0.5), steel(14.7), h1, formula(lambda k: min(6.9, 5.0 / k)))


def over_k_mod_08(value):
    return formula(lambda k: value / k**0.8)


# fmt: off
CASES = [
    *ppd(),
    *case("PI", cells(36.9), least(13.8), cells(5.6, 6.6, 7.5, 7.9), cells(1.9, 2.2, 2.5, 2.8, 3.4), width=60),
    *case("PI", cells(43.7), least(16.0), cells(6.5, 7.6, 7.9), cells(2.4, 2.8, 3.3, 3.7, 4.5), width=80,
          concrete="C16/20"),
    *case("PI", cells(54.5), least(18.7), cells(7.6, 7.9), cells(3.6, 4.2, 4.7, 5.3), width=119, concrete="C30/37"),
    *case("PI", None, least(20.7), cells(7.9), cells(4.7, 5.4), width=120),
    *case("PI", h2=cells(5.6, 5.7), width=140), *case("PI", None, least(20.7), h2=cells(6.3), width=200),
    *case("PP", cells(31.6), least(7.6), least(2.7), least(2.7)),
    *case("PPL", cells(57.1), least(7.6), cells(1.6, 1.9, 2.1, 2.4, 2.5), cells(1.6, 1.9, 2.1, 2.4, 2.5)),
    *(each for size, *f2 in [("80/70", 18.4, 17.3), ("100/70", 18.4, 11.7), ("90/90", 22.0, 18.0),
          ("100/90", 22.0, 15.1),
                             ("120/90", 19.0, 11.4), ("140/90", NONE, 9.2)]
      for each in case(f"PL{size}G", steel(57.1), least(*f2), steel(2.8), steel(3.5))),
    *(each for width, f2, h2 in [(60, 13.8, 1.8), (80, 16.0, 1.8), (100, 18.7, 2.0), (120, 20.7, 2.2), (140, 20.7, 2.4),
                                 (160, 20.7, 2.4)]
      for each in case("PIL", cells(54, 57), least(f2), cells(2.2), cells(h2), width=width)),
    *case("PIS70", least(142.8, 110.8), least(16.0), least(10.9, 6.3), least(4.1), width=80),
    *case("PISB", least(142.8, 110.8), least(16.0), least(10.9, 5.6), least(4.1), width=80),
    *case("PIS70 PISB", None, least(18.7), h2=least(5.9, 5.1), width=100),
    *case("PIS70", None, least(20.7), steel(6.3), least(7.0, 5.5), width=120),
    *case("PISB", None, least(20.7), steel(5.6), least(7.9, 5.5), width=120),
    *(each for width, f2, h1, h2 in [(120, 34.5, 22.5, 7.7), (140, 38.5, 25.2, 9.9), (160, 42.1, 27.5, 12.3)]
      for name, f1, h1_steel in [("PISMAXI", 187.9, 24), ("PISBMAXI", 256.9, 14.1)]
      for each in case(name, least(272.2, f1), least(f2), least(h1, h1_steel), least(h2), width=width)),
    *case("PLS60/65G PLB60/65G", least(50.8, 36.4), least(5.4, 3.5), member="column"),
    *case("PLS60/165G PLB60/165G", least(20.1, 20.2), least(2.8, 3.0), member="beam"),
    *case("PLS80/90G PLB80/90G", least(20.1, 20.2), steel(2.3), member="beam"),
    *case("PLS80/190G PLB80/190G", least(50.8, 36.4), least(2.8, 2.3), member="column"),
    *case("PVD80", least(77.8, 49.0), least(17.6), steel(2.7), steel(6.5), width=80, gap_mm=48),
    *case("PVD80 PVD120", None, least(17.6, 11.6), steel(2.1), steel(3.9), width=120, gap_mm=73),
    *case("PVD120", least(77.8, 49.0), least(15.2, 7.6), steel(1.7), steel(2.8), width=140, gap_mm=74),
    *case("PVDB80", least(77.8, 49.0), least(17.6, 11.6), steel(1.4), steel(3.2), width=100, gap_mm=136),
    *case("PVDB120", least(77.8, 49.0), least(15.2, 7.6), steel(1.2), steel(2.7), width=160, gap_mm=161),
    *case("PVDB120", h1=steel(1.1), h2=steel(2.3), gap_mm=186),
    *case("PVI", least(90.7, 49.0), least(16.0), steel(2.7), least(2.5, 2.2), width=80, gap_mm=57),
    *case("PVI", None, least(20.7), steel(1.15 * 2.7), least(1.15 * 3.8, 1.15 * 3.8), width=120, gap_mm=32),
    *case("PVI", None, least(20.7), steel(0.85 * 2.7), least(0.85 * 5.7, 0.85 * 4.7), width=160, gap_mm=60),
    *case("PVIB", least(90.7, 49.0), least(16.0), steel(2.6), least(1.9, 1.9), width=80, gap_mm=145),
    *case("PVIB", None, least(20.7), steel(1.1 * 2.6), least(1.1 * 3.3, 1.1 * 2.7), width=120, gap_mm=120),
    *case("PVIB", None, least(20.7), steel(0.85 * 2.6), least(0.85 * 3.5, 0.85 * 2.7), width=160, gap_mm=170),
    *case("PPB70 PPB75 PPB80", least(88.3, 63.9)),
    *case("PPS80", steel(40.0)), *case("PPS80", steel(49.5), concrete="C20/25"),
    *case("PPA100 PPA150 PBL100 PBL150", cells(55.9, 61.7, 67.3, 72.9, 83.7)),
    *(each for width, f2, near, far in [(80, 16.0, (2.0, 1.6), 1.7), (100, 18.7, (2.3, 1.8), 2.0), (120, 20.7,
          (2.6, 1.8), 2.1)]
      for each in (*case("PJIS PJIB", least(90.7, 54.5), least(f2), steel(1.4), least(*near), width=width, gap="min"),
                   *case("PJIS PJIB", h1=steel(1.1), h2=least(far, 1.4), width=width))),
    *case("PJPS PJPB", steel(54.5), least(7.6), least(2.7, 1.4), least(2.7, 1.4)),
    *case("PJPS PJPB", h1=least(2.7, 1.7), h2=least(2.7, 1.7), gap="min"),
    *(each for size, f2 in [(45, 10.9), (50, 9.8), (60, 7.6), (70, 6.2), (80, 5.2), (90, 4.5), (100, 4.0), (120, 3.2)]
      for each in case(f"PUA{size}", least(29.6, 34.7), least(18.1, f2), width=size)),
    *case("FPB100/2 FPB100/2IX FPB150/2 FPB150/2IX", cells(65.9)),
    *case("FPB100/2.5 FPB100/2.5IX FPB150/2.5 FPB150/2.5IX", cells(66.3, 72.8, 77.2)),
    *case("PPR", cells(39, 42, 46, 48, 53)), *case("PPRIX", cells(28, 30, 32, 34, 38)),
    *case("PPRB", cells(33, 36, 38, 40, 45)), *case("APB100/150", cells(45, 49.1, 52.7, 55.9, 61.9)),
    *case("PPRC PBLR", cells(40, 43, 46, 49, 54)),
    *case("PPUP70", cells(55, 65, 74, 83, 101), least(17.8), least(10.6), cells(6.4, 6.9, 7.4, 7.8, 8.6)),
    *case("PPUP90", cells(73, 85, 97, 103, 134), least(21.4), cells(8.6, 10, 11.4, 12.9, 14.1),
          cells(8.2, 8.9, 9.5, 10.1, 11.1)),
    *case("PPS170", cells(20.1, 21.7, 23.2, 24.6, 27.2), least(16.4), cells(10.1), cells(1.2)),
    *case("PPS230", cells(26.8, 28.9, 30.9, 32.8, 36.2), least(18.0), cells(13.3), cells(1.03)),
    *case("PPSDT160", cells(31, 34, 36, 38, 43), least(8.45), cells(9.3), cells(5.4, 5.9, 6.3, 6.7, 7.4)),
    *case("PPSDT230", cells(41, 45, 48, 51, 56), least(23.0), cells(15.2), cells(7.2, 7.7, 8.4, 8.9, 9.9)),
    *case("PPSP70", cells(22.7, 24.5, 26.3, 28.0, 30.4)), *case("PPSP90", cells(24.2, 26.1, 27.9, 29.7, 30.4)),
    *case("PPSP100 PPSP130", cells(33, 36, 38, 41)), *case("PPSR320", cells(48.8), cells(20.8)),
    *case("PPMINI50 PPMINI70 PPMINI80", cells(44, 48, 52, 56, 63)),
    *case("APB7090/100", cells(24, 25), member="column"), *case("APB7090/100", cells(10.2, 9.8, 9.5, 8.4),
          member="beam"),
    *case("PBP60/50", cells(28), cells(8.3)), *case("PBP60/50", cells(63), nail={"connector_count": 4}),
    *pbs(44, 42, 46, 49, 52, 57), *pbs(46, 45, 48, 51, 55, 60), *pbs(66, 60, 65, 69, 73, 81),
    *case("ABE44", cells(38, 45, 51, 58, 70), least(6.7)), *case("ABE46", cells(49, 57, 66, 74, 90), least(15.8)),
    *case("ABE66", cells(79, 92, 105, 118, 144), least(15.8), width=140),
    *case("CPB", steel(61.0), least(13.8), steel(1.7), steel(1.7), width=120, gap_mm=190),
    *case("CPB", steel(61.0), least(23.7), steel(1.4), steel(1.4), width=120, gap_mm=200, load_reversal=False),
    *case("CPS", least(110.7, 118.7), least(13.8), least(7.2, 5.2), least(7.2, 5.2), width=120),
    *case("CPS", least(170.3, 118.7), least(23.7), width=140, load_reversal=False),
    *case("PGS24/130", f2=least(5.0), width=80),
    *(each for size, h2, width, f2 in [(130, 2.9, 100, 5.6), (180, 2.5, 120, 6.4), (230, 2.1, 140, 7.2),
          (280, 1.9, 160, 7.2)]
      for each in case(f"PGS24/{size}", least(96.1, 91.3), least(f2), steel(2.9), steel(h2), width=width)),
    *(each for width, m2 in [(115, 6.7), (120, 7.0), (125, 7.3), (140, 8.2), (150, 8.8), (160, 9.4)]
      for each in case("CMR", least(117.2), least(117.2), least(99.0, 21.3), least(33.0, 30.9),
          least(19.8, 13.9), least(m2), width)),
    *(each for width, m2 in [(80, 3.9), (100, 4.8), (120, 5.8), (140, 6.8)]
      for each in case("CMS", least(96.9), least(96.9), least(74.0, 15.0), least(21.1, 19.8), least(11.6, 7.1),
          least(m2), width)),
    *case("CMR", h1=steel(21.3 * 200 / 500), width=160, load_height_mm=500),
    # H2 at 0.5 m also bends: (H2 · 0.5 / M2)² + (H2 / (½ · F · a / h))² = 1
    *case("CMR", h2=least(((0.5 / 9.4) ** 2 + (500 / (0.5 * 117.2 * 160)) ** 2) ** -0.5), width=160, h2_height_mm=500),
    *case("CMS", h1=steel(15.0 * 157 / 400), h2=least(21.1, 19.8), width=100, h1_height_mm=400),
    *pu(70, 14.12), *pu(80, 11.73), *pu(90, 10.03), *pu(100, 8.76), *pu(120, 6.99), *pu(140, 5.82),
    *case("CPT44Z", formula(lambda k: 49.7 / k**0.5), steel(10.1), least(7.3), least(4.9, 3.5)),
    *cpt(66, 76.3), *cpt(88, 103.0),
    *case("ABW44Z", least(53.9), least(3.1)), *case("ABW44RZ", least(58.2)),
    *case("ABW66Z", least(105.9), least(7.4)), *case("ABW66RZ", least(110.4), least(6.6, 6.9)),
    *case("APR110/150", least(36.7)),
    *case("PBH75", least(105.5, 109.5), least(8.1), least(5.5, 5.4), least(5.8, 4.4), width=80),
    *case("PBH75", None, least(9.5), least(6.5, 5.4), over_k_mod_08(5.0), width=100),
    *case("PBH75", None, least(10.4), least(7.1, 5.4), over_k_mod_08(5.5), width=120),
    *case("PBH120", steel(109.5), least(20.7), steel(5.4), over_k_mod_08(5.5), width=120),
    *case("PBH120", h2=over_k_mod_08(6.0), width=140),
    *case("PBH120", h2=formula(lambda k: min(6.0 / k, 6.0 / k**0.8)), width=160),
]
# fmt: on


@pytest.mark.parametrize(("product", "fields", "expected"), CASES, ids=[name for name, _, _ in CASES])
def test_capacities(client, product, fields, expected):
    found = [client.capacity(product, duration, **fields)["capacities"] for duration in K_MOD]
    for action, position in combinations(expected, range(5)):
        assert found[position][action]["design"] == approx(expected[action][position] / 1.3, rel=1e-9), action


def test_every_action_of_every_post_base_has_a_case():
    catalog = shared_catalog()
    tested = {(catalog.find(name).id, action) for name, _, expected in CASES for action in expected}
    assert tested == {
        (each.id, action) for each in catalog if each.family.kind == "post_base" for action in each.actions
    }
