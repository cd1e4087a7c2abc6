"""`SymbolIndex`: the declarations of a changing set of files, for listing and searching.

An index keeps its files by path. When it is first asked after a change, it takes a snapshot, which is a compilation of
the files; projection.py shows that compilation's symbols. Listing them binds no body.
"""

from __future__ import annotations

import fnmatch
from collections.abc import Iterable, Iterator

from reblend.semantics.index.changes import SymbolChange, declaration_changes
from reblend.semantics.index.projection import IndexedFile, IndexSnapshot
from reblend.semantics.symbol import Symbol
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree


class SymbolIndex:
    """The declarations of a set of trees, which it tells apart by their paths. It is for one thread at a time."""

    def __init__(self, trees: Iterable[SyntaxTree] = ()) -> None:
        self._files: dict[str, IndexedFile] = {}
        self._snapshot: IndexSnapshot | None = None
        self._is_stale = True
        for number, tree in enumerate(trees):
            self.add(tree, tree.path or f"<tree {number}>")

    def add(self, tree: SyntaxTree, path: str | None = None) -> None:
        """Like `update`, but does not work out what changed, so a new file costs next to nothing."""
        path = self._path_of(tree, path)
        self._files[path] = IndexedFile(path, tree)
        self._is_stale = True

    def update(self, tree: SyntaxTree, path: str | None = None) -> list[SymbolChange]:
        """Takes a file's new tree. Only the members that it does not share with the old one are looked at."""
        old = self._files.get(self._path_of(tree, path))
        self.add(tree, path)
        return declaration_changes(None if old is None else old.tree, tree)

    def remove(self, path: str) -> list[SymbolChange]:
        """Takes a file out, and returns its declarations as removed. Raises KeyError if the index has no such file."""
        self._is_stale = True
        return declaration_changes(self._files.pop(path).tree, None)

    @staticmethod
    def _path_of(tree: SyntaxTree, path: str | None) -> str:
        return path or tree.path or "<tree 0>"

    @property
    def global_namespace(self) -> Symbol:
        """The root of all that the indexed files declare."""
        return self._current().global_namespace

    def _current(self) -> IndexSnapshot:
        if self._snapshot is None or self._is_stale:
            self._snapshot, self._is_stale = IndexSnapshot(self._files, self._snapshot), False
        return self._snapshot

    def __getstate__(self) -> dict[str, object]:
        return {"_files": {path: IndexedFile(path, file.tree) for path, file in self._files.items()}}

    def __setstate__(self, state: dict[str, dict[str, IndexedFile]]) -> None:
        self._files = {path: IndexedFile(path, file.tree) for path, file in state["_files"].items()}
        self._snapshot, self._is_stale = None, True

    def get_type_by_metadata_name(self, name: str) -> Symbol | None:
        """The type with a name such as "System.Collections.Generic.List`1" or "Outer+Inner", or None."""
        outermost, *nested = name.split("+")
        *namespaces, outermost = outermost.split(".")
        symbol: Symbol | None = self.global_namespace
        for number, part in enumerate([*namespaces, outermost, *nested]):
            candidates = [] if symbol is None else symbol.members
            wanted = (s for s in candidates if s.metadata_name == part and (s.is_type or number < len(namespaces)))
            symbol = next((s for s in wanted if (s.kind == "namespace") == (number < len(namespaces))), None)
        return symbol

    def get_declared_symbol(self, node: SyntaxNode) -> Symbol | None:
        """The symbol that a declaration node of an indexed tree declares. For a field, pass its variable."""
        symbol = self._current().global_namespace
        for step in reversed(list(node.ancestors_and_self())):
            # One node may lead several levels down, as `namespace A.B` does.
            while inner := next((each for each in symbol._written_members() if each._is_declared_by(step)), None):
                symbol = inner
        return symbol if symbol._is_declared_by(node) else None

    def search(self, pattern: str = "") -> Iterator[Symbol]:
        """The symbols whose name holds the text, in any case. A pattern with `*` or `?` must match the whole name.

        If the pattern has a dot, a plus or a backtick, qualified and metadata names count too.
        """
        if not pattern:
            yield from self.global_namespace.descendants()
            return
        pattern = pattern.lower()
        is_glob, is_qualified = (any(mark in pattern for mark in marks) for marks in ("*?", ".+`"))
        for symbol in self.global_namespace.descendants():
            names = (symbol.qualified_name, symbol.full_metadata_name) if is_qualified else (symbol.name,)
            if any(
                fnmatch.fnmatchcase(name.lower(), pattern) if is_glob else pattern in name.lower() for name in names
            ):
                yield symbol


def __getattr__(name: str) -> object:
    """Pickles of the first release look for classes here that have since gone."""
    if name in ("_File", "_Part", "_Version", "IndexedSymbol"):
        from reblend.semantics.index.released_pickles import STAND_INS

        return STAND_INS[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
