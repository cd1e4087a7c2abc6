"""How the binder reads syntax: green nodes with positions and named fields, and each file's declaration tree.

The binder makes no red nodes, since it needs no parents and they cost more.
"""
