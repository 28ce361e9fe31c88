"""The cheapest thicknesses and shape, for any kind that can be designed."""
