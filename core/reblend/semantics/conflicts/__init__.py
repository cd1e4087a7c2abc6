"""Finds declarations that may not stand together, and names that are used where they may not be (C# standard 7.3, 7.7).

A *declaration space* is a region in which a name may be declared only once, overloads apart: a namespace, a type, or a
block with the blocks nested in it. members.py checks the first two, and local_scopes.py the third.
"""
