"""The gRPC gateway. It validates and queues, and computes nothing."""
