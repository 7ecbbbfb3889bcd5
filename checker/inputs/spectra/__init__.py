"""Tables of spectral ordinates."""
