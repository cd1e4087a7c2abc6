"""How the binder reads syntax: green nodes with positions and named fields, and each file's declaration tree.

The binder makes no red nodes, since it needs no parents and they cost more.

fields.py, imported as `f`, numbers the schema's field names in alphabetical order. Those numbers are not slots:
`csharp_node.slot_of` gives the slot that a field has in a kind of node.
"""
