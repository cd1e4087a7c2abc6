# compiled
"""Initializers, anonymous objects and collection expressions."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import Green
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.grammar import context, expressions, lookahead, names, postfix, primaries, versions
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.parsing.lists import SeparatedRule, bracketed, separated
from reblend.parsing.parser import Parser


class _Expressions(SeparatedRule):
    def __init__(self, close: i32, field: str, owners: list[int]) -> None:
        super().__init__(
            k.COMMA_TOKEN, close, k.IDENTIFIER_TOKEN, SCHEMA.field_ids(field, owners), allows_trailing=True
        )

    def starts(self, p: Parser) -> bool:
        return expressions.starts_expression(p)

    def item(self, p: Parser) -> Green:
        return expressions.expression(p)


class _ArrayElements(_Expressions):
    def starts(self, p: Parser) -> bool:
        return p.kind == k.OPEN_BRACE_TOKEN or expressions.starts_expression(p)

    def item(self, p: Parser) -> Green:
        return variable_initializer(p)


class _ObjectMembers(_ArrayElements):
    def item(self, p: Parser) -> Green:
        if p.kind == k.OPEN_BRACE_TOKEN:
            return _nested(p, k.COMPLEX_ELEMENT_INITIALIZER_EXPRESSION, _ELEMENT_PARTS)
        if p.kind == k.OPEN_BRACKET_TOKEN:
            target = p.wrap(k.IMPLICIT_ELEMENT_ACCESS, postfix.bracketed_argument_list(p))
        elif p.kind == k.EQUALS_TOKEN:
            target = primaries.missing_expression(p)
        elif lookahead.at_name(p) and p.peek(1) in (k.EQUALS_TOKEN, k.COLON_TOKEN):
            target = names.identifier_name(p)
        else:
            return expressions.possibly_ref_expression(p)
        equals = p.expect_or_replace(k.EQUALS_TOKEN, k.COLON_TOKEN)
        value = object_initializer(p) if p.kind == k.OPEN_BRACE_TOKEN else expressions.possibly_ref_expression(p)
        return p.marked_node(k.SIMPLE_ASSIGNMENT_EXPRESSION, context.MEMBER_INITIALIZER, target, equals, value)


class _AnonymousMembers(_Expressions):
    def item(self, p: Parser) -> Green:
        return p.node(k.ANONYMOUS_OBJECT_MEMBER_DECLARATOR, names.name_equals(p), expressions.expression(p))


class _CollectionElements(_Expressions):
    def item(self, p: Parser) -> Green:
        if p.kind == k.DOT_DOT_TOKEN:
            return p.node(k.SPREAD_ELEMENT, p.advance(), expressions.expression(p))
        if (
            p.word() == k.WITH_KEYWORD
            and p.peek(1) == k.OPEN_PAREN_TOKEN
            and p.version >= versions.COLLECTION_ARGUMENTS
        ):
            return p.node(k.WITH_ELEMENT, p.keyword(), postfix.argument_list(p))
        return p.wrap(k.EXPRESSION_ELEMENT, expressions.expression(p))


_ARRAY_ELEMENTS: Final = _ArrayElements(k.CLOSE_BRACE_TOKEN, "expressions", [k.ARRAY_INITIALIZER_EXPRESSION])
_OBJECT_MEMBERS: Final = _ObjectMembers(
    k.CLOSE_BRACE_TOKEN, "expressions", [k.OBJECT_INITIALIZER_EXPRESSION, k.COLLECTION_INITIALIZER_EXPRESSION]
)
_OBJECT_MEMBERS.mistaken_separator = k.SEMICOLON_TOKEN
_ELEMENT_PARTS: Final = _Expressions(k.CLOSE_BRACE_TOKEN, "expressions", [k.COMPLEX_ELEMENT_INITIALIZER_EXPRESSION])
_ELEMENT_PARTS.allows_trailing = False
_WITH_MEMBERS: Final = _Expressions(k.CLOSE_BRACE_TOKEN, "expressions", [k.WITH_INITIALIZER_EXPRESSION])
_ANONYMOUS_MEMBERS: Final = _AnonymousMembers(
    k.CLOSE_BRACE_TOKEN, "initializers", [k.ANONYMOUS_OBJECT_CREATION_EXPRESSION]
)
_COLLECTION_ELEMENTS: Final = _CollectionElements(k.CLOSE_BRACKET_TOKEN, "elements", [k.COLLECTION_EXPRESSION])


def _nested(p: Parser, kind: i32, rule: SeparatedRule) -> Green:
    p.descend()
    initializer = bracketed(p, kind, k.OPEN_BRACE_TOKEN, rule)
    p.depth -= 1
    return initializer


def variable_initializer(p: Parser) -> Green:
    return array_initializer(p) if p.kind == k.OPEN_BRACE_TOKEN else expressions.expression(p)


def array_initializer(p: Parser) -> Green:
    return _nested(p, k.ARRAY_INITIALIZER_EXPRESSION, _ARRAY_ELEMENTS)


def with_initializer(p: Parser) -> Green:
    return _nested(p, k.WITH_INITIALIZER_EXPRESSION, _WITH_MEMBERS)


def object_initializer(p: Parser) -> Green:
    p.descend()
    p.push(p.advance())
    items = separated(p, _OBJECT_MEMBERS)
    p.depth -= 1
    sets_members = items is None or items.flags & context.MEMBER_INITIALIZER != 0
    kind = k.OBJECT_INITIALIZER_EXPRESSION if sets_members else k.COLLECTION_INITIALIZER_EXPRESSION
    return p.node(kind, p.pop(), items, p.expect(k.CLOSE_BRACE_TOKEN))


def anonymous_object(p: Parser, keyword: Green) -> Green:
    p.push(p.advance())
    items = separated(p, _ANONYMOUS_MEMBERS)
    return p.node(k.ANONYMOUS_OBJECT_CREATION_EXPRESSION, keyword, p.pop(), items, p.expect(k.CLOSE_BRACE_TOKEN))


def collection_expression(p: Parser) -> Green:
    return bracketed(p, k.COLLECTION_EXPRESSION, k.OPEN_BRACKET_TOKEN, _COLLECTION_ELEMENTS)
