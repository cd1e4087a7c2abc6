# compiled
"""The least white space that two C# tokens need between them."""

from __future__ import annotations

from typing import Final

from reblend.green.elements import NO_KIND, Token
from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.lexer import CSharpLexer
from reblend.languages.csharp.lexing.preprocessor import DirectiveState
from reblend.languages.csharp.lexing.trivia import trivia_at
from reblend.parsing.parser import ends_line

# Inside a string or XML, any space would become part of the text.
_BEFORE_TEXT: Final = KindSet(
    k.INTERPOLATED_STRING_START_TOKEN,
    k.INTERPOLATED_VERBATIM_STRING_START_TOKEN,
    k.INTERPOLATED_SINGLE_LINE_RAW_STRING_START_TOKEN,
    k.INTERPOLATED_MULTI_LINE_RAW_STRING_START_TOKEN,
)
_TEXT: Final = KindSet(
    k.INTERPOLATED_STRING_TEXT_TOKEN,
    k.DOUBLE_QUOTE_TOKEN,
    k.SINGLE_QUOTE_TOKEN,
    *range(k.SLASH_GREATER_THAN_TOKEN, k.XML_PROCESSING_INSTRUCTION_END_TOKEN + 1),
    *range(k.XML_ENTITY_LITERAL_TOKEN, k.XML_TEXT_LITERAL_NEW_LINE_TOKEN + 1),
)
_AFTER_TEXT: Final = KindSet(
    k.INTERPOLATED_STRING_END_TOKEN, k.INTERPOLATED_RAW_STRING_END_TOKEN, k.END_OF_DIRECTIVE_TOKEN
)


def separator(left: Token, right: Token) -> str:
    """The space or line break, if any, that two tokens need in order to be lexed as they are."""
    if _BEFORE_TEXT.has(left.kind) or _TEXT.has(left.kind) or _TEXT.has(right.kind) or _AFTER_TEXT.has(right.kind):
        return ""
    if not ends_line(left) and (_ends_in_line_comment(left) or _needs_own_line(right)):
        starts_with_break = right.full_text[:1] in ("\n", "\r") and right.lead > 0
        return "" if starts_with_break or right.width == 0 else "\n"
    if left.trail > 0 or left.width == 0 or (right.lead > 0 and right.full_text[0] != "/"):
        return ""
    return " " if would_fuse(left, right.full_text[:16]) else ""


def would_fuse(left: Token, following: str) -> bool:
    """Whether the token would be lexed differently if the text `following` came right after it."""
    if _AFTER_TEXT.has(left.kind):
        return following.startswith('"')
    # The lexer never joins `>`, so a shift operator is judged by its last character.
    text = left.text()[-1:] if left.text().startswith(">>") else left.text()
    lexer = CSharpLexer(DirectiveState((), ()), False)
    lexer.open(text + following, 0)
    first = lexer.next_token()
    return first.lead > 0 or first.text_width() > len(text) or (text == ".." and following.startswith("."))


def _ends_in_line_comment(token: Token) -> bool:
    if token.trail == 0:
        return False
    last = token.trailing()[-1]
    kind, end = last.kind, 0
    while last.kind == NO_KIND and end < len(last.text):
        kind, end = trivia_at(last.text, end)
    return kind in (k.SINGLE_LINE_COMMENT_TRIVIA, k.SINGLE_LINE_DOCUMENTATION_COMMENT_TRIVIA)


def _needs_own_line(token: Token) -> bool:
    return token.full_text[: token.lead].lstrip(" \t").startswith("#")
