"""Formats whose text flows: each gives blocks, which `pages` sets on pages."""
