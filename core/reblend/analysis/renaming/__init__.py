"""Renames a symbol.

A rename edits the declarations and uses that a search finds, binds the result, and refuses if a meaning has changed.
`rename.py` does that for any compilations. `policy.py` adds what the command and the language server both insist on.
"""
