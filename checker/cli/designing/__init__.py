"""The commands that work out the seismic action for a design."""
