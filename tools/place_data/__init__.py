"""The steps of build_places.py."""
