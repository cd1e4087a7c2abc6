"""Searches the declarations of the editor's folders and open files."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import islice

from lsprotocol import types
from pygls.uris import from_fs_path, to_fs_path

from reblend.semantics.index.symbols import SymbolIndex
from reblend.syntax.tree import SyntaxTree
from reblend.workspace.workspace import Workspace
from reblend_cli.lsp.file_projects import FileProjects
from reblend_cli.lsp.outline import SYMBOL_KINDS
from reblend_cli.lsp.positions import Positions

_MOST_RESULTS = 500


class WorkspaceSymbols:
    """Folders are read at the first search, and each later one catches up with the disk."""

    def __init__(self) -> None:
        self._workspace: Workspace | None = None
        self._projects: FileProjects | None = None
        self._index = SymbolIndex()
        self._trees: dict[str, SyntaxTree] = {}
        self._reread: dict[SyntaxTree, SyntaxTree] = {}

    def _trees_on_disk(self, projects: FileProjects) -> dict[str, SyntaxTree]:
        if self._workspace is None or self._projects is None or self._projects.folders != projects.folders:
            options = projects.options._replace(language="csharp")
            self._workspace = Workspace.open(*projects.folders, **options._asdict(), on_warning=projects.warn)
        else:
            self._workspace.refresh()
        known = self._reread if projects is self._projects else {}
        self._projects = projects
        self._reread = {
            tree: known.get(tree) or (projects.as_its_project_reads(tree) if _may_differ(tree) else tree)
            for tree in (document.syntax_tree for document in self._workspace.current_solution.documents)
        }
        return {_canonical(from_fs_path(tree.path or "") or ""): tree for tree in self._reread.values()}

    def search(
        self, query: str, projects: FileProjects, open_trees: Mapping[str, SyntaxTree], encoding: str
    ) -> list[types.SymbolInformation]:
        trees = self._trees_on_disk(projects) | {_canonical(uri): tree for uri, tree in open_trees.items()}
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


def _may_differ(tree: SyntaxTree) -> bool:
    """Whether the declarations could depend on the project's symbols or version."""
    return bool(tree.diagnostics) or re.search(r"#\s*if|\b(?:record|extension|union)\s*[\w(]", tree.text) is not None


def _canonical(uri: str) -> str:
    """Editors differ in what they escape."""
    path = to_fs_path(uri)
    return (from_fs_path(path) if path else None) or uri
