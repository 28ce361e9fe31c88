"""What the runner calls for a `revolution` job."""

from cisterna.analyses.revolution.job import estimate_seconds, read
from cisterna.analyses.revolution.solving import solve

__all__ = ["estimate_seconds", "read", "solve"]
