"""The spaces that panels enclose, and the real solids between them."""
