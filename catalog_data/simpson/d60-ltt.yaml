family: LTT
kind: hold_down
source: D60
extends: [_hold-down, _pre-galvanised, _connector-nails]
constants: {steel: SS Grade 33 to ASTM A653, coating: G90, sheet: 2.7}

products:
  columns: [name, aliases]
  rows: [[LTT20B, [LTT]]]

inputs:
  fastener_count: {min: 2, max: 10}

values: {sheet: null}

actions:
  uplift:
    source: Table D60-3
    modes:
      fasteners: {design: timber, formula: connector_count * fastener_count * R_lat_k}
      steel: {design: steel, formula: connector_count * 2.85}

anchor: {tension: 1.5 * uplift / connector_count, source: Table D60-3}

conditions:
  symmetrical:
    message: Place the nails equally to the left and right of the centre line.
    source: D60

example: {fastener: nail-4.0x40, fastener_count: 4, uplift: 2}
