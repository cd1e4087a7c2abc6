"""Tells whether a use of a variable reads it, writes it or does both, from the syntax around it."""

from __future__ import annotations

from typing import Literal

from reblend.analysis.references.mentions import field_name, whole_expression
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import InternalSymbol
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextSpan

Access = Literal["read", "write", "read-write"]
_HOLD_VALUES = (sym.FIELD, sym.PROPERTY, sym.INDEXER, sym.EVENT, sym.LOCAL, sym.PARAMETER, sym.RANGE_VARIABLE)
_READ_AND_WRITE = (
    *("PreIncrementExpression", "PreDecrementExpression", "PostIncrementExpression", "PostDecrementExpression"),
    *("RefExpression", "AddressOfExpression"),
)
_TRANSPARENT = ("ParenthesizedExpression", "SuppressNullableWarningExpression")


def access_at(tree: SyntaxTree, span: TextSpan, symbol: InternalSymbol) -> Access | None:
    """None where the symbol is only named, as in `nameof`, a named argument or a documentation comment."""
    token = tree.root.find_token(span.start)
    if symbol.kind not in _HOLD_VALUES or token.parent is None or token.span.start != span.start:
        return None
    node = token.parent
    if node.kind == "BracketedArgumentList" and node.parent is not None:
        node = node.parent
    node = whole_expression(node)
    while node.parent is not None and node.parent.kind in _TRANSPARENT:
        node = node.parent
    if _is_in_nameof(node) or (symbol.kind == sym.PARAMETER and node.parent and node.parent.kind == "NameColon"):
        return None
    return _access_to(node)


def _access_to(node: SyntaxNode) -> Access:
    outer = node.parent
    if outer is None:
        return "read"
    if outer.kind.endswith("AssignmentExpression") and field_name(node) == "left":
        if outer.kind != "SimpleAssignmentExpression":
            return "read-write"
        is_filled = outer.child_nodes()[-1].kind in ("ObjectInitializerExpression", "CollectionInitializerExpression")
        return "read" if is_filled else "write"  # `Items = { 1 }` adds to the list that is there.
    if outer.kind == "Argument":
        passing = next((token.text for token in outer.child_tokens()), "")
        if passing in ("out", "ref"):
            return "write" if passing == "out" else "read-write"
        is_element = outer.parent is not None and outer.parent.kind == "TupleExpression"
        return _access_to(outer.parent) if is_element and outer.parent is not None else "read"
    if outer.kind == "NameEquals":
        return "write"
    return "read-write" if outer.kind in _READ_AND_WRITE else "read"


def _is_in_nameof(node: SyntaxNode) -> bool:
    while node.parent is not None and node.parent.kind in ("SimpleMemberAccessExpression", "Argument", "ArgumentList"):
        node = node.parent
    call = node.parent if node.kind == "ArgumentList" else None
    return call is not None and call.kind == "InvocationExpression" and call.child_nodes()[0].text == "nameof"
