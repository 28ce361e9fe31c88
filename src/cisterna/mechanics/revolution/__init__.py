"""Shells of revolution under loads that are the same all the way round."""
