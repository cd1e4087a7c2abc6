"""The parts of Razor's nodes, read from the green tree with their positions."""

from __future__ import annotations

from typing import NamedTuple

from reblend.green.elements import Green, Token
from reblend.green.lists import items_of
from reblend.languages.razor.generated import kinds as k

EXPRESSIONS = (k.RAZOR_IMPLICIT_EXPRESSION, k.RAZOR_EXPLICIT_EXPRESSION)


class Placed(NamedTuple):
    """A green element, with the offset at which its leading trivia starts."""

    green: Green
    position: int

    def slot(self, index: int) -> Placed | None:
        child, position = self.green.slot(index), self.position
        if child is None:
            return None
        for before in range(index):
            sibling = self.green.slot(before)
            position += 0 if sibling is None else sibling.width
        return Placed(child, position)

    def items(self, index: int) -> list[Placed]:
        """Those of the list in a slot."""
        first, found = self.slot(index), []
        if first is not None:
            position = first.position
            for item in items_of(first.green):
                found.append(Placed(item, position))
                position += item.width
        return found

    def word(self, index: int) -> Word:
        """The token in a slot."""
        token = self.slot(index)
        return Word("", self.position) if token is None else token.as_word()

    def as_word(self) -> Word:
        token = self.green
        return Word(token.text(), self.position + token.lead) if isinstance(token, Token) else Word("", self.position)

    @property
    def end(self) -> int:
        return self.position + self.green.width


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
    content: list[Placed]
    value: Word

    @property
    def is_literal(self) -> bool:
        """Whether the value has no `@` expression."""
        return all(each.green.kind == k.MARKUP_TEXT for each in self.content)


class Element(NamedTuple):
    """`others` are the expressions and comments among the attributes, and `content` is a list or its one item."""

    name: Word
    attributes: list[TagAttribute]
    others: list[Placed]
    content: Placed | None
    closing_name: Word | None

    def attribute(self, name: str) -> TagAttribute | None:
        """The first with this name, in any case."""
        return next((each for each in self.attributes if each.name.text.lower() == name.lower()), None)


def tag_name(element: Green) -> str:
    start_tag = element.slot(0)
    name = None if start_tag is None else start_tag.slot(1)
    return name.text() if isinstance(name, Token) else ""


def read_element(node: Placed, text: str) -> Element:
    """`text` is that of the whole file."""
    start_tag, end_tag = node.slot(0) or node, node.slot(2)
    parts = start_tag.items(2)
    return Element(
        start_tag.word(1),
        [_read_attribute(each, text) for each in parts if each.green.kind == k.MARKUP_ATTRIBUTE],
        [each for each in parts if each.green.kind != k.MARKUP_ATTRIBUTE],
        node.slot(1),
        None if end_tag is None else end_tag.word(1),
    )


def _read_attribute(node: Placed, text: str) -> TagAttribute:
    value = node.slot(2)
    content = [] if value is None else [each for each in value.items(1) if each.green.kind != k.RAZOR_COMMENT]
    start, end = (content[0].position, content[-1].end) if content else (node.end, node.end)
    return TagAttribute(node.word(0), content, Word(text[start:end], start).stripped())
