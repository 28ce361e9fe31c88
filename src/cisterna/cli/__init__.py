"""The `cisterna` command."""
