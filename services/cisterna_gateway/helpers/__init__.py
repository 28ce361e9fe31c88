"""Work on a caller's data, which runs in other processes so that it holds up nobody else."""
