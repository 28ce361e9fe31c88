"""The `box_tank` analysis."""

from cisterna.analyses.box_tank.job import estimate_seconds, read, solve

__all__ = ["estimate_seconds", "read", "solve"]
