"""Parses `$(...)` expressions: a property or a .NET class, and the function calls that follow it.

`$(Name.Replace('.', '_').Length)` has the owner `name`, and the calls `replace` and `length`.
`$([MSBuild]::Add(1, 2))` has the owner `[msbuild]`, and the call `add`. The `properties` module evaluates them.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

QUOTES = "'\"`"
_NAME = re.compile(r"\s*([A-Za-z_][\w-]*)\s*")
_CLASS = re.compile(r"\s*\[([\w.]+)\]\s*::")
_INDEX = re.compile(r"\[([^\]]+)\]\s*")
_DELIMITER = re.compile(r"""[()'"`,]""")


class FunctionCall(NamedTuple):
    """`name` is in lower case, or is `[]` for an index. The arguments are as written, and not yet expanded."""

    name: str
    arguments: tuple[str, ...]


class PropertyExpression(NamedTuple):
    """`owner` is a property's name, or a class's in brackets, in lower case. It is "" if `text` is malformed."""

    text: str
    owner: str
    calls: tuple[FunctionCall, ...] = ()


def split_arguments(text: str, opening: int) -> tuple[list[str], int]:
    """Splits what is inside the parenthesis at `opening` at its top-level commas.

    Returns the parts and the offset after the closing parenthesis, or ([], -1) if it is never closed.
    """
    parts, start, depth, position = [], opening + 1, 0, opening
    while found := _DELIMITER.search(text, position):
        character, position = found[0], found.end()
        if character in QUOTES:
            position = closing_quote(text, position - 1) + 1
            if not position:
                break
        depth += (character == "(") - (character == ")")
        if depth == 0 or (character == "," and depth == 1):
            parts.append(text[start : position - 1].strip())
            start = position
        if depth == 0:
            return [] if parts == [""] else parts, position
    return [], -1


def closing_quote(text: str, opening: int) -> int:
    """Returns the offset of the quote that closes the one at `opening`, or -1. Skips `$(...)` and `@(...)`."""
    position = opening + 1
    while (end := text.find(text[opening], position)) >= 0:
        inner = min((at for sign in ("$(", "@(") if (at := text.find(sign, position, end)) >= 0), default=-1)
        if inner < 0:
            break
        position = split_arguments(text, inner + 1)[1]
        if position < 0:
            return -1
    return end


def unquoted(argument: str) -> str:
    return argument[1:-1] if len(argument) > 1 and argument[0] == argument[-1] and argument[0] in QUOTES else argument


def _parse_expression(text: str) -> PropertyExpression:
    body = text[2:-1]
    static = _CLASS.match(body)
    head = static or _NAME.match(body)
    if head is None:
        return PropertyExpression(text, "")
    rest, calls = "." * bool(static) + body[head.end() :], []
    while rest:
        if index := _INDEX.match(rest):
            calls.append(FunctionCall("[]", (index[1],)))
            end = index.end()
        elif rest[0] == "." and (member := _NAME.match(rest, 1)):
            arguments, end = (
                split_arguments(rest, member.end()) if rest.startswith("(", member.end()) else ([], member.end())
            )
            calls.append(FunctionCall(member[1].lower(), tuple(arguments)))
        else:
            end = -1
        if end < 0:
            return PropertyExpression(text, "")
        rest = rest[end:].lstrip()
    return PropertyExpression(text, f"[{head[1].lower()}]" if static else head[1].lower(), tuple(calls))


@lru_cache(4096)
def split_expressions(text: str) -> tuple[str | PropertyExpression, ...]:
    """Splits the text into literal strings and `$(...)` expressions. A `$(` that is never closed is literal."""
    pieces: list[str | PropertyExpression] = []
    position = 0
    while (start := text.find("$(", position)) >= 0 and (end := split_arguments(text, start + 1)[1]) >= 0:
        pieces += [text[position:start], _parse_expression(text[start:end])]
        position = end
    return tuple(piece for piece in (*pieces, text[position:]) if piece != "")
