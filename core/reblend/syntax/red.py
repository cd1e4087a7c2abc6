"""Red nodes: a green node with a parent and a position, made on first use."""

from __future__ import annotations

import threading
import weakref
from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, overload

from reblend.green.comparison import first_difference
from reblend.green.edges import full_text_of, leading_width, slot_offset, tokens_between, tokens_of, trailing_width
from reblend.green.elements import HAS_PROBLEMS, IS_MISSING, Green, Token
from reblend.green.language import Language
from reblend.green.schema import Field
from reblend.native.build import parser_version
from reblend.syntax import navigation
from reblend.syntax.edit_methods import EditMethods
from reblend.syntax.elements import NOT_IN_LIST, Element, SyntaxToken, SyntaxTrivia
from reblend.syntax.red_lists import SeparatedSyntaxList, SyntaxList
from reblend_diffing import TextSpan

if TYPE_CHECKING:
    from reblend.syntax.tree import SyntaxTree

Node = TypeVar("Node", bound="SyntaxNode")
Value = TypeVar("Value")
Selector = type["SyntaxNode"] | str | tuple[type["SyntaxNode"] | str, ...] | None
Descent = Callable[["SyntaxNode"], bool] | None

_BODY_LOCK = threading.Lock()


class Child(Generic[Value]):
    """A typed field of a node class."""

    __slots__ = ("slot",)

    def __init__(self, slot: int) -> None:
        self.slot = slot

    @overload
    def __get__(self, node: None, owner: type) -> Self: ...
    @overload
    def __get__(self, node: SyntaxNode, owner: type) -> Value: ...
    def __get__(self, node: SyntaxNode | None, owner: type) -> Any:
        return self if node is None else node._field(self.slot)


class SyntaxNode(Element, EditMethods):
    """The base of every language's node classes. A method that edits returns a new node, which has no parent."""

    __slots__ = ("_green", "_holder", "_index", "_known", "_parent", "_slot")

    # Set by a language's own base class.
    _language: ClassVar[Language]
    _classes: ClassVar[list[type[SyntaxNode] | None]]
    _family: ClassVar[type[SyntaxNode]]
    # Set for each class with fields.
    _fields: ClassVar[list[Field]] = []
    _body_slot: ClassVar[int] = -1

    def __init__(self, green: Green, parent: SyntaxNode | None, position: int, slot: int, index: int) -> None:
        self._green = green
        self._parent = parent
        self._position = position
        self._slot = slot
        self._index = index
        self._holder: SyntaxTree | SyntaxTrivia | None = None  # What a node without a parent is the root of.
        self._known: dict[int, Any] = {}

    @classmethod
    def _register(cls, language: Language, classes: dict[str, Any]) -> None:
        cls._language, cls._family = language, cls
        cls._classes = [entry and classes[entry.name + "Syntax"] for entry in language.schema.node_classes]
        for entry in language.schema.classes:
            node_class = classes[entry.name + "Syntax"]
            node_class._fields = entry.fields
            node_class._body_slot = next((slot for slot, field in enumerate(entry.fields) if cls._is_body(field)), -1)

    @classmethod
    def _wrap(
        cls, green: Green, parent: SyntaxNode | None = None, position: int = 0, slot: int = 0, index: int = NOT_IN_LIST
    ) -> Any:
        if isinstance(green, Token):
            return SyntaxToken(green, cls._family, parent, position, slot, index)
        node_class = cls._classes[green.kind]
        assert node_class is not None
        return node_class(green, parent, position, slot, index)

    def _wrap_child(self, green: Green, position: int, slot: int, index: int) -> Any:
        return self._wrap(green, self, position, slot, index)

    @staticmethod
    def _value_of(token: SyntaxToken) -> object:
        return token.text

    @staticmethod
    def _is_body(field: Field) -> bool:
        return False

    @staticmethod
    def _takes_any_text(field: Field) -> bool:
        """Whether the field's token is text that the lexer would not give on its own."""
        return False

    @classmethod
    def _calls_for(cls, field: str, filled: dict[str, Green]) -> bool:
        """Whether a new node with these fields filled needs this optional token too."""
        return False

    def _field(self, slot: int) -> Any:
        known = self._known.get(slot)
        if known is not None and slot != self._body_slot:
            return known
        field = self._fields[slot]
        if field.is_list:
            return self._known.setdefault(slot, (SeparatedSyntaxList if field.is_separated else SyntaxList)(self, slot))
        green = self._green.slot(slot)
        if green is None:
            return None
        child = self._wrap(green, self, self._position + slot_offset(self._green, slot), slot)
        if slot != self._body_slot:
            return self._known.setdefault(slot, child)
        # A member's body is most of its size, and is dropped when no one holds any of it.
        with _BODY_LOCK:
            alive = self._known[slot]() if slot in self._known else None
            if alive is None:
                self._known[slot] = weakref.ref(child)
        return child if alive is None else alive

    def _entry(self, slot: int, index: int) -> SyntaxNode | SyntaxToken:
        field = self._field(slot)
        entry: SyntaxNode | SyntaxToken = field._entry(index) if self._fields[slot].is_list else field
        return entry

    def _children(self, with_tokens: bool) -> list[Any]:
        children = []
        green = self._green
        for slot, field in enumerate(self._fields):
            if (with_tokens or not field.is_token) and green.slot(slot) is not None:
                if not field.is_list:
                    children.append(self._field(slot))
                else:
                    children += self._field(slot)._entries() if with_tokens else self._field(slot)
        return children

    # Place and text

    @property
    def kind(self) -> str:
        return self._language.schema.names[self._green.kind]

    @property
    def parent(self) -> SyntaxNode | None:
        return self._parent

    @property
    def parent_trivia(self) -> SyntaxTrivia | None:
        """The trivia whose structure this node is."""
        return self._holder if isinstance(self._holder, SyntaxTrivia) else None

    @property
    def _owner(self) -> Element | None:
        return self._parent or self.parent_trivia

    @property
    def _tree(self) -> SyntaxTree | None:
        return None if isinstance(self._holder, SyntaxTrivia) else self._holder

    @property
    def span(self) -> TextSpan:
        green = self._green
        return TextSpan(self._position + leading_width(green), self._position + green.width - trailing_width(green))

    @property
    def full_span(self) -> TextSpan:
        return TextSpan(self._position, self._position + self._green.width)

    @property
    def text(self) -> str:
        start, end = self.span
        return self.full_text[start - self._position : end - self._position]

    @property
    def full_text(self) -> str:
        return full_text_of(self._green)

    def to_full_string(self) -> str:
        return self.full_text

    def _text_start(self, length: int) -> str:
        """The first characters of `text`, at a cost that does not grow with the node."""
        start, end = (offset - self._position for offset in self.span)
        end = min(end, start + length)
        tokens = tokens_between(self._green, start, end)
        skipped = start - tokens[0][1] if tokens else 0
        return "".join(token[0].full_text for token in tokens)[skipped : skipped + end - start]

    def __repr__(self) -> str:
        return self._described(self._text_start(49))

    @property
    def leading_trivia(self) -> tuple[SyntaxTrivia, ...]:
        token = navigation.edge_token(self, False)
        return () if token is None else token.leading_trivia

    @property
    def trailing_trivia(self) -> tuple[SyntaxTrivia, ...]:
        token = navigation.edge_token(self, True)
        return () if token is None else token.trailing_trivia

    @property
    def contains_diagnostics(self) -> bool:
        return bool(self._green.flags & HAS_PROBLEMS)

    @property
    def is_missing(self) -> bool:
        """Whether the parser made this node up to stand for one that the text lacks."""
        start, end = self.span
        return start == end and any(token.flags & IS_MISSING for token in tokens_of(self._green))

    def is_equivalent_to(self, other: SyntaxNode) -> bool:
        """Whether both have the same nodes and tokens, whatever their trivia."""
        return self._family is other._family and first_difference(self._language, self._green, other._green, False) < 0

    # Navigation

    def child_nodes(self) -> list[SyntaxNode]:
        return self._children(False)

    def child_tokens(self) -> list[SyntaxToken]:
        return [child for child in self._children(True) if isinstance(child, SyntaxToken)]

    def child_nodes_and_tokens(self) -> list[SyntaxNode | SyntaxToken]:
        return self._children(True)

    def _selected(self, elements: Iterable[Any], selector: Any, base: type) -> Iterator[Any]:
        choices = selector if isinstance(selector, tuple) else (base if selector is None else selector,)
        classes = tuple(choice for choice in choices if not isinstance(choice, str))
        kinds = {self._language.schema.numbers.get(choice) or choice for choice in choices if isinstance(choice, str)}
        for kind in kinds:
            if isinstance(kind, str):
                raise ValueError(f"{self._language.name} has no kind named {kind!r}")
        return (e for e in elements if isinstance(e, classes) or (e._green.kind in kinds and isinstance(e, base)))

    @overload
    def ancestors_and_self(self, of: type[Node]) -> Iterator[Node]: ...
    @overload
    def ancestors_and_self(self, of: Selector = None) -> Iterator[SyntaxNode]: ...
    def ancestors_and_self(self, of: Selector = None) -> Iterator[SyntaxNode]:
        return self._selected(self._owners(), of, SyntaxNode)

    @overload
    def ancestors(self, of: type[Node]) -> Iterator[Node]: ...
    @overload
    def ancestors(self, of: Selector = None) -> Iterator[SyntaxNode]: ...
    def ancestors(self, of: Selector = None) -> Iterator[SyntaxNode]:
        """From the parent upwards. `of` selects by class, by kind, or by a tuple of them."""
        return (node for node in self.ancestors_and_self(of) if node is not self)

    def first_ancestor_or_self(self, of: type[Node]) -> Node | None:
        return next(self.ancestors_and_self(of), None)

    @overload
    def descendant_nodes_and_self(
        self,
        of: type[Node],
        *,
        span: tuple[int, int] | None = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[Node]: ...
    @overload
    def descendant_nodes_and_self(
        self,
        of: Selector = None,
        *,
        span: tuple[int, int] | None = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[SyntaxNode]: ...
    def descendant_nodes_and_self(
        self,
        of: Selector = None,
        *,
        span: tuple[int, int] | None = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[SyntaxNode]:
        return self._selected(navigation.walk(self, span, descend_into, descend_into_trivia, False), of, SyntaxNode)

    @overload
    def descendant_nodes(
        self,
        of: type[Node],
        *,
        span: tuple[int, int] | None = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[Node]: ...
    @overload
    def descendant_nodes(
        self,
        of: Selector = None,
        *,
        span: tuple[int, int] | None = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[SyntaxNode]: ...
    def descendant_nodes(
        self,
        of: Selector = None,
        *,
        span: tuple[int, int] | None = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[SyntaxNode]:
        """In document order. `of` selects as in `ancestors`, and `span` keeps to the nodes whose full span meets it."""
        below = navigation.walk(self, span, descend_into, descend_into_trivia, False)
        next(below)
        return self._selected(below, of, SyntaxNode)

    def descendant_nodes_and_tokens(
        self, *, span: tuple[int, int] | None = None, descend_into_trivia: bool = False
    ) -> Iterator[SyntaxNode | SyntaxToken]:
        below = navigation.walk(self, span, None, descend_into_trivia, True)
        next(below)
        return below

    def descendant_tokens(
        self,
        of: str | tuple[str, ...] | None = None,
        *,
        span: tuple[int, int] | None = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[SyntaxToken]:
        return self._selected(navigation.walk(self, span, None, descend_into_trivia, True), of, SyntaxToken)

    def descendant_trivia(
        self, of: str | tuple[str, ...] | None = None, *, span: tuple[int, int] | None = None
    ) -> Iterator[SyntaxTrivia]:
        every = (trivia for token in self.descendant_tokens(span=span) for side in token._sides() for trivia in side)
        if span is not None:
            start, end = span[0], max(span[1], span[0] + 1)
            every = (trivia for trivia in every if trivia.span.start < end and trivia.span.end > start)
        return self._selected(every, of, SyntaxTrivia)

    def _edge_token(self, last: bool, include_zero_width: bool) -> SyntaxToken | None:
        token = navigation.edge_token(self, last)
        if token is None or include_zero_width or token._green.text_width() > 0:
            return token
        token = navigation.neighbour_token(token, last, False)
        return token if token is not None and self.full_span.start <= token.span.start < self.full_span.end else None

    def get_first_token(self, *, include_zero_width: bool = False) -> SyntaxToken | None:
        return self._edge_token(False, include_zero_width)

    def get_last_token(self, *, include_zero_width: bool = False) -> SyntaxToken | None:
        return self._edge_token(True, include_zero_width)

    def find_token(self, offset: int) -> SyntaxToken:
        """The token whose full span holds the offset. At the very end, that is the last token."""
        start, end = self.full_span
        last = navigation.edge_token(self, True) if offset == end else None
        if last is not None:
            return last
        if not start <= offset < end:
            raise ValueError(f"offset {offset} is outside this node's full span, {start}..{end}")
        element: SyntaxNode | SyntaxToken = self
        while not isinstance(element, SyntaxToken):
            element = navigation.child_holding(element, offset)
        return element

    def find_trivia(self, offset: int) -> SyntaxTrivia | None:
        leading, trailing = self.find_token(offset)._sides()
        return next((trivia for trivia in leading + trailing if trivia.span.start <= offset < trivia.span.end), None)

    def find_node(self, span: tuple[int, int], *, innermost: bool = False) -> SyntaxNode:
        """The smallest node whose full span holds `span`: of several as small, the outermost unless `innermost`."""
        start, end = span
        if not self.full_span.start <= start <= end <= self.full_span.end:
            raise ValueError(
                f"{start}..{end} is outside this node's full span, {self.full_span.start}..{self.full_span.end}"
            )
        node = self.find_token(start)._parent or self
        while node._parent is not None and node is not self:
            if node.full_span.end >= end and (
                innermost or node._parent._green.width > node._green.width or node._parent is self
            ):
                break
            node = node._parent
        return node

    def __reduce__(self) -> tuple[object, ...]:
        """A node is pickled with all that is above it."""
        from reblend.green.codec import encode

        steps: list[tuple[int, int]] = []
        top = self
        while top._parent is not None:
            steps.append((top._slot, top._index))
            top = top._parent
        holder = top._tree or (self._language, encode(top._green), top.full_text, parser_version())
        return _unpickled, (holder, steps[::-1])


def _unpickled(holder: Any, steps: list[tuple[int, int]]) -> SyntaxNode:
    from reblend.green.codec import decode

    if isinstance(holder, tuple):
        if holder[3] != parser_version():
            raise ValueError("this node has no tree, and was pickled by another version of reblend")
        language = holder[0]
        node: Any = red_root(language, decode(language, holder[1], holder[2]), None)
    else:
        node = holder.root
    for slot, index in steps:
        node = node._entry(slot, index)
    assert isinstance(node, SyntaxNode)
    return node


def red_root(language: Language, green: Green, tree: SyntaxTree | None) -> SyntaxNode:
    root: SyntaxNode = import_module(f"{language.package}.generated.nodes").Node._wrap(green)
    root._holder = tree
    return root
