"""What all C# nodes have in common."""

from __future__ import annotations

from typing import cast

from reblend.editing import replacement
from reblend.green.elements import Green
from reblend.green.schema import Field
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.values import interpolated_text_value, token_value
from reblend.syntax.edit_methods import Editor
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode


class CSharpSyntaxNode(SyntaxNode):
    """The base class of all C# nodes."""

    __slots__ = ()
    _editor = cast(Editor, replacement)

    @staticmethod
    def _value_of(token: SyntaxToken) -> object:
        string = None
        if token._green.kind == k.INTERPOLATED_STRING_TEXT_TOKEN and token.parent:
            string = next(token.parent.ancestors("InterpolatedStringExpression"), None)
        if string is None:
            return token_value(token._green)
        opening, closing = string.child_tokens()
        return interpolated_text_value(token.text, opening.text, closing.text, token.span.start == opening.span.end)

    @staticmethod
    def _is_body(field: Field) -> bool:
        return field.name == "body" and field.type == "Block"

    @staticmethod
    def _takes_any_text(field: Field) -> bool:
        return field.type == "InterpolatedStringTextToken"

    @classmethod
    def _calls_for(cls, field: str, filled: dict[str, Green]) -> bool:
        if field in ("open_paren_token", "close_paren_token"):
            return filled["expression"].kind != k.TUPLE_EXPRESSION  # A switch shares a tuple's parentheses.
        if field in ("open_brace_token", "close_brace_token"):
            return "semicolon_token" not in filled or "members" in filled
        if field != "semicolon_token" or any(entry.name == "members" for entry in cls._fields):
            return False
        if "body" in filled or "accessor_list" in filled:
            return "expression_body" in filled or ("initializer" in filled and "accessor_list" in filled)
        return True
