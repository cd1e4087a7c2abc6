"""The syntax of `$(...)`: a property or a static member, and the calls that follow it."""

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
    """A member's name in lower case, or `[]` for an index. Arguments are not yet expanded."""

    name: str
    arguments: tuple[str, ...]


class PropertyExpression(NamedTuple):
    """`owner` is a property's name in lower case, a class's in brackets, or empty if the text is malformed."""

    text: str
    owner: str
    calls: tuple[FunctionCall, ...] = ()


def split_arguments(text: str, opening: int) -> tuple[list[str], int]:
    """What commas separate inside the parenthesis at `opening`, and the offset after its partner, or -1."""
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
    """Quotes inside an expression inside the quotes do not end them."""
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
    """The text in pieces. A `$(` that is never closed is text."""
    pieces: list[str | PropertyExpression] = []
    position = 0
    while (start := text.find("$(", position)) >= 0 and (end := split_arguments(text, start + 1)[1]) >= 0:
        pieces += [text[position:start], _parse_expression(text[start:end])]
        position = end
    return tuple(piece for piece in (*pieces, text[position:]) if piece != "")
