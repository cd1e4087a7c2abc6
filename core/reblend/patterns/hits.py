# compiled
"""The code that a pattern or a variable matched, as green elements with their places."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import edge_slot, leading_width, tokens_of, trailing_width
from reblend.green.elements import HAS_PROBLEMS, LIST, Green, Token
from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.values import name_value
from reblend.patterns.steps import Program

# Nodes that often only say what place their one child has. A variable stands for that child, if there is no other.
WRAPPERS: Final = KindSet(
    k.ANONYMOUS_OBJECT_MEMBER_DECLARATOR,
    k.ARGUMENT,
    k.ATTRIBUTE_ARGUMENT,
    k.CONSTANT_PATTERN,
    k.EXPRESSION_ELEMENT,
    k.GLOBAL_STATEMENT,
    k.SIMPLE_BASE_TYPE,
    k.TYPE_CONSTRAINT,
    k.TYPE_PATTERN,
)


@final
class Piece:
    """`count` items of the list `green`, from the index `first`. One element is the list of itself."""

    def __init__(self, green: Green, position: i32, first: i32, count: i32, stride: i32, is_list: bool) -> None:
        self.green = green
        self.position = position
        self.first = first
        self.count = count
        self.stride = stride
        self.is_list = is_list
        self.start: i32 = position + green.width
        self.end: i32 = self.start
        if first * stride >= green.size():
            return
        item, offset = item_of(green, first * stride)
        self.start = self.end = position + offset + leading_width(item)
        if count > 1:
            item, offset = item_of(green, (first + count - 1) * stride)
        if count:
            self.end = max(position + offset + item.width - trailing_width(item), self.start)

    def placed(self) -> list[tuple[Green, int]]:
        """Each item and where its trivia starts."""
        found: list[tuple[Green, int]] = []
        for index in range(self.first, self.first + self.count):
            item, offset = item_of(self.green, index * self.stride)
            found.append((item, self.position + offset))
        return found

    def last_start(self) -> i32:
        item, offset = item_of(self.green, (self.first + self.count - 1) * self.stride)
        return self.position + offset + leading_width(item)

    def greens(self) -> list[Green]:
        return [green for green, _ in self.placed()]


@final
class Hit:
    def __init__(self, program: Program, whole: Piece, captures: dict[str, Piece]) -> None:
        self.program = program
        self.whole = whole
        self.captures = captures


def single(green: Green, position: i32) -> Piece:
    return Piece(green, position, 0, 1, 1, False)


def item_of(items: Green, index: i32) -> tuple[Green, i32]:
    """A list's item and its offset, found without making an object. A top-level statement comes unwrapped."""
    offset: i32 = 0
    slot: i32 = 0
    while items.kind == LIST:
        child = items.slot(slot)
        assert child is not None
        if index < child.size():
            items = child
            slot = 0
        else:
            index -= child.size()
            offset += child.width
            slot += 1
    return unwrapped(items) if items.kind == k.GLOBAL_STATEMENT else items, offset


def unwrapped(green: Green) -> Green:
    if not WRAPPERS.has(green.kind):
        return green
    slot = edge_slot(green, False)
    child = green.slot(slot)
    return child if child is not None and slot == edge_slot(green, True) else green


def has_text(green: Green) -> bool:
    """What the parser made up to go on after an error is no code."""
    if green.flags & HAS_PROBLEMS:
        return green.width > leading_width(green) + trailing_width(green)
    return green.width > 0


def plain_text(token: Token) -> str:
    """The text without what does not count: the `@` and escapes of a name, and the kind of line ending."""
    text = token.text()
    return name_value(text) if token.kind == k.IDENTIFIER_TOKEN else text.replace("\r\n", "\n")


def spells(token: Token, text: str) -> bool:
    width = token.text_width()
    if width != len(text):
        return width > len(text) and plain_text(token) == text  # Every other spelling is longer.
    for index in range(width):
        if ord(token.full_text[token.lead + index]) != ord(text[index]):
            return False
    return True


def plain_texts(piece: Piece) -> tuple[str, ...]:
    """Equal for pieces that are equivalent."""
    return tuple([plain_text(token) for green in piece.greens() for token in tokens_of(green)])


def are_equivalent(lefts: list[Green], rights: list[Green]) -> bool:
    """Whether both have the same tokens, so that a declared name is equivalent to its uses. The lists are used up."""
    while True:
        left, right = _pop_token(lefts), _pop_token(rights)
        if left is None or right is None:
            return left is right
        if left is not right and plain_text(left) != plain_text(right):
            return False


def _pop_token(pending: list[Green]) -> Token | None:
    while pending:
        green = pending.pop()
        if isinstance(green, Token):
            return green
        for slot in range(green.slot_count()):
            child = green.slot(slot)
            if child is not None:
                pending.append(child)
    return None
