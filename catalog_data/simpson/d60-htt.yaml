family: HTT
kind: hold_down
source: D60
extends: [_hold-down, _pre-galvanised, _connector-nails, _withdrawal]
aliases: [HTT]
constants: {steel: SS Grade 33 to ASTM A653, coating: G90, sheet: 2.7}

products:
  columns: [name, most_nails]
  listed: [most_nails]
  rows: [[HTT4, 18], [HTT5, 26], [HTT16, 18], [HTT22, 32]]

inputs:
  fastener_count: {min: 4, max: most_nails}

values: {sheet: null}

actions:
  uplift:
    source: Table D60-3
    modes:
      nails in shear: {design: timber, formula: connector_count * (fastener_count - 3.5) * R_lat_k}
      nails in withdrawal: {design: timber, formula: connector_count * 25.2 * R_ax_k}
      steel: {design: steel, formula: connector_count * 43.0}

anchor: {tension: uplift / connector_count, source: Table D60-3}

conditions:
  symmetrical:
    message: Place the nails equally to the left and right of the centre line.
    source: D60
  gap:
    message: There may be a gap between the short flange and the support.
    source: Table D60-3

example: {fastener: nail-4.0x50, fastener_count: 15, uplift: 15.1}
