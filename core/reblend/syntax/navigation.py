"""Walks over red trees. Each is a loop, so depth does not matter."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from reblend.green.edges import slot_holding
from reblend.green.lists import index_holding
from reblend.syntax.elements import NOT_IN_LIST, SyntaxToken

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode


def sibling(parent: SyntaxNode, slot: int, index: int, backwards: bool) -> SyntaxNode | SyntaxToken | None:
    """The child of `parent` next to a place in it."""
    step = -1 if backwards else 1
    if index != NOT_IN_LIST and 0 <= index + step < parent._field(slot)._size:
        return parent._entry(slot, index + step)
    fields = parent._fields
    for other in range(slot + step, -1 if backwards else len(fields), step):
        green = parent._green.slot(other)
        if green is not None:
            return parent._entry(other, green.size() - 1 if backwards else 0)
    return None


def edge_token(element: SyntaxNode | SyntaxToken | None, last: bool) -> SyntaxToken | None:
    while element is not None and not isinstance(element, SyntaxToken):
        element = sibling(element, len(element._fields) if last else -1, NOT_IN_LIST, last)
    return element


def neighbour_token(element: SyntaxNode | SyntaxToken, backwards: bool, include_zero_width: bool) -> SyntaxToken | None:
    while element._parent is not None:
        beside = sibling(element._parent, element._slot, element._index, backwards)
        if beside is None:
            element = element._parent
            continue
        token = edge_token(beside, backwards)
        if token is not None and (include_zero_width or token._green.text_width() > 0):
            return token
        element = beside if token is None else token
    return None


def child_holding(node: SyntaxNode, offset: int) -> SyntaxNode | SyntaxToken:
    slot, within = slot_holding(node._green, offset - node._position)
    green = node._green.slot(slot)
    assert green is not None
    return node._entry(slot, index_holding(green, within))


def _children_meeting(node: SyntaxNode, start: int, end: int) -> list[SyntaxNode | SyntaxToken]:
    first, last = node.full_span
    if start <= first and last <= end:
        return node.child_nodes_and_tokens()
    children = []
    child = child_holding(node, max(start, first)) if start < last and first < last else None
    while child is not None and child._position < end:
        children.append(child)
        child = sibling(node, child._slot, child._index, False)
    return children


def walk(
    root: SyntaxNode,
    span: tuple[int, int] | None,
    descend_into: Callable[[SyntaxNode], bool] | None,
    into_trivia: bool,
    with_tokens: bool,
) -> Iterator[SyntaxNode | SyntaxToken]:
    """`root` and what lies below it, in document order. With a span, only what overlaps it or holds its one point."""
    pending: list[SyntaxNode | SyntaxToken] = [root]
    opened: set[SyntaxToken] = set()
    while pending:
        current = pending.pop()
        if not isinstance(current, SyntaxToken):
            yield current
            if descend_into is not None and not descend_into(current):
                continue
            if span is not None:
                pending += _children_meeting(current, span[0], max(span[1], span[0] + 1))[::-1]
            else:
                pending += current._children(with_tokens or into_trivia)[::-1]
        elif into_trivia and current not in opened:
            opened.add(current)
            before, after = ([trivia.get_structure() for trivia in side] for side in current._sides())
            pending += [part for part in reversed([*before, current, *after]) if part is not None]
        else:
            opened.discard(current)
            yield current
