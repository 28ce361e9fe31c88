"""What the runner calls for a `shell` job."""

from cisterna.analyses.shell.job import estimate_seconds, read
from cisterna.analyses.shell.solving import solve

__all__ = ["estimate_seconds", "read", "solve"]
