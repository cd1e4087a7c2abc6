"""Seeded checks that incremental results equal fresh ones."""
