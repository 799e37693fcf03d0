family: Timber-concrete flat steel anchors
kind: strap_anchor
source: Annex B, flat steel anchors
extends: [common/_flat-anchor]
sources: {calculated: Table B.1 (flat anchors)}
constants: {screws: [screw-5.0x35, screw-5.0x40, screw-5.0x50]}

products:
  columns: [name, aliases, length_mm, sheet_mm]
  rows: # Table A.3
    - [Flat anchor 200x2, ["40 x 200 x 2,0", "Timber-concrete flat steel anchor 40 x 200 x 2,0"], 200, 2.0]
    - [Flat anchor 300x2, ["40 x 300 x 2,0", "Timber-concrete flat steel anchor 40 x 300 x 2,0"], 300, 2.0]
    - [Flat anchor 400x2, ["40 x 400 x 2,0", "Timber-concrete flat steel anchor 40 x 400 x 2,0"], 400, 2.0]
    - [Flat anchor 200x4, ["40 x 200 x 4,0", "Timber-concrete flat steel anchor 40 x 200 x 4,0"], 200, 4.0]
    - [Flat anchor 300x4, ["40 x 300 x 4,0", "Timber-concrete flat steel anchor 40 x 300 x 4,0"], 300, 4.0]
    - [Flat anchor 400x4, ["40 x 400 x 4,0", "Timber-concrete flat steel anchor 40 x 400 x 4,0"], 400, 4.0]

tables:
  fasteners:
    source: Table B.1 (flat anchors)
    keys: [{by: sheet_mm}]
    columns: [F_v_Rk_table, F_Rk_m, F_Rk_t]
    rows:
      - [2.0, 1.62, 3.33, 17.8]
      - [4.0, 1.56, 9.07, 35.6]
