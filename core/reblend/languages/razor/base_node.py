"""What all Razor nodes have in common."""

from __future__ import annotations

from typing import cast

from reblend.editing import replacement
from reblend.syntax.edit_methods import Editor
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode


class RazorSyntaxNode(SyntaxNode):
    """The base class of all Razor nodes."""

    __slots__ = ()
    _editor = cast(Editor, replacement)

    @staticmethod
    def _value_of(token: SyntaxToken) -> object:
        return token.text
