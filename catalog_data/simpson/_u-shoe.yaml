rules:
  fit:
    # The half millimetre lets 140 mm timber into a shoe of 139.7 mm.
    require: a_mm == None or a_mm - 3 <= width_mm < a_mm + 0.5
    fit: true
    inputs: [width_mm]
    message: The timber does not fit; its width must be the inner width A, or up to 3 mm less.
    source: clause 3.12

readings:
  fit:
    message: The dimension A (B for PUA) is the shoe's inner width. Timber fits if it is that wide, or up to 3 mm less.
    source: clause 3.12
