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
_INDENT_AFTER_BRACKET = re.compile(r"^([ \t]*)(?:[^\s/*][^\r\n]*)?[{\[][ \t]*[\r\n]+\1(\t| {1,8})[^\s#]", re.MULTILINE)
_ANY_INDENT = re.compile(r"^([ \t]*)[^\s/*][^\r\n]*[\r\n]+\1(\t|  |    )[^\s#]", re.MULTILINE)
_SAME_LINE_BRACE = re.compile(r"\) ?\{[ \t]*[\r\n]")
_NEXT_LINE_BRACE = re.compile(r"\)[ \t]*\r?\n[ \t]*\{")


def indent_unit_in(text: str) -> str | None:
    """One level of indentation, or None if the text does not show it."""
    match = _INDENT_AFTER_BRACKET.search(text) or _ANY_INDENT.search(text)
    return match and match[2]


class FileStyle:
    """Each fact is worked out when it is first needed. One that the text does not show is None."""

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
        return len(_SAME_LINE_BRACE.findall(self._text)) > len(_NEXT_LINE_BRACE.findall(self._text))


_STYLES: WeakKeyDictionary[SyntaxTree | SyntaxNode, FileStyle] = WeakKeyDictionary()


def style_of(file: SyntaxTree | SyntaxNode) -> FileStyle:
    """The style of a tree, or of a node that is in no tree. It is kept for as long as that lives."""
    if file not in _STYLES:
        _STYLES[file] = FileStyle(file.text if isinstance(file, SyntaxTree) else file.full_text)
    return _STYLES[file]
