# compiled
"""Identifiers, and simple, generic and qualified names."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import DEPENDS_ON_POSITION, IS_SYNTHETIC, Green, Message, Token
from reblend.green.factory import detailed_token, missing_token, synthetic_token, with_kind
from reblend.green.lists import items_of, make_list
from reblend.languages.csharp import errors
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import attributes, context, lookahead, types
from reblend.languages.csharp.syntax_facts import kinds_spelt
from reblend.parsing.lists import SeparatedRule, bracketed
from reblend.parsing.parser import Parser, with_error

_ENDS_TYPE_ARGUMENTS: Final = kinds_spelt("( < ) ; { } = => this operator or and")


def identifier(p: Parser) -> Token:
    if p.kind != k.IDENTIFIER_TOKEN:
        return p.missing_because(k.IDENTIFIER_TOKEN, errors.NAME_EXPECTED)
    if p.word() != k.NONE:
        if lookahead.is_keyword_here(p, p.index):
            return p.missing_because(k.IDENTIFIER_TOKEN, errors.NOT_AN_EXPRESSION.about(p.token.text()))
        if p.word() == k.AWAIT_KEYWORD and p.context & context.IN_ASYNC:
            return p.advance_as_error(errors.AWAIT_AS_NAME)
    return p.advance()


def identifier_name(p: Parser) -> Green:
    return p.wrap(k.IDENTIFIER_NAME, identifier(p))


def missing_name(p: Parser, message: Message | None = None) -> Green:
    token = missing_token(k.IDENTIFIER_TOKEN) if message is None else p.missing_because(k.IDENTIFIER_TOKEN, message)
    return p.wrap(k.IDENTIFIER_NAME, token)


def simple_name(p: Parser, place: i32) -> Green:
    name = identifier(p)
    if p.kind == k.LESS_THAN_TOKEN and name.width > 0 and lookahead.at_type_arguments(p, place):
        return p.node(k.GENERIC_NAME, name, type_argument_list(p))
    return p.wrap(k.IDENTIFIER_NAME, name)


def aliased_name(p: Parser, place: i32) -> Green:
    name = simple_name(p, place)
    return _with_next_part(p, name, place) if p.kind == k.COLON_COLON_TOKEN else name


def qualified_name(p: Parser, place: i32 = lookahead.ANYWHERE) -> Green:
    name = simple_name(p, place)
    while p.kind in (k.DOT_TOKEN, k.COLON_COLON_TOKEN, k.DOT_DOT_TOKEN) and p.peek(1) != k.THIS_KEYWORD:
        name = _with_next_part(p, name, place)
    return name


def _with_next_part(p: Parser, left: Green, place: i32) -> Green:
    separator: Green = p.token
    if p.kind == k.DOT_DOT_TOKEN:
        dots = p.advance()
        first = detailed_token(
            k.DOT_TOKEN, IS_SYNTHETIC | (dots.flags & DEPENDS_ON_POSITION), dots.leading(), ".", (), dots.problems()
        )
        gap = with_error(missing_name(p), errors.NAME_EXPECTED)
        left = p.node(k.QUALIFIED_NAME, left, first, gap)
        separator = detailed_token(k.DOT_TOKEN, IS_SYNTHETIC, (), ".", dots.trailing(), ())
    elif p.kind == k.DOT_TOKEN:
        p.advance()
    elif left.kind == k.IDENTIFIER_NAME:
        return p.node(k.ALIAS_QUALIFIED_NAME, as_alias(p, left), p.advance(), simple_name(p, place))
    else:
        separator = with_skipped(missing_token(k.DOT_TOKEN), [p.advance_as_error(errors.MISPLACED_ALIAS)], True)
    return p.node(k.QUALIFIED_NAME, left, separator, simple_name(p, place))


def as_alias(p: Parser, name: Green) -> Green:
    token = name.slot(0)
    if isinstance(token, Token) and token.word() == k.GLOBAL_KEYWORD:
        return p.wrap(k.IDENTIFIER_NAME, with_kind(token, k.GLOBAL_KEYWORD))
    return name


def name_colon(p: Parser) -> Green | None:
    if p.kind != k.IDENTIFIER_TOKEN or p.peek(1) != k.COLON_TOKEN:
        return None
    return p.node(k.NAME_COLON, identifier_name(p), p.expect(k.COLON_TOKEN))


def name_equals(p: Parser) -> Green | None:
    if not lookahead.at_name(p) or p.peek(1) != k.EQUALS_TOKEN:
        return None
    return p.node(k.NAME_EQUALS, identifier_name(p), p.advance())


def _ends_type_arguments(p: Parser, distance: i32) -> bool:
    return _ENDS_TYPE_ARGUMENTS.has(p.peek(distance)) or _ENDS_TYPE_ARGUMENTS.has(p.peek_word(distance))


class _TypeArguments(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return types.starts_type(p)

    def ends(self, p: Parser) -> bool:
        """A list that lost its `>` ends before what looks like the declared name."""
        if p.kind == k.GREATER_THAN_TOKEN or _ends_type_arguments(p, 0):
            return True
        return p.kind == k.IDENTIFIER_TOKEN and _ends_type_arguments(p, 1)

    def item(self, p: Parser) -> Green:
        skipped: list[Green] = []
        if p.kind == k.OPEN_BRACKET_TOKEN and p.peek(1) != k.CLOSE_BRACKET_TOKEN:
            skipped = [with_error(part, errors.TYPE_EXPECTED) for part in items_of(attributes.attribute_lists(p))]
        if p.kind == k.IN_KEYWORD or p.kind == k.OUT_KEYWORD:
            skipped.append(p.advance_as_error(errors.MISPLACED_VARIANCE))
        argument = types.type_(p)
        if argument.width == 0 and p.kind not in (k.COMMA_TOKEN, k.GREATER_THAN_TOKEN, k.END_OF_FILE_TOKEN):
            if p.peek(1) in (k.COMMA_TOKEN, k.GREATER_THAN_TOKEN):
                argument = with_skipped(argument, [p.advance()], True)
        return with_skipped(argument, skipped, False) if skipped else argument


_TYPE_ARGUMENTS: Final = _TypeArguments(k.COMMA_TOKEN, k.GREATER_THAN_TOKEN, k.IDENTIFIER_TOKEN, needs_one=True)


def type_argument_list(p: Parser) -> Green:
    if p.kind_at(lookahead.skip_all(p, p.index + 1, k.COMMA_TOKEN)) != k.GREATER_THAN_TOKEN:
        return bracketed(p, k.TYPE_ARGUMENT_LIST, k.LESS_THAN_TOKEN, _TYPE_ARGUMENTS)
    opening = p.advance()
    omitted = p.wrap(k.OMITTED_TYPE_ARGUMENT, synthetic_token(k.OMITTED_TYPE_ARGUMENT_TOKEN, ""))
    arguments = [omitted]
    while p.kind == k.COMMA_TOKEN:
        arguments += [p.advance(), omitted]
    return p.node(k.TYPE_ARGUMENT_LIST, opening, make_list(arguments), p.advance())
