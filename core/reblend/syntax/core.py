# compiled
"""The compiled part of red nodes and lists: their places, and the children that they make on first use.

The public classes in red.py and red_lists.py are interpreted subclasses. Compiled code calls the functions here
rather than their methods, since each method call on such a subclass goes through the interpreter.
"""

from __future__ import annotations

import threading
import weakref
from typing import TYPE_CHECKING, Any, Final, cast, final

from mypy_extensions import i32, mypyc_attr

from reblend.green.edges import full_text_of, leading_width, slot_offset, trailing_width
from reblend.green.elements import Green, Token
from reblend.green.language import Language
from reblend.green.lists import item_at, items_of
from reblend.green.schema import Field
from reblend.syntax.elements import NOT_IN_LIST, Element, SyntaxToken, SyntaxTrivia, span_between
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

_BODY_LOCK: Final = threading.Lock()


@final
class Shape:
    """What the nodes of one kind have in common. `body_slot` is the field that is held weakly, or -1."""

    def __init__(self, family: Family, kind: str, node_class: Any, fields: list[Field], body_slot: i32) -> None:
        self.family = family
        self.kind = kind
        self.node_class = node_class
        self.fields = fields
        self.body_slot = body_slot


@final
class Family:
    """The red classes of one language. `shapes` is filled by kind, with None for tokens and plain trivia."""

    def __init__(self, base: Any, language: Language, list_class: Any, separated_list_class: Any) -> None:
        self.base = base
        self.language = language
        self.list_class = list_class
        self.separated_list_class = separated_list_class
        self.shapes: list[Shape | None] = []

    def wrap(self, green: Green, parent: Any, position: i32, slot: i32, index: i32) -> Element:
        if isinstance(green, Token):
            return SyntaxToken(green, self.base, parent, position, slot, index)
        shape = self.shapes[green.kind]
        assert shape is not None
        node: NodeCore = shape.node_class()  # Arguments to a constructor would double the cost.
        node._shape = shape
        node._green = green
        node._parent = parent
        node._position = position
        node._slot = slot
        node._index = index
        node._holder = None
        node._known = None
        node._source = None
        return node


@mypyc_attr(allow_interpreted_subclasses=True)
class NodeCore(Element):
    __slots__ = ("_green", "_holder", "_index", "_known", "_parent", "_shape", "_slot", "_source")
    _shape: Shape
    _green: Green
    _parent: SyntaxNode | None
    _slot: i32
    _index: i32
    _holder: Any  # The tree or trivia that a node without a parent is the root of.
    _source: object  # The node that an edit made this one from.
    _known: Any  # None, or a list with each field's child or list, where that has been made.

    @property
    def kind(self) -> str:
        return self._shape.kind

    @property
    def parent(self) -> SyntaxNode | None:
        return self._parent

    @property
    def parent_trivia(self) -> SyntaxTrivia | None:
        """The trivia whose structure this node is."""
        holder = self._holder
        return holder if isinstance(holder, SyntaxTrivia) else None

    @property
    def _owner(self) -> Element | None:
        return self.parent_trivia if self._parent is None else self._parent

    def _top(self) -> Element:
        node = self
        while node._parent is not None:
            node = cast(NodeCore, node._parent)
        holder = node._holder
        return holder._top() if isinstance(holder, SyntaxTrivia) else node

    @property
    def span(self) -> TextSpan:
        green = self._green
        return span_between(self._position + leading_width(green), self._position + green.width - trailing_width(green))

    @property
    def full_span(self) -> TextSpan:
        return span_between(self._position, self._position + self._green.width)

    @property
    def text(self) -> str:
        green = self._green
        return full_text_of(green)[leading_width(green) : green.width - trailing_width(green)]

    @property
    def full_text(self) -> str:
        return full_text_of(self._green)

    def _field(self, slot: i32) -> Any:
        return field_of(self, slot)

    def _entry(self, slot: i32, index: i32) -> SyntaxNode | SyntaxToken:
        return cast("SyntaxNode | SyntaxToken", entry_of(self, slot, index))

    def _children(self, with_tokens: bool) -> list[Any]:
        children: list[Any] = []
        fields = self._shape.fields
        for slot in range(self._green.slot_count()):
            if self._green.slot(slot) is None or (fields[slot].is_token and not with_tokens):
                continue
            if not fields[slot].is_list:
                children.append(field_of(self, slot))
            else:
                step: i32 = 2 if fields[slot].is_separated and not with_tokens else 1
                children += _entries(_list_of(self, slot), 0, step)
        return children


@mypyc_attr(allow_interpreted_subclasses=True)
class ListCore:
    """Indexes here count separators too. `_items` holds only the entries that have been asked for."""

    __slots__ = ("_green", "_items", "_parent", "_position", "_size", "_slot", "_step")
    _parent: NodeCore
    _green: Green | None
    _slot: i32
    _size: i32
    _step: i32
    _position: i32
    _items: dict[int, Element]

    def _entry(self, index: i32) -> Any:
        return _list_entry(self, index)

    def _entries(self, first: i32 = 0, step: i32 = 1) -> list[Any]:
        return _entries(self, first, step)

    def _length(self) -> int:
        return (self._size + self._step - 1) // self._step


def _known_of(node: NodeCore) -> list[Any]:
    if node._known is None:
        _keep_known(node, [None] * len(node._shape.fields))
    known: list[Any] = node._known
    return known


def _keep_known(node: NodeCore, known: object) -> None:
    if node._known is None:
        node._known = known


def _list_of(node: NodeCore, slot: i32) -> ListCore:
    known = _known_of(node)
    if known[slot] is None:
        family, is_separated = node._shape.family, node._shape.fields[slot].is_separated
        made: ListCore = family.separated_list_class() if is_separated else family.list_class()
        green = node._green.slot(slot)
        made._parent = node
        made._green = green
        made._slot = slot
        made._size = 0 if green is None else green.size()
        made._step = 2 if is_separated else 1
        made._position = node._position + slot_offset(node._green, slot)
        made._items = {}
        if known[slot] is None:
            known[slot] = made
    items: ListCore = known[slot]
    return items


def _list_item(items: ListCore, index: i32, green: Green, position: i32) -> Element:
    known = items._items.get(index)
    if known is not None:
        return known
    parent = items._parent
    return items._items.setdefault(index, parent._shape.family.wrap(green, parent, position, items._slot, index))


def _list_entry(items: ListCore, index: i32) -> Element:
    whole = items._green
    assert whole is not None
    green, offset = item_at(whole, index)
    return _list_item(items, index, green, items._position + offset)


def _entries(items: ListCore, first: i32, step: i32) -> list[Any]:
    entries: list[Any] = []
    position = items._position
    for index, green in enumerate(items_of(items._green)):
        if index % step == first:
            entries.append(_list_item(items, index, green, position))
        position += green.width
    return entries


def placed_child(node: NodeCore, green: Green, position: i32, slot: i32, index: i32) -> Element:
    """The one red element for a child whose place the caller knows. A list's only item needs no index."""
    if node._shape.fields[slot].is_list:
        return _list_item(_list_of(node, slot), max(index, 0), green, position)
    known = _known_of(node)
    if slot == node._shape.body_slot:
        return _body(known, slot, node._shape.family.wrap(green, node, position, slot, index))
    if known[slot] is None:
        made = node._shape.family.wrap(green, node, position, slot, index)
        if known[slot] is not None:
            return cast(Element, known[slot])
        known[slot] = made
        return made
    return cast(Element, known[slot])


def _body(known: list[Any], slot: i32, made: Element) -> Element:
    """A member's body is most of its size, and is dropped when no one holds any of it."""
    reference = weakref.ref(made)
    with _BODY_LOCK:
        alive: Element | None = None if known[slot] is None else known[slot]()
        if alive is None:
            known[slot] = reference
    return made if alive is None else alive


def field_of(node: NodeCore, slot: i32) -> Any:
    if node._shape.fields[slot].is_list:
        return _list_of(node, slot)
    green = node._green.slot(slot)
    if green is None:
        return None
    return placed_child(node, green, node._position + slot_offset(node._green, slot), slot, NOT_IN_LIST)


def entry_of(node: NodeCore, slot: i32, index: i32) -> Element:
    """The child in a field that is filled. `index` counts only if the field is a list."""
    if node._shape.fields[slot].is_list:
        return _list_entry(_list_of(node, slot), index)
    return cast(Element, field_of(node, slot))


@final
class FieldReader:
    """The descriptor behind a field of a node class."""

    def __init__(self, slot: i32) -> None:
        self.slot = slot

    def __get__(self, node: NodeCore | None, owner: object) -> Any:
        return self if node is None else field_of(node, self.slot)
