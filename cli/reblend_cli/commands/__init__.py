"""The commands, one module each. Only the one that runs is imported."""
