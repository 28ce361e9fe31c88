"""HTTP and JSON: a thin layer over the same RPCs."""
