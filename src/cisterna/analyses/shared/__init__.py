"""Reading and writing the messages that several kinds of job share."""
