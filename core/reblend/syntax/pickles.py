"""Pickles a node or token as its tree and the path down to it. With no tree, its topmost ancestor is stored instead."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, cast

from reblend.native.build import parser_version

if TYPE_CHECKING:
    from reblend.green.language import Language
    from reblend.syntax.elements import SyntaxToken
    from reblend.syntax.red import SyntaxNode
    from reblend.syntax.tree import SyntaxTree


def reduced(element: SyntaxNode | SyntaxToken) -> tuple[object, ...]:
    """The value of `__reduce__` for a node or token: `unpickled`, and its arguments."""
    from reblend.green.codec import encode

    steps: list[tuple[int, int]] = []
    top = element
    while top._parent is not None:
        steps.append((top._slot, top._index))
        top = top._parent
    tree = top.syntax_tree if top._owner is None else None
    return unpickled, (
        tree or (top._base_class._language, encode(top._green), top.full_text, parser_version()),
        steps[::-1],
    )


def unpickled(
    holder: SyntaxTree | tuple[Language, bytes, str, str], steps: list[tuple[int, int]]
) -> SyntaxNode | SyntaxToken:
    from reblend.green.codec import decode

    if isinstance(holder, tuple):
        language, data, text, version = holder
        if version != parser_version():
            raise ValueError("this node has no tree, and was pickled by another version of reblend")
        element = import_module(f"{language.package}.generated.nodes").Node._wrap(decode(language, data, text))
    else:
        element = holder.root
    for slot, index in steps:
        element = element._entry(slot, index)
    return cast("SyntaxNode | SyntaxToken", element)
