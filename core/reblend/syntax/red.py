"""Red nodes: a green node with a parent and a position, made on first use."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, overload

from reblend.green.comparison import first_difference
from reblend.green.edges import tokens_between, tokens_of
from reblend.green.elements import HAS_PROBLEMS, IS_MISSING, Green
from reblend.green.language import Language
from reblend.green.schema import Field
from reblend.syntax import navigation
from reblend.syntax.core import FieldReader, KindInfo, NodeCore, RedFactory
from reblend.syntax.edit_methods import EditMethods
from reblend.syntax.elements import NOT_IN_LIST, SyntaxToken, SyntaxTrivia
from reblend.syntax.links import track_root
from reblend.syntax.pickles import reduced
from reblend.syntax.pickles import unpickled as _unpickled  # noqa: F401  # Earlier releases' pickles name it.
from reblend.syntax.red_lists import SeparatedSyntaxList, SyntaxList
from reblend.syntax.search_methods import SearchMethods

if TYPE_CHECKING:
    from reblend.syntax.tree import SyntaxTree

Value = TypeVar("Value", covariant=True)


class Child(Generic[Value]):
    """The type of a field of a node class. What stands in the class is a compiled descriptor."""

    def __new__(cls, slot: int) -> Any:
        return FieldReader(slot)

    if TYPE_CHECKING:

        @overload
        def __get__(self, node: None, owner: type) -> Self: ...
        @overload
        def __get__(self, node: SyntaxNode, owner: type) -> Value: ...
        def __get__(self, node: SyntaxNode | None, owner: type) -> Any: ...


class SyntaxNode(NodeCore, SearchMethods, EditMethods):
    """A declaration, statement, expression or other construct. This is the base of every language's node classes.

    Each class has an attribute for each of its fields, such as `identifier`. Nodes are immutable: a method that edits
    returns a new node, which has no parent.
    """

    __slots__ = ()

    # Set for a language's own base class.
    _language: ClassVar[Language]
    _classes: ClassVar[list[type[SyntaxNode] | None]]
    _base_class: ClassVar[type[SyntaxNode]]
    _factory: ClassVar[RedFactory]
    # Set for each class with fields.
    _fields: ClassVar[list[Field]] = []

    @classmethod
    def _register(cls, language: Language, classes: dict[str, Any]) -> None:
        """Binds a language's base class to its schema and to its node classes, which `classes` has by name."""
        schema = language.schema
        cls._language, cls._base_class = language, cls
        cls._classes = [entry and classes[entry.name + "Syntax"] for entry in schema.node_classes]
        cls._factory = RedFactory(cls, language, SyntaxList, SeparatedSyntaxList)
        for kind, node_class in enumerate(cls._classes):
            info = None
            if node_class is not None:
                fields = node_class._fields = schema.fields(kind)
                body_slot = next((slot for slot, field in enumerate(fields) if cls._is_body(field)), -1)
                info = KindInfo(cls._factory, schema.names[kind], node_class, fields, body_slot)
            cls._factory.kind_infos.append(info)

    @classmethod
    def _wrap(
        cls, green: Green, parent: SyntaxNode | None = None, position: int = 0, slot: int = 0, index: int = NOT_IN_LIST
    ) -> Any:
        return cls._factory.wrap(green, parent, position, slot, index)

    @staticmethod
    def _value_of(token: SyntaxToken) -> object:
        return token.text

    @staticmethod
    def _is_body(field: Field) -> bool:
        """Whether the field is a member's body, which is held weakly."""
        return False

    @staticmethod
    def _takes_any_text(field: Field) -> bool:
        """Whether the field's token is text that the lexer would not give on its own."""
        return False

    @classmethod
    def _calls_for(cls, field: str, filled: dict[str, Green]) -> bool:
        """Whether a new node with these fields filled needs this optional token too."""
        return False

    # Place and text

    def to_full_string(self) -> str:
        """The same as `full_text`, under Roslyn's name."""
        return self.full_text

    def _text_start(self, length: int) -> str:
        """The first characters of `text`, at a cost that does not grow with the node."""
        start, end = (offset - self._position for offset in self.span)
        end = min(end, start + length)
        tokens = tokens_between(self._green, start, end)
        skipped = start - tokens[0][1] if tokens else 0
        return "".join(token[0].full_text for token in tokens)[skipped : skipped + end - start]

    @property
    def leading_trivia(self) -> tuple[SyntaxTrivia, ...]:
        """The leading trivia of the node's first token."""
        token = navigation.edge_token(self, False)
        return () if token is None else token.leading_trivia

    @property
    def trailing_trivia(self) -> tuple[SyntaxTrivia, ...]:
        """The trailing trivia of the node's last token."""
        token = navigation.edge_token(self, True)
        return () if token is None else token.trailing_trivia

    @property
    def contains_diagnostics(self) -> bool:
        """Whether there is an error or a warning anywhere in the node."""
        return bool(self._green.flags & HAS_PROBLEMS)

    @property
    def is_missing(self) -> bool:
        """Whether the parser made this node up to stand for one that the text lacks."""
        start, end = self.span
        return start == end and any(token.flags & IS_MISSING for token in tokens_of(self._green))

    def is_equivalent_to(self, other: SyntaxNode) -> bool:
        """Whether both have the same nodes and tokens, whatever their trivia."""
        return (
            self._base_class is other._base_class
            and first_difference(self._language, self._green, other._green, False) < 0
        )

    # Navigation

    def child_nodes(self) -> list[SyntaxNode]:
        """The nodes directly below this one, in the order of the text. A list gives its items."""
        return self._children(False)

    def child_tokens(self) -> list[SyntaxToken]:
        """The tokens directly below this node, in the order of the text."""
        return [child for child in self._children(True) if isinstance(child, SyntaxToken)]

    def child_nodes_and_tokens(self) -> list[SyntaxNode | SyntaxToken]:
        """The nodes and tokens directly below this node, in the order of the text."""
        return self._children(True)

    def _edge_token(self, last: bool, include_zero_width: bool) -> SyntaxToken | None:
        token = navigation.edge_token(self, last)
        if token is None or include_zero_width or token._green.text_width() > 0:
            return token
        token = navigation.neighbour_token(token, last, False)
        return token if token is not None and self.full_span.start <= token.span.start < self.full_span.end else None

    def get_first_token(self, *, include_zero_width: bool = False) -> SyntaxToken | None:
        """The node's first token, or None. Tokens with no text count only with `include_zero_width`."""
        return self._edge_token(False, include_zero_width)

    def get_last_token(self, *, include_zero_width: bool = False) -> SyntaxToken | None:
        """The node's last token, or None. Tokens with no text count only with `include_zero_width`."""
        return self._edge_token(True, include_zero_width)

    def find_token(self, offset: int, *, into_trivia: bool = False) -> SyntaxToken:
        """The token whose full span holds the offset. At the very end, that is the last token.

        With `into_trivia` it may be one in a doc comment, a directive or skipped text.
        """
        trivia = self.find_trivia(offset) if into_trivia else None
        structure = None if trivia is None else trivia.get_structure()
        if structure is not None:
            return structure.find_token(offset)
        start, end = self.full_span
        last = navigation.edge_token(self, True) if offset == end else None
        if last is not None:
            return last
        if not start <= offset < end:
            raise ValueError(f"offset {offset} is outside this node's full span, {start}..{end}")
        return navigation.token_holding(self, offset)

    def find_trivia(self, offset: int) -> SyntaxTrivia | None:
        """The trivia that holds the offset, or None if the offset is in a token's own text."""
        leading, trailing = self.find_token(offset)._leading_and_trailing()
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
        return reduced(self)


def red_root(language: Language, green: Green, tree: SyntaxTree | None) -> SyntaxNode:
    root: SyntaxNode = import_module(f"{language.package}.generated.nodes").Node._wrap(green)
    root._holder = tree
    track_root(root)
    return root
