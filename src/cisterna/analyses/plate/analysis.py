"""What the runner calls for a `plate` job."""

from cisterna.analyses.plate.job import estimate_seconds, read, solve

__all__ = ["estimate_seconds", "read", "solve"]
