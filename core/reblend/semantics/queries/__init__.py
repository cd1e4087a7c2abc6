"""Questions across files: references, overrides and implementations, and renaming.

A search finds the *mentions* of a symbol's name in the text, and binds only the members that hold one. An *implied* use
spells no name, as `foreach` uses `GetEnumerator`. A rename edits the uses, binds the result, and refuses if a meaning
changed.
"""
