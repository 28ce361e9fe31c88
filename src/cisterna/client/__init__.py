"""Talking to a gateway, and running batches with or without one."""
