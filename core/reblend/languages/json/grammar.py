# compiled
"""The JSON productions."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.edges import with_skipped
from reblend.green.elements import CONTEXT_SHIFT, Green
from reblend.green.factory import missing_token
from reblend.green.schema import KindTable
from reblend.languages.json import errors
from reblend.languages.json.generated import kinds as k
from reblend.languages.json.lexer import SCHEMA
from reblend.parsing.lists import SeparatedRule, separated
from reblend.parsing.parser import Parser, with_error

STRICT: Final = 1 << CONTEXT_SHIFT
_IN_OBJECT: Final = 1
_IN_ARRAY: Final = 2
_LITERALS: Final = KindTable(
    {
        k.STRING_LITERAL_TOKEN: k.STRING_LITERAL,
        k.NUMERIC_LITERAL_TOKEN: k.NUMERIC_LITERAL,
        k.TRUE_KEYWORD: k.TRUE_LITERAL,
        k.FALSE_KEYWORD: k.FALSE_LITERAL,
        k.NULL_KEYWORD: k.NULL_LITERAL,
    }
)


def at_terminator(p: Parser) -> bool:
    closes = _IN_OBJECT if p.kind == k.CLOSE_BRACE_TOKEN else _IN_ARRAY if p.kind == k.CLOSE_BRACKET_TOKEN else 0
    return p.kind == k.END_OF_FILE_TOKEN or p.terminators & closes != 0


class _Elements(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return _LITERALS.get(p.kind) != 0 or p.kind in (k.OPEN_BRACE_TOKEN, k.OPEN_BRACKET_TOKEN, k.BAD_TOKEN)

    def item(self, p: Parser) -> Green:
        return value(p)


class _ObjectProperties(SeparatedRule):
    def starts(self, p: Parser) -> bool:
        return p.kind in (k.STRING_LITERAL_TOKEN, k.BAD_TOKEN, k.COLON_TOKEN)

    def item(self, p: Parser) -> Green:
        name = _bad_string(p) if p.kind == k.BAD_TOKEN else p.expect(k.STRING_LITERAL_TOKEN)
        if name.width == 0 and p.kind != k.COLON_TOKEN:
            return p.node(k.PROPERTY, name, missing_token(k.COLON_TOKEN), _literal(p, missing_token(k.NULL_KEYWORD)))
        return p.node(k.PROPERTY, name, p.expect(k.COLON_TOKEN), value(p))


_ELEMENTS: Final = _Elements(
    k.COMMA_TOKEN, k.CLOSE_BRACKET_TOKEN, k.NULL_KEYWORD, SCHEMA.field_ids("elements", [k.ARRAY]), allows_trailing=True
)
_PROPERTIES: Final = _ObjectProperties(
    k.COMMA_TOKEN,
    k.CLOSE_BRACE_TOKEN,
    k.STRING_LITERAL_TOKEN,
    SCHEMA.field_ids("properties", [k.OBJECT]),
    allows_trailing=True,
)


def _bad_string(p: Parser) -> Green:
    """A bare word stands in for a string. The lexer has already said what is wrong with it."""
    return with_skipped(missing_token(k.STRING_LITERAL_TOKEN), [p.advance()], True)


def _literal(p: Parser, token: Green) -> Green:
    return p.wrap(_LITERALS.get(token.kind), token)


def value(p: Parser) -> Green:
    if p.kind == k.OPEN_BRACE_TOKEN:
        return _container(p, k.OBJECT, _PROPERTIES, _IN_OBJECT)
    if p.kind == k.OPEN_BRACKET_TOKEN:
        return _container(p, k.ARRAY, _ELEMENTS, _IN_ARRAY)
    if p.kind == k.BAD_TOKEN:
        return _literal(p, _bad_string(p))
    return _literal(p, p.advance() if _LITERALS.get(p.kind) else p.missing(k.NULL_KEYWORD))


def _container(p: Parser, kind: i32, rule: SeparatedRule, terminator: i32) -> Green:
    p.descend()
    p.push(p.advance())
    outer = p.add_terminators(terminator)
    items = separated(p, rule)
    p.terminators = outer
    p.depth -= 1
    has_trailing_comma = items is not None and items.size() % 2 == 0 and p.kind == rule.close
    closing: Green = p.expect(rule.close)
    if has_trailing_comma and p.context & STRICT:
        closing = with_error(closing, errors.TRAILING_COMMA)
    return p.node(kind, p.pop(), items, closing)


def document(p: Parser) -> Green:
    root = value(p)
    skipped: list[Green] = []
    while p.kind != k.END_OF_FILE_TOKEN:
        skipped.append(p.advance() if skipped or root.width == 0 else p.advance_as_error(errors.TEXT_AFTER_VALUE))
    return p.node(k.DOCUMENT, with_skipped(root, skipped, True), p.token)
