"""What all JSON nodes have in common."""

from __future__ import annotations

import json

from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode


class JsonSyntaxNode(SyntaxNode):
    __slots__ = ()

    @staticmethod
    def _value_of(token: SyntaxToken) -> object:
        try:
            return json.loads(token.text, strict=False)
        except ValueError:
            return token.text
