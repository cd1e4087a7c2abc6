# compiled
"""The scopes inside one declaration (C# standard 7.7). Those around it are in contexts.py."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.semantics.binding.contexts import LookupContext
from reblend.semantics.symbols.model import InternalSymbol

# What a scope belongs to.
BLOCK: Final = 0  # Or a statement, or the member itself.
NESTED_FUNCTION: Final = 1  # The parameters of a lambda or a local function.
QUERY_CLAUSE: Final = 2  # The range variables, in the lambda that a clause stands for.
SWITCH_SECTION: Final = (
    3  # Its statements. What they declare belongs to the whole switch block, two scopes further out.
)


@final
class LocalScope:
    """The locals, parameters, labels, local functions and type parameters that one block or function declares."""

    def __init__(self, outer: LocalScope | None, kind: i32 = BLOCK) -> None:
        self.outer = outer
        self.kind = kind
        self.names: dict[str, InternalSymbol] | None = None

    def add(self, name: str, symbol: InternalSymbol) -> None:
        names = self.names
        if names is None:
            names = self.names = {}
        names[name] = symbol

    def with_enclosing(self) -> list[LocalScope]:
        """This scope and those around it, from the inside out."""
        found = [self]
        while (outer := found[-1].outer) is not None:
            found.append(outer)
        return found

    def declaration_space(self) -> LocalScope:
        """The scope that its names really belong to."""
        return self.with_enclosing()[2] if self.kind == SWITCH_SECTION else self


@final
class ScopeEntry:
    """A name that was added to a scope. `offset` is that of its identifier, or -1 if the declaration has none for it.

    `is_plain` is false for an identifier that is written with `@`.
    """

    def __init__(self, scope: LocalScope, name: str, symbol: InternalSymbol, offset: int, is_plain: bool) -> None:
        self.scope = scope
        self.name = name
        self.symbol = symbol
        self.offset = offset
        self.is_plain = is_plain


@final
class ScopeLog:
    """Each name that was declared in a declaration's scopes, and each simple name that an expression looked up."""

    def __init__(self) -> None:
        self.context: LookupContext | None = None
        self.declared: list[ScopeEntry] = []
        self.used: list[tuple[LocalScope, str, int]] = []  # With its offset.
