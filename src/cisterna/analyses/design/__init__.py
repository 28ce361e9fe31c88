"""The messages of design.proto that several kinds of job share."""
