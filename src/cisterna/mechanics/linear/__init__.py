"""Solving with sparse, symmetric, positive definite matrices."""
