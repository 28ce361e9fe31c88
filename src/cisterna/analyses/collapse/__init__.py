"""The `collapse` kind of job."""
