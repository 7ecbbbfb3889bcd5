"""The rules list the limit states. This is the one meant where none is named."""

USUAL_STATE = "SLV"
"""A test holds it equal to the `leading` key of the rules' scope of limit states."""
