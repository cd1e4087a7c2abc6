# compiled
"""Ordinary trivia: white space, line breaks and comments, which mean the same wherever they stand."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.elements import NO_KIND, Token
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.characters import (
    AT,
    SLASH,
    STAR,
    char_at,
    is_line_break,
    is_space,
    line_break_end,
    line_end,
    spaces_end,
)
from reblend.text.rope import find_rare


def starts_line_doc_comment(text: str, index: i32) -> bool:
    return (
        char_at(text, index) == SLASH
        and char_at(text, index + 1) == SLASH
        and char_at(text, index + 2) == SLASH
        and char_at(text, index + 3) != SLASH
    )


def starts_block_doc_comment(text: str, index: i32) -> bool:
    """Asked only where a comment starts."""
    following = char_at(text, index + 3)
    return char_at(text, index + 1) == STAR and char_at(text, index + 2) == STAR and following not in (STAR, SLASH)


def block_comment_end(text: str, index: i32) -> i32:
    """The end of the comment that starts at `index`, or -1 if it is never closed."""
    star = find_rare(text, "*/", index + 2, len(text))
    return star if star < 0 else star + 2


def next_directive_line(text: str, line: i32) -> i32:
    """The start of the first line from `line` on that begins with `#`, or else the text's end."""
    sign: i32 = text.find("#", line)
    while sign >= 0:
        start = sign
        while start > line and is_space(char_at(text, start - 1)):
            start -= 1
        if start == line or is_line_break(char_at(text, start - 1)):
            return start
        sign = text.find("#", sign + 1)
    return len(text)


def trivia_at(text: str, start: i32) -> tuple[i32, i32]:
    """The kind and end of the trivia at `start`."""
    c = char_at(text, start)
    if is_line_break(c):
        return k.END_OF_LINE_TRIVIA, line_break_end(text, start)
    if c != SLASH:
        return k.WHITESPACE_TRIVIA, max(spaces_end(text, start), start + 1)
    if char_at(text, start + 1) == STAR:
        end = block_comment_end(text, start)
        is_doc = starts_block_doc_comment(text, start)
        kind = k.MULTI_LINE_DOCUMENTATION_COMMENT_TRIVIA if is_doc else k.MULTI_LINE_COMMENT_TRIVIA
        return kind, len(text) if end < 0 else end
    if not starts_line_doc_comment(text, start):
        return k.SINGLE_LINE_COMMENT_TRIVIA, line_end(text, start)
    end = line_break_end(text, line_end(text, start))
    while starts_line_doc_comment(text, spaces_end(text, end)):
        end = line_break_end(text, line_end(text, end))
    return k.SINGLE_LINE_DOCUMENTATION_COMMENT_TRIVIA, end


def inert_span(token: Token, offset: i32) -> tuple[i32, i32, tuple[str, ...]]:
    """For a verbatim string, a block comment or disabled text. See `Lexer.inert_span`."""
    text_end = token.width - token.trail
    if token.lead <= offset < text_end:
        text = token.full_text
        is_verbatim = token.kind == k.STRING_LITERAL_TOKEN and char_at(text, token.lead) == AT
        return (text.find('"', token.lead) + 1, text_end - 1, ('"',)) if is_verbatim else (0, 0, ())
    start: i32 = 0 if offset < token.lead else text_end
    for trivia in token.leading() if offset < token.lead else token.trailing():
        end: i32 = start + len(trivia.text)
        if offset < end and trivia.kind == k.DISABLED_TEXT_TRIVIA:
            return start + 1, end - 1, ("#",)
        index: i32 = 0
        while offset < end and trivia.kind == NO_KIND and start + index <= offset:
            kind, after = trivia_at(trivia.text, index)
            if offset < start + after and kind in (
                k.MULTI_LINE_COMMENT_TRIVIA,
                k.MULTI_LINE_DOCUMENTATION_COMMENT_TRIVIA,
            ):
                return start + index + 2, start + after - 2, ("*/", "**")
            index = after
        start = end
    return 0, 0, ()
