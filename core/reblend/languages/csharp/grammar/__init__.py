"""The C# productions, one module for each area of the language. `namespaces.compilation_unit` parses a file.

A production takes the `Parser`, `p`, consumes tokens and returns a green node. `k` holds the kinds. Functions named
`at_...`, `starts_...` or `is_...` only look ahead. A *rule* class tells the loops in `parsing/lists.py` how to parse
one kind of list, and an operator loop calls `parsing/chains.py` so that long chains are reused.

A `flags` argument or variable is a declaration's green list of modifiers, and has nothing to do with `Green.flags`.
`slots` are a node's children in the order of `schema.txt`. `declared` is usually the type in a declaration.

Much of the code chooses among wrong readings of broken text, in order to give the tree and errors that the compiler
gives. `context.py` has the flags that productions share, and `recovery.py` says where skipping stops.
"""
