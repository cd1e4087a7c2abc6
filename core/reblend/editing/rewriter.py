"""Rewriters: visitors whose hooks return replacements."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar, cast

from reblend.editing import replacement as editing
from reblend.editing.trivia_edits import Replacements
from reblend.syntax.elements import SyntaxElement, SyntaxToken, SyntaxTrivia
from reblend.syntax.red import SyntaxNode
from reblend.syntax.visitors import Walker
from reblend.syntax.walking import Hook

Node = TypeVar("Node", bound=SyntaxNode)
Replacement = SyntaxNode | Sequence[SyntaxNode] | None


class SyntaxRewriter(Walker):
    """A visitor that returns a changed tree.

    Subclass it, and write `leave_<class>(original, updated)`, such as `leave_if_statement`. `updated` is the node with
    its children already rewritten. A hook returns the replacement: one element, several for a place in a list, or None
    to remove it.
    """

    def leave_node(self, original: SyntaxNode, updated: SyntaxNode) -> Replacement:
        """Returns the replacement for a node that has no more specific hook."""
        return updated

    def leave_token(self, original: SyntaxToken, updated: SyntaxToken) -> SyntaxToken | Sequence[SyntaxToken] | None:
        """Returns the replacement for a token, after its trivia has been rewritten."""
        return updated

    def leave_trivia(
        self, original: SyntaxTrivia, updated: SyntaxTrivia
    ) -> SyntaxTrivia | Sequence[SyntaxTrivia] | str | None:
        """Returns the replacement for a trivia, which may be given as text."""
        return updated

    def visit(self, root: Node) -> Node:
        """The rewritten node, which is `root` itself if no hook changed anything."""
        replacements: dict[SyntaxElement | None, Replacements] = {}
        results: list[object] = []

        def leave(element: SyntaxElement, hook: Hook | None) -> None:
            updated = editing.with_children(element, replacements.pop(element)) if element in replacements else element
            result = updated if hook is None else hook(element, updated)
            if element is root:
                results.append(result)
            elif result is not element:
                replacements.setdefault(element._owner, {})[element] = editing.as_list(element, result)

        self._hook_runner(root, leave).run(root)
        if not isinstance(results[0], SyntaxNode):
            raise ValueError("the root can be replaced by one node only")
        return cast(Node, results[0])
