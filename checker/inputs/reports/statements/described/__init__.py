"""Places, dates, codes and descriptions, known by their form rather than by a label."""
