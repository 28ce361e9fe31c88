"""The `cylinder` kind of job."""
