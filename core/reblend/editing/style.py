"""The style that new text takes over from the code around it: line ending, indentation and braces."""

from __future__ import annotations

from functools import cached_property

from reblend.editing.file_style import DEFAULT_INDENT_UNIT, FileStyle, style_of
from reblend.editing.gaps import nonempty_edge_token
from reblend.editing.lines import LINE_END, LINE_ENDS, last_line_indentation, leading_whitespace
from reblend.editing.versions import NodeOrToken, parent_or_original, root_of
from reblend.green.edges import full_text_of
from reblend.green.elements import Token
from reblend.syntax import navigation
from reblend.syntax.elements import SyntaxToken

_NEAREST_ANCESTORS = 30  # In levels of the tree.
_LONGEST_LINE = 500  # In tokens. What starts further back has no indentation worth following.


def _previous_token(element: NodeOrToken) -> SyntaxToken | None:
    """The token before an element. Before the result of an edit comes the token before its original."""
    while (token := navigation.neighbour_token(element, True, False)) is None:
        while element._parent is not None:
            element = element._parent
        if (original := parent_or_original(element)) is None:
            return None
        element = original
    return token


def follows_line_break(element: NodeOrToken) -> bool:
    previous = _previous_token(element)
    return previous is None or previous._green.full_text.endswith(LINE_ENDS)


def own_indentation(token: Token, follows_break: bool) -> str | None:
    """The indentation of a token, or None if it does not start a line.

    `follows_break` is whether the token before it ends one.
    """
    leading = token.full_text[: token.lead]
    indentation = last_line_indentation(leading)
    return leading_whitespace(leading) if indentation is None and follows_break else indentation


def line_indentation(element: NodeOrToken) -> str:
    """The indentation of the line on which the element's text starts."""
    for _ in range(_LONGEST_LINE):
        token, previous = nonempty_edge_token(element._green, False), _previous_token(element)
        follows_break = previous is None or previous._green.full_text.endswith(LINE_ENDS)
        found = token and own_indentation(token, follows_break)
        if found is not None or previous is None:
            return found or ""
        element = previous
    return ""


class LocalStyle:
    """The style at a node or token. Each fact is worked out when it is first needed.

    A `known_` fact is None if the file does not show it, and its plain counterpart then has a default.
    """

    def __init__(self, element: NodeOrToken) -> None:
        self.element = element

    @cached_property
    def root(self) -> NodeOrToken:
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
        element: NodeOrToken | None = self.element
        for _ in range(_NEAREST_ANCESTORS):
            if element is None:
                break
            last = nonempty_edge_token(element._green, True)
            if last is not None and (match := LINE_END.search(last.full_text, last.width - last.trail)):
                return match[0]
            element = parent_or_original(element)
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
        element: NodeOrToken | None = self.element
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
