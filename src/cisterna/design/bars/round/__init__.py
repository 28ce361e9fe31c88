"""The bars of walls, floors, cones and domes about the z axis. Points are (r, z)."""
