"""The `plate` analysis."""

from cisterna.analyses.plate.job import estimate_seconds, read, solve

__all__ = ["estimate_seconds", "read", "solve"]
