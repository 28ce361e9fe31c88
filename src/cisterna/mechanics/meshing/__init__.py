"""From flat polygons in space to one conforming mesh."""
