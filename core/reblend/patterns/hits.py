# compiled
"""Matches in the green tree, and the comparison of the code that they capture.

Matched code is a `PositionedNode`: one node or token, or for `$$$X` and for a run the subclass `ItemRun`.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32

from reblend.green.edges import edge_slot, leading_width, tokens_of, trailing_width
from reblend.green.elements import HAS_PROBLEMS, LIST, Green, Token
from reblend.green.positioned import PositionedNode
from reblend.green.schema import KindSet
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.values import name_value
from reblend.patterns.steps import Program

# Nodes that often just wrap one child, as an argument does its expression. A variable then captures that child.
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
class ItemRun(PositionedNode):
    """Neighbouring items of one list, as `$$$X` captures them: `count` of them, from the index `first`.

    `green` and `position` are those of the whole list, and `start` and `end` those of the run. `stride` is 2 in a list
    with separators, and otherwise 1.
    """

    def __init__(self, green: Green, position: i32, first: i32, count: i32, stride: i32) -> None:
        super().__init__(green, position)
        self.first = first
        self.count = count
        self.stride = stride

    @property
    def start(self) -> i32:
        """For an empty run, where the next item starts, or else where the list ends."""
        return self.full_end if self.first * self.stride >= self.green.size() else self.item(0).start

    @property
    def end(self) -> i32:
        return self.item(self.count - 1).end if self.count else self.start

    def item(self, index: i32) -> PositionedNode:
        item, offset = item_of(self.green, (self.first + index) * self.stride)
        return PositionedNode(item, self.position + offset)


@final
class Hit:
    """A match in the green tree: the program that matched, all the code that it covers, and the captures by name."""

    def __init__(self, program: Program, whole: PositionedNode, captures: dict[str, PositionedNode]) -> None:
        self.program = program
        self.whole = whole
        self.captures = captures


def item_count(code: PositionedNode) -> i32:
    """How many items a run has. Any other code counts as one."""
    return code.count if isinstance(code, ItemRun) else 1


def items_in(code: PositionedNode) -> list[PositionedNode]:
    """The items of a run, or else the one element. A top-level statement comes unwrapped."""
    if isinstance(code, ItemRun):
        return [code.item(index) for index in range(code.count)]
    return [PositionedNode(item_of(code.green, 0)[0], code.position)]


def greens_in(code: PositionedNode) -> list[Green]:
    return [item.green for item in items_in(code)]


def item_of(items: Green, index: i32) -> tuple[Green, i32]:
    """A list's item and its offset. `index` counts separators too. A top-level statement comes unwrapped."""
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
    """The only child of a node in WRAPPERS, such as an argument's expression.

    Any other element is returned as it is.
    """
    if not WRAPPERS.has(green.kind):
        return green
    slot = edge_slot(green, False)
    child = green.slot(slot)
    return child if child is not None and slot == edge_slot(green, True) else green


def has_text(green: Green) -> bool:
    """False for an element that the parser made up after a syntax error."""
    if green.flags & HAS_PROBLEMS:
        return green.width > leading_width(green) + trailing_width(green)
    return green.width > 0


def plain_text(token: Token) -> str:
    """The text without what does not count: the `@` and escapes of a name, and the kind of line ending."""
    text = token.text()
    return name_value(text) if token.kind == k.IDENTIFIER_TOKEN else text.replace("\r\n", "\n")


def spells(token: Token, text: str) -> bool:
    """Whether the token's plain text is `text`. It usually makes no string."""
    width = token.text_width()
    if width != len(text):
        return width > len(text) and plain_text(token) == text  # Every other spelling is longer.
    for index in range(width):
        if ord(token.full_text[token.lead + index]) != ord(text[index]):
            return False
    return True


def plain_texts(code: PositionedNode) -> tuple[str, ...]:
    """The plain text of each token. Two captures are equivalent if these are equal."""
    return tuple([plain_text(token) for green in greens_in(code) for token in tokens_of(green)])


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
