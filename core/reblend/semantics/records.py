"""Formats the output of `reblend names`: a line for each name in a file, with what it means."""

from __future__ import annotations

import re
from collections.abc import Callable
from json.encoder import encode_basestring, encode_basestring_ascii
from typing import NamedTuple

from reblend.green.elements import Green
from reblend.semantics.compilation import Compilation
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.source.listing import MappedFile, NameListing
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")


class FileRecords(NamedTuple):
    """One file's lines, how many names it has, and how many of those were bound."""

    text: str
    names: int
    bound: int


class Records:
    """Gives JSON lines, or with `escape` lines for people. It caches no bound body, which keeps memory low."""

    def __init__(
        self, compilation: Compilation, escape: Callable[[str], str] | None = None, project: str | None = None
    ) -> None:
        self._quote_path = quote_path = escape or encode_basestring_ascii

        def file_of(root: DeclarationNode) -> tuple[Green, str] | None:
            tree = compilation._tree_of(root)
            if tree is None:
                return None
            return tree._green, quote_path(tree.path or "") if type(tree) is SyntaxTree else ""

        def source_of(root: DeclarationNode, offset: int) -> tuple[str, int]:
            tree = compilation._tree_of(root)
            assert tree is not None
            source, span = tree._shown_at(TextSpan(offset, offset + 1))
            return quote_path(source.path or ""), span.start

        self.compilation = compilation
        with BINDING_LOCK:
            self._listing = NameListing(
                compilation._source, file_of, escape or encode_basestring, escape is None, project, source_of
            )

    def of(self, tree: SyntaxTree) -> FileRecords:
        """Binds one of the compilation's trees, and returns its lines."""
        return self._listed(tree, tree, None)

    def of_generated(
        self, tree: SyntaxTree, source: SyntaxTree, place_of: Callable[[int, int], tuple[int, str] | None]
    ) -> FileRecords:
        """The names of a generated tree, as those of its source. `place_of` is as in `MappedFile`."""
        return self._listed(tree, source, MappedFile(self._quote_path(source.path or ""), place_of))

    def _listed(self, tree: SyntaxTree, source: SyntaxTree, mapped: MappedFile | None) -> FileRecords:
        line_starts = [0, *[match.end() for match in _LINE_BREAK.finditer(source.text)], len(source.text) + 1]
        with BINDING_LOCK:
            listing = self._listing
            listing.name_count = listing.bound_count = 0
            text = listing.lines_of(self.compilation._declaration_tree_of(tree), line_starts, mapped)
            return FileRecords(text, listing.name_count, listing.bound_count)
