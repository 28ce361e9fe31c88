"""The gateway, for gRPC and HTTP. It validates and queues, and computes nothing."""
