"""The `plate` kind of job."""
