conditions:
  bonded_anchorage:
    message: PI, PP, PPD, PJIS, PLS, PJPS and PPS80 may be bonded into C20/25 or better, designed to the mortar's own ETA.
    source: C1
