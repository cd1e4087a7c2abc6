"""JSON, strict or with comments and trailing commas."""
