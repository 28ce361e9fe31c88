"""One module for each standard: every factor, limit and table of it, and nothing of another."""
