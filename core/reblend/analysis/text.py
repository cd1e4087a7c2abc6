"""A tree's text by lines."""

from __future__ import annotations

from reblend.syntax.tree import SyntaxTree
from reblend.text.source import SourceText as SourceText


def source_of(tree: SyntaxTree) -> SourceText:
    """The text with its index of lines. Unlike `tree.text`, using it costs nothing in proportion to the file."""
    return tree._source
