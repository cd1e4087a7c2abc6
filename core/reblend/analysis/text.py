"""A tree's text by lines."""

from __future__ import annotations

from typing import TYPE_CHECKING

from reblend.syntax.tree import SyntaxTree
from reblend.text import decoding
from reblend.text.source import SourceText as SourceText

if TYPE_CHECKING:
    from reblend.editing.writing import FileEdit


def source_of(tree: SyntaxTree) -> SourceText:
    """The text with its index of lines. Unlike `tree.text`, using it costs nothing in proportion to the file."""
    return tree._source


def text_after(old: SyntaxTree, edit: FileEdit) -> str:
    """The text that an edit gives the file that `old` was read from."""
    return decoding.decode(edit.data, None if old.bom else old.encoding).text
