"""The library's values as protobuf messages and back, for clients and servers alike."""
