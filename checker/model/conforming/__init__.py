"""A project as people write it, validated against the vocabulary and brought to the form that the rules read."""
