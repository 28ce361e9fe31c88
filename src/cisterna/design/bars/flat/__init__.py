"""The bars of flat walls and slabs."""
