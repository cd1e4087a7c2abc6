"""Searches the declarations of the editor's folders and open files."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from itertools import islice

from lsprotocol import types
from pygls.uris import from_fs_path, to_fs_path

from reblend.projects.scopes import Options
from reblend.semantics.index.symbols import SymbolIndex
from reblend.syntax.tree import SyntaxTree
from reblend.workspace.workspace import Workspace
from reblend_cli.lsp.outline import SYMBOL_KINDS
from reblend_cli.lsp.positions import Positions

_MOST_RESULTS = 500


class WorkspaceSymbols:
    """Folders are read at the first search, and each later one catches up with the disk."""

    def __init__(self) -> None:
        self._workspace: Workspace | None = None
        self._opened_with: object = None
        self._index = SymbolIndex()
        self._trees: dict[str, SyntaxTree] = {}

    def _trees_on_disk(self, folder_uris: Iterable[str], options: Options) -> dict[str, SyntaxTree]:
        folders = sorted({path for path in map(to_fs_path, folder_uris) if path and os.path.isdir(path)})
        if self._workspace is None or self._opened_with != (folders, options.defines):
            self._workspace = Workspace.open(*folders, language="csharp", defines=options.defines)
            self._opened_with = (folders, options.defines)
        else:
            self._workspace.refresh()
        return {
            _canonical(from_fs_path(each.path) or ""): each.syntax_tree
            for each in self._workspace.current_solution.documents
        }

    def search(
        self,
        query: str,
        folder_uris: Iterable[str],
        open_trees: Mapping[str, SyntaxTree],
        options: Options,
        encoding: str,
    ) -> list[types.SymbolInformation]:
        trees = self._trees_on_disk(folder_uris, options) | {_canonical(uri): tree for uri, tree in open_trees.items()}
        for uri in self._trees.keys() - trees.keys():
            self._index.remove(uri)
        for uri, tree in trees.items():
            if tree is not self._trees.get(uri):
                self._index.add(tree, uri)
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
                location=types.Location(place.path, Positions(trees[place.path]._source, encoding).range(place.span)),
            )
            for symbol, place in islice(found, _MOST_RESULTS)
        ]


def _canonical(uri: str) -> str:
    """Editors differ in what they escape."""
    path = to_fs_path(uri)
    return (from_fs_path(path) if path else None) or uri
