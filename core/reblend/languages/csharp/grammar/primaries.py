# compiled
"""Primary expressions: names, literals, and those that a keyword opens."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.green.schema import KindTable
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    context,
    creation,
    expressions,
    initializers,
    lambdas,
    lookahead,
    names,
    operators,
    strings,
    tuples,
    types,
)
from reblend.languages.csharp.syntax_facts import PREDEFINED_TYPES, STRING_TOKENS, UTF8_STRING_TOKENS
from reblend.parsing.parser import Parser, with_error, with_error_ahead

_SINGLE_TOKEN_NODES: Final = KindTable(
    {
        k.NUMERIC_LITERAL_TOKEN: k.NUMERIC_LITERAL_EXPRESSION,
        k.CHARACTER_LITERAL_TOKEN: k.CHARACTER_LITERAL_EXPRESSION,
        k.TRUE_KEYWORD: k.TRUE_LITERAL_EXPRESSION,
        k.FALSE_KEYWORD: k.FALSE_LITERAL_EXPRESSION,
        k.NULL_KEYWORD: k.NULL_LITERAL_EXPRESSION,
        k.ARG_LIST_KEYWORD: k.ARG_LIST_EXPRESSION,
        k.THIS_KEYWORD: k.THIS_EXPRESSION,
        k.BASE_KEYWORD: k.BASE_EXPRESSION,
        **dict.fromkeys(STRING_TOKENS.kinds, k.STRING_LITERAL_EXPRESSION),
        **dict.fromkeys(UTF8_STRING_TOKENS.kinds, k.UTF8_STRING_LITERAL_EXPRESSION),
    }
)
_TYPE_OPERATORS: Final = KindTable(
    {
        k.TYPE_OF_KEYWORD: k.TYPE_OF_EXPRESSION,
        k.SIZE_OF_KEYWORD: k.SIZE_OF_EXPRESSION,
        k.DEFAULT_KEYWORD: k.DEFAULT_EXPRESSION,
    }
)
_VALUE_OPERATORS: Final = KindTable(
    {
        k.CHECKED_KEYWORD: k.CHECKED_EXPRESSION,
        k.UNCHECKED_KEYWORD: k.UNCHECKED_EXPRESSION,
        k.UNSAFE_KEYWORD: k.UNSAFE_EXPRESSION,
        k.MAKE_REF_KEYWORD: k.MAKE_REF_EXPRESSION,
        k.REF_TYPE_KEYWORD: k.REF_TYPE_EXPRESSION,
    }
)


def primary(p: Parser, precedence: i32) -> Green:
    kind = p.kind
    if _SINGLE_TOKEN_NODES.get(kind):
        return p.wrap(_SINGLE_TOKEN_NODES.get(kind), p.advance())
    if kind == k.NEW_KEYWORD:
        return creation.new_expression(p)
    if kind == k.INTERPOLATED_STRING_TOKEN:
        return strings.interpolated_string(p)
    if kind == k.IDENTIFIER_TOKEN and not lookahead.at_name(p):
        return missing_expression(p)
    if lambdas.STARTS.has(kind):
        if (kind == k.STATIC_KEYWORD or p.word() == k.ASYNC_KEYWORD) and lambdas.is_anonymous_method(p, p.index):
            return lambdas.anonymous_method(p)
        if kind == k.EQUALS_GREATER_THAN_TOKEN or (precedence == operators.ASSIGNMENT and lambdas.at_lambda(p)):
            return lambdas.lambda_expression(p)
    if kind == k.IDENTIFIER_TOKEN or kind == k.COLON_COLON_TOKEN:
        if p.word() == k.FIELD_KEYWORD and p.context & context.IN_PROPERTY and p.peek(1) != k.COLON_COLON_TOKEN:
            return p.wrap(k.FIELD_EXPRESSION, p.keyword())
        return names.aliased_name(p, lookahead.IN_EXPRESSION)
    if kind == k.OPEN_PAREN_TOKEN:
        return tuples.cast_or_parenthesized(p)
    if kind == k.OPEN_BRACKET_TOKEN:
        return initializers.collection_expression(p)
    if PREDEFINED_TYPES.has(kind):
        if p.peek(1) == k.DOT_TOKEN and kind != k.VOID_KEYWORD:
            return p.wrap(k.PREDEFINED_TYPE, p.advance())
        return p.wrap(k.PREDEFINED_TYPE, p.advance_as_error(errors.NOT_AN_EXPRESSION.about(p.token.text())))
    return _keyword_expression(p, kind)


def _keyword_expression(p: Parser, kind: i32) -> Green:
    if kind == k.DEFAULT_KEYWORD and p.peek(1) != k.OPEN_PAREN_TOKEN:
        return p.wrap(k.DEFAULT_LITERAL_EXPRESSION, p.advance())
    if _TYPE_OPERATORS.get(kind):
        keyword, opening = p.advance(), p.expect(k.OPEN_PAREN_TOKEN)
        operand = types.return_type(p) if kind == k.TYPE_OF_KEYWORD else types.type_(p)
        return p.node(_TYPE_OPERATORS.get(kind), keyword, opening, operand, p.expect(k.CLOSE_PAREN_TOKEN))
    if _VALUE_OPERATORS.get(kind) and (kind != k.UNSAFE_KEYWORD or p.peek(1) == k.OPEN_PAREN_TOKEN):
        keyword, opening, operand = p.advance(), p.expect(k.OPEN_PAREN_TOKEN), tuples.enclosed_expression(p)
        return p.node(_VALUE_OPERATORS.get(kind), keyword, opening, operand, p.expect(k.CLOSE_PAREN_TOKEN))
    if kind == k.REF_VALUE_KEYWORD:
        return p.wide(
            k.REF_VALUE_EXPRESSION,
            [
                p.advance(),
                p.expect(k.OPEN_PAREN_TOKEN),
                expressions.expression(p),
                p.expect(k.COMMA_TOKEN),
                types.type_(p),
                p.expect(k.CLOSE_PAREN_TOKEN),
            ],
        )
    if kind == k.STACK_ALLOC_KEYWORD:
        return creation.stackalloc_expression(p)
    if kind == k.DELEGATE_KEYWORD:
        return lambdas.anonymous_method(p)
    if kind == k.REF_KEYWORD:
        reference = p.node(k.REF_EXPRESSION, p.advance(), expressions.expression(p))
        return with_error(reference, errors.NOT_AN_EXPRESSION.about("ref"))
    return missing_expression(p)


def missing_expression(p: Parser) -> Green:
    if p.kind == k.END_OF_FILE_TOKEN:
        return names.missing_name(p, errors.EXPRESSION_EXPECTED)
    message = errors.NOT_AN_EXPRESSION.about(p.token.text())
    if operators.is_binary_or_assignment(p.kind):
        return with_error_ahead(p, names.missing_name(p), message)
    return names.missing_name(p, message)
