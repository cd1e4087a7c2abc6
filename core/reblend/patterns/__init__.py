"""Search and rewrite by pattern, and rules made of patterns."""
