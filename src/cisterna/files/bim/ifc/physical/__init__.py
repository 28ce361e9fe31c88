"""A physical model in IFC: the solids that an architect draws."""
