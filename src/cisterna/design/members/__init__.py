"""Beams, columns, piles and ring beams: from their forces to their bars."""
