"""The national table of seismic zones."""
