"""Rewriters: visitors whose hooks return replacements."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

from reblend.editing import replacement as editing
from reblend.syntax.elements import SyntaxToken, SyntaxTrivia
from reblend.syntax.red import SyntaxNode
from reblend.syntax.visitors import Hooks, Walker

Node = TypeVar("Node", bound=SyntaxNode)
Replacement = SyntaxNode | Sequence[SyntaxNode] | None


class SyntaxRewriter(Walker):
    """Subclass it, and write `leave_<class>(original, updated)`, where `updated` has the rewritten children.

    A hook returns the replacement: one element, several for a place in a list, or None to remove it.
    """

    def leave_node(self, original: SyntaxNode, updated: SyntaxNode) -> Replacement:
        return updated

    def leave_token(self, original: SyntaxToken, updated: SyntaxToken) -> SyntaxToken | Sequence[SyntaxToken] | None:
        return updated

    def leave_trivia(
        self, original: SyntaxTrivia, updated: SyntaxTrivia
    ) -> SyntaxTrivia | Sequence[SyntaxTrivia] | str | None:
        return updated

    def visit(self, root: Node) -> Node:
        """The rewritten node, which is `root` itself if no hook changed anything."""
        visits, leaves = Hooks(self, "visit"), Hooks(self, "leave")
        wants_tokens = leaves[SyntaxToken] is not None
        wants_trivia = self.descend_into_trivia or leaves[SyntaxTrivia] is not None
        replacements: dict[Any, dict[Any, list[Any]]] = {}
        pending: list[tuple[Any, bool]] = [(root, False)]
        while True:
            element, is_leaving = pending.pop()
            if not is_leaving:
                pending.append((element, True))
                visit = visits[type(element)]
                if visit is None or visit(element) is not False:
                    pending += [
                        (child, False) for child in reversed(self._children(element, wants_tokens, wants_trivia))
                    ]
                continue
            updated = editing.with_children(element, replacements.pop(element)) if element in replacements else element
            leave = leaves[type(element)]
            result = updated if leave is None else leave(element, updated)
            if element is root:
                if not isinstance(result, SyntaxNode):
                    raise ValueError("the root can be replaced by one node only")
                return result  # type: ignore[return-value]
            if result is not element:
                replacements.setdefault(element._owner, {})[element] = editing.as_list(element, result)
