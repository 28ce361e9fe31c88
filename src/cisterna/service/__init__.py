"""What the gateway and the workers share: settings, logs, keys, the job store and the supervisor."""
