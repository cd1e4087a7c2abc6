"""Visitors. A *hook* is a method that the user writes, such as `visit_if_statement`.

A visit is a search for the kinds that have hooks. So it makes few red nodes, and no tree is too deep for it.
"""

from __future__ import annotations

import re
import warnings
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from reblend.syntax.core import RedFactory
from reblend.syntax.elements import SyntaxToken, SyntaxTrivia
from reblend.syntax.plans import kinds_of, plan_for
from reblend.syntax.red import SyntaxNode
from reblend.syntax.walking import HookRunner, OnLeave, WalkPlan

_PREFIXES = ("visit_", "leave_")
_TRIVIA = 0  # The kind under which the hooks for all trivia are listed.


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", name).lower()


@cache
def _class_suffixes(node_class: type) -> list[str]:
    """For a method: method_declaration, MethodDeclaration, and so on through its bases up to node."""
    names = [base.__name__.removesuffix("Syntax") for base in node_class.__mro__ if base.__name__.endswith("Syntax")]
    return [spelling for name in names for spelling in (snake_case(name), name)] + ["node"]


@cache
def _hook_suffixes(factory: RedFactory) -> list[list[str]]:
    """For each kind, what its hooks may be named for, from the most specific on."""
    tokens = kinds_of(factory.language, "tokens")
    classes: Sequence[type | None] = factory.base._classes
    suffixes = [_class_suffixes(entry) if entry else ["token"] * (kind in tokens) for kind, entry in enumerate(classes)]
    suffixes[_TRIVIA] = ["trivia"]
    return suffixes


@cache
def _hook_names(factory: RedFactory) -> frozenset[str]:
    return frozenset(prefix + name for names in _hook_suffixes(factory) for name in names for prefix in _PREFIXES)


class _HookTable(NamedTuple):
    """For each kind, the number of the hook to call on entering and on leaving it, or 0 for none."""

    plan: WalkPlan
    visits: list[int]
    leaves: list[int]


@lru_cache(maxsize=256)
def _hook_table(factory: RedFactory, names: tuple[str, ...], enters_structure: bool) -> _HookTable:
    numbers = {name: number for number, name in enumerate(names, 1)}
    visits, leaves = (
        [
            next((numbers[prefix + name] for name in suffixes if prefix + name in numbers), 0)
            for suffixes in _hook_suffixes(factory)
        ]
        for prefix in _PREFIXES
    )
    hooked = {kind for kind, hooks in enumerate(zip(visits, leaves, strict=True)) if any(hooks)}
    language = factory.language
    trivia = kinds_of(language, "trivia") if _TRIVIA in hooked else set()
    wanted = hooked - {_TRIVIA} - (set() if enters_structure else kinds_of(language, "trivia"))
    return _HookTable(plan_for(language, wanted, trivia, enters_structure), visits, leaves)


def _is_ours(thing: object) -> bool:
    return (getattr(thing, "__module__", None) or "").startswith("reblend.")


def _warn_of(walker: object, name: str, factory: RedFactory) -> None:
    from difflib import get_close_matches

    prefix, subject = name[:6], snake_case(name[6:])  # Both prefixes have six characters.
    kinds = zip(factory.language.schema.names, _hook_suffixes(factory), strict=True)
    hints = [prefix + suffixes[0] for kind, suffixes in kinds if snake_case(kind) == subject and suffixes]
    hints += get_close_matches(name, sorted(_hook_names(factory)), 1)
    message = f"{type(walker).__name__}.{name} names no {factory.language.name} node class, so it is never called"
    warnings.warn(message + "".join(f": try {hint}" for hint in hints[:1]), stacklevel=4)


class Walker:
    """What visitors and rewriters have in common."""

    descend_into_trivia = False
    """Whether to walk the trees inside directives and documentation comments too."""

    def visit_node(self, node: SyntaxNode) -> bool | None:
        """Called on entering a node that has no more specific hook. Return False to skip its children."""
        return None

    def _hook_runner(self, root: SyntaxNode, on_leave: OnLeave | None) -> HookRunner:
        """Collects the hooks that the user wrote, and warns of any that name no node class."""
        factory, known = root._factory, _hook_names(root._factory)
        scopes = [
            getattr(self, "__dict__", ()),
            *(vars(base) for base in type(self).__mro__[:-1] if not _is_ours(base)),
        ]
        names = {name for scope in scopes for name in scope if name.startswith(_PREFIXES)}
        if any("__getattr__" in scope or "__getattribute__" in scope for scope in scopes):
            names |= known
        found = ((name, getattr(self, name, None)) for name in sorted(names))
        hooks = {name: hook for name, hook in found if callable(hook) and not _is_ours(hook)}
        for name in sorted(hooks.keys() - known):
            _warn_of(self, name, factory)
        plan, visits, leaves = _hook_table(factory, tuple(hooks), bool(self.descend_into_trivia))
        return HookRunner(plan, [None, *hooks.values()], visits, leaves, on_leave)


class SyntaxVisitor(Walker):
    """Calls your methods for the nodes of a tree, in the order of the text.

    Subclass it, and write `visit_<class>(node)` or `leave_<class>(node)` for a node class or one of its bases, such as
    `visit_method_declaration`. A `visit_` hook that returns False skips the node's children.
    """

    def leave_node(self, node: SyntaxNode) -> None:
        """Called after the children of a node that has no more specific hook."""

    def visit_token(self, token: SyntaxToken) -> None:
        """Called before the token's trivia are visited."""

    def visit_trivia(self, trivia: SyntaxTrivia) -> None:
        """Called for leading and then trailing trivia."""

    def visit(self, root: SyntaxNode) -> None:
        """Walks `root` and all that is below it."""
        self._hook_runner(root, None).run(root)
