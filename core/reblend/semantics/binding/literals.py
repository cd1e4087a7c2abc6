# compiled
"""The types of literals and interpolated strings, and the values of integer constants (C# standard 6.4.5, 12.23)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Token
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.values import token_value
from reblend.semantics.binding import conversions, expressions, state
from reblend.semantics.binding.state import Binder, Value, constant, plain
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node, field_of
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import TYPELESS, Type

_SIZES: Final[dict[int, int]] = {
    **{g.BOOL: 1, g.SBYTE: 1, g.BYTE: 1, g.CHAR: 2, g.SHORT: 2, g.USHORT: 2, g.INT: 4, g.UINT: 4},
    **{g.FLOAT: 4, g.LONG: 8, g.ULONG: 8, g.DOUBLE: 8, g.DECIMAL: 16},
}


def size_of(type_: Type) -> int | None:
    return _SIZES.get(type_.special)


def bind(b: Binder, node: Node) -> Value:
    kind, token = node.kind, field_of(node.green, f.TOKEN)
    if kind == k.STRING_LITERAL_EXPRESSION:
        return plain(b.special(g.STRING))
    if kind == k.NULL_LITERAL_EXPRESSION or kind == k.DEFAULT_LITERAL_EXPRESSION:
        return Value(state.NULL if kind == k.NULL_LITERAL_EXPRESSION else state.ANYTHING, TYPELESS)
    if kind == k.TRUE_LITERAL_EXPRESSION or kind == k.FALSE_LITERAL_EXPRESSION:
        return plain(b.special(g.BOOL))
    if kind == k.UTF8_STRING_LITERAL_EXPRESSION:
        return plain(shapes.special_of(b.core, g.READ_ONLY_SPAN, b.special(g.BYTE)))
    if not isinstance(token, Token) or kind == k.ARG_LIST_EXPRESSION:
        return plain(b.core.known(g.ARGUMENT_HANDLE))
    if kind == k.CHARACTER_LITERAL_EXPRESSION:
        text = token_value(token)
        return constant(b.special(g.CHAR), ord(text[0]) if isinstance(text, str) and text else None)
    return _number(b, token)


def _number(b: Binder, token: Token) -> Value:
    text = token.text()
    if len(text) < 10 and text.isdecimal():
        return constant(b.special(g.INT), int(text))
    number, text = token_value(token), text.lower()
    if not isinstance(number, int):
        return plain(b.special(g.FLOAT if text.endswith("f") else g.DECIMAL if text.endswith("m") else g.DOUBLE))
    is_unsigned, is_long = "u" in text, "l" in text
    if not is_long and number < 1 << 32:
        return constant(b.special(g.UINT if is_unsigned or number >= 1 << 31 else g.INT), number)
    type_ = b.special(g.ULONG if is_unsigned or number >= 1 << 63 else g.LONG)
    return constant(type_, conversions.wrapped(number, type_))


def interpolated(b: Binder, node: Node) -> Value:
    holes = [each for each in node.items(f.CONTENTS) if each.kind == k.INTERPOLATION]
    for hole in holes:
        expressions.type_of(b, hole.child(f.EXPRESSION))
        if hole.has(f.ALIGNMENT_CLAUSE):
            expressions.type_of(b, hole.child(f.ALIGNMENT_CLAUSE).child(f.VALUE))
    value = Value(state.INTERPOLATED, b.special(g.STRING))
    value.number = len(holes)
    return value


def folded(kind: i32, left: int | None, right: int | None, type_: Type) -> int | None:
    if left is None or right is None:
        return None
    if kind == k.DIVIDE_EXPRESSION or kind == k.MODULO_EXPRESSION:
        if right == 0:
            return None
        quotient = abs(left) // abs(right) * (-1 if (left < 0) != (right < 0) else 1)
        result = quotient if kind == k.DIVIDE_EXPRESSION else left - quotient * right
    elif k.LEFT_SHIFT_EXPRESSION <= kind <= k.UNSIGNED_RIGHT_SHIFT_EXPRESSION:
        bits = 8 * (size_of(type_) or 4)
        left = left % (1 << bits) if kind == k.UNSIGNED_RIGHT_SHIFT_EXPRESSION else left
        result = left << right % bits if kind == k.LEFT_SHIFT_EXPRESSION else left >> right % bits
    elif kind == k.ADD_EXPRESSION or kind == k.SUBTRACT_EXPRESSION:
        result = left + right if kind == k.ADD_EXPRESSION else left - right
    elif kind == k.BITWISE_OR_EXPRESSION or kind == k.BITWISE_AND_EXPRESSION:
        result = left | right if kind == k.BITWISE_OR_EXPRESSION else left & right
    else:
        result = left * right if kind == k.MULTIPLY_EXPRESSION else left ^ right
    return conversions.wrapped(result, type_)
