"""Finds the uses of a symbol across files.

A search finds the *mentions* of the symbol's name in the text, and binds only the members that hold one. An *implied*
use spells no name, as `foreach` uses `GetEnumerator`. A *possible* use is a place that may mean the symbol, and that
could not be bound or is not compiled.
"""
