"""Tables of soil layers."""
