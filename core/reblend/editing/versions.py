"""Remembers which element an edit's result was made from.

A result has no parent: `method.with_changes(identifier="F")` is a loose node. But it is a *version* of `method`, its
*original*. Through that link, a later edit finds the file's style, and the comments and the indentation that the node
had.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeAlias, TypeVar, cast

if TYPE_CHECKING:
    from reblend.syntax.elements import SyntaxToken
    from reblend.syntax.red import SyntaxNode

NodeOrToken: TypeAlias = "SyntaxNode | SyntaxToken"
Result = TypeVar("Result", bound=NodeOrToken)
_SHORT_FILE = 200  # A shorter text may not show the file's style.


def original_of(element: NodeOrToken) -> NodeOrToken:
    """The element that this one is an edited version of, or else itself."""
    source = element._made_from
    return cast(NodeOrToken, source) if hasattr(source, "_green") else element


def marked_as_version_of(result: Result, old: SyntaxNode | SyntaxToken) -> Result:
    """Records that `result` was made from `old`.

    The root of a file is not marked, so that it does not keep the old tree alive, unless it is too short to show a
    style.
    """
    if old._green.kind != old._base_class._language.root_kind or result._green.width < _SHORT_FILE:
        result._made_from = original_of(old)
    return result


def parent_or_original(element: NodeOrToken) -> NodeOrToken | None:
    """The next element up: the parent, or for the result of an edit its original. None at the top."""
    if element._parent is not None:
        return element._parent
    source = original_of(element)
    return None if source is element else source


def root_of(element: NodeOrToken) -> NodeOrToken:
    """The root of the tree that an element is in, or that its original is in."""
    while (up := parent_or_original(element)) is not None:
        element = up
    return element
