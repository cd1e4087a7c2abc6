"""Visitors and rewriters. They walk in a loop and call hooks, so no tree is too deep for them."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from reblend.syntax.elements import SyntaxToken, SyntaxTrivia
from reblend.syntax.red import SyntaxNode

_Hook = Callable[..., Any] | None


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", name).lower()


@cache
def _hook_names(prefix: str, element_class: type) -> list[str]:
    """For `visit` and a method: visit_method_declaration, visit_MethodDeclaration, and so on up to visit_node."""
    if not issubclass(element_class, SyntaxNode):
        return [f"{prefix}_token" if element_class is SyntaxToken else f"{prefix}_trivia"]
    names = [base.__name__.removesuffix("Syntax") for base in element_class.__mro__ if base.__name__.endswith("Syntax")]
    return [f"{prefix}_{spelling}" for name in names for spelling in (snake_case(name), name)] + [f"{prefix}_node"]


class Hooks(dict[type, _Hook]):
    """The most specific hook that the user wrote, for each class of element."""

    def __init__(self, walker: object, prefix: str) -> None:
        self.walker = walker
        self.prefix = prefix

    def __missing__(self, element_class: type) -> _Hook:
        hooks = (getattr(self.walker, name, None) for name in _hook_names(self.prefix, element_class))
        written = (hook for hook in hooks if hook and not getattr(hook, "__module__", "").startswith("reblend."))
        return self.setdefault(element_class, next(written, None))


class Walker:
    descend_into_trivia = False
    """Whether to walk the trees inside directives and documentation comments too."""

    def visit_node(self, node: SyntaxNode) -> bool | None:
        """Called on entering a node that has no more specific hook. Return False to skip its children."""
        return None

    def _children(self, element: Any, wants_tokens: bool, wants_trivia: bool) -> list[Any]:
        if isinstance(element, SyntaxNode):
            return element._children(wants_tokens or wants_trivia)
        if isinstance(element, SyntaxToken):
            return [*element.leading_trivia, *element.trailing_trivia] if wants_trivia else []
        structure = element.get_structure() if self.descend_into_trivia else None
        return [] if structure is None else [structure]


class SyntaxVisitor(Walker):
    """Subclass it, and write `visit_<class>(node)` and `leave_<class>(node)` for node classes or their bases."""

    def leave_node(self, node: SyntaxNode) -> None:
        """Called after the children of a node that has no more specific hook."""

    def visit_token(self, token: SyntaxToken) -> None:
        """Called before the token's trivia are visited."""

    def visit_trivia(self, trivia: SyntaxTrivia) -> None:
        """Called for leading and then trailing trivia."""

    def visit(self, root: SyntaxNode) -> None:
        visits, leaves = Hooks(self, "visit"), Hooks(self, "leave")
        wants_tokens = visits[SyntaxToken] is not None
        wants_trivia = self.descend_into_trivia or visits[SyntaxTrivia] is not None
        pending: list[tuple[Any, _Hook]] = [(root, None)]
        while pending:
            element, leave = pending.pop()
            if leave is not None:
                leave(element)
                continue
            visit, leave = visits[type(element)], leaves[type(element)]
            if leave is not None:
                pending.append((element, leave))
            if visit is None or visit(element) is not False:
                pending += [(child, None) for child in reversed(self._children(element, wants_tokens, wants_trivia))]
