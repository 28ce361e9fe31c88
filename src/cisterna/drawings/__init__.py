"""Drawings of a design, from its job and its result alone."""
