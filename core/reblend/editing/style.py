"""What new text takes over from its place: the line ending, the indentation and the style of braces."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from reblend.editing.file_style import DEFAULT_INDENT_UNIT, FileStyle, style_of
from reblend.editing.gaps import nonempty_edge_token
from reblend.editing.lines import (
    LINE_END,
    LINE_ENDS,
    last_line_indentation,
    leading_whitespace,
)
from reblend.green.edges import full_text_of
from reblend.green.elements import Token
from reblend.syntax import navigation
from reblend.syntax.elements import SyntaxToken

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

Result = TypeVar("Result", bound="SyntaxNode | SyntaxToken")

_SHORT_FILE = 200
_NEAREST_ANCESTORS = 30  # In levels of the tree.
_LONGEST_LINE = 500  # In tokens. What starts further back has no indentation worth following.


def original_of(element: Any) -> Any:
    """The element that this one is an edited version of, or else itself."""
    source = element._made_from
    return source if hasattr(source, "_green") else element


def marked_as_version_of(result: Result, old: SyntaxNode | SyntaxToken) -> Result:
    """Records where a result came from. A file's root lets go of the old tree, if it can show the style itself."""
    if old._green.kind != old._base_class._language.root_kind or result._green.width < _SHORT_FILE:
        result._made_from = original_of(old)
    return result


def parent_or_original(element: Any) -> Any:
    """The parent, or for the result of an edit, the element whose place it will take."""
    if element._parent is not None:
        return element._parent
    source = original_of(element)
    return None if source is element else source


def root_of(element: Any) -> Any:
    while (up := parent_or_original(element)) is not None:
        element = up
    return element


def _previous_token(element: Any) -> SyntaxToken | None:
    while (token := navigation.neighbour_token(element, True, False)) is None:
        while element._parent is not None:
            element = element._parent
        if (element := parent_or_original(element)) is None:
            return None
    return token


def follows_line_break(element: SyntaxNode | SyntaxToken) -> bool:
    previous = _previous_token(element)
    return previous is None or previous._green.full_text.endswith(LINE_ENDS)


def own_indentation(token: Token, follows_break: bool) -> str | None:
    """The indentation of a token that starts a line."""
    leading = token.full_text[: token.lead]
    indentation = last_line_indentation(leading)
    return leading_whitespace(leading) if indentation is None and follows_break else indentation


def line_indentation(element: SyntaxNode | SyntaxToken) -> str:
    """That of the line on which the element's text starts."""
    for _ in range(_LONGEST_LINE):
        token, previous = nonempty_edge_token(element._green, False), _previous_token(element)
        follows_break = previous is None or previous._green.full_text.endswith(LINE_ENDS)
        found = token and own_indentation(token, follows_break)
        if found is not None or previous is None:
            return found or ""
        element = previous
    return ""


class LocalStyle:
    """The surroundings of a node or token. Each fact is worked out when it is first needed."""

    def __init__(self, element: SyntaxNode | SyntaxToken) -> None:
        self.element = element

    @cached_property
    def root(self) -> Any:
        return root_of(self.element)

    @cached_property
    def _file_style(self) -> FileStyle:
        if isinstance(self.root, SyntaxToken):
            return FileStyle(self.root.full_text)
        return style_of(self.root.syntax_tree or self.root)

    @cached_property
    def indentation(self) -> str:
        return line_indentation(self.element)

    @cached_property
    def known_eol(self) -> str | None:
        """The nearest line break, since a file may have both kinds."""
        element: Any = self.element
        for _ in range(_NEAREST_ANCESTORS):
            last = nonempty_edge_token(element._green, True)
            if last is not None and (match := LINE_END.search(last.full_text, last.width - last.trail)):
                return match[0]
            if (element := parent_or_original(element)) is None:
                break
        return self._file_style.eol

    @property
    def eol(self) -> str:
        return self.known_eol or "\n"

    @cached_property
    def known_indent_unit(self) -> str | None:
        return self._file_style.indent_unit_after(self.indentation)

    @property
    def indent_unit(self) -> str:
        return self.known_indent_unit or DEFAULT_INDENT_UNIT

    @property
    def has_same_line_braces(self) -> bool:
        """Whether an opening brace ends the line of its header, and does not start the next."""
        return self._file_style.has_same_line_braces

    @cached_property
    def is_one_line(self) -> bool:
        """Whether the nearest braces around this place are on one line."""
        element: Any = self.element
        while element is not None:
            slots = [element._green.slot(slot) for slot in range(element._green.slot_count())]
            for index, child in enumerate(slots):
                if isinstance(child, Token) and child.text() == "{":
                    if child.full_text.endswith(LINE_ENDS):
                        return False
                    inside = "".join([full_text_of(each) for each in slots[index + 1 :] if each is not None])
                    return LINE_END.search(inside.rstrip()) is None
            element = parent_or_original(element)
        return False
