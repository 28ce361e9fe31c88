"""Formulas of the standards, as pure functions."""
