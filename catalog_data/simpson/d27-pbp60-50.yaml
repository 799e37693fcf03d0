family: PBP60/50
kind: post_base
source: D27
extends: [_post-base, _electroplated]
constants:
  sheet_mm: 3
  coating: Sherardized to class C30, or electroplated Zn25/A or Zn10/A

products:
  columns: [name, aliases]
  rows:
    - [PBP60/50, [PBP]]

inputs:
  connector_count: {values: [2, 4], default: 2, source: Table D27-3}

tables:
  capacities:
    source: Table D27-3
    keys: [{by: connector_count}]
    columns: [F1_cell, F2_cell]
    rows:
      - [2, [28], [8.3]]
      - [4, [63], n/a]

actions:
  compression:
    source: Table D27-3
    modes:
      tabulated: {design: holding_k_mod, formula: F1_cell}
  uplift:
    source: Table D27-3
    modes:
      tabulated: {design: holding_k_mod, formula: F2_cell}

example: {compression: 10}
