"""The places that a site stands for, and which of them gives the declared hazard."""
