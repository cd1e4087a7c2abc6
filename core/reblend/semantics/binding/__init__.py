"""The binder: works out what names and expressions mean, with a module for each clause of the C# standard.

Every function takes the `Binder` as `b`. Start with state.py, which defines the terms, and then read statements.py and
expressions.py. These modules go by short names throughout:

    k     kinds of syntax nodes            sym   kinds and flags of symbols, and special types
    f     fields of syntax nodes           c     conversions

The binder reports no errors and never guesses. Where a missing or unknown type leaves a choice open, the result is
*uncertain*: the name stays unbound, and what it might mean is recorded as its *candidates*.
"""
