"""Generated from schema.txt by `make generate`. Do not edit."""

from __future__ import annotations

from reblend.languages.razor.base_node import RazorSyntaxNode
from reblend.languages.razor.language import RAZOR
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import Child
from reblend.syntax.red_lists import SeparatedSyntaxList, SyntaxList

Node = RazorSyntaxNode


class RazorContentSyntax(Node):
    __slots__ = ()


class MarkupAttributeValueSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_quote_token", "content", "close_quote_token")
    open_quote_token: Child[SyntaxToken | None] = Child(0)
    content: Child[SyntaxList[RazorContentSyntax]] = Child(1)
    close_quote_token: Child[SyntaxToken | None] = Child(2)


class MarkupStartTagSyntax(Node):
    __slots__ = ()
    __match_args__ = ("open_token", "name", "attributes", "close_token")
    open_token: Child[SyntaxToken] = Child(0)
    name: Child[SyntaxToken] = Child(1)
    attributes: Child[SyntaxList[RazorContentSyntax]] = Child(2)
    close_token: Child[SyntaxToken] = Child(3)


class RazorDocumentSyntax(Node):
    __slots__ = ()
    __match_args__ = ("content", "end_of_file_token")
    content: Child[SyntaxList[RazorContentSyntax]] = Child(0)
    end_of_file_token: Child[SyntaxToken] = Child(1)


class SkippedTokensTriviaSyntax(Node):
    __slots__ = ()
    __match_args__ = ("tokens",)
    tokens: Child[SyntaxList[SyntaxToken]] = Child(0)


class CodeBlockSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("open_token", "statements", "close_token")
    open_token: Child[SyntaxToken] = Child(0)
    statements: Child[SyntaxList[RazorContentSyntax]] = Child(1)
    close_token: Child[SyntaxToken] = Child(2)


class CodeGroupSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("open_token", "code", "close_token")
    open_token: Child[SyntaxToken] = Child(0)
    code: Child[SyntaxList[RazorContentSyntax]] = Child(1)
    close_token: Child[SyntaxToken] = Child(2)


class CodeStatementSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("code", "end_token")
    code: Child[SyntaxList[RazorContentSyntax]] = Child(0)
    end_token: Child[SyntaxToken | None] = Child(1)


class CodeTextSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("token",)
    token: Child[SyntaxToken] = Child(0)


class MarkupAttributeSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("name", "equals_token", "value")
    name: Child[SyntaxToken] = Child(0)
    equals_token: Child[SyntaxToken | None] = Child(1)
    value: Child[MarkupAttributeValueSyntax | None] = Child(2)


class MarkupBracesSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("open_token", "content", "close_token")
    open_token: Child[SyntaxToken] = Child(0)
    content: Child[SyntaxList[RazorContentSyntax]] = Child(1)
    close_token: Child[SyntaxToken | None] = Child(2)


class MarkupDeclarationSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("open_token", "content", "close_token")
    open_token: Child[SyntaxToken] = Child(0)
    content: Child[SyntaxList[RazorContentSyntax]] = Child(1)
    close_token: Child[SyntaxToken | None] = Child(2)


class MarkupElementSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("start_tag", "content", "end_tag")
    start_tag: Child[MarkupStartTagSyntax] = Child(0)
    content: Child[SyntaxList[RazorContentSyntax]] = Child(1)
    end_tag: Child[MarkupEndTagSyntax | None] = Child(2)


class MarkupEndTagSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("open_token", "name", "attributes", "close_token")
    open_token: Child[SyntaxToken] = Child(0)
    name: Child[SyntaxToken] = Child(1)
    attributes: Child[SyntaxList[RazorContentSyntax]] = Child(2)
    close_token: Child[SyntaxToken] = Child(3)


class MarkupLineSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("open_token", "content", "end_of_line_token")
    open_token: Child[SyntaxToken] = Child(0)
    content: Child[SyntaxList[RazorContentSyntax]] = Child(1)
    end_of_line_token: Child[SyntaxToken | None] = Child(2)


class MarkupTextSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("token",)
    token: Child[SyntaxToken] = Child(0)


class RazorCodeBlockSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "open_token", "statements", "close_token")
    at_token: Child[SyntaxToken] = Child(0)
    open_token: Child[SyntaxToken] = Child(1)
    statements: Child[SyntaxList[RazorContentSyntax]] = Child(2)
    close_token: Child[SyntaxToken] = Child(3)


class RazorCommentSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("open_token", "content", "close_token")
    open_token: Child[SyntaxToken] = Child(0)
    content: Child[SyntaxList[MarkupTextSyntax]] = Child(1)
    close_token: Child[SyntaxToken] = Child(2)


class RazorControlFlowSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "statements")
    at_token: Child[SyntaxToken] = Child(0)
    statements: Child[SyntaxList[RazorContentSyntax]] = Child(1)


class RazorDirectiveSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "keyword", "arguments", "semicolon_token", "rest_token")
    at_token: Child[SyntaxToken] = Child(0)
    keyword: Child[SyntaxToken] = Child(1)
    arguments: Child[SyntaxList[SyntaxToken]] = Child(2)
    semicolon_token: Child[SyntaxToken | None] = Child(3)
    rest_token: Child[SyntaxToken | None] = Child(4)


class RazorEscapeSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "token")
    at_token: Child[SyntaxToken] = Child(0)
    token: Child[SyntaxToken] = Child(1)


class RazorExplicitExpressionSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "open_token", "code", "close_token")
    at_token: Child[SyntaxToken] = Child(0)
    open_token: Child[SyntaxToken] = Child(1)
    code: Child[SyntaxList[RazorContentSyntax]] = Child(2)
    close_token: Child[SyntaxToken] = Child(3)


class RazorImplicitExpressionSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "code")
    at_token: Child[SyntaxToken] = Child(0)
    code: Child[SyntaxList[RazorContentSyntax]] = Child(1)


class RazorMembersSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "keyword", "open_token", "statements", "close_token")
    at_token: Child[SyntaxToken] = Child(0)
    keyword: Child[SyntaxToken] = Child(1)
    open_token: Child[SyntaxToken] = Child(2)
    statements: Child[SyntaxList[RazorContentSyntax]] = Child(3)
    close_token: Child[SyntaxToken] = Child(4)


class RazorSectionSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "keyword", "name", "open_token", "content", "close_token")
    at_token: Child[SyntaxToken] = Child(0)
    keyword: Child[SyntaxToken] = Child(1)
    name: Child[SyntaxToken] = Child(2)
    open_token: Child[SyntaxToken] = Child(3)
    content: Child[SyntaxList[RazorContentSyntax]] = Child(4)
    close_token: Child[SyntaxToken] = Child(5)


class RazorTemplateSyntax(RazorContentSyntax):
    __slots__ = ()
    __match_args__ = ("at_token", "markup")
    at_token: Child[SyntaxToken | None] = Child(0)
    markup: Child[RazorContentSyntax] = Child(1)


Node._register(RAZOR, globals())

__all__ = [
    "CodeBlockSyntax",
    "CodeGroupSyntax",
    "CodeStatementSyntax",
    "CodeTextSyntax",
    "MarkupAttributeSyntax",
    "MarkupAttributeValueSyntax",
    "MarkupBracesSyntax",
    "MarkupDeclarationSyntax",
    "MarkupElementSyntax",
    "MarkupEndTagSyntax",
    "MarkupLineSyntax",
    "MarkupStartTagSyntax",
    "MarkupTextSyntax",
    "RazorCodeBlockSyntax",
    "RazorCommentSyntax",
    "RazorContentSyntax",
    "RazorControlFlowSyntax",
    "RazorDirectiveSyntax",
    "RazorDocumentSyntax",
    "RazorEscapeSyntax",
    "RazorExplicitExpressionSyntax",
    "RazorImplicitExpressionSyntax",
    "RazorMembersSyntax",
    "RazorSectionSyntax",
    "RazorTemplateSyntax",
    "SkippedTokensTriviaSyntax",
]
