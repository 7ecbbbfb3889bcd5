"""The seismic chapter of a calculation report."""
