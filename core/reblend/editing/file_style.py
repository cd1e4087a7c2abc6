"""The layout that a file's text shows: its line ending, its unit of indentation, and where it puts braces."""

from __future__ import annotations

import re
from functools import cached_property
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from reblend.editing.lines import LINE_END
from reblend.syntax.tree import SyntaxTree

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

DEFAULT_INDENT_UNIT = "    "
# These are compiled on first use, since most rewrites never need them.
_INDENT_AFTER_BRACKET = r"(?m)^([ \t]*)(?:[^\s/*][^\r\n]*)?[{\[][ \t]*[\r\n]+\1(\t| {1,8})[^\s#]"
_ANY_INDENT = r"(?m)^([ \t]*)[^\s/*][^\r\n]*[\r\n]+\1(\t|  |    )[^\s#]"
_SAME_LINE_BRACE = r"\) ?\{[ \t]*[\r\n]"
_NEXT_LINE_BRACE = r"\)[ \t]*\r?\n[ \t]*\{"


def indent_unit_in(text: str) -> str | None:
    """One level of indentation, or None if the text does not show it."""
    match = re.search(_INDENT_AFTER_BRACKET, text) or re.search(_ANY_INDENT, text)
    return match and match[2]


class FileStyle:
    """The style of one file's text. Each fact is worked out on first use, and is None if the text does not show it."""

    def __init__(self, text: str) -> None:
        self._text = text

    @cached_property
    def eol(self) -> str | None:
        match = LINE_END.search(self._text)
        return match and match[0]

    @cached_property
    def _indent_unit(self) -> str | None:
        return indent_unit_in(self._text)

    def indent_unit_after(self, indentation: str) -> str | None:
        """What to add to a line's indentation for one more level. Tabs follow tabs, and spaces follow spaces."""
        if indentation.startswith("\t"):
            return "\t"
        return DEFAULT_INDENT_UNIT if indentation and self._indent_unit == "\t" else self._indent_unit

    @cached_property
    def has_same_line_braces(self) -> bool:
        """Whether most opening braces end the line of their header, and do not start the next."""
        return len(re.findall(_SAME_LINE_BRACE, self._text)) > len(re.findall(_NEXT_LINE_BRACE, self._text))


_STYLES: WeakKeyDictionary[SyntaxTree | SyntaxNode, FileStyle] = WeakKeyDictionary()


def style_of(file: SyntaxTree | SyntaxNode) -> FileStyle:
    """The style of a tree, or of a node that is in no tree. It is kept for as long as that lives."""
    if file not in _STYLES:
        _STYLES[file] = FileStyle(file.text if isinstance(file, SyntaxTree) else file.full_text)
    return _STYLES[file]
