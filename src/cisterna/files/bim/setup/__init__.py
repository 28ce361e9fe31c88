"""Giving an imported model its liquid, ground, backfill and design rules."""
