values:
  sheet: {formula: sheet_mm, source: Annex D}

rules:
  member_thickness:
    require: not given(width_mm) or fastener == 'custom' or width_mm > fastener_length - sheet
    inputs: [width_mm, fastener]
    message: The member must be thicker than the fastener's penetration; use a shorter fastener.
    source: clause 2
