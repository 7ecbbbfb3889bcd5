"""Spectra and values as files for other programs."""
