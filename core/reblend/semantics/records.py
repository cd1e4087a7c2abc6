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
from reblend.semantics.source.listing import NameListing
from reblend.syntax.tree import SyntaxTree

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
        def file_of(root: DeclarationNode) -> tuple[Green, str] | None:
            tree = compilation._tree_of(root)
            return None if tree is None else (tree._green, (escape or encode_basestring_ascii)(tree.path or ""))

        self.compilation = compilation
        with BINDING_LOCK:
            self._listing = NameListing(
                compilation._source, file_of, escape or encode_basestring, escape is None, project
            )

    def of(self, tree: SyntaxTree) -> FileRecords:
        line_starts = [0, *[match.end() for match in _LINE_BREAK.finditer(tree.text)], len(tree.text) + 1]
        with BINDING_LOCK:
            listing = self._listing
            listing.name_count = listing.bound_count = 0
            text = listing.lines_of(self.compilation._declaration_tree_of(tree), line_starts)
            return FileRecords(text, listing.name_count, listing.bound_count)
