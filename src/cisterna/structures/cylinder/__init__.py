"""Cylindrical tanks."""
