"""The editor's solution at the moment of one request, with its places spelt as the protocol has them."""

from __future__ import annotations

from collections.abc import Mapping

from lsprotocol import types

from reblend import SyntaxTree
from reblend.analysis.editor import EditorSnapshot
from reblend_cli.lsp import uris
from reblend_cli.lsp.positions import Positions


class Snapshot:
    """What one request is answered from.

    Open files go by their URI. `versions` are the numbers that the editor gave their texts.
    """

    def __init__(self, editor: EditorSnapshot, versions: Mapping[str, int], encoding: str) -> None:
        self.editor = editor
        self.versions = versions
        self._encoding = encoding

    def uri_of(self, tree: SyntaxTree) -> str:
        """The URI by which the editor opened a tree's file, or else that of its path."""
        return self.editor.key_of(tree) or uris.uri_of(tree.path or "")

    def positions(self, tree: SyntaxTree) -> Positions:
        """The converter between offsets and the protocol's positions in a tree."""
        return Positions(tree, self._encoding)

    def location(self, tree: SyntaxTree, span: tuple[int, int]) -> types.Location:
        """The protocol's location for a span of a tree."""
        return types.Location(self.uri_of(tree), self.positions(tree).range(span))
