# compiled
"""Finds where C#'s literals and comments end, since braces, tags and `@` mean nothing inside them."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar.atoms import ends_line, is_pair, repeat_end, space_end
from reblend.parsing.parser import Parser

_RAW_QUOTES: Final = 3
_LONGEST_SHORT_COMMENT: Final = 128  # Atoms.


def may_start_literal(kind: i32) -> bool:
    return kind == k.DOUBLE_QUOTE_TOKEN or kind == k.SINGLE_QUOTE_TOKEN or kind == k.AT_TOKEN or kind == k.DOLLAR_TOKEN


def literal_end(p: Parser, start: i32) -> i32:
    """The end of the string or character literal at `start`, negated if it is not closed.

    If there is none, it is the end of the `@` and `$` signs there.
    """
    if p.kind_at(start) == k.SINGLE_QUOTE_TOKEN:
        return _quoted_end(p, start + 1, k.SINGLE_QUOTE_TOKEN, False, False)
    index = start + 1 if p.kind_at(start) == k.AT_TOKEN else start
    is_verbatim = index > start
    is_interpolated = p.kind_at(index) == k.DOLLAR_TOKEN
    index = repeat_end(p, index, k.DOLLAR_TOKEN)
    if not is_verbatim and is_pair(p, index, k.AT_TOKEN, k.DOUBLE_QUOTE_TOKEN):
        index += 1
        is_verbatim = True
    if p.kind_at(index) != k.DOUBLE_QUOTE_TOKEN:
        return index
    quotes = 1 if is_verbatim else repeat_end(p, index, k.DOUBLE_QUOTE_TOKEN) - index
    if quotes >= _RAW_QUOTES:
        return _raw_end(p, index + quotes, quotes)
    return _quoted_end(p, index + 1, k.DOUBLE_QUOTE_TOKEN, is_verbatim, is_interpolated)


def _quoted_end(p: Parser, index: i32, quote: i32, is_verbatim: bool, is_interpolated: bool) -> i32:
    while True:
        kind = p.kind_at(index)
        if kind == k.END_OF_FILE_TOKEN or (kind == k.NEW_LINE_TOKEN and not is_verbatim):
            return -index
        index += 1
        if kind == quote:
            if not is_verbatim or p.kind_at(index) != quote:
                return index
            index += 1
        elif kind == k.BACKSLASH_TOKEN and not is_verbatim and not ends_line(p.kind_at(index)):
            index += 1
        elif kind == k.OPEN_BRACE_TOKEN and is_interpolated:
            index = index + 1 if p.kind_at(index) == k.OPEN_BRACE_TOKEN else _hole_end(p, index)
            if index < 0:
                return index


def _raw_end(p: Parser, index: i32, quotes: i32) -> i32:
    is_one_line = not ends_line(p.kind_at(space_end(p, index)))
    while True:
        kind = p.kind_at(index)
        if kind == k.END_OF_FILE_TOKEN or (kind == k.NEW_LINE_TOKEN and is_one_line):
            return -index
        end = repeat_end(p, index, k.DOUBLE_QUOTE_TOKEN)
        if end - index >= quotes:
            return end
        index = max(end, index + 1)


def _hole_end(p: Parser, index: i32) -> i32:
    """The end of an interpolated string's expression, or where its format starts. Negated if the text breaks off."""
    p.descend()
    depth: i32 = 0
    while index > 0:
        kind = p.kind_at(index)
        if kind == k.END_OF_FILE_TOKEN:
            index = -index
        elif may_start_literal(kind):
            index = literal_end(p, index)
        elif depth <= 0 and (kind == k.CLOSE_BRACE_TOKEN or kind == k.COLON_TOKEN):
            break
        else:
            depth += bracket_step(kind)
            index += 1
    p.depth -= 1
    return index


def bracket_step(kind: i32) -> i32:
    """1 for an opening bracket of any shape, -1 for a closing one, and otherwise 0."""
    if kind == k.OPEN_PAREN_TOKEN or kind == k.OPEN_BRACKET_TOKEN or kind == k.OPEN_BRACE_TOKEN:
        return 1
    return -1 if kind == k.CLOSE_PAREN_TOKEN or kind == k.CLOSE_BRACKET_TOKEN or kind == k.CLOSE_BRACE_TOKEN else 0


def short_comment_end(p: Parser, start: i32) -> i32:
    """The end of the `/*` comment at `start`, or -1 if it is long or goes on to the next line."""
    index = start + 2
    while index < start + _LONGEST_SHORT_COMMENT and not ends_line(p.kind_at(index)):
        if is_pair(p, index, k.ASTERISK_TOKEN, k.SLASH_TOKEN):
            return index + 2
        index += 1
    return -1


def preprocessor_line_end(p: Parser, index: i32) -> i32:
    """The end of a line such as `#region`. Razor counts the braces in it, as in `@{ #nullable enable }`."""
    while True:
        kind = p.kind_at(index)
        if ends_line(kind) or kind == k.OPEN_BRACE_TOKEN or kind == k.CLOSE_BRACE_TOKEN:
            return index
        index += 1
