# compiled
"""A cursor over an old green tree. It remembers its path from the root, so a seek to a nearby offset is cheap.

All offsets are in the old text. The cursor never enters an *opaque* node: one that the lexer gives as a single token,
such as an interpolated string.
"""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import i32, mypyc_attr

from reblend.green.elements import CHANGES_LEXER_STATE, END_OF_FILE, LIST, Green, Token
from reblend.green.schema import SLOTS_PER_KIND, KindSet
from reblend.native.build import free_without_recursion
from reblend.parsing.records import is_chain_key

_DEEPEST_LINK: Final = 512  # What lies further down the left side of chains is parsed sooner than found.


@final
@mypyc_attr(acyclic=True)
class CursorFrame:
    """A node on the cursor's path, and the child that the cursor is at."""

    def __init__(self, parent: CursorFrame | None, node: Green, start: i32, field_id: i32) -> None:
        self.parent = parent
        self.node = node
        self.start = start
        self.field_id = field_id  # For a list piece, the field that holds the list.
        self.index: i32 = 0
        self.child_start = start
        self.links: i32 = 0 if parent is None else parent.links  # How far down chains the path has gone.

    def child_field_id(self) -> i32:
        """The field that the current child fills, numbered as by `Schema.field_ids`."""
        return self.field_id if self.node.kind == LIST else self.node.kind * SLOTS_PER_KIND + self.index


free_without_recursion(CursorFrame)


@final
class Cursor:
    """A path from the root of an old tree to one child. `frame` is the innermost node on it."""

    def __init__(self, root: Green, opaque_kinds: KindSet) -> None:
        self.frame = CursorFrame(None, root, 0, 0)
        self.opaque_kinds = opaque_kinds
        self.visits: i32 = 0
        self.has_met_chain = False

    def rise_above(self, offset: i32) -> None:
        """Climbs to the deepest node on the path that holds `offset` and starts before it."""
        frame = self.frame
        while frame.parent is not None and not frame.start < offset < frame.start + frame.node.width:
            frame = frame.parent
        if offset < frame.child_start:
            frame.index = 0
            frame.child_start = frame.start
        self.frame = frame

    def child_holding(self, offset: i32) -> Green | None:
        """Moves forward to the current node's child that holds `offset`. The end-of-file token holds the text's end."""
        frame = self.frame
        node = frame.node
        count = node.slot_count()
        while frame.index < count:
            child = node.slot(frame.index)
            if child is not None:
                if offset < frame.child_start + child.width or child.kind == END_OF_FILE:
                    return child
                frame.child_start += child.width
            frame.index += 1
        return None

    def can_enter(self, child: Green) -> bool:
        return not isinstance(child, Token) and not self.opaque_kinds.has(child.kind)

    def is_too_deep(self, child: Green) -> bool:
        """Whether the child lies so far down a chain that parsing it is cheaper than finding it."""
        return self.frame.links >= _DEEPEST_LINK and self.frame.index == 0 and is_chain_key(child.key)

    def enter(self, child: Green) -> None:
        """Goes down into the child that the cursor is at."""
        frame = self.frame
        self.frame = CursorFrame(frame, child, frame.child_start, frame.child_field_id())
        self.visits += 1
        if is_chain_key(child.key):
            self.has_met_chain = True
            self.frame.links += 1 if frame.index == 0 else 0

    def leaf_holding(self, offset: i32, most_steps: i32) -> Green | None:
        """The token or opaque node at `offset`, or None if it is more than `most_steps` levels down.

        It starts at `frame.child_start`.
        """
        self.rise_above(offset)
        while most_steps > 0:
            child = self.child_holding(offset)
            if child is None or not self.can_enter(child):
                return child
            if self.is_too_deep(child):
                break
            self.enter(child)
            most_steps -= 1
        return None

    def next_in_list(self, passed: Green) -> Green | None:
        """Steps over a list item or piece to the next part of the same list."""
        frame = self.frame
        if frame.node.kind != LIST:
            return None
        frame.child_start += passed.width
        frame.index += 1
        while frame.index >= frame.node.slot_count():
            parent = frame.parent
            if parent is None or parent.node.kind != LIST:
                return None
            parent.child_start += frame.node.width
            parent.index += 1
            frame = parent
            self.frame = frame
        return frame.node.slot(frame.index)

    def next_state_change(self) -> tuple[Token | None, i32]:
        """The first token from the cursor on that depends on the lexer's state, and its start."""
        frame: CursorFrame | None = self.frame
        passed: i32 = 0
        while frame is not None:
            node, index, start = frame.node, frame.index, frame.child_start
            first = index + passed
            while index < node.slot_count():
                child = node.slot(index)
                index += 1
                if child is None:
                    continue
                if index > first and child.flags & CHANGES_LEXER_STATE:
                    if isinstance(child, Token):
                        return child, start
                    node, index, first = child, 0, 0
                else:
                    start += child.width
            frame = frame.parent
            passed = 1
        return None, 0


def leaf_at(root: Green, offset: i32, opaque_kinds: KindSet) -> tuple[Green, i32]:
    """The token or opaque node at `offset`, and its start. It keeps no path, so depth costs little."""
    start: i32 = 0
    while not isinstance(root, Token) and not opaque_kinds.has(root.kind):
        parent = root
        for index in range(parent.slot_count()):
            child = parent.slot(index)
            if child is not None:
                root = child
                if offset < start + child.width or child.kind == END_OF_FILE:
                    break
                start += child.width
    return root, start


def state_before(token: Token) -> object:
    """The lexer's state before a token that is flagged CHANGES_LEXER_STATE."""
    for trivia in token.leading() + token.trailing():
        if trivia.before is not None:
            return trivia.before
    return None


def state_after(green: Green) -> object:
    """The lexer's state after an element that is flagged CHANGES_LEXER_STATE."""
    while not isinstance(green, Token):
        index = green.slot_count() - 1
        child = green.slot(index)
        while child is None or not child.flags & CHANGES_LEXER_STATE:
            index -= 1
            child = green.slot(index)
        green = child
    for trivia in reversed(green.leading() + green.trailing()):
        if trivia.after is not None:
            return trivia.after
    return None
