"""The internal symbols, which are the same classes for source and for DLLs. Nothing here depends on the binder.

- A *definition* is a type or member as declared, such as `List<T>`. A *constructed* one has type arguments:
  `List<int>`.
- *Arity* is the number of type parameters.
- A *special* type is one that the language itself refers to, such as `int` or `Nullable<T>`.
- A *missing* type is named in the code, but declared nowhere that we can see. The *unknown* type stands for any type
  that could not be worked out. Both are *unresolved*.
"""
