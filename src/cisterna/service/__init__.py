"""What gateway and workers share: settings, logs, keys, the job store and the supervisor."""
