"""What all JSON nodes have in common."""

from __future__ import annotations

import json
from typing import cast

from reblend.editing import replacement
from reblend.syntax.edit_methods import Editor
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode


class JsonSyntaxNode(SyntaxNode):
    """The base class of all JSON nodes."""

    __slots__ = ()
    _editor = cast(Editor, replacement)

    @staticmethod
    def _value_of(token: SyntaxToken) -> object:
        try:
            return json.loads(token.text, strict=False)
        except ValueError:
            return token.text
