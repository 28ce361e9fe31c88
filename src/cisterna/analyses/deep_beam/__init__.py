"""The `deep_beam` kind of job."""
