family: Two-piece hold-downs HTA-2PIL and HTA-2PIL-L
kind: hold_down
source: Annex B, hold-downs
extends: [_two-piece]
sources: {effective_screws: Table B.6}
constants: {steel: S355, height_mm: 95, leg_width_mm: 60, sheet_mm: 3.0, bp60_offsets: [0, 10, 17.5], bp40_offsets: [0]}

products:
  columns: [name, aliases, length_mm]
  rows: # Tables A.1 and A.2
    - [HTA-2PIL,   ["HTA-2PIL 195x95x60x3,0", HTA-2PIL 195x95x60x3],     195]
    - [HTA-2PIL-L, ["HTA-2PIL-L 255x95x60x3,0", HTA-2PIL-L 255x95x60x3], 255]

inputs:
  screw_pattern:
    values: [1-2-3, 3-4-5, 4-5-6, 6-7-8, 5-6-8, 4-6-7, 3-4-5-6, 1-2-3-6, 3-4-6-7, 3-5-6-8, 1-2-3-4-5-6, 3-4-5-6-7-8,
             1-2-3-4-5-6-7-8]
    strongest: [1-2-3-4-5-6-7-8, 3-4-5-6]
    source: Table B.6

tables:
  steel:
    source: Table B.2
    keys: [{by: name}, {by: support}]
    columns: [F_t_Rk, k_t]
    rows:
      - [HTA-2PIL,   [concrete, steel], 25.0, 2.5]
      - [HTA-2PIL-L, [concrete, steel], 28.0, 1.8]
      - [HTA-2PIL,   timber,            14.5, 2.5]
      - [HTA-2PIL-L, timber,            27.0, 1.8]
  joining screws:
    source: Table B.6
    keys: [{by: flange}, {by: screw_pattern}]
    columns: [n_ef_s]
    rows:
      - [bp60,         1-2-3-4-5-6-7-8,              8]
      - [bp60,         [1-2-3-4-5-6, 3-4-5-6-7-8],   6]
      - [[bp40, bp60], [3-4-5-6, 1-2-3-6],           4]
      - [[bp40, bp60], [3-4-6-7, 3-5-6-8],           2.7]
      - [bp60,         [1-2-3, 3-4-5, 4-5-6, 6-7-8], 3]
      - [[bp40, bp60], [5-6-8, 4-6-7],               1.6]
