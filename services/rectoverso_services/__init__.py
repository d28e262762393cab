"""The gRPC servers and their launcher."""
