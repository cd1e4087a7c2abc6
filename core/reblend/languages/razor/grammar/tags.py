# compiled
"""Start tags, end tags and their attributes. White space in a tag is the leading trivia of what follows it."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.elements import Green, Token
from reblend.green.factory import missing_token
from reblend.green.schema import KindSet
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.grammar import text, transitions
from reblend.languages.razor.grammar.atoms import (
    AnyItems,
    is_pair,
    is_transition,
    joined,
    joined_to,
    text_between,
    white_end,
)
from reblend.languages.razor.grammar.context import is_component
from reblend.languages.razor.lexer import SCHEMA
from reblend.parsing.lists import sequence
from reblend.parsing.parser import Parser

_ENDS_NAME: Final = KindSet(
    k.SPACE_TOKEN,
    k.NEW_LINE_TOKEN,
    k.END_OF_FILE_TOKEN,
    k.LESS_THAN_TOKEN,
    k.GREATER_THAN_TOKEN,
    k.SLASH_TOKEN,
    k.EQUALS_TOKEN,
    k.DOUBLE_QUOTE_TOKEN,
    k.SINGLE_QUOTE_TOKEN,
)


@final
class _Attributes(AnyItems):
    def ends(self, p: Parser) -> bool:
        index = white_end(p, p.index)
        kind = p.kind_at(index)
        if kind == k.SLASH_TOKEN:
            return p.kind_at(index + 1) == k.GREATER_THAN_TOKEN
        return kind == k.GREATER_THAN_TOKEN or kind == k.LESS_THAN_TOKEN or kind == k.END_OF_FILE_TOKEN

    def item(self, p: Parser) -> Green:
        start = white_end(p, p.index)
        is_expression = start == p.index and is_pair(p, start, k.AT_TOKEN, k.OPEN_PAREN_TOKEN)
        end = _name_end(p, start, self is _ATTRIBUTES and is_component(p) and not is_expression)
        if end > start:
            return _attribute(p, joined(p, k.NAME_TOKEN, start, end))
        if p.kind == k.AT_TOKEN:
            return transitions.transition(p, False)
        return text.markup_text(p, max(start, p.index + 1))


_ATTRIBUTES: Final = _Attributes(k.GREATER_THAN_TOKEN, SCHEMA.field_ids("attributes", [k.MARKUP_START_TAG]))
_END_TAG_ATTRIBUTES: Final = _Attributes(k.GREATER_THAN_TOKEN)


def _name_end(p: Parser, start: i32, allows_at: bool) -> i32:
    """`allows_at` is for a component's attributes, such as `@onclick`. In other names, `@` starts code."""
    index = start
    while True:
        kind = p.kind_at(index)
        if _ENDS_NAME.has(kind):
            return index
        if kind == k.AT_TOKEN:
            if p.kind_at(index + 1) == k.ASTERISK_TOKEN or (not allows_at and is_transition(p, index, start)):
                return index
        index += 1


def name_at(p: Parser, index: i32) -> str:
    """The tag name that starts at `index`, as it is written."""
    return text_between(p, index, _name_end(p, index, False))


def _attribute(p: Parser, name: Token) -> Green:
    index = white_end(p, p.index)
    if p.kind_at(index) != k.EQUALS_TOKEN:
        return p.wrap(k.MARKUP_ATTRIBUTE, name)
    equals = joined(p, k.EQUALS_TOKEN, index, index + 1)
    index = white_end(p, p.index)
    quote = p.kind_at(index)
    if quote != k.DOUBLE_QUOTE_TOKEN and quote != k.SINGLE_QUOTE_TOKEN:
        parts = text.attribute_value(p, k.NONE)
        value = None if parts is None else p.node(k.MARKUP_ATTRIBUTE_VALUE, None, parts)
    else:
        opening = joined(p, quote, index, index + 1)
        parts = text.attribute_value(p, quote)
        value = p.node(k.MARKUP_ATTRIBUTE_VALUE, opening, parts, p.eat(quote))
    return p.node(k.MARKUP_ATTRIBUTE, name, equals, value)


@final
class Tag:
    """The parts of a tag that was just parsed. Its element may still put an error on one, before it makes the node."""

    def __init__(self, p: Parser) -> None:
        is_end = p.peek(1) == k.SLASH_TOKEN
        self.kind: i32 = k.MARKUP_END_TAG if is_end else k.MARKUP_START_TAG
        self.opening = joined_to(p, k.LESS_THAN_SLASH_TOKEN, p.index + 2) if is_end else p.advance()
        self.name = joined_to(p, k.NAME_TOKEN, _name_end(p, p.index, False))
        self.attributes = sequence(p, _END_TAG_ATTRIBUTES if is_end else _ATTRIBUTES)
        self.closing = _closing(p)

    def is_finished(self) -> bool:
        return self.closing.width > 0

    def is_self_closing(self) -> bool:
        return self.closing.kind == k.SLASH_GREATER_THAN_TOKEN

    def node(self, p: Parser) -> Green:
        return p.node(self.kind, self.opening, self.name, self.attributes, self.closing)


def _closing(p: Parser) -> Token:
    index = white_end(p, p.index)
    if p.kind_at(index) == k.GREATER_THAN_TOKEN:
        return joined(p, k.GREATER_THAN_TOKEN, index, index + 1)
    if is_pair(p, index, k.SLASH_TOKEN, k.GREATER_THAN_TOKEN):
        return joined(p, k.SLASH_GREATER_THAN_TOKEN, index, index + 2)
    return missing_token(k.GREATER_THAN_TOKEN)
