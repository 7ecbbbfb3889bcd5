"""Registers: tables with a project a row."""
