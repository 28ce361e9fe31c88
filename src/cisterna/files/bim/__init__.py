"""BIM models in, and results back out."""
