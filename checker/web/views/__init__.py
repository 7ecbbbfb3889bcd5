"""Results made ready for the page, which only lays them out: every word and figure is written here."""
