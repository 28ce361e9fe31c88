"""The `revolution` kind of job."""
