# compiled
"""`new`, `stackalloc` and initializers (C# standard 12.8.17)."""

from __future__ import annotations

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    calls,
    elements,
    expressions,
    inference,
    lookup,
    names,
    state,
    target_typing,
    types,
)
from reblend.semantics.binding.state import Argument, Binder, BoundExpression, PendingExpression, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.hierarchy import own_members
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, MemberSymbol, TypeSymbol


def bind(b: Binder, node: CSharpNode) -> BoundExpression | None:
    """Binds any form of `new` or `stackalloc`. Returns None for any other node."""
    kind = node.kind
    if kind == k.OBJECT_CREATION_EXPRESSION:
        type_ = types.bind_type(b, node.child(f.TYPE))
        return value_of_type(_create(b, node, type_, calls.bind_arguments(b, node.child(f.ARGUMENT_LIST))))
    if kind == k.IMPLICIT_OBJECT_CREATION_EXPRESSION:
        pending = PendingExpression(state.IMPLICIT_NEW, TYPELESS, node, b.scope, [])
        pending.arguments = calls.bind_arguments(b, node.child(f.ARGUMENT_LIST))
        return pending
    if kind == k.ANONYMOUS_OBJECT_CREATION_EXPRESSION:
        return value_of_type(elements.anonymous_object(b, node))
    if kind == k.ARRAY_CREATION_EXPRESSION or kind == k.STACK_ALLOC_ARRAY_CREATION_EXPRESSION:
        type_ = types.bind_type(b, node.child(f.TYPE))
        element = type_.type_arguments[0] if type_.kind == sym.ARRAY else UNKNOWN
        array_initializer(b, node.child(f.INITIALIZER), element)
    elif kind == k.IMPLICIT_ARRAY_CREATION_EXPRESSION or kind == k.IMPLICIT_STACK_ALLOC_ARRAY_CREATION_EXPRESSION:
        values = [expressions.bind(b, each) for each in _leaves(node.child(f.INITIALIZER))]
        element = inference.best_common_type(b, values)
        element = UNKNOWN if element is TYPELESS else element
        for value in values:
            target_typing.complete(b, value, element)
        commas = node.child(f.COMMAS)
        type_ = type_factory.array_of(b.core, element, commas.green.size() + 1 if commas.kind else 1)
    else:
        return None
    if node.has(f.STACK_ALLOC_KEYWORD):
        return BoundExpression(state.STACK_ALLOC, type_factory.construct_special(b.core, sym.SPAN, element))
    return value_of_type(type_)


def complete(b: Binder, value: PendingExpression, type_: TypeSymbol) -> TypeSymbol:
    """Binds a `new()`, now that its type is known."""
    scope = b.scope
    b.scope = value.scope
    _create(b, value.syntax, type_, value.arguments)
    b.scope = scope
    return type_


def _create(b: Binder, node: CSharpNode, type_: TypeSymbol, arguments: list[Argument]) -> TypeSymbol:
    if type_.kind == sym.DELEGATE:
        for argument in arguments:
            target_typing.complete(b, argument.value, type_)
    else:
        construct(b, node, type_, arguments, type_)
    initializer(b, node.child(f.INITIALIZER), type_)
    return type_


def construct(
    b: Binder, node: CSharpNode, type_: TypeSymbol, arguments: list[Argument], through: TypeSymbol | None
) -> MemberSymbol | None:
    """Binds a call of a type's constructors, and returns the chosen one. `through` is as in `lookup.is_accessible`."""
    declared = own_members(type_, sym.CONSTRUCTOR_NAME)
    accessible = [each for each in declared if lookup.is_accessible(b.context, each, through)]
    return calls.resolve_and_complete(b, node, accessible, arguments)[0]


def _leaves(initializer: CSharpNode) -> list[CSharpNode]:
    """The expressions in an array initializer, with nested braces flattened."""
    leaves: list[CSharpNode] = []
    for item in initializer.items(f.EXPRESSIONS):
        leaves += _leaves(item) if item.kind == k.ARRAY_INITIALIZER_EXPRESSION else [item]
    return leaves


def array_initializer(b: Binder, node: CSharpNode, element: TypeSymbol) -> None:
    for leaf in _leaves(node):
        expressions.convert(b, leaf, element)


def initializer(b: Binder, node: CSharpNode, type_: TypeSymbol) -> None:
    """Binds an object, collection or `with` initializer for a value of a type."""
    b.record_type(node, type_)
    for item in node.items(f.EXPRESSIONS):
        if node.kind == k.COLLECTION_INITIALIZER_EXPRESSION:
            nodes = item.items(f.EXPRESSIONS) if item.kind == k.COMPLEX_ELEMENT_INITIALIZER_EXPRESSION else [item]
            arguments = [Argument(expressions.bind(b, each)) for each in nodes]
            if b.recording == state.RECORD_ALL:
                calls.implied_call(b, item, type_, "Add", arguments)
            calls.call(b, NOTHING, calls.implied_group(b, value_of_type(type_), "Add", NO_TYPES), arguments)
            continue
        is_assignment = item.kind == k.SIMPLE_ASSIGNMENT_EXPRESSION
        left, right = item.child(f.LEFT) if is_assignment else item, item.child(f.RIGHT)
        if left.kind == k.IDENTIFIER_NAME:
            target = member_type(b, type_, left)
        elif left.kind == k.IMPLICIT_ELEMENT_ACCESS:
            target = calls.element_access(b, left, value_of_type(type_))
        else:
            target = expressions.type_of(b, left)
        b.record_type(left, target)
        b.record_type(item, target)
        if right.kind == k.OBJECT_INITIALIZER_EXPRESSION or right.kind == k.COLLECTION_INITIALIZER_EXPRESSION:
            initializer(b, right, target)
        elif is_assignment:
            expressions.convert(b, right, target)


def member_type(b: Binder, owner: TypeSymbol, name: CSharpNode) -> TypeSymbol:
    """Binds the name of a field or property in an initializer, a pattern or an attribute, and returns its type."""
    type_ = target_typing.complete(b, names.member(b, value_of_type(owner), name, lookup.VALUES), UNKNOWN)
    b.record_type(name, type_)
    return type_
