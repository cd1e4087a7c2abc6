"""The methods by which a node finds its ancestors and descendants. `of` is a class, a kind or a tuple of them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeVar, cast, overload

from reblend.syntax.elements import SyntaxToken, SyntaxTrivia
from reblend.syntax.navigation import nodes_above
from reblend.syntax.plans import AnySelector, ElementCategory, kind_marks, search_plan
from reblend.syntax.walking import NO_END, Walk, search, trivia_search

if TYPE_CHECKING:
    from reblend.syntax.red import SyntaxNode

Node = TypeVar("Node", bound="SyntaxNode")
Second = TypeVar("Second", bound="SyntaxNode")
Third = TypeVar("Third", bound="SyntaxNode")
Selector = type["SyntaxNode"] | str | tuple[type["SyntaxNode"] | str, ...] | None
Kinds = str | tuple[str, ...] | None
Descent = Callable[["SyntaxNode"], bool] | None
Span = tuple[int, int] | None


def _bounds(span: Span) -> tuple[int, int]:
    """The start and end for a walk. None is the whole text, and an empty span stands for the character after it."""
    start, end = (0, NO_END) if span is None else (span[0], max(span[1], span[0] + 1))
    return min(max(start, 0), NO_END), min(max(end, -1), NO_END)


def _below(
    owner: SearchMethods,
    of: AnySelector,
    category: ElementCategory,
    span: Span,
    descend_into: Descent,
    into_trivia: bool,
) -> Iterator[Any]:
    node = cast("SyntaxNode", owner)
    plan = search_plan(node._factory, of, category, bool(into_trivia))
    if descend_into is None and not into_trivia:
        return Walk(node, plan, *_bounds(span), False)
    stops = plan if descend_into is None else search_plan(node._factory, None, category, bool(into_trivia))
    return search(node, plan, stops, *_bounds(span), descend_into)


def _is_selected(node: SyntaxNode, of: AnySelector) -> bool:
    return bool(kind_marks(node._factory, of)[node._green.kind])


def _above(owner: SearchMethods, of: AnySelector, with_self: bool) -> Iterator[SyntaxNode]:
    node = cast("SyntaxNode", owner)
    return nodes_above(node, kind_marks(node._factory, of), with_self)


class SearchMethods:
    """Each search takes `of` to choose what it gives: a node class, the name of a kind, or a tuple of those."""

    __slots__ = ()

    @overload
    def ancestors_and_self(self, of: type[Node]) -> Iterator[Node]: ...
    @overload
    def ancestors_and_self(self, of: tuple[type[Node], type[Second]]) -> Iterator[Node | Second]: ...
    @overload
    def ancestors_and_self(
        self, of: tuple[type[Node], type[Second], type[Third]]
    ) -> Iterator[Node | Second | Third]: ...
    @overload
    def ancestors_and_self(self, of: tuple[type[Node], ...]) -> Iterator[Node]: ...
    @overload
    def ancestors_and_self(self, of: Selector = None) -> Iterator[SyntaxNode]: ...
    def ancestors_and_self(self, of: Selector = None) -> Iterator[SyntaxNode]:
        """This node and then its ancestors, as far as they are of the classes or kinds `of`."""
        return _above(self, of, True)

    @overload
    def ancestors(self, of: type[Node]) -> Iterator[Node]: ...
    @overload
    def ancestors(self, of: tuple[type[Node], type[Second]]) -> Iterator[Node | Second]: ...
    @overload
    def ancestors(self, of: tuple[type[Node], type[Second], type[Third]]) -> Iterator[Node | Second | Third]: ...
    @overload
    def ancestors(self, of: tuple[type[Node], ...]) -> Iterator[Node]: ...
    @overload
    def ancestors(self, of: Selector = None) -> Iterator[SyntaxNode]: ...
    def ancestors(self, of: Selector = None) -> Iterator[SyntaxNode]:
        """The nodes above this one that are of the classes or kinds `of`, from the parent upwards."""
        return _above(self, of, False)

    @overload
    def first_ancestor_or_self(self, of: type[Node]) -> Node | None: ...
    @overload
    def first_ancestor_or_self(self, of: tuple[type[Node], type[Second]]) -> Node | Second | None: ...
    @overload
    def first_ancestor_or_self(
        self, of: tuple[type[Node], type[Second], type[Third]]
    ) -> Node | Second | Third | None: ...
    @overload
    def first_ancestor_or_self(self, of: tuple[type[Node], ...]) -> Node | None: ...
    @overload
    def first_ancestor_or_self(self, of: Selector) -> SyntaxNode | None: ...
    def first_ancestor_or_self(self, of: Selector) -> SyntaxNode | None:
        """This node or its nearest ancestor that is of the classes or kinds `of`, or else None."""
        return next(_above(self, of, True), None)

    @overload
    def descendant_nodes_and_self(
        self, of: type[Node], *, span: Span = None, descend_into: Descent = None, descend_into_trivia: bool = False
    ) -> Iterator[Node]: ...
    @overload
    def descendant_nodes_and_self(
        self,
        of: tuple[type[Node], type[Second]],
        *,
        span: Span = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[Node | Second]: ...
    @overload
    def descendant_nodes_and_self(
        self,
        of: tuple[type[Node], type[Second], type[Third]],
        *,
        span: Span = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[Node | Second | Third]: ...
    @overload
    def descendant_nodes_and_self(
        self,
        of: tuple[type[Node], ...],
        *,
        span: Span = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[Node]: ...
    @overload
    def descendant_nodes_and_self(
        self, of: Selector = None, *, span: Span = None, descend_into: Descent = None, descend_into_trivia: bool = False
    ) -> Iterator[SyntaxNode]: ...
    def descendant_nodes_and_self(
        self, of: Selector = None, *, span: Span = None, descend_into: Descent = None, descend_into_trivia: bool = False
    ) -> Iterator[SyntaxNode]:
        """Like `descendant_nodes`, but this node comes first if `of` takes it."""
        node = cast("SyntaxNode", self)
        own = [node] if _is_selected(node, of) else []
        return chain(own, _below(self, of, "nodes", span, descend_into, descend_into_trivia))

    @overload
    def descendant_nodes(
        self, of: type[Node], *, span: Span = None, descend_into: Descent = None, descend_into_trivia: bool = False
    ) -> Iterator[Node]: ...
    @overload
    def descendant_nodes(
        self,
        of: tuple[type[Node], type[Second]],
        *,
        span: Span = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[Node | Second]: ...
    @overload
    def descendant_nodes(
        self,
        of: tuple[type[Node], type[Second], type[Third]],
        *,
        span: Span = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[Node | Second | Third]: ...
    @overload
    def descendant_nodes(
        self,
        of: tuple[type[Node], ...],
        *,
        span: Span = None,
        descend_into: Descent = None,
        descend_into_trivia: bool = False,
    ) -> Iterator[Node]: ...
    @overload
    def descendant_nodes(
        self, of: Selector = None, *, span: Span = None, descend_into: Descent = None, descend_into_trivia: bool = False
    ) -> Iterator[SyntaxNode]: ...
    def descendant_nodes(
        self, of: Selector = None, *, span: Span = None, descend_into: Descent = None, descend_into_trivia: bool = False
    ) -> Iterator[SyntaxNode]:
        """The nodes below this one that are of the classes or kinds `of`, in the order of the text.

        `span` keeps to the nodes whose full span overlaps it. The search skips the children of a node for which
        `descend_into` returns false. With `descend_into_trivia`, it also enters directives and doc comments.
        """
        return _below(self, of, "nodes", span, descend_into, descend_into_trivia)

    def descendant_nodes_and_tokens(
        self, *, span: Span = None, descend_into_trivia: bool = False
    ) -> Iterator[SyntaxNode | SyntaxToken]:
        """All nodes and tokens below this node. The options are those of `descendant_nodes`."""
        return _below(self, None, "nodes and tokens", span, None, descend_into_trivia)

    def descendant_tokens(
        self, of: Kinds = None, *, span: Span = None, descend_into_trivia: bool = False
    ) -> Iterator[SyntaxToken]:
        """The tokens below this node that are of the kinds `of`. The options are those of `descendant_nodes`."""
        return _below(self, of, "tokens", span, None, descend_into_trivia)

    def descendant_trivia(self, of: Kinds = None, *, span: Span = None) -> Iterator[SyntaxTrivia]:
        """The trivia in this node that is of the kinds `of`, and overlaps `span` if one is given."""
        node = cast("SyntaxNode", self)
        return trivia_search(node, search_plan(node._factory, of, "trivia"), *_bounds(span))
