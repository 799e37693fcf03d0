# HE and PROFA: no anchor bolt, a choice of thickness, and a lower value for the 40 mm nail.
extends: [_hold-down, _pre-galvanised, _connector-nails, _on-a-beam]
constants: {finishes: [standard, heavy_zinc, stainless]}

values:
  sheet: {formula: thickness_mm, source: Annex D}
  R_lat_k:
    formula: >-
      fastener_lateral_kn if fastener == 'custom'
      else 1.79 if fastener in ['nail-4.0x40', 'screw-5.0x35'] else R_lat_table
    source: ETA-04/0013, as the maker's product pages give it

not_checked:
  anchor:
    message: The ETA gives no anchor force. Prove the profile that the anchor grips, and that the two fit.
    source: Annex D
  hole_count:
    when: not holes_known
    message: Only a drawing gives the number of holes. Check that the connector takes this many fasteners.
    source: Annex D

conditions:
  bolt: null
  alternating:
    message: Place the nails at alternating heights.
    source: Annex D
