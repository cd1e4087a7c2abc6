# compiled
"""Finds where the arguments of directives end. Each function returns its `start` if there is no such argument."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.schema import KindSet
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar.atoms import (
    ends_line,
    is_identifier,
    is_pair,
    is_white,
    line_end,
    space_end,
    spelling_at,
    white_end,
)
from reblend.languages.razor.grammar.literals import bracket_step, literal_end, may_start_literal, short_comment_end
from reblend.parsing.parser import Parser

_IN_TYPES: Final = KindSet(
    k.WORD_TOKEN,
    k.SPACE_TOKEN,
    k.NEW_LINE_TOKEN,
    k.OTHER_TOKEN,
    k.DOT_TOKEN,
    k.COLON_TOKEN,
    k.QUESTION_TOKEN,
    k.ASTERISK_TOKEN,
)


def trivia_end(p: Parser, index: i32, crosses_lines: bool) -> i32:
    """Past white space and C# comments."""
    while True:
        index = white_end(p, index) if crosses_lines else space_end(p, index)
        if crosses_lines and is_pair(p, index, k.SLASH_TOKEN, k.SLASH_TOKEN):
            index = line_end(p, index)
        elif is_pair(p, index, k.SLASH_TOKEN, k.ASTERISK_TOKEN) and (end := short_comment_end(p, index)) >= 0:
            index = end
        else:
            return index


def trimmed_line_end(p: Parser, start: i32) -> i32:
    end = line_end(p, start)
    return end - 1 if end > start and p.kind_at(end - 1) == k.SPACE_TOKEN else end


def string_end(p: Parser, start: i32) -> i32:
    is_string = p.kind_at(start) == k.DOUBLE_QUOTE_TOKEN or is_pair(p, start, k.AT_TOKEN, k.DOUBLE_QUOTE_TOKEN)
    return max(literal_end(p, start), start) if is_string else start


def type_end(p: Parser, start: i32) -> i32:
    if p.kind_at(start) == k.OPEN_PAREN_TOKEN:
        index = _type_brackets_end(p, start)
    elif is_identifier(p, start):
        index = start + 1
    else:
        return start
    while True:
        suffix = space_end(p, index)
        if p.kind_at(index) == k.DOT_TOKEN and is_identifier(p, index + 1):
            index += 2
        elif is_pair(p, index, k.COLON_TOKEN, k.COLON_TOKEN) and is_identifier(p, index + 2):
            index += 3
        elif p.kind_at(index) == k.LESS_THAN_TOKEN and p.kind_at(index + 1) != k.SLASH_TOKEN:
            index = _type_brackets_end(p, index)
        elif p.kind_at(suffix) == k.OPEN_BRACKET_TOKEN:
            index = _type_brackets_end(p, suffix)
        elif p.kind_at(suffix) == k.QUESTION_TOKEN:
            index = suffix + 1
        else:
            return index


def _type_brackets_end(p: Parser, start: i32) -> i32:
    """Past type arguments, a tuple or a rank. Brackets that are left open end with their first line."""
    depth: i32 = 0
    index = start
    first_break: i32 = -1
    while True:
        kind = p.kind_at(index)
        step = 1 if kind == k.LESS_THAN_TOKEN else -1 if kind == k.GREATER_THAN_TOKEN else bracket_step(kind)
        if step == 0 and not _IN_TYPES.has(kind):
            return index if first_break < 0 else first_break
        if kind == k.NEW_LINE_TOKEN and first_break < 0:
            first_break = index
        depth += step
        index += 1
        if depth == 0:
            return index


def using_end(p: Parser, start: i32) -> i32:
    """Past `A.B`, `static A.B` or `A = B`."""
    if spelling_at(p, start) == "static" and is_identifier(p, space_end(p, start + 1)):
        return type_end(p, space_end(p, start + 1))
    end = type_end(p, start)
    equals = space_end(p, end)
    if end == start or p.kind_at(equals) != k.EQUALS_TOKEN:
        return end
    target = space_end(p, equals + 1)
    end = type_end(p, target)
    return end if end > target else equals + 1


def constraints_end(p: Parser, start: i32) -> i32:
    index = start
    while not ends_line(p.kind_at(index)) and p.kind_at(index) not in (k.SEMICOLON_TOKEN, k.SLASH_TOKEN):
        index += 1
    return index - 1 if is_white(p.kind_at(index - 1)) else index


def brackets_end(p: Parser, start: i32) -> i32:
    """Past the C# in brackets. Returns `start` if they are not closed before a line that starts with `@` or `<`."""
    depth: i32 = 0
    index = start
    while index > 0:
        kind = p.kind_at(index)
        if kind == k.END_OF_FILE_TOKEN:
            break
        if kind == k.NEW_LINE_TOKEN and _starts_razor(p, index + 1):
            break
        index = literal_end(p, index) if may_start_literal(kind) else index + 1
        depth += bracket_step(kind)
        if depth == 0:
            return index
    return start


def _starts_razor(p: Parser, index: i32) -> bool:
    index = space_end(p, index)
    return p.kind_at(index) == k.LESS_THAN_TOKEN or (p.kind_at(index) == k.AT_TOKEN and is_identifier(p, index + 1))
