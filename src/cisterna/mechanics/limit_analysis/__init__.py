"""Bounds on the collapse load of a rigid-plastic cylindrical wall."""
