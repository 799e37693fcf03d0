family: Concrete flat steel anchors
kind: strap_anchor
source: B.3
extends: [common/_flat-anchor]
sources: {calculated: Table B.22}
constants: {covers_hardwood: true, screws: [screw-5.0x30, screw-5.0x35, screw-5.0x40, screw-5.0x50]}

products:
  columns: [name, aliases, length_mm, sheet_mm]
  rows: # Table A.5
    - [Flat anchor 200x2, ["200x40x40x2,0", "Concrete flat steel anchor 200x40x40x2,0"], 200, 2.0]
    - [Flat anchor 300x2, ["300x40x40x2,0", "Concrete flat steel anchor 300x40x40x2,0"], 300, 2.0]
    - [Flat anchor 400x2, ["400x40x40x2,0", "Concrete flat steel anchor 400x40x40x2,0"], 400, 2.0]
    - [Flat anchor 500x2, ["500x40x40x2,0", "Concrete flat steel anchor 500x40x40x2,0"], 500, 2.0]
    - [Flat anchor 200x4, ["200x40x40x4,0", "Concrete flat steel anchor 200x40x40x4,0"], 200, 4.0]
    - [Flat anchor 300x4, ["300x40x40x4,0", "Concrete flat steel anchor 300x40x40x4,0"], 300, 4.0]
    - [Flat anchor 400x4, ["400x40x40x4,0", "Concrete flat steel anchor 400x40x40x4,0"], 400, 4.0]
    - [Flat anchor 500x4, ["500x40x40x4,0", "Concrete flat steel anchor 500x40x40x4,0"], 500, 4.0]

tables:
  fasteners:
    source: Table B.22
    keys: [{by: sheet_mm}]
    columns: [F_v_Rk_table, F_Rk_m, F_Rk_t]
    rows:
      - [2.0, 1.62, 3.33, 17.8]
      - [4.0, 1.56, 9.07, 35.6]
