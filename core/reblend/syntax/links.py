# compiled
"""How a red node keeps the children that it has made, and how unused ones are freed early.

A child must be the same object each time it is asked for, so its parent keeps it in a linked list, the *chain*. The
child points back at its parent, which makes a cycle, and Python's cycle collector is slow to free those. So member
bodies and whole trees are checked a little after their use. If reference counts show that only their own parts refer to
them, their chains are cut, and they are freed at once.
"""

from __future__ import annotations

import sys
import threading
import weakref
from collections import deque
from collections.abc import Callable
from typing import Any, Final, cast, final

from mypy_extensions import i32, mypyc_attr

WHOLE_FIELD: Final = -2  # The index of the link to a list or a body.
WeakLink = Callable[[], Any]  # A weak reference. What it gives is untyped, so that compiled code does not check it.
_BODY_LOCK: Final = threading.Lock()
_REFERENCE_COUNT: Final[Any] = getattr(sys, "getrefcount", None)


@mypyc_attr(allow_interpreted_subclasses=True, weakrefs=True)
class Link:
    """An entry in a node's chain: a child, a list, or a weak link to a body. `_slot` and `_index` say which.

    The entries are linked through `_next`, since a container for each node would double the collector's work.
    """

    __slots__ = ("__weakref__", "_chain", "_index", "_next", "_position", "_slot")
    _position: i32
    _slot: i32
    _index: i32
    _next: Link | None
    _chain: Link | None  # What this one has made in turn.


@mypyc_attr(allow_interpreted_subclasses=True)
class ListLink(Link):
    __slots__ = ("_items",)
    _items: dict[int, Link] | None  # The entries of a long list that have been asked for. They are in no chain.


def find_link(node: Link, slot: i32, index: i32) -> Link | None:
    link = node._chain
    while link is not None and (link._slot != slot or link._index != index):
        link = link._next
    return link


def add_link(node: Link, made: Link, seen: Link | None) -> Link | None:
    """Adds a link to a node's chain, and returns None.

    `seen` is the head of the chain when the caller last searched it. If another thread has added a link for the same
    child since then, that one is returned instead.
    """
    while node._chain is not seen:
        seen = node._chain
        earlier = find_link(node, made._slot, made._index)
        if earlier is not None:
            return earlier
    made._next = seen
    node._chain = made
    return None


@final
class BodyLink(Link):
    """A weak link to a member's body, which is most of the member's size.

    Each time a body is made, the one made two before it is checked, and freed if no one holds any part of it.
    """

    __slots__ = ("reference",)

    def __init__(self, slot: i32) -> None:
        self._slot = slot
        self._index = WHOLE_FIELD
        self._chain = None
        self.reference: WeakLink | None = None

    def _alive(self) -> Any:
        reference = self.reference
        return None if reference is None else reference()

    def body(self) -> Any:
        with _BODY_LOCK:
            return self._alive()

    def keep(self, made: Link) -> Any:
        """Links the body that was just made and returns it, or returns the one that another thread linked first."""
        reference = weakref.ref(made)
        with _BODY_LOCK:
            alive = self._alive()
            if alive is not None:
                return alive
            self.reference = reference
            _RECENT.append(weakref.ref(self))
            earlier = _RECENT.popleft()
        link: BodyLink | None = None if earlier is None else earlier()
        if link is not None:
            link.drop_if_unused()
        return made

    def drop_if_unused(self) -> None:
        """Frees the body, if nothing outside it refers to any part of it."""
        reference = self.reference
        links, inner_references = _links_from(reference)
        if not links or _REFERENCE_COUNT is None:
            return
        with _BODY_LOCK:
            if _references_to(links) != inner_references or self.reference is not reference:
                return
            self.reference = None
        _break_cycles(links)


def _links_from(reference: WeakLink | None) -> tuple[list[Any], int]:
    """A node with all that it has made, and the number of references among them."""
    top = None if reference is None else reference()
    links: list[Any] = [] if top is None else [top]
    references: int = 0
    at = 0
    while at < len(links):
        link = cast(Link, links[at])._chain
        while link is not None:
            links.append(link)
            references += 2  # One from the chain, and one to the parent.
            if isinstance(link, BodyLink):
                body = link._alive()
                if body is None:
                    references -= 1
                else:
                    links.append(body)  # It is the body that refers to the parent.
            elif link._index == WHOLE_FIELD and (items := cast(ListLink, link)._items) is not None:
                links += list(items.values())
                references += 2 * len(items)
            link = link._next
        at += 1
    return links, references


def _references_to(objects: list[object]) -> int:
    """The total reference count of the objects, less the references from this list and from the counting itself."""
    count: int = 0
    for each in objects:
        count += _REFERENCE_COUNT(each)
    return count - _OWN_REFERENCES[0] * len(objects)


def _break_cycles(links: list[Any]) -> None:
    for link in links:
        cast(Link, link)._chain = None


def _tree_of(reference: WeakLink | None) -> list[Any]:
    """A list of the root's tree alone, or an empty list if either is gone."""
    root = None if reference is None else reference()
    return [] if root is None or root._holder is None else [root._holder]


def track_root(root: Link) -> None:
    """Notes a new root, and frees the tree of the root made two before it if that is out of use.

    A tree and its root refer to each other.
    """
    _RECENT_ROOTS.append(weakref.ref(root))
    earlier = _RECENT_ROOTS.popleft()
    trees = _tree_of(earlier)
    if _REFERENCE_COUNT is None or _references_to(trees) != 1:
        return
    links, inner_references = _links_from(earlier)
    with _BODY_LOCK:
        if _references_to(links) != inner_references + 1 or _references_to(trees) != 1:
            return
        links[0]._holder = None
    _break_cycles(links)


_RECENT: Final[deque[WeakLink | None]] = deque([None, None])
_RECENT_ROOTS: Final[deque[WeakLink | None]] = deque([None, None])
_OWN_REFERENCES: Final = [0]  # The references to each object that counting adds. It depends on the build.
_OWN_REFERENCES[0] = 0 if _REFERENCE_COUNT is None else _references_to([object()])
