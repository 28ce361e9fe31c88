"""The `shell` kind of job."""
