# compiled
"""Tuple expressions and anonymous objects, which declare the names of their elements (C# standard 12.8.6, 12.8.17.7).

A name is either written, as in `new { Key = id }`, or *inferred* from the expression, as in `new { order.Id }`. There
one identifier both uses `Order.Id` and declares the element `Id`.
"""

from __future__ import annotations

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import expressions, reasons, state
from reblend.semantics.binding.state import Binder, BoundExpression, PendingExpression
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.hierarchy import own_members
from reblend.semantics.symbols.model import TYPELESS, Assembly, TypeSymbol, private_copy


def inferring_name(node: CSharpNode) -> CSharpNode:
    """The simple name in an expression that an element takes its name from, or NOTHING."""
    while node.kind == k.CONDITIONAL_ACCESS_EXPRESSION:
        node = node.child(f.WHEN_NOT_NULL)
    if node.kind == k.SIMPLE_MEMBER_ACCESS_EXPRESSION or node.kind == k.MEMBER_BINDING_EXPRESSION:
        node = node.child(f.NAME)
    return node if node.kind == k.IDENTIFIER_NAME else NOTHING


def _name_of(element: CSharpNode) -> CSharpNode:
    written = element.child(f.NAME_COLON if element.has(f.NAME_COLON) else f.NAME_EQUALS).child(f.NAME)
    return written if written.kind else inferring_name(element.child(f.EXPRESSION))


def anonymous_object(b: Binder, node: CSharpNode) -> TypeSymbol:
    elements = node.items(f.INITIALIZERS)
    types = [expressions.type_of(b, each.child(f.EXPRESSION)) for each in elements]
    return _declare(b, type_factory.anonymous(b.core, [_name_of(each).name() for each in elements], types), elements)


def tuple_expression(b: Binder, node: CSharpNode) -> BoundExpression:
    items = [expressions.bind(b, each.child(f.EXPRESSION)) for each in node.items(f.ARGUMENTS)]
    types = [each.type for each in items]
    type_ = TYPELESS if TYPELESS in types else tuple_type(b, node, types)
    return PendingExpression(state.TUPLE, type_, node, b.scope, items)


def tuple_type(b: Binder, node: CSharpNode, types: list[TypeSymbol]) -> TypeSymbol:
    """The type of a tuple expression with elements of these types. It also binds the elements' names."""
    elements = node.items(f.ARGUMENTS)
    given = [_name_of(each).name() for each in elements]
    labels = [name if given.count(name) == 1 and not _is_positional(name) else "" for name in given]
    return _declare(b, type_factory.tuple_of(b.core, types, labels), elements)


def _is_positional(name: str) -> bool:
    return name.startswith("Item") and name[4:].isdigit()


def _declare(b: Binder, type_: TypeSymbol, elements: list[CSharpNode]) -> TypeSymbol:
    """A copy of the type whose members know where this expression names them."""
    if type_.element_names and b.declarations:
        b.body_assembly = assembly = b.body_assembly or Assembly("", b.core)
        type_ = private_copy(type_, assembly, elements[0].key())
    for index, element in enumerate(elements):
        name = _name_of(element)
        is_written = element.has(f.NAME_COLON) or element.has(f.NAME_EQUALS)
        members = own_members(type_, name.name()) if name.kind else []
        if members and type_.element_names[index : index + 1] == [name.name()] and b.declarations:
            members[0].declarations, members[0].offset = b.declarations, name.name_start()
            members[0].flags |= 0 if is_written else sym.INFERRED_NAME
            if b.recording == state.RECORD_ALL and not is_written:
                b.bound.inferred[name.name_start()] = members[0]
        if is_written and members:
            b.record_name(name.name_start(), members[0])
            b.record_type(name, members[0].type())
        elif is_written:
            b.record_unbound(name.name_start(), reasons.NOT_A_MEMBER, type_)
    return type_
