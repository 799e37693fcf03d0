family: PPMINI
kind: post_base
source: D25
extends: [_post-base]
aliases: [PPMINI]

products:
  columns: [name, b_mm]
  rows:
    - [PPMINI50, 50]
    - [PPMINI70, 70]
    - [PPMINI80, 80]

tables:
  compression:
    source: Table D25-3
    columns: [F1_cell]
    rows:
      - [[44, 48, 52, 56, 63]]

actions:
  compression:
    source: Table D25-3
    modes:
      tabulated: {design: holding_k_mod, formula: F1_cell}

conditions:
  upside_down:
    message: The capacity also holds with the connector upside down.
    source: D25

example: {compression: 10}
