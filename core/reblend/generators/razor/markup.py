"""The parts of Razor's nodes, read from the green tree with their positions."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from reblend.green.edges import slot_offset
from reblend.green.elements import Token
from reblend.green.lists import items_of
from reblend.green.positioned import PositionedNode
from reblend.languages.razor.generated import kinds as k
from reblend.languages.razor.lexer import SCHEMA

EXPRESSIONS = (k.RAZOR_IMPLICIT_EXPRESSION, k.RAZOR_EXPLICIT_EXPRESSION)


class Word(NamedTuple):
    """Some of the source's text, with its offset."""

    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def part(self, start: int, end: int | None = None) -> Word:
        return Word(self.text[start:end], self.start + start)

    def stripped(self) -> Word:
        return Word(self.text.strip(), self.end - len(self.text.lstrip()))


class TagAttribute(NamedTuple):
    """`content` is what stands between the quotes, and `value` is its text. A name alone has neither."""

    name: Word
    content: list[PositionedNode]
    value: Word

    @property
    def literal_parts(self) -> list[Word]:
        return [word_in(each, "token") for each in self.content if each.kind == k.MARKUP_TEXT]

    @property
    def is_literal(self) -> bool:
        """Whether the value has no `@` expression."""
        return all(each.kind == k.MARKUP_TEXT for each in self.content)


class Element(NamedTuple):
    """`others` are the expressions and comments among the attributes, and `content` is a list or its one item."""

    name: Word
    attributes: list[TagAttribute]
    others: list[PositionedNode]
    content: PositionedNode | None
    closing_name: Word | None

    def attribute(self, name: str) -> TagAttribute | None:
        """The first with this name, in any case."""
        return next((each for each in self.attributes if each.name.text.lower() == name.lower()), None)


@cache
def _slot_of(kind: int, field: str) -> int:
    return [each.name for each in SCHEMA.fields(kind)].index(field)


def child_in(node: PositionedNode, field: str) -> PositionedNode | None:
    """What fills a field of the schema: a node, a token, or a list, which is its item if it has only one."""
    slot = _slot_of(node.kind, field)
    child = node.green.slot(slot)
    return None if child is None else PositionedNode(child, node.position + slot_offset(node.green, slot))


def items_in(node: PositionedNode, field: str) -> Iterator[PositionedNode]:
    return items_of_list(child_in(node, field))


def items_of_list(list_: PositionedNode | None) -> Iterator[PositionedNode]:
    if list_ is not None:
        position = list_.position
        for item in items_of(list_.green):
            yield PositionedNode(item, position)
            position += item.width


def word_in(node: PositionedNode, field: str) -> Word:
    """The token in a field."""
    return as_word(child_in(node, field) or node)


def as_word(token: PositionedNode) -> Word:
    """Without its trivia. It is empty for a node."""
    green = token.green
    return Word(green.text(), token.position + green.lead) if isinstance(green, Token) else Word("", token.position)


def text_of(node: PositionedNode, text: str) -> Word:
    """With its trivia. `text` is that of the whole file."""
    return Word(text[node.position : node.full_end], node.position)


def tag_name(element: PositionedNode) -> str:
    return word_in(child_in(element, "start_tag") or element, "name").text


def read_element(node: PositionedNode, text: str) -> Element:
    start_tag, end_tag = child_in(node, "start_tag") or node, child_in(node, "end_tag")
    parts = list(items_in(start_tag, "attributes"))
    return Element(
        word_in(start_tag, "name"),
        [_read_attribute(each, text) for each in parts if each.kind == k.MARKUP_ATTRIBUTE],
        [each for each in parts if each.kind != k.MARKUP_ATTRIBUTE],
        child_in(node, "content"),
        None if end_tag is None else word_in(end_tag, "name"),
    )


def _read_attribute(node: PositionedNode, text: str) -> TagAttribute:
    value = child_in(node, "value")
    content = [] if value is None else [each for each in items_in(value, "content") if each.kind != k.RAZOR_COMMENT]
    start, end = (content[0].position, content[-1].full_end) if content else (node.full_end, node.full_end)
    return TagAttribute(word_in(node, "name"), content, Word(text[start:end], start).stripped())
