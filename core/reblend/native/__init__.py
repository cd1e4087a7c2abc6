"""What depends on the build: whether it is compiled, and its helper in C."""
