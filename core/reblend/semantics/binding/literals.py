# compiled
"""The types of literals, and the values of constants (C# standard 6.4.5, 12.23)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Token
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.values import token_value
from reblend.semantics.binding import conversions, state
from reblend.semantics.binding.state import Binder, BoundExpression, constant, value_of_type
from reblend.semantics.nodes import expression_kinds
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode, field_of
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.model import TYPELESS, TypeSymbol

_SIZES: Final[dict[int, int]] = {
    **{sym.BOOL: 1, sym.SBYTE: 1, sym.BYTE: 1, sym.CHAR: 2, sym.SHORT: 2, sym.USHORT: 2, sym.INT: 4, sym.UINT: 4},
    **{sym.FLOAT: 4, sym.LONG: 8, sym.ULONG: 8, sym.DOUBLE: 8, sym.DECIMAL: 16},
}


def size_of(type_: TypeSymbol) -> int | None:
    """The value of `sizeof` for a primitive type, or None if that is no constant."""
    return _SIZES.get(type_.special)


def bind(b: Binder, node: CSharpNode) -> BoundExpression:
    kind, token = node.kind, field_of(node.green, f.TOKEN)
    if kind == k.STRING_LITERAL_EXPRESSION:
        return string_value(b, True)
    if kind == k.NULL_LITERAL_EXPRESSION or kind == k.DEFAULT_LITERAL_EXPRESSION:
        return BoundExpression(state.NULL if kind == k.NULL_LITERAL_EXPRESSION else state.CONVERTS_TO_ANY, TYPELESS)
    if kind == k.TRUE_LITERAL_EXPRESSION or kind == k.FALSE_LITERAL_EXPRESSION:
        return constant(b.special(sym.BOOL), 1 if kind == k.TRUE_LITERAL_EXPRESSION else 0)
    if kind == k.UTF8_STRING_LITERAL_EXPRESSION:
        return value_of_type(type_factory.construct_special(b.core, sym.READ_ONLY_SPAN, b.special(sym.BYTE)))
    if not isinstance(token, Token) or kind == k.ARG_LIST_EXPRESSION:
        return value_of_type(b.core.well_known_type(sym.ARGUMENT_HANDLE))
    if kind == k.CHARACTER_LITERAL_EXPRESSION:
        text = token_value(token)
        return constant(b.special(sym.CHAR), ord(text[0]) if isinstance(text, str) and text else None)
    return _number(b, token)


def string_value(b: Binder, is_constant: bool) -> BoundExpression:
    value = value_of_type(b.special(sym.STRING))
    value.is_constant_string = is_constant
    return value


def _number(b: Binder, token: Token) -> BoundExpression:
    text = token.text()
    if len(text) < 10 and text.isdecimal():  # Nine digits always fit an `int`.
        return constant(b.special(sym.INT), int(text))
    number, text = token_value(token), text.lower()
    if not isinstance(number, int):
        return value_of_type(
            b.special(sym.FLOAT if text.endswith("f") else sym.DECIMAL if text.endswith("m") else sym.DOUBLE)
        )
    is_unsigned, is_long = "u" in text, "l" in text
    if not is_long and number < 1 << 32:
        return constant(b.special(sym.UINT if is_unsigned or number >= 1 << 31 else sym.INT), number)
    type_ = b.special(sym.ULONG if is_unsigned or number >= 1 << 63 else sym.LONG)
    return constant(type_, conversions.wrap_constant(number, type_))


def fold_condition(kind: i32, left: int | None, right: int | None) -> int | None:
    """The value, as 0 or 1, of a comparison, `&&` or `||` on two constants. Otherwise None."""
    if left is None or right is None:
        return None
    if kind == k.LOGICAL_AND_EXPRESSION or kind == k.LOGICAL_OR_EXPRESSION:
        return left & right if kind == k.LOGICAL_AND_EXPRESSION else left | right
    if left == right:
        holds = kind in (k.EQUALS_EXPRESSION, k.LESS_THAN_OR_EQUAL_EXPRESSION, k.GREATER_THAN_OR_EQUAL_EXPRESSION)
    elif left < right:
        holds = kind in (k.NOT_EQUALS_EXPRESSION, k.LESS_THAN_EXPRESSION, k.LESS_THAN_OR_EQUAL_EXPRESSION)
    else:
        holds = kind in (k.NOT_EQUALS_EXPRESSION, k.GREATER_THAN_EXPRESSION, k.GREATER_THAN_OR_EQUAL_EXPRESSION)
    return 1 if holds else 0


def fold_constant(kind: i32, left: int | None, right: int | None, type_: TypeSymbol) -> int | None:
    """The value of a binary operator on two integer constants, or None."""
    if left is None or right is None:
        return None
    if kind == k.DIVIDE_EXPRESSION or kind == k.MODULO_EXPRESSION:
        if right == 0:
            return None
        quotient = abs(left) // abs(right) * (-1 if (left < 0) != (right < 0) else 1)
        result = quotient if kind == k.DIVIDE_EXPRESSION else left - quotient * right
    elif expression_kinds.is_shift(kind):
        bits = 8 * (size_of(type_) or 4)
        left = left % (1 << bits) if kind == k.UNSIGNED_RIGHT_SHIFT_EXPRESSION else left
        result = left << right % bits if kind == k.LEFT_SHIFT_EXPRESSION else left >> right % bits
    elif kind == k.ADD_EXPRESSION or kind == k.SUBTRACT_EXPRESSION:
        result = left + right if kind == k.ADD_EXPRESSION else left - right
    elif kind == k.BITWISE_OR_EXPRESSION or kind == k.BITWISE_AND_EXPRESSION:
        result = left | right if kind == k.BITWISE_OR_EXPRESSION else left & right
    else:
        result = left * right if kind == k.MULTIPLY_EXPRESSION else left ^ right
    return conversions.wrap_constant(result, type_)
