"""Values that stand under their headings."""
