family: PLPP180
kind: accessory
source: D14
constants: {steel: DD11, sheet_mm: 4}

products:
  columns: [name]
  rows: [[PLPP180]]

inputs:
  connector_count: {values: [1]}
  support: {values: [concrete]}

conditions:
  optional_plate:
    message: >-
      An optional plate for PPA100, PPA150, FPB100, FPB150, APB100/150 and PPRC, whose capacities it does not change.
      Fix it with 8 wood screws.
    source: D14
