"""Searches the namespaces, types and members that files declare. It needs no references, and binds nothing."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from reblend.semantics.index.declarations import SYMBOL_KINDS as SYMBOL_KINDS
from reblend.semantics.index.symbols import SymbolIndex
from reblend.semantics.symbol import Location, Symbol
from reblend.syntax.tree import SyntaxTree


def first_location(symbol: Symbol) -> Location:
    """`symbol.locations[0]`, without working out the others, of which a namespace has many."""
    return symbol._first_location()


class DeclarationSearch:
    """Searches the declarations of changing files.

    Each search indexes only the trees that differ from the last one's.
    """

    def __init__(self) -> None:
        self._index = SymbolIndex()
        self._trees: Mapping[str, SyntaxTree] = {}

    def search(self, trees: Mapping[str, SyntaxTree], query: str) -> Iterator[tuple[Symbol, SyntaxTree, Location]]:
        """Each declaration of each symbol that matches, but only the first of a namespace. `trees` go by any key."""
        for key in self._trees.keys() - trees.keys():
            self._index.remove(key)
        for key, tree in trees.items():
            if tree is not self._trees.get(key):
                self._index.add(tree, key)
        self._trees = trees
        for symbol in self._index.search(query):
            for place in symbol.locations[: 1 if symbol.kind == "namespace" else None]:
                yield symbol, trees[place.path], place
