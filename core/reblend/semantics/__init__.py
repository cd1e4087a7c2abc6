"""Works out what the names in C# trees declare and mean. This is called binding.

A *symbol* is what a name can mean: a namespace, a type, a member, a variable or a label. A `Compilation` holds trees
and what they reference, a `SemanticModel` answers for one of its trees, and `Symbol` is the public view of a symbol.

    nodes/     how the binder reads syntax, and each file's tree of declarations
    symbols/   the internal symbols, which are the same classes for source and for DLLs
    binding/   the binder: names, expressions and statements
    flow/      which statements control can reach
    source/    makes symbols of declarations, and runs the binder on one declaration at a time
    conflicts/ finds declarations that may not stand together
    index/     lists declarations as they are written, and compares those of two trees

`visibility.py` says which references a project's names can mean.
Everything is computed on first use and cached, under the one lock in lock.py.
"""
