"""Straight beams, columns and piles, as finite elements beside those of the panels."""
