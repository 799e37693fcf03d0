extends: [common/_two-piece, _flanges]
inputs:
  flange:
    values: [bp40, bp60]
    hint: The ETA gives BPD, BPR and BPL no effective number of fasteners and no screw pattern.
    source: Tables B.3 to B.6
  flange_offset_mm: {values: bp60_offsets, strongest: [0], source: equation (B.1.2)}
