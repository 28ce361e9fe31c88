"""The `deep_beam` analysis."""

from cisterna.analyses.deep_beam.job import estimate_seconds, read, solve

__all__ = ["estimate_seconds", "read", "solve"]
