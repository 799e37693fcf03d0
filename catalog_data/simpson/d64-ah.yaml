family: AH
kind: hold_down
source: D64
extends: [_ah]

products:
  columns: [name, h_mm, l_mm, sheet_mm, a_mm, c_mm, finishes, outdoor_finishes]
  rows:
    - [AH19050-2, 192, 52, 2, null, null, [standard, stainless], [stainless]]
    - [AH29050-2, 292, 52, 2, null, null, [standard, stainless], [stainless]]
    - [AH39050-2, 392, 52, 2, 22, 27, [standard, stainless], [stainless]]
    - [AH49050-2, 492, 52, 2, 22, 27, [standard, stainless], [stainless]]
    - [AH61050-2, 612, 52, 2, 22, 27, [standard, stainless], [stainless]]
    - [AH19050-4, 194, 54, 4, 24, 29, [standard, heavy_zinc, stainless], [heavy_zinc, stainless]]
    - [AH29050-4, 294, 54, 4, 24, 29, [standard, heavy_zinc, stainless], [heavy_zinc, stainless]]
    - [AH39050-4, 394, 54, 4, 24, 29, [standard, heavy_zinc, stainless], [heavy_zinc, stainless]]
    - [AH49050-4, 494, 54, 4, 24, 29, [standard, heavy_zinc, stainless], [heavy_zinc, stainless]]
    - [AH61050-4, 614, 54, 4, 24, 29, [standard, heavy_zinc, stainless], [heavy_zinc, stainless]]

inputs:
  fastener_count: {min: 2, max: 60}

actions:
  uplift:
    source: Table D64-3
    modes:
      fasteners: {design: timber, formula: connector_count * fastener_count * R_lat_k}
      steel: {design: steel, formula: connector_count * 15.0}

anchor: {tension: 3 * uplift / connector_count, source: Table D64-3}

warnings:
  downward_load:
    actions: [compression]
    message: Table D64-4 names no type and is applied to every AH, but the revision history ties it to AH16050. Ask the maker.
    source: Table D64-4 and Annex A

not_checked:
  hole_count:
    message: Only a drawing gives the number of holes. Check that the connector takes this many fasteners.
    source: Figure D64-2

conditions:
  lowest_holes:
    message: Leave the lowest 2 holes empty on a purlin, and the lowest 3 on a column.
    source: Figure D64-2

example: {fastener: nail-4.0x40, fastener_count: 6, uplift: 6}
