"""Values that follow their label, in a sentence or along a row."""
