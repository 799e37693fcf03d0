family: PPA and PBL
kind: post_base
source: D10
extends: [_post-base]
constants:
  sheet_mm: 4

products:
  columns: [name, b_mm]
  rows:
    - [PPA100, 100]
    - [PPA150, 150]
    - [PBL100, 100]
    - [PBL150, 150]

tables:
  compression:
    source: Table D10-3
    columns: [F1_cell]
    rows:
      - [[55.9, 61.7, 67.3, 72.9, 83.7]]

actions:
  compression:
    source: Table D10-3
    modes:
      tabulated: {design: holding_k_mod, formula: F1_cell}

conditions:
  upside_down:
    when: name in ['PPA100', 'PPA150']
    message: The capacity also holds with the connector upside down.
    source: D10

example: {compression: 10}
