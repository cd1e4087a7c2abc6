"""Generated from schema.txt by `make generate`. Do not edit."""

from __future__ import annotations

from reblend.languages.json.base_node import JsonSyntaxNode
from reblend.languages.json.language import JSON
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import Child
from reblend.syntax.red_lists import SeparatedSyntaxList, SyntaxList

Node = JsonSyntaxNode


class ValueSyntax(Node):
    __slots__ = ()


class DocumentSyntax(Node):
    __slots__ = ()
    __match_args__ = ("value", "end_of_file_token")
    value: Child[ValueSyntax] = Child(0)
    end_of_file_token: Child[SyntaxToken] = Child(1)


class PropertySyntax(Node):
    __slots__ = ()
    __match_args__ = ("name", "colon_token", "value")
    name: Child[SyntaxToken] = Child(0)
    colon_token: Child[SyntaxToken] = Child(1)
    value: Child[ValueSyntax] = Child(2)


class SkippedTokensTriviaSyntax(Node):
    __slots__ = ()
    __match_args__ = ("tokens",)
    tokens: Child[SyntaxList[SyntaxToken]] = Child(0)


class ArraySyntax(ValueSyntax):
    __slots__ = ()
    __match_args__ = ("open_bracket_token", "elements", "close_bracket_token")
    open_bracket_token: Child[SyntaxToken] = Child(0)
    elements: Child[SeparatedSyntaxList[ValueSyntax]] = Child(1)
    close_bracket_token: Child[SyntaxToken] = Child(2)


class LiteralSyntax(ValueSyntax):
    __slots__ = ()
    __match_args__ = ("token",)
    token: Child[SyntaxToken] = Child(0)


class ObjectSyntax(ValueSyntax):
    __slots__ = ()
    __match_args__ = ("open_brace_token", "properties", "close_brace_token")
    open_brace_token: Child[SyntaxToken] = Child(0)
    properties: Child[SeparatedSyntaxList[PropertySyntax]] = Child(1)
    close_brace_token: Child[SyntaxToken] = Child(2)


Node._register(JSON, globals())

__all__ = [
    "ArraySyntax",
    "DocumentSyntax",
    "LiteralSyntax",
    "ObjectSyntax",
    "PropertySyntax",
    "SkippedTokensTriviaSyntax",
    "ValueSyntax",
]
