"""The `box_tank` kind of job."""
