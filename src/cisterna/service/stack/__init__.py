"""Running Redis, the gateway and the workers on one machine."""
