"""The methods by which a node is edited. The work is done a floor above, by the editor that its language names."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Protocol, Self, TypeVar, cast

from reblend.syntax import navigation
from reblend.syntax.elements import SyntaxToken, SyntaxTrivia

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

Node = TypeVar("Node", bound="SyntaxNode")
Root = TypeVar("Root")


class Editor(Protocol):
    def with_fields(self, node: Root, values: dict[str, Any]) -> Root: ...
    def edited(self, root: Root, targets: Iterable[Any], compute: Callable[[Any, Any], Any]) -> Root: ...
    def removed(self, root: Root, targets: Iterable[SyntaxNode | SyntaxToken], keep_trivia: bool) -> Root: ...
    def normalized(self, node: Root, indentation: str, eol: str | None) -> Root: ...
    def as_list(self, old: SyntaxTrivia, new: Any) -> list[SyntaxTrivia]: ...
    def with_trivia(self, token: SyntaxToken, trivia: str | Iterable[SyntaxTrivia], trailing: bool) -> SyntaxToken: ...


class EditMethods:
    """The elements named must lie in this node, and only the path down to them is rebuilt."""

    __slots__ = ()
    _editor: ClassVar[Editor]
    _base_class: ClassVar[type[SyntaxNode]]

    def with_changes(self, **fields: Any) -> Self:
        """This node with other values in some fields. A list takes any iterable, with or without separators."""
        return self._editor.with_fields(self, fields)

    def replace_node(self, old: SyntaxNode, new: SyntaxNode | Sequence[SyntaxNode]) -> Self:
        return self._editor.edited(self, [old], lambda _old, _updated: new)

    def replace_nodes(
        self, nodes: Iterable[Node], compute: Callable[[Node, Node], SyntaxNode | Sequence[SyntaxNode]]
    ) -> Self:
        """`compute` gets each node as it was, and as it is after the replacements inside it."""
        return self._editor.edited(self, nodes, compute)

    def replace_token(self, old: SyntaxToken, new: SyntaxToken | Sequence[SyntaxToken]) -> Self:
        return self._editor.edited(self, [old], lambda _old, _updated: new)

    def replace_tokens(
        self, tokens: Iterable[SyntaxToken], compute: Callable[[SyntaxToken, SyntaxToken], SyntaxToken]
    ) -> Self:
        return self._editor.edited(self, tokens, compute)

    def replace_trivia(self, old: SyntaxTrivia, new: SyntaxTrivia | str | Sequence[SyntaxTrivia]) -> Self:
        return self._editor.edited(self, [old], lambda _old, _updated: new)

    def insert_nodes_before(self, anchor: SyntaxNode, nodes: Iterable[SyntaxNode]) -> Self:
        return self.replace_node(anchor, [*nodes, anchor])

    def insert_nodes_after(self, anchor: SyntaxNode, nodes: Iterable[SyntaxNode]) -> Self:
        return self.replace_node(anchor, [anchor, *nodes])

    def insert_tokens_before(self, anchor: SyntaxToken, tokens: Iterable[SyntaxToken]) -> Self:
        return self.replace_token(anchor, [*tokens, anchor])

    def insert_tokens_after(self, anchor: SyntaxToken, tokens: Iterable[SyntaxToken]) -> Self:
        return self.replace_token(anchor, [anchor, *tokens])

    def insert_trivia_before(self, anchor: SyntaxTrivia, trivia: str | Iterable[SyntaxTrivia]) -> Self:
        return self.replace_trivia(anchor, [*self._editor.as_list(anchor, trivia), anchor])

    def insert_trivia_after(self, anchor: SyntaxTrivia, trivia: str | Iterable[SyntaxTrivia]) -> Self:
        return self.replace_trivia(anchor, [anchor, *self._editor.as_list(anchor, trivia)])

    def remove_node(self, node: SyntaxNode, *, keep_trivia: bool = False) -> Self:
        """Its separator and its own comments go too. With `keep_trivia`, all the trivia around it stays."""
        return self._editor.removed(self, [node], keep_trivia)

    def remove_nodes(self, nodes: Iterable[SyntaxNode], *, keep_trivia: bool = False) -> Self:
        return self._editor.removed(self, nodes, keep_trivia)

    def remove_token(self, token: SyntaxToken) -> Self:
        """The comments and directives around it stay."""
        return self._editor.removed(self, [token], False)

    def remove_trivia(self, trivia: SyntaxTrivia) -> Self:
        return self.replace_trivia(trivia, [])

    def with_leading_trivia(self, trivia: str | Iterable[SyntaxTrivia]) -> Self:
        token = navigation.edge_token(cast("SyntaxNode", self), False)
        return self if token is None else self.replace_token(token, self._editor.with_trivia(token, trivia, False))

    def with_trailing_trivia(self, trivia: str | Iterable[SyntaxTrivia]) -> Self:
        token = navigation.edge_token(cast("SyntaxNode", self), True)
        return self if token is None else self.replace_token(token, self._editor.with_trivia(token, trivia, True))

    def with_trivia_from(self, other: SyntaxNode | SyntaxToken) -> Self:
        return self.with_leading_trivia(other.leading_trivia).with_trailing_trivia(other.trailing_trivia)

    def normalize_whitespace(self, indentation: str = "    ", eol: str | None = None) -> Self:
        """The same tokens, comments and directives in a regular layout. `eol` is by default that of the file."""
        return self._editor.normalized(self, indentation, eol)
