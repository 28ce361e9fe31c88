"""Rectangular tanks."""
