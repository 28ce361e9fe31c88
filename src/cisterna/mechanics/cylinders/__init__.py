"""Closed forms for a cylindrical wall and its circular slab."""
