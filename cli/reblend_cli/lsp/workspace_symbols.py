"""Searches the declarations of the editor's solution and open files."""

from __future__ import annotations

from itertools import islice

from lsprotocol import types

from reblend.semantics.index.symbols import SymbolIndex
from reblend.syntax.tree import SyntaxTree
from reblend_cli.lsp.outline import SYMBOL_KINDS
from reblend_cli.lsp.solution import Snapshot

_MOST_RESULTS = 500


class WorkspaceSymbols:
    """Each search indexes only the files that differ from the last one's."""

    def __init__(self) -> None:
        self._index = SymbolIndex()
        self._trees: dict[str, SyntaxTree] = {}

    def search(self, snapshot: Snapshot, query: str) -> list[types.SymbolInformation]:
        in_solution = [document.syntax_tree for document in snapshot.solution.documents]
        trees = {each.path or "": each for each in reversed(in_solution)}
        trees |= {tree.path or uri: tree for uri, tree in snapshot.opened.trees.items()}
        for key in self._trees.keys() - trees.keys():
            self._index.remove(key)
        for key, tree in trees.items():
            if tree is not self._trees.get(key):
                self._index.add(tree, key)
        self._trees = trees
        found = (
            (symbol, place)
            for symbol in self._index.search(query)
            for place in symbol.locations[: 1 if symbol.kind == "namespace" else None]
        )
        return [
            types.SymbolInformation(
                name=symbol.name,
                kind=SYMBOL_KINDS[symbol.kind],
                container_name=symbol.container.qualified_name if symbol.container else None,
                location=snapshot.location(trees[place.path], place.span),
            )
            for symbol, place in islice(found, _MOST_RESULTS)
        ]
