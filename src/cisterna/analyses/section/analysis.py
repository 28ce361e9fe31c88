"""What the runner calls for a `section` job."""

from cisterna.analyses.section.job import estimate_seconds, read, solve

__all__ = ["estimate_seconds", "read", "solve"]
