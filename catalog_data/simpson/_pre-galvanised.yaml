constants:
  steel: S250GD
  coating: Z275
  finishes: [standard, stainless]
  outdoor_finishes: [stainless]
