"""Finite elements for flat panels in space, six freedoms a node."""
