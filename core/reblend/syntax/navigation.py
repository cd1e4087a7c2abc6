# compiled
"""Steps between red elements. Each is a loop, so depth does not matter."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, cast

from mypy_extensions import i32

from reblend.green.edges import slot_holding
from reblend.green.lists import index_holding
from reblend.syntax.core import NodeCore, entry_of
from reblend.syntax.elements import NOT_IN_LIST, SyntaxElement, SyntaxToken

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode


def _beside(parent: NodeCore, slot: i32, index: i32, backwards: bool) -> SyntaxElement | None:
    """The parent's next child after the one at `slot` and `index`, or the previous. None at the end."""
    step: i32 = -1 if backwards else 1
    green = None if index == NOT_IN_LIST else parent._green.slot(slot)
    if green is not None and 0 <= index + step < green.size():
        return entry_of(parent, slot, index + step)
    slot += step
    while 0 <= slot < len(parent._kind_info.fields):
        green = parent._green.slot(slot)
        if green is not None:
            return entry_of(parent, slot, green.size() - 1 if backwards else 0)
        slot += step
    return None


def edge_token(element: SyntaxElement | None, last: bool) -> SyntaxToken | None:
    """The element's first or last token, even if that has no text."""
    while element is not None and not isinstance(element, SyntaxToken):
        node = cast(NodeCore, element)
        element = _beside(node, len(node._kind_info.fields) if last else -1, NOT_IN_LIST, last)
    return element


def neighbour_token(element: SyntaxElement, backwards: bool, include_zero_width: bool) -> SyntaxToken | None:
    """The first token after an element, or the last one before it."""
    while True:
        parent: SyntaxNode | None
        if isinstance(element, SyntaxToken):
            parent, slot, index = element._parent, element._slot, element._index
        else:
            node = cast(NodeCore, element)
            parent, slot, index = node._parent, node._slot, node._index
        if parent is None:
            return None
        beside = _beside(parent, slot, index, backwards)
        if beside is None:
            element = parent
            continue
        token = edge_token(beside, backwards)
        if token is not None and (include_zero_width or token._green.text_width() > 0):
            return token
        element = beside if token is None else token


def _child_holding(node: NodeCore, offset: i32) -> SyntaxElement:
    slot, within = slot_holding(node._green, offset - node._position)
    green = node._green.slot(slot)
    assert green is not None
    return entry_of(node, slot, index_holding(green, within))


def token_holding(node: NodeCore, offset: i32) -> SyntaxToken:
    """The token whose full span holds an offset, which must lie in the node's full span."""
    while True:
        child = _child_holding(node, offset)
        if isinstance(child, SyntaxToken):
            return child
        node = cast(NodeCore, child)


def nodes_above(node: NodeCore, wanted: bytes, with_self: bool) -> Iterator[SyntaxNode]:
    """`node` and its ancestors, through trivia too, whose kinds are marked in `wanted`."""
    current: NodeCore | None = node
    while current is not None:
        if wanted[current._green.kind] and (with_self or current is not node):
            yield cast("SyntaxNode", current)
        parent = current._parent
        if parent is None and current.parent_trivia is not None:
            token = current.parent_trivia._token
            parent = None if token is None else token._parent
        current = parent
