"""Trees and diagnostics on disk."""
