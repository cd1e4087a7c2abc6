"""Seeded checks that incremental results equal fresh ones, for `reblend fuzz` and the tests.

`edits.py` checks trees, `names.py` checks what names mean, and `keys.py` simulates typing. A *step* is a list of
changes that are made at once. A *round* is a series of steps that ends with the text as it was.
"""
