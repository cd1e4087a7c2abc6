# compiled
"""The expressions that `new` and `stackalloc` open."""

from __future__ import annotations

from reblend.green.elements import HAS_PROBLEMS, Green, Message
from reblend.green.factory import missing_token
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import expressions, initializers, lookahead, postfix, types
from reblend.parsing.parser import Parser, with_error


def new_expression(p: Parser) -> Green:
    keyword = p.advance()
    if p.kind == k.OPEN_BRACE_TOKEN:
        return initializers.anonymous_object(p, keyword)
    if p.kind == k.OPEN_BRACKET_TOKEN:
        return _implicit_array(p, keyword)
    if p.kind == k.OPEN_PAREN_TOKEN and not _at_tuple_type(p):
        return p.node(k.IMPLICIT_OBJECT_CREATION_EXPRESSION, keyword, postfix.argument_list(p), _object_initializer(p))
    created = types.type_(p, lookahead.AFTER_NEW)
    if created.kind == k.ARRAY_TYPE:
        return p.node(k.ARRAY_CREATION_EXPRESSION, keyword, created, _array_initializer(p))
    arguments = postfix.argument_list(p) if p.kind == k.OPEN_PAREN_TOKEN else None
    initializer = _object_initializer(p)
    if arguments is None and initializer is None:
        is_reported = created.flags & HAS_PROBLEMS != 0
        opening = (
            missing_token(k.OPEN_PAREN_TOKEN)
            if is_reported
            else p.missing_because(k.OPEN_PAREN_TOKEN, errors.INCOMPLETE_NEW)
        )
        arguments = p.node(k.ARGUMENT_LIST, opening, None, missing_token(k.CLOSE_PAREN_TOKEN))
    return p.node(k.OBJECT_CREATION_EXPRESSION, keyword, created, arguments, initializer)


def _at_tuple_type(p: Parser) -> bool:
    shape, end = lookahead.scan_tuple_type(p, p.index)
    return shape != lookahead.NOT_A_TYPE and p.kind_at(end) in (
        k.QUESTION_TOKEN,
        k.OPEN_BRACKET_TOKEN,
        k.OPEN_PAREN_TOKEN,
    )


def _object_initializer(p: Parser) -> Green | None:
    return initializers.object_initializer(p) if p.kind == k.OPEN_BRACE_TOKEN else None


def _array_initializer(p: Parser) -> Green | None:
    return initializers.array_initializer(p) if p.kind == k.OPEN_BRACE_TOKEN else None


def _skip_size(p: Parser, message: Message) -> None:
    if expressions.starts_expression(p):
        p.skip_onto_last([with_error(expressions.expression(p), message)])


def _implicit_array(p: Parser, keyword: Green) -> Green:
    p.push(p.advance())
    base = p.top
    _skip_size(p, errors.SIZE_IN_IMPLICIT_ARRAY)
    while p.kind == k.COMMA_TOKEN:
        p.push(p.advance())
        _skip_size(p, errors.SIZE_IN_IMPLICIT_ARRAY)
    commas = p.pop_list(base)
    return p.node(
        k.IMPLICIT_ARRAY_CREATION_EXPRESSION,
        keyword,
        p.pop(),
        commas,
        p.expect(k.CLOSE_BRACKET_TOKEN),
        initializers.array_initializer(p),
    )


def stackalloc_expression(p: Parser) -> Green:
    keyword = p.advance()
    if p.kind != k.OPEN_BRACKET_TOKEN:
        return p.node(k.STACK_ALLOC_ARRAY_CREATION_EXPRESSION, keyword, types.type_(p), _array_initializer(p))
    p.push(p.advance())
    _skip_size(p, errors.SIZE_IN_IMPLICIT_STACKALLOC)
    while p.kind == k.COMMA_TOKEN:
        p.skip_onto_last([p.advance_as_error(errors.SIZE_IN_IMPLICIT_STACKALLOC)])
        _skip_size(p, errors.SIZE_IN_IMPLICIT_STACKALLOC)
    return p.node(
        k.IMPLICIT_STACK_ALLOC_ARRAY_CREATION_EXPRESSION,
        keyword,
        p.pop(),
        p.expect(k.CLOSE_BRACKET_TOKEN),
        initializers.array_initializer(p),
    )
