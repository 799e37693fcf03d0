family: APB7090/100
kind: post_base
source: D26
extends: [_post-base, _electroplated]
constants:
  coating: Electroplated Zn12/C, or sherardized to class C30
  steel: S235JR, with a threaded rod of class 4.6

products:
  columns: [name, aliases]
  rows:
    - [APB7090/100, [APB7090]]

inputs:
  member: {values: [column, purlin], source: Table D26-3}

tables:
  compression:
    source: Table D26-3
    keys: [{by: member}]
    columns: [F1_cell]
    rows:
      - [column, [24, 25, 25, 25, 25]]
      - [purlin, [10.2, 9.8, 9.5, 8.4, 8.4]]

actions:
  compression:
    source: Table D26-3
    modes:
      tabulated: {design: holding_k_mod, formula: F1_cell}

warnings:
  beam_row:
    when: member == 'purlin'
    message: >-
      The rows for column and beam are interleaved in the print. The beam's rises with the load's duration, and is
      used so.
    source: Table D26-3

example: {member: column, compression: 10}
