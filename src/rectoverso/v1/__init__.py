"""The stubs of protos/rectoverso/v1. `make stubs` writes them; do not edit them."""
