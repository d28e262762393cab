"""The gRPC servers of rectoverso, and the launcher that runs them together."""
