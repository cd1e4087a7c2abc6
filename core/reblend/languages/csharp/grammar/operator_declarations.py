# compiled
"""Declarations of operators and conversions."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import Green, Message
from reblend.green.factory import missing_token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    bodies,
    context,
    lookahead,
    member_names,
    names,
    operators,
    parameters,
    types,
)
from reblend.languages.csharp.syntax_facts import (
    BINARY_OVERLOADABLE,
    COMPOUND_OVERLOADABLE,
    OVERLOADABLE,
    SCHEMA,
    UNARY_OVERLOADABLE,
)
from reblend.parsing.parser import Parser, with_error


def at_operator(p: Parser) -> bool:
    """Whether an operator's declaration goes on here, after its return type."""
    if p.kind == k.IDENTIFIER_TOKEN:
        return p.kind_at(member_names.skip_interface(p, p.index)) == k.OPERATOR_KEYWORD
    return p.kind in (k.OPERATOR_KEYWORD, k.IMPLICIT_KEYWORD, k.EXPLICIT_KEYWORD)


def at_conversion(p: Parser) -> bool:
    """Whether a conversion operator starts here.

    One that starts at `operator` has lost its `implicit` or `explicit`, unless an operator such as `+` follows.
    """
    if p.kind != k.OPERATOR_KEYWORD:
        return p.kind == k.IMPLICIT_KEYWORD or p.kind == k.EXPLICIT_KEYWORD
    return not OVERLOADABLE.has(p.peek(2 if p.peek(1) in (k.CHECKED_KEYWORD, k.UNCHECKED_KEYWORD) else 1))


def _keywords(p: Parser) -> list[Green | None]:
    interface = member_names.explicit_interface(p)
    keyword: Green = p.expect(k.OPERATOR_KEYWORD)
    if p.kind == k.UNCHECKED_KEYWORD:
        return [interface, with_skipped(keyword, [p.advance_as_error(errors.UNCHECKED_OPERATOR)], True), None]
    return [interface, keyword, p.eat(k.CHECKED_KEYWORD)]


def conversion(p: Parser, attribute_lists: Green | None, flags: Green | None) -> Green:
    direction = p.eat(k.IMPLICIT_KEYWORD) or p.expect(k.EXPLICIT_KEYWORD)
    slots = [attribute_lists, flags, direction, *_keywords(p)]
    lacks_type = p.kind == k.OPEN_PAREN_TOKEN and lookahead.scan_type(p, p.index)[0] == lookahead.NOT_A_TYPE
    slots += [
        names.missing_name(p, errors.NAME_EXPECTED) if lacks_type else types.type_(p),
        parameters.parameter_list(p),
    ]
    return p.wide(k.CONVERSION_OPERATOR_DECLARATION, slots + bodies.function_body(p), context.NOT_FOR_NAMESPACES)


def operator(p: Parser, attribute_lists: Green | None, flags: Green | None, returned: Green) -> Green:
    misplaced: list[Green] = []
    if p.kind == k.IMPLICIT_KEYWORD or p.kind == k.EXPLICIT_KEYWORD:
        misplaced.append(p.advance_as_error(errors.MISWRITTEN_CONVERSION))
    slots = [attribute_lists, flags, with_skipped(returned, misplaced, True), *_keywords(p)]
    kind = operators.operator_at(p, p.index)
    sign: Green = missing_token(k.PLUS_TOKEN) if kind == k.END_OF_FILE_TOKEN else operators.take_operator(p, kind)
    parameter_list = parameters.parameter_list(p)
    listed = parameter_list.slot(1)
    message = _arity_error(kind, 0 if listed is None else (listed.size() + 1) // 2)
    if message is not None:
        sign = with_error(sign, message)
    if not OVERLOADABLE.has(kind):
        sign = with_skipped(missing_token(k.PLUS_TOKEN), [sign], True)
    slots += [sign, parameter_list]
    return p.wide(k.OPERATOR_DECLARATION, slots + bodies.function_body(p), context.NOT_FOR_NAMESPACES)


def _arity_error(kind: i32, count: i32) -> Message | None:
    is_unary, is_binary = UNARY_OVERLOADABLE.has(kind), BINARY_OVERLOADABLE.has(kind)
    if COMPOUND_OVERLOADABLE.has(kind) or (count == 0 and kind in (k.PLUS_PLUS_TOKEN, k.MINUS_MINUS_TOKEN)):
        return None
    if count == 1:
        return None if is_unary else errors.UNARY_OPERATOR_EXPECTED
    if count == 2:
        return None if is_binary else errors.BINARY_OPERATOR_EXPECTED
    if is_binary or is_unary:
        return (errors.BINARY_NEEDS_TWO if is_binary else errors.UNARY_NEEDS_ONE).about(SCHEMA.fixed_texts[kind])
    return errors.OPERATOR_EXPECTED
