"""What depends on the build: whether mypyc compiled it, and its two helpers in C.

`_scanner.c` lexes the commonest C# tokens. `_memory.c` hides trees from Python's cyclic garbage collector, and frees
deep ones without recursion. The interpreted build has neither, and gives the same results.
"""
