# compiled
"""Ordinary trivia: white space, line breaks and comments, which mean the same wherever they stand."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.lexing.characters import (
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
    """Whether the comment that starts at `index` is a `/** */` doc comment. Its slash is not checked."""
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
