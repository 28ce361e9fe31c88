"""What the runner calls for a `collapse` job."""

from cisterna.analyses.collapse.job import estimate_seconds, read, solve

__all__ = ["estimate_seconds", "read", "solve"]
