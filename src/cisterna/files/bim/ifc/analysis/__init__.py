"""A structural analysis model in IFC."""
