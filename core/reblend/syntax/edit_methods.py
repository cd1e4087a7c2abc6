"""The methods that edit a node. They only pass the call on to the `editing` package, which this layer cannot import."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, ClassVar, Protocol, Self, TypeVar, cast

from reblend.syntax import navigation
from reblend.syntax.elements import SyntaxToken, SyntaxTrivia

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

Node = TypeVar("Node", bound="SyntaxNode")
Root = TypeVar("Root")
Target = TypeVar("Target")


class Editor(Protocol):
    """What does the editing. Each language's base node class names one, which is `editing.replacement`."""

    def with_fields(self, node: Root, values: dict[str, object]) -> Root: ...
    def edited(self, root: Root, targets: Iterable[Target], compute: Callable[[Target, Target], object]) -> Root: ...
    def removed(self, root: Root, targets: Iterable[SyntaxNode | SyntaxToken], keep_trivia: bool) -> Root: ...
    def normalized(self, node: Root, indentation: str, eol: str | None) -> Root: ...
    def as_list(self, old: SyntaxTrivia, new: str | Iterable[SyntaxTrivia]) -> list[SyntaxTrivia]: ...
    def with_trivia(self, token: SyntaxToken, trivia: str | Iterable[SyntaxTrivia], trailing: bool) -> SyntaxToken: ...


class EditMethods:
    """Each method returns a new node, and leaves this one as it is.

    The elements that it names must lie in this node.
    """

    __slots__ = ()
    _editor: ClassVar[Editor]
    _base_class: ClassVar[type[SyntaxNode]]

    def with_changes(self, **fields: object) -> Self:
        """This node with other values in some fields. A list takes any iterable, with or without separators."""
        return self._editor.with_fields(self, fields)

    def replace_node(self, old: SyntaxNode, new: SyntaxNode | Sequence[SyntaxNode]) -> Self:
        """This node with a descendant replaced by another node, or in a list by several."""
        return self._editor.edited(self, [old], lambda _old, _updated: new)

    def replace_nodes(
        self, nodes: Iterable[Node], compute: Callable[[Node, Node], SyntaxNode | Sequence[SyntaxNode]]
    ) -> Self:
        """This node with each of `nodes` replaced by what `compute` returns for it.

        `compute` gets the node as it was, and as it is after the replacements inside it.
        """
        return self._editor.edited(self, nodes, compute)

    def replace_token(self, old: SyntaxToken, new: SyntaxToken | Sequence[SyntaxToken]) -> Self:
        """This node with a token replaced by another, or in a list by several."""
        return self._editor.edited(self, [old], lambda _old, _updated: new)

    def replace_tokens(
        self, tokens: Iterable[SyntaxToken], compute: Callable[[SyntaxToken, SyntaxToken], SyntaxToken]
    ) -> Self:
        """This node with each of `tokens` replaced by what `compute(original, updated)` returns."""
        return self._editor.edited(self, tokens, compute)

    def replace_trivia(self, old: SyntaxTrivia, new: SyntaxTrivia | str | Sequence[SyntaxTrivia]) -> Self:
        """This node with a trivia replaced by others, which may be given as text."""
        return self._editor.edited(self, [old], lambda _old, _updated: new)

    def insert_nodes_before(self, anchor: SyntaxNode, nodes: Iterable[SyntaxNode]) -> Self:
        """This node with new items before `anchor`, which must be an item of a list."""
        return self.replace_node(anchor, [*nodes, anchor])

    def insert_nodes_after(self, anchor: SyntaxNode, nodes: Iterable[SyntaxNode]) -> Self:
        """This node with new items after `anchor`, which must be an item of a list."""
        return self.replace_node(anchor, [anchor, *nodes])

    def insert_tokens_before(self, anchor: SyntaxToken, tokens: Iterable[SyntaxToken]) -> Self:
        """This node with new tokens before `anchor`, which must be in a list such as the modifiers."""
        return self.replace_token(anchor, [*tokens, anchor])

    def insert_tokens_after(self, anchor: SyntaxToken, tokens: Iterable[SyntaxToken]) -> Self:
        """This node with new tokens after `anchor`, which must be in a list such as the modifiers."""
        return self.replace_token(anchor, [anchor, *tokens])

    def insert_trivia_before(self, anchor: SyntaxTrivia, trivia: str | Iterable[SyntaxTrivia]) -> Self:
        """This node with more trivia before `anchor`. It may be given as text."""
        return self.replace_trivia(anchor, [*self._editor.as_list(anchor, trivia), anchor])

    def insert_trivia_after(self, anchor: SyntaxTrivia, trivia: str | Iterable[SyntaxTrivia]) -> Self:
        """This node with more trivia after `anchor`. It may be given as text."""
        return self.replace_trivia(anchor, [anchor, *self._editor.as_list(anchor, trivia)])

    def remove_node(self, node: SyntaxNode, *, keep_trivia: bool = False) -> Self:
        """This node without a descendant, its separator and its comments.

        With `keep_trivia`, the trivia around it stays.
        """
        return self._editor.removed(self, [node], keep_trivia)

    def remove_nodes(self, nodes: Iterable[SyntaxNode], *, keep_trivia: bool = False) -> Self:
        """This node without several descendants, each removed as by `remove_node`."""
        return self._editor.removed(self, nodes, keep_trivia)

    def remove_token(self, token: SyntaxToken) -> Self:
        """This node without a token. The comments and directives around the token stay."""
        return self._editor.removed(self, [token], False)

    def remove_trivia(self, trivia: SyntaxTrivia) -> Self:
        """This node without one trivia."""
        return self.replace_trivia(trivia, [])

    def with_leading_trivia(self, trivia: str | Iterable[SyntaxTrivia]) -> Self:
        """This node with all the trivia before its first token replaced. It may be given as text."""
        token = navigation.edge_token(cast("SyntaxNode", self), False)
        return self if token is None else self.replace_token(token, self._editor.with_trivia(token, trivia, False))

    def with_trailing_trivia(self, trivia: str | Iterable[SyntaxTrivia]) -> Self:
        """This node with all the trivia after its last token replaced. It may be given as text."""
        token = navigation.edge_token(cast("SyntaxNode", self), True)
        return self if token is None else self.replace_token(token, self._editor.with_trivia(token, trivia, True))

    def with_trivia_from(self, other: SyntaxNode | SyntaxToken) -> Self:
        """This node with the leading and trailing trivia of another node or token."""
        return self.with_leading_trivia(other.leading_trivia).with_trailing_trivia(other.trailing_trivia)

    def normalize_whitespace(self, indentation: str = "    ", eol: str | None = None) -> Self:
        """The same tokens, comments and directives in a regular layout. `eol` is by default that of the file."""
        return self._editor.normalized(self, indentation, eol)
