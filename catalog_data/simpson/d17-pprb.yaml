family: PPRB
kind: post_base
source: D17
extends: [_post-base, _electroplated]
constants:
  coating: Electroplated Zn25/A or Zn10/A
  steel: S235JR, with a tube of E235 and a threaded rod of class 4.6

products:
  columns: [name]
  rows:
    - [PPRB]

tables:
  compression:
    source: Table D17-3
    columns: [F1_cell]
    rows:
      - [[33, 36, 38, 40, 45]]

actions:
  compression:
    source: Table D17-3
    modes:
      tabulated: {design: holding_k_mod, formula: F1_cell}

example: {compression: 10}
