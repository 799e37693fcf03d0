not_checked:
  splitting:
    when: splitting_members == 0
    message: Where the load acts across the grain, prove that the timber does not split, or list the member under splitting.
    source: EN 1995-1-1, 8.1.4
