not_checked:
  hole_count:
    message: Only a drawing gives the number of holes. Check that the connector takes this many fasteners.
    source: Annex B
