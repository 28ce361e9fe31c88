"""What the runner calls for a `deep_beam` job."""

from cisterna.analyses.deep_beam.job import estimate_seconds, read, solve

__all__ = ["estimate_seconds", "read", "solve"]
