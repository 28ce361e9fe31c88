"""One module per kind of job: message to model, and result to message."""
