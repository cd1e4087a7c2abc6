"""Many files at once: finding, storing, watching and indexing them."""
