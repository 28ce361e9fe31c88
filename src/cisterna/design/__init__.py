"""From forces to bars."""
