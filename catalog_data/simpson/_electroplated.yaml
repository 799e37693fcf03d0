constants:
  outdoor_finishes: [heavy_zinc, stainless]

not_checked:
  heavy_zinc:
    when: finish == 'heavy_zinc'
    message: The finish heavy_zinc means sherardizing, or a zinc plating that is rated for outdoor use.
    source: clause 3.11.2

readings:
  electroplated:
    message: Not every listed plating is said to be fit for outdoor use, so service class 3 needs the finish to be stated.
    source: clause 3.11.2
