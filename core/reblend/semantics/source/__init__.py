"""Makes the symbols that source files declare, and runs the binder on one declaration at a time.

A *declaration* here is a node of a file's declaration tree (nodes/declaration_tree.py). Its symbols are made from
syntax alone. Their base types, signatures and constant values are bound when they are first needed.
"""
