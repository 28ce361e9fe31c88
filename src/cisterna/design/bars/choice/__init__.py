"""The choice of meshes for a whole structure, from short lists of diameters and spacings."""
