"""The `section` kind of job."""
