"""Members whose name is inferred from an expression, as `id` is in `new { id }`, `new { order.id }` and `(id, 1)`.

A rename of one side must not rename the other, so the member gets an explicit name: `new { id = code }`.
"""

from __future__ import annotations

from collections.abc import Iterator

from reblend.analysis.references.mentions import field_name, meaning_of, mentions_in, whole_expression
from reblend.generators.partials import last_name
from reblend.semantics.model import SemanticModel
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.syntax.elements import SyntaxToken
from reblend.syntax.red import SyntaxNode
from reblend.syntax.tree import SyntaxTree
from reblend_diffing import TextChange

_LABELS = ("NameEquals", "NameColon")


def is_tuple_element(symbol: Symbol) -> bool:
    owner = symbol._symbol.container
    return symbol.kind == "field" and getattr(owner, "special", 0) == sym.TUPLE


def is_anonymous_member(symbol: Symbol) -> bool:
    owner = symbol.container if symbol.kind == "property" else None
    return owner is not None and owner.kind == "anonymous type"


def inferring_item(token: SyntaxToken) -> SyntaxNode | None:
    """The member of an anonymous object, or the element of a tuple, that takes its name from this token."""
    node = whole_expression(token.parent) if token.parent is not None else None
    while node is not None and node.parent is not None and field_name(node) == "when_not_null":
        node = node.parent
    item = node and node.parent
    if item is None or item.parent is None or node is None or node.span.end != token.span.end:
        return None
    is_item = item.kind == "AnonymousObjectMemberDeclarator" or item.parent.kind == "TupleExpression"
    return item if is_item and item.child_nodes() == [node] else None


def explicit_name(item: SyntaxNode, name: str) -> TextChange:
    text = f"{name} = " if item.kind == "AnonymousObjectMemberDeclarator" else f"{name}: "
    return TextChange(item.span.start, item.span.start, text)


def needs_explicit_name(model: SemanticModel, item: SyntaxNode, name: str) -> bool:
    """An anonymous type's member always does, since it may be serialized. A tuple's element does if it may be used."""
    if item.kind == "AnonymousObjectMemberDeclarator":
        return True
    tuples = item.parent
    while tuples is not None and tuples.parent is not None and tuples.parent.kind == "Argument":
        outer = tuples.parent.parent
        if outer is None or outer.kind != "TupleExpression":
            break
        tuples = outer
    if tuples is None or (field_name(tuples) == "left" and tuples.parent and "Assignment" in tuples.parent.kind):
        return False
    for _, token, _ in mentions_in(model.syntax_tree, name, _member_around(item).span):
        if token is not None and token.parent is not None:
            meant = model._wrap(meaning_of(model, token).symbol)
            if is_tuple_element(meant) if meant is not None else whole_expression(token.parent) is not token.parent:
                return True
    return False


def _member_around(node: SyntaxNode) -> SyntaxNode:
    members = (each for each in node.ancestors() if field_name(each) == "members" and each.kind != "GlobalStatement")
    return next(members, None) or list(node.ancestors())[-1]


def _names_in(creation: SyntaxNode) -> list[str]:
    parts = (each.child_nodes() for each in creation.child_nodes())
    return [
        last_name(part[0].child_nodes()[0] if part[0].kind in _LABELS else _end_of(part[0])) for part in parts if part
    ]


def _end_of(expression: SyntaxNode) -> SyntaxNode:
    while expression.kind == "ConditionalAccessExpression":
        expression = expression.child_nodes()[-1]
    return expression


def like_shaped_items(symbol: Symbol) -> Iterator[tuple[SyntaxTree, SyntaxNode]]:
    """For an anonymous type's member: its declarators in all the anonymous objects nearby that have the same names.

    Those are one type to the compiler, if their types agree too, and may be assigned to each other or joined on.
    """
    for tree, start in symbol._places() if is_anonymous_member(symbol) else ():
        node = tree.root.find_token(start).parent
        own = node and node.first_ancestor_or_self("AnonymousObjectCreationExpression")
        if own is not None and symbol.name in (names := _names_in(own)):
            for creation in _member_around(own).descendant_nodes("AnonymousObjectCreationExpression"):
                if _names_in(creation) == names:
                    yield tree, creation.child_nodes()[names.index(symbol.name)]


def like_shaped_members(symbol: Symbol) -> Iterator[Symbol]:
    for tree, item in like_shaped_items(symbol):
        type_ = item.parent and symbol._compilation._model_anywhere(tree).get_type_info(item.parent).type
        yield from (each.original_definition for each in type_.get_members(symbol.name)) if type_ else ()
