"""What `make generate` writes from schema.txt."""
