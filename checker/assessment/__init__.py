"""Joins the rules to the numerics and the places: a project in, a result out."""
