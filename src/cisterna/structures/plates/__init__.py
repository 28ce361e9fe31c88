"""Rectangular panels by exact theory or by hand methods, alone or joined to others."""
