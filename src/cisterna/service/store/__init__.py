"""The job store on Redis, shared by gateway and workers."""
