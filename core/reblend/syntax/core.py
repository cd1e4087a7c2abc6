# compiled
"""The compiled base classes of red nodes and lists, and the functions that make their children on first use.

A child is addressed by the `slot` of its field, and in a list by an `index` that counts separators too. It is made
once, and then found again through `links`.

The public classes in red.py and red_lists.py are interpreted subclasses. Compiled code calls the functions here rather
than their methods, since each method call on such a subclass goes through the interpreter. For the same reason some
values are typed `Any`: the compiled code would check any other type at each use.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Final, cast, final

from mypy_extensions import i32, mypyc_attr

from reblend.green.edges import full_text_of, leading_width, slot_offset, trailing_width
from reblend.green.elements import Green, Token
from reblend.green.language import Language
from reblend.green.lists import item_at, items_of
from reblend.green.schema import Field
from reblend.syntax.elements import NOT_IN_LIST, SyntaxElement, SyntaxToken, SyntaxTrivia, span_between
from reblend.syntax.links import WHOLE_FIELD, BodyLink, ListLink, add_link, find_link
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

_LONGEST_CHAINED: Final = 8  # A longer list keeps its items in a dictionary.


@final
class KindInfo:
    """What the red nodes of one kind have in common.

    `body_slot` is the field that is held weakly, or -1. `list_slots` has a bit for each field that is a list.
    """

    def __init__(
        self, factory: RedFactory, kind: str, node_class: type[SyntaxNode], fields: list[Field], body_slot: i32
    ) -> None:
        self.factory = factory
        self.kind = kind
        self.node_class = node_class
        self.fields = fields
        self.body_slot = body_slot
        self.list_slots: i32 = sum([1 << slot for slot, field in enumerate(fields) if field.is_list])


@final
class RedFactory:
    """Makes the red elements of one language.

    `base` is the base class of its nodes. `kind_infos` is indexed by kind, and has None for tokens and plain trivia.
    """

    def __init__(
        self,
        base: type[SyntaxNode],
        language: Language,
        list_class: Callable[[], ListCore],
        separated_list_class: Callable[[], ListCore],
    ) -> None:
        self.base = base
        self.language = language
        self.list_class = list_class
        self.separated_list_class = separated_list_class
        self.kind_infos: list[KindInfo | None] = []

    def wrap(self, green: Green, parent: SyntaxNode | None, position: i32, slot: i32, index: i32) -> SyntaxElement:
        if isinstance(green, Token):
            return SyntaxToken(green, self.base, parent, position, slot, index)
        return self.node(green, parent, position, slot, index)

    def node(self, green: Green, parent: SyntaxNode | None, position: i32, slot: i32, index: i32) -> NodeCore:
        info = self.kind_infos[green.kind]
        assert info is not None
        node: NodeCore = info.node_class()  # Arguments to a constructor would double the cost.
        node._kind_info = info
        node._green = green
        node._parent = parent
        node._position = position
        node._slot = slot
        node._index = index
        node._holder = None
        node._chain = None
        node._made_from = None
        return node


@mypyc_attr(allow_interpreted_subclasses=True)
class NodeCore(SyntaxElement):
    __slots__ = ("_green", "_holder", "_kind_info", "_made_from", "_parent")
    _kind_info: KindInfo
    _green: Green
    _parent: SyntaxNode | None
    _holder: Any  # The tree or trivia that a node without a parent is the root of.
    _made_from: object  # The node that an edit made this one from, or a factory function's arguments.

    @property
    def kind(self) -> str:
        """The name of the node's kind, such as "MethodDeclaration"."""
        return self._kind_info.kind

    @property
    def parent(self) -> SyntaxNode | None:
        """The node that holds this one. None for a root, and for what a factory or an edit returned."""
        return self._parent

    @property
    def parent_trivia(self) -> SyntaxTrivia | None:
        """The directive or doc comment of whose tree this node is the root, or else None."""
        holder = self._holder
        return holder if isinstance(holder, SyntaxTrivia) else None

    @property
    def _owner(self) -> SyntaxElement | None:
        return self.parent_trivia if self._parent is None else self._parent

    def _top(self) -> SyntaxElement:
        node = self
        while node._parent is not None:
            node = cast(NodeCore, node._parent)
        holder = node._holder
        return holder._top() if isinstance(holder, SyntaxTrivia) else node

    @property
    def span(self) -> TextSpan:
        """The offsets of the node's text, without the trivia around it."""
        green = self._green
        return span_between(self._position + leading_width(green), self._position + green.width - trailing_width(green))

    @property
    def full_span(self) -> TextSpan:
        """The offsets of the node's text, with its leading and trailing trivia."""
        return span_between(self._position, self._position + self._green.width)

    @property
    def text(self) -> str:
        """The source text, without the trivia around it."""
        green = self._green
        return full_text_of(green)[leading_width(green) : green.width - trailing_width(green)]

    @property
    def full_text(self) -> str:
        """The source text, with its leading and trailing trivia."""
        return full_text_of(self._green)

    def _field(self, slot: i32) -> Any:
        return field_of(self, slot)

    def _entry(self, slot: i32, index: i32) -> SyntaxNode | SyntaxToken:
        return cast("SyntaxNode | SyntaxToken", entry_of(self, slot, index))

    def _children(self, with_tokens: bool) -> list[Any]:
        children: list[Any] = []
        fields = self._kind_info.fields
        for slot in range(self._green.slot_count()):
            if self._green.slot(slot) is None or (fields[slot].is_token and not with_tokens):
                continue
            step: i32 = 2 if fields[slot].is_separated and not with_tokens else 1
            children += _entries(self, slot, 0, step)
        return children


@mypyc_attr(allow_interpreted_subclasses=True)
class ListCore(ListLink):
    """The base of red lists. `_size` and indexes count separators too, and `_step` is 2 if there are any."""

    __slots__ = ("_green", "_parent", "_size", "_step")
    _parent: NodeCore
    _green: Green | None
    _size: i32
    _step: i32

    def _entry(self, index: i32) -> Any:
        return entry_of(self._parent, self._slot, index)

    def _entries(self, first: i32 = 0, step: i32 = 1) -> list[Any]:
        return _entries(self._parent, self._slot, first, step)

    def _length(self) -> int:
        return (self._size + self._step - 1) // self._step


def _list_of(node: NodeCore, slot: i32) -> ListCore:
    """The red list in a field."""
    seen = node._chain
    known = find_link(node, slot, WHOLE_FIELD)
    if known is None:
        factory, is_separated = node._kind_info.factory, node._kind_info.fields[slot].is_separated
        made: ListCore = factory.separated_list_class() if is_separated else factory.list_class()
        green = node._green.slot(slot)
        made._parent = node
        made._chain = None
        made._green = green
        made._slot = slot
        made._index = WHOLE_FIELD
        made._size = 0 if green is None else green.size()
        made._step = 2 if is_separated else 1
        made._position = node._position + slot_offset(node._green, slot)
        made._items = {} if made._size > _LONGEST_CHAINED else None
        known = add_link(node, made, seen)
        if known is None:
            return made
    return cast(ListCore, known)


def _is_in_long_list(node: NodeCore, slot: i32, index: i32) -> bool:
    whole = None if index == NOT_IN_LIST else node._green.slot(slot)
    return whole is not None and whole.size() > _LONGEST_CHAINED


def _long_list_item(node: NodeCore, green: Green, position: i32, slot: i32, index: i32) -> SyntaxElement:
    items = _list_of(node, slot)._items
    assert items is not None
    known = items.get(index)
    if known is None:
        known = items.setdefault(
            index, node._kind_info.factory.wrap(green, cast("SyntaxNode", node), position, slot, index)
        )
    return cast(SyntaxElement, known)


def _body(node: NodeCore, green: Green, position: i32, slot: i32) -> NodeCore:
    """The red node of a member's body, which is made again if it was dropped."""
    seen = node._chain
    link = find_link(node, slot, WHOLE_FIELD)
    if link is None:
        fresh = BodyLink(slot)
        link = add_link(node, fresh, seen) or fresh
    holder = cast(BodyLink, link)
    return cast(
        NodeCore,
        holder.body()
        or holder.keep(node._kind_info.factory.node(green, cast("SyntaxNode", node), position, slot, NOT_IN_LIST)),
    )


# These give the red element of a child whose position the caller knows. The only item of a list needs no index.
# There are two functions, since a cast to a class with interpreted subclasses costs a search of their bases.


def child_token_at(node: NodeCore, green: Token, position: i32, slot: i32, index: i32) -> SyntaxToken:
    if _is_in_long_list(node, slot, index):
        return cast(SyntaxToken, _long_list_item(node, green, position, slot, index))
    if index == NOT_IN_LIST and node._kind_info.list_slots >> slot & 1:
        index = 0
    seen = node._chain
    known = find_link(node, slot, index)
    if known is None:
        made = SyntaxToken(green, node._kind_info.factory.base, cast("SyntaxNode", node), position, slot, index)
        known = add_link(node, made, seen)
        if known is None:
            return made
    return cast(SyntaxToken, known)


def child_node_at(node: NodeCore, green: Green, position: i32, slot: i32, index: i32) -> NodeCore:
    if _is_in_long_list(node, slot, index):
        return cast(NodeCore, _long_list_item(node, green, position, slot, index))
    if slot == node._kind_info.body_slot:
        return _body(node, green, position, slot)
    if index == NOT_IN_LIST and node._kind_info.list_slots >> slot & 1:
        index = 0
    seen = node._chain
    known = find_link(node, slot, index)
    if known is None:
        made = node._kind_info.factory.node(green, cast("SyntaxNode", node), position, slot, index)
        known = add_link(node, made, seen)
        if known is None:
            return made
    return cast(NodeCore, known)


def _child_at(node: NodeCore, green: Green, position: i32, slot: i32, index: i32) -> SyntaxElement:
    if isinstance(green, Token):
        return child_token_at(node, green, position, slot, index)
    return child_node_at(node, green, position, slot, index)


def _entries(node: NodeCore, slot: i32, first: i32, step: i32) -> list[Any]:
    """The red children in a field. In a separated list, a `step` of 2 gives items (`first` 0) or separators (1)."""
    entries: list[Any] = []
    position = node._position + slot_offset(node._green, slot)
    is_list = node._kind_info.fields[slot].is_list
    for index, green in enumerate(items_of(node._green.slot(slot))):
        if index % step == first:
            entries.append(_child_at(node, green, position, slot, index if is_list else NOT_IN_LIST))
        position += green.width
    return entries


def field_of(node: NodeCore, slot: i32) -> Any:
    """The value of a field: a node, a token, a list or None."""
    if node._kind_info.list_slots >> slot & 1:
        return _list_of(node, slot)
    green = node._green.slot(slot)
    if green is None:
        return None
    return _child_at(node, green, node._position + slot_offset(node._green, slot), slot, NOT_IN_LIST)


def entry_of(node: NodeCore, slot: i32, index: i32) -> SyntaxElement:
    """The child in a field that is filled. `index` counts only if the field is a list."""
    whole = node._green.slot(slot)
    assert whole is not None
    position = node._position + slot_offset(node._green, slot)
    if not node._kind_info.list_slots >> slot & 1:
        return _child_at(node, whole, position, slot, NOT_IN_LIST)
    green, offset = item_at(whole, index)
    return _child_at(node, green, position + offset, slot, index)


@final
class FieldReader:
    """The descriptor behind a field of a node class."""

    def __init__(self, slot: i32) -> None:
        self.slot = slot

    def __get__(self, node: NodeCore | None, owner: object) -> Any:
        return self if node is None else field_of(node, self.slot)
