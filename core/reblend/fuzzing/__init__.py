"""Seeded checks that incremental results equal fresh ones, for `reblend fuzz` and the tests.

`edits.py` checks trees, and `names.py` and `razor_names.py` check what names mean. `keys.py` simulates typing, and
`vocabulary.py` has what is typed. A *step* is a list of changes that are made at once. A *round* is a series of steps
that ends with the text as it was.
"""
