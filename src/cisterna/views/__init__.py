"""What a client needs to show a job and its result, whatever their kind."""
