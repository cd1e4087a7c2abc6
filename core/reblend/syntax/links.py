# compiled
"""How a red node holds what it has made, and lets go of a member's body."""

from __future__ import annotations

import sys
import threading
import weakref
from collections import deque
from typing import Any, Final, cast, final

from mypy_extensions import i32, mypyc_attr

WHOLE_FIELD: Final = -2  # The index of the link to a list or a body.
_BODY_LOCK: Final = threading.Lock()
_REFERENCE_COUNT: Final[Any] = getattr(sys, "getrefcount", None)


@mypyc_attr(allow_interpreted_subclasses=True, weakrefs=True)
class Link:
    """Something that a red node has made for a place in it. A node keeps these in a chain, since a container of its
    own would double the collector's work."""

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
    """Chains a link, or gives the one for its place that another thread has added since the chain was `seen`."""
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
    """A member's body is most of its size, and is dropped when no one holds any of it.

    Parents and children form cycles, and the collector takes twice as long to free them as it took to make them. So
    when a body is made, the last but one is looked at, and taken apart at once if it is out of use.
    """

    __slots__ = ("reference",)

    def __init__(self, slot: i32) -> None:
        self._slot = slot
        self._index = WHOLE_FIELD
        self._chain = None
        self.reference: Any = None

    def _alive(self) -> Any:
        reference = self.reference
        return None if reference is None else reference()

    def body(self) -> Any:
        with _BODY_LOCK:
            return self._alive()

    def keep(self, made: Link) -> Any:
        """`made`, unless another thread was faster."""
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
        reference = self.reference
        links, inner_references = _links_from(reference)
        if not links or not _OWN_REFERENCES:
            return
        with _BODY_LOCK:
            is_unused = _references_to(links) == inner_references + _OWN_REFERENCES * len(links)
            if not is_unused or self.reference is not reference:
                return
            self.reference = None
        for link in links:
            link._chain = None


def _links_from(reference: Any) -> tuple[list[Link], int]:
    """A body with all that it has made, and the number of references among them."""
    body = None if reference is None else reference()
    links: list[Link] = [] if body is None else [body]
    references: int = 0
    at = 0
    while at < len(links):
        link = links[at]._chain
        while link is not None:
            links.append(link)
            references += 1 if type(link) is BodyLink else 2  # One from the chain, and one to the parent.
            items = cast(ListLink, link)._items if link._index == WHOLE_FIELD and type(link) is not BodyLink else None
            if items is not None:
                links += list(items.values())
                references += 2 * len(items)
            link = link._next
        at += 1
    return links, references


def _references_to(links: list[Link]) -> int:
    count: int = 0
    for link in links:
        count += _REFERENCE_COUNT(link)
    return count


_RECENT: Final[deque[Any]] = deque([None, None])
# Those that counting itself adds to each link.
_OWN_REFERENCES: Final[int] = 0 if _REFERENCE_COUNT is None else _references_to([BodyLink(0)])
