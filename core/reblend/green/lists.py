# compiled
"""Green lists. None is the empty list, an item stands for the list of itself, and longer lists are B-trees.

A *piece* is an inner node of such a tree, and has the kind LIST. A *part* is a piece or an item. An edit shares every
piece that it does not touch. Each piece but the root has between FEWEST and MOST children, all of one height. The shape
is private: two lists with the same items are the same list.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.elements import (
    CONTEXT_MASK,
    INHERITED,
    IS_TOKEN,
    LIST,
    LOOKAHEAD_MASK,
    MARKS,
    NESTING_MASK,
    UNREUSABLE,
    Green,
)
from reblend.green.factory import node8, wide_node

FEWEST: Final = 3
MOST: Final = 8  # What a Node8 holds.


def merged_flags(flags: i32, child_flags: i32) -> i32:
    """A list piece's flags after it gains a child: its reuse record covers every child's."""
    if child_flags & IS_TOKEN:
        return flags | (child_flags & INHERITED)
    flags |= child_flags & (INHERITED | MARKS | CONTEXT_MASK)
    if child_flags & LOOKAHEAD_MASK > flags & LOOKAHEAD_MASK:
        flags = (flags & ~LOOKAHEAD_MASK) | (child_flags & LOOKAHEAD_MASK)
    if child_flags & NESTING_MASK > flags & NESTING_MASK:
        flags = (flags & ~NESTING_MASK) | (child_flags & NESTING_MASK)
    return flags


def list_piece(parts: list[Green], start: i32, end: i32) -> Green:
    """One piece over `parts[start:end]`, which have one height."""
    flags: i32 = 0
    width: i32 = 0
    size: i32 = 0
    reuse_key: i32 = 0
    children: list[Green | None] = []
    for index in range(start, end):
        part = parts[index]
        flags = merged_flags(flags, part.flags)
        width += part.width
        size += part.size()
        children.append(part)
        if part.key < 0:
            if reuse_key != 0 and reuse_key != part.key:
                flags |= UNREUSABLE
            reuse_key = part.key
    height = parts[start].height()
    piece = wide_node(LIST, flags, children) if height == 0 else node8(LIST, flags, width, children, height + 1, size)
    if reuse_key != 0:
        piece.key = reuse_key  # No cache holds a piece with such a child.
    return piece


def children_of(piece: Green) -> list[Green]:
    """The children of a piece or node, without its empty slots."""
    children: list[Green] = []
    for index in range(piece.slot_count()):
        child = piece.slot(index)
        if child is not None:
            children.append(child)
    return children


def has_piece(parts: list[Green], start: i32, end: i32) -> bool:
    while start < end and parts[start].kind != LIST:
        start += 1
    return start < end


def make_list(parts: list[Green]) -> Green | None:
    """The list of these items and whole pieces of other lists, in time proportional to their number."""
    if len(parts) < 2:
        return parts[0] if parts else None
    row: list[Green] = []
    for part in parts:
        if part.kind == LIST and part.slot_count() < FEWEST:
            row.extend(children_of(part))  # A former root may be too small to go inside.
        else:
            row.append(part)
    height: i32 = 0
    while len(row) > 1:
        row = _pack_level(row, height)
        height += 1
    return row[0]


def _pack_level(row: list[Green], height: i32) -> list[Green]:
    """Packs each group of adjacent parts of the lowest height into pieces one level higher."""
    packed: list[Green] = []
    group: list[Green] = []
    for part in row:
        if part.height() == height:
            group.append(part)
        elif not group:
            packed.append(part)
        elif len(group) >= FEWEST:
            _pack_group(group, packed)
            packed.append(part)
            group = []
        else:
            # The group is too small for a piece, so it joins the first piece of the taller part after it.
            following: list[Green] = []
            while part.height() > height + 1:
                children = children_of(part)
                part = children[0]
                following = children[1:] + following
            _pack_group(group + children_of(part), packed)
            packed.extend(following)
            group = []
    if group:
        if len(group) < FEWEST and packed:
            while packed[-1].height() > height + 1:
                packed.extend(children_of(packed.pop()))
            group = children_of(packed.pop()) + group
        _pack_group(group, packed)
    return packed


def _pack_group(group: list[Green], packed: list[Green]) -> None:
    """Appends the fewest pieces that hold the group, of about equal sizes."""
    count: i32 = len(group)
    pieces: i32 = (count + MOST - 1) // MOST
    start: i32 = 0
    while pieces > 0:
        end: i32 = start + (count - start) // pieces
        packed.append(list_piece(group, start, end))
        start = end
        pieces -= 1


def items_of(green: Green | None) -> list[Green]:
    items: list[Green] = []
    if green is not None:
        append_items(green, items)
    return items


def append_items(green: Green, items: list[Green]) -> None:
    if green.kind != LIST:
        items.append(green)
        return
    for index in range(green.slot_count()):
        child = green.slot(index)
        if child is not None:
            append_items(child, items)


def item_at(green: Green, index: i32) -> tuple[Green, i32]:
    """The item with this index, and its offset in the list."""
    offset: i32 = 0
    while green.kind == LIST:
        for child in children_of(green):
            green = child
            if index < child.size():
                break
            index -= child.size()
            offset += child.width
    return green, offset


def index_holding(green: Green, offset: i32) -> i32:
    """The index of the item whose full span holds an offset within the list."""
    index: i32 = 0
    while green.kind == LIST:
        for child in children_of(green):
            green = child
            if offset < child.width:
                break
            offset -= child.width
            index += child.size()
    return index


def _append_range(green: Green, start: i32, end: i32, parts: list[Green]) -> None:
    """Appends the largest parts of a list that hold its items from `start` to `end`."""
    if start <= 0 and end >= green.size():
        parts.append(green)
    elif end > 0 and start < green.size() and start < end:
        for child in children_of(green):
            _append_range(child, start, end, parts)
            start -= child.size()
            end -= child.size()


def without_last(green: Green) -> list[Green]:
    """The parts of a list that hold all its items but the last."""
    parts: list[Green] = []
    _append_range(green, 0, green.size() - 1, parts)
    return parts


def first_item(green: Green) -> Green:
    while green.kind == LIST:
        first = green.slot(0)
        assert first is not None
        green = first
    return green


def last_item(green: Green) -> Green:
    while green.kind == LIST:
        last = green.slot(green.slot_count() - 1)
        assert last is not None
        green = last
    return green


def spliced(green: Green | None, start: i32, end: i32, items: list[Green]) -> Green | None:
    """The list with the items from `start` to `end` replaced. All other pieces are shared."""
    if green is None:
        return make_list(items)
    parts: list[Green] = []
    _append_range(green, 0, start, parts)
    parts.extend(items)
    _append_range(green, end, green.size(), parts)
    return make_list(parts)


def comparable_parts(old: Green | None, new: Green | None) -> tuple[list[Green], list[Green]]:
    """Each of two lists as a row of parts: the pieces that both share stay whole, and the rest are split into items."""
    olds = [] if old is None else [old]
    news = [] if new is None else [new]
    height = max(0 if old is None else old.height(), 0 if new is None else new.height())
    while height > 0:
        shared = {id(part) for part in olds} & {id(part) for part in news}
        olds, news = _opened(olds, height, shared), _opened(news, height, shared)
        height -= 1
    return olds, news


def _opened(parts: list[Green], height: i32, shared: set[int]) -> list[Green]:
    opened: list[Green] = []
    for part in parts:
        if part.height() == height and id(part) not in shared:
            opened.extend(children_of(part))
        else:
            opened.append(part)
    return opened
