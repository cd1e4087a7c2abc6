# compiled
"""A green element with its position, for code that walks a tree and needs no parents.

A green element knows its width but not where it is, so that trees can share it. A red node adds a position and a
parent, and is cached. A `PositionedNode` adds the position alone, and costs one small object.

    |  x + 1 // note|       a node with its trivia
    ^  ^    ^       ^
    |  start end    full_end
    position
"""

from __future__ import annotations

from typing import final

from mypy_extensions import i32

from reblend.green.edges import leading_width, trailing_width
from reblend.green.elements import Green
from reblend.green.lists import items_of
from reblend.green.schema import Field, Schema
from reblend.native.build import hide_from_collector


class PositionedNode:
    """A green node or token, and the offset at which its leading trivia starts. Subclasses must be compiled."""

    def __init__(self, green: Green, position: i32) -> None:
        self.green = green
        self.kind = green.kind
        self.position = position

    @property
    def start(self) -> i32:
        """Where the text starts, after the leading trivia. This walks down to the first token."""
        return self.position + leading_width(self.green)

    @property
    def end(self) -> i32:
        """Where the text ends, before the trailing trivia. This walks down to the last token."""
        return self.position + self.green.width - trailing_width(self.green)

    @property
    def full_end(self) -> i32:
        """Where the trailing trivia ends."""
        return self.position + self.green.width

    def child_nodes_and_tokens(self) -> list[PositionedNode]:
        """The children in the order of the text, with each list's items and separators in place of the list."""
        children: list[PositionedNode] = []
        position = self.position
        for slot in range(self.green.slot_count()):
            for child in items_of(self.green.slot(slot)):
                children.append(PositionedNode(child, position))
                position += child.width
        return children


@final
class LabelledNode(PositionedNode):
    """A positioned node with what a printed tree shows beside it: its depth, and the field of its parent that it fills.

    `LabelledNode(root, 0)` starts a walk.
    """

    def __init__(self, green: Green, position: i32, depth: i32 = 0, field: Field | None = None) -> None:
        super().__init__(green, position)
        self.depth = depth
        self.field = field

    def children(self, schema: Schema) -> list[LabelledNode]:
        """The same children as `child_nodes_and_tokens` gives, with their labels."""
        children: list[LabelledNode] = []
        position = self.position
        for slot, field in enumerate(schema.fields(self.kind)):
            for child in items_of(self.green.slot(slot)):
                children.append(LabelledNode(child, position, self.depth + 1, field))
                position += child.width
        return children


hide_from_collector(PositionedNode, LabelledNode)
