# compiled
"""Lambdas and anonymous methods."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.green.factory import missing_token
from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import (
    attributes,
    context,
    expressions,
    lookahead,
    modifiers,
    names,
    parameters,
    statements,
    types,
)
from reblend.languages.csharp.syntax_facts import PREDEFINED_TYPES, kinds_spelt
from reblend.parsing.parser import Parser

STARTS: Final = KindSet(k.IDENTIFIER_TOKEN, *PREDEFINED_TYPES.kinds, *kinds_spelt("( [ => static ref delegate").kinds)
_MOST_PARAMETERS: Final = 256  # So that an edit in a long list of arguments does not scan them all.
_MOST_NAME_PARTS: Final = 256  # In a return type. Likewise, for a long chain of member accesses.
_MOST_MODIFIERS: Final = 8  # Or each of a row of them would scan the rest.
_AFTER_ASYNC: Final = KindSet(k.IDENTIFIER_TOKEN, *PREDEFINED_TYPES.kinds, *kinds_spelt("( static ref delegate").kinds)


def _skip_modifiers(p: Parser, index: i32) -> i32:
    limit = index + _MOST_MODIFIERS
    while index < limit and (
        p.kind_at(index) == k.STATIC_KEYWORD
        or (p.word_at(index) == k.ASYNC_KEYWORD and _AFTER_ASYNC.has(p.kind_at(index + 1)))
    ):
        index += 1
    return index


def is_anonymous_method(p: Parser, index: i32) -> bool:
    index = _skip_modifiers(p, index)
    return p.kind_at(index) == k.DELEGATE_KEYWORD and not lookahead.starts_function_pointer(p, index)


def is_lambda(p: Parser, index: i32) -> bool:
    """Whether the tokens from `index` look like a lambda. Unlike `at_lambda`, it does not rule out a conditional."""
    return _parameters_index(p, index) >= 0


def at_lambda(p: Parser) -> bool:
    """Whether a lambda starts here. `a ? (b) => c : d` is a conditional, and not a lambda that returns `a?`."""
    parameters_index = _parameters_index(p, p.index)
    if parameters_index > p.index and p.kind_at(parameters_index - 1) == k.QUESTION_TOKEN:
        return not p.speculate(_is_followed_by_colon)
    return parameters_index >= 0


def _is_followed_by_colon(p: Parser) -> bool:
    lambda_expression(p)
    return p.kind == k.COLON_TOKEN


def _parameters_index(p: Parser, index: i32) -> i32:
    """The index of the parameters of the lambda that starts at `index`, or -1 if none starts there."""
    if p.kind_at(index + 1) == k.EQUALS_GREATER_THAN_TOKEN:
        return index
    start = lookahead.skip_attributes(p, index) if p.kind_at(index) == k.OPEN_BRACKET_TOKEN else index
    if start < 0:
        return -1
    after = _skip_modifiers(p, start)
    kind = p.kind_at(after)
    if after > index and kind == k.IDENTIFIER_TOKEN and p.kind_at(after + 1) == k.EQUALS_GREATER_THAN_TOKEN:
        return after
    is_static = after > start and k.STATIC_KEYWORD in (p.kind_at(start), p.kind_at(after - 1))
    if is_static and kind in (k.OPEN_PAREN_TOKEN, k.EQUALS_GREATER_THAN_TOKEN):
        return after
    after = _skip_return_type(p, after)
    return after if p.kind_at(after) == k.OPEN_PAREN_TOKEN and _are_parameters(p, after) else -1


def _skip_return_type(p: Parser, index: i32) -> i32:
    shape, end = lookahead.scan_type(p, index, lookahead.ANYWHERE, 0, _MOST_NAME_PARTS)
    return end if shape != lookahead.NOT_A_TYPE and p.kind_at(end) == k.OPEN_PAREN_TOKEN else index


def _are_parameters(p: Parser, index: i32) -> bool:
    if p.kind_at(index + 1) == k.CLOSE_PAREN_TOKEN:
        return p.kind_at(index + 2) == k.EQUALS_GREATER_THAN_TOKEN
    if p.kind_at(index + 1) == k.PARAMS_KEYWORD:
        return True
    room: i32 = _MOST_PARAMETERS
    while room > 0:
        room -= 1
        index = lookahead.skip_attributes(p, index + 1)
        if index < 0:
            return False
        index = lookahead.skip_parameter_modifiers(p, index)
        shape, index = lookahead.scan_type(p, index + 1 if lookahead.is_scoped_modifier(p, index) else index)
        if shape == lookahead.NOT_A_TYPE:
            return False
        if lookahead.is_name(p, index):
            index += 1
        kind = p.kind_at(index)
        if kind == k.EQUALS_TOKEN:
            return _arrow_follows_defaults(p, index)
        if kind != k.COMMA_TOKEN:
            return kind == k.CLOSE_PAREN_TOKEN and p.kind_at(index + 1) == k.EQUALS_GREATER_THAN_TOKEN
    return False


def _arrow_follows_defaults(p: Parser, index: i32) -> bool:
    """Whether `=>` follows a parameter list that has default values.

    Those are constants, so a brace or a semicolon ends the search.
    """
    depth: i32 = 1
    while depth > 0:
        kind = p.kind_at(index)
        if kind in (k.OPEN_BRACE_TOKEN, k.SEMICOLON_TOKEN, k.END_OF_FILE_TOKEN):
            return False
        depth += 1 if kind == k.OPEN_PAREN_TOKEN else -1 if kind == k.CLOSE_PAREN_TOKEN else 0
        index += 1
    return p.kind_at(index) == k.EQUALS_GREATER_THAN_TOKEN


def _modifiers(p: Parser) -> Green | None:
    base, end = p.top, _skip_modifiers(p, p.index)
    while p.index < end:
        p.push(p.advance() if p.kind == k.STATIC_KEYWORD else p.keyword())
    return p.pop_list(base)


def _enter_body(p: Parser, flags: Green | None) -> i32:
    """Sets the context for a lambda's body, and returns the one to restore.

    Inside async code, `await` stays a keyword even in a lambda that is not async itself.
    """
    return context.enter_function(p, modifiers.has_async(flags) or p.context & context.IN_ASYNC != 0)


def lambda_expression(p: Parser) -> Green:
    attribute_lists, flags = attributes.attribute_lists(p), _modifiers(p)
    outer = _enter_body(p, flags)
    slots = [attribute_lists, flags]
    returned = types.return_type(p) if _skip_return_type(p, p.index) > p.index else None
    kind: i32 = k.SIMPLE_LAMBDA_EXPRESSION
    if returned is not None or p.kind == k.OPEN_PAREN_TOKEN:
        kind = k.PARENTHESIZED_LAMBDA_EXPRESSION
        slots += [returned, parameters.lambda_parameter_list(p)]
    else:
        is_misnamed = p.kind != k.IDENTIFIER_TOKEN and p.peek(1) == k.EQUALS_GREATER_THAN_TOKEN
        name = p.expect_or_replace(k.IDENTIFIER_TOKEN, p.kind) if is_misnamed else names.identifier(p)
        slots.append(p.node(k.PARAMETER, None, None, None, name))
    slots.append(p.expect(k.EQUALS_GREATER_THAN_TOKEN))
    if p.kind == k.OPEN_BRACE_TOKEN:
        slots.append(statements.block(p, None))
    else:
        slots += [None, expressions.possibly_ref_expression(p)]
    p.context = outer
    return p.wide(kind, slots)


def anonymous_method(p: Parser) -> Green:
    flags = _modifiers(p)
    outer = _enter_body(p, flags)
    keyword = p.expect(k.DELEGATE_KEYWORD)
    parameter_list = parameters.parameter_list(p) if p.kind == k.OPEN_PAREN_TOKEN else None
    if p.kind == k.OPEN_BRACE_TOKEN:
        body = statements.block(p, None)
    else:
        body = p.node(k.BLOCK, None, p.missing(k.OPEN_BRACE_TOKEN), None, missing_token(k.CLOSE_BRACE_TOKEN))
    p.context = outer
    return p.node(k.ANONYMOUS_METHOD_EXPRESSION, flags, keyword, parameter_list, body)
