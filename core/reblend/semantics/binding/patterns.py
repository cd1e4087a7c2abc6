# compiled
"""Patterns and switch expressions (C# standard 11)."""

from __future__ import annotations

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    calls,
    creation,
    expressions,
    lookup,
    names,
    reasons,
    state,
    target_typing,
    types,
    variables,
)
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import RECORD_NOTHING, Binder, BoundExpression, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import UNKNOWN, TypeSymbol
from reblend.semantics.symbols.type_factory import without_nullable


def bind(b: Binder, node: CSharpNode, given: TypeSymbol) -> TypeSymbol:
    """Binds a pattern for a value of type `given`, and returns the type that the value has once it has matched."""
    chain = []
    while node.kind == k.AND_PATTERN or node.kind == k.OR_PATTERN:
        chain.append(node)
        node = node.child(f.LEFT)
    narrowed = _bind_primary(b, node, given)
    while chain:
        node = chain.pop()
        other = bind(b, node.child(f.RIGHT), narrowed if node.kind == k.AND_PATTERN else given)
        if node.kind == k.AND_PATTERN or c.is_certain(c.to_supertype(narrowed, other)):
            narrowed = other
        elif not c.is_certain(c.to_supertype(other, narrowed)):
            narrowed = given
    return narrowed


def _bind_primary(b: Binder, node: CSharpNode, given: TypeSymbol) -> TypeSymbol:
    kind = node.kind
    if kind == k.CONSTANT_PATTERN or kind == k.RELATIONAL_PATTERN:
        return constant_or_type(b, node.child(f.EXPRESSION), given)
    if kind == k.PARENTHESIZED_PATTERN or kind == k.NOT_PATTERN:
        narrowed = bind(b, node.child(f.PATTERN), given)
        return given if kind == k.NOT_PATTERN else narrowed
    type_ = given if kind == k.VAR_PATTERN or kind == k.DISCARD_PATTERN else without_nullable(given)
    if node.has(f.TYPE):
        type_ = types.bind_type(b, node.child(f.TYPE))
    if kind == k.RECURSIVE_PATTERN:
        _positional(b, node.child(f.POSITIONAL_PATTERN_CLAUSE), type_)
        for each in node.child(f.PROPERTY_PATTERN_CLAUSE).items(f.SUBPATTERNS):
            bind(b, each.child(f.PATTERN), _property(b, each.child(f.EXPRESSION_COLON), type_))
    elif kind == k.LIST_PATTERN:
        calls.record_length(b, node, type_)
        element = calls.element_at(b, node, type_, sym.INDEX)
        for each in node.items(f.PATTERNS):
            if each.kind != k.SLICE_PATTERN:
                bind(b, each, element)
            elif each.has(f.PATTERN):
                bind(b, each.child(f.PATTERN), calls.element_at(b, each, type_, sym.RANGE))
    elif kind == k.SLICE_PATTERN:
        bind(b, node.child(f.PATTERN), UNKNOWN)
    variables.designate(b, node.child(f.DESIGNATION), type_)
    return type_


def _positional(b: Binder, clause: CSharpNode, type_: TypeSymbol) -> None:
    subpatterns = clause.items(f.SUBPATTERNS)
    parts = variables.deconstructed_elements(b, clause, type_, len(subpatterns)) if clause.kind else []
    for index, part in enumerate(parts):
        name = subpatterns[index].child(f.EXPRESSION_COLON).child(f.NAME)
        if name.kind and type_.special == sym.TUPLE:
            creation.member_type(b, type_, name)
        elif name.kind and name.name() == part.name:
            b.record_name(name.name_start(), part)
        elif name.kind:
            b.record_unbound(name.name_start(), reasons.NOT_FOUND if part.name else reasons.CALLEE_UNBOUND)
        bind(b, subpatterns[index].child(f.PATTERN), part.type)


def _property(b: Binder, label: CSharpNode, type_: TypeSymbol) -> TypeSymbol:
    """Binds the `A:` or `A.B.C:` of a property pattern, and returns that member's type."""
    node = label.child(f.NAME if label.kind == k.NAME_COLON else f.EXPRESSION)
    path = []
    while node.kind == k.SIMPLE_MEMBER_ACCESS_EXPRESSION:
        path.append(node.child(f.NAME))
        node = node.child(f.EXPRESSION)
    if node.kind != k.IDENTIFIER_NAME:
        return UNKNOWN
    for name in [node, *reversed(path)]:
        type_ = creation.member_type(b, without_nullable(type_), name)
    return type_


def _names_a_type(b: Binder, node: CSharpNode) -> bool:
    recording = b.recording
    b.recording = RECORD_NOTHING
    symbol = types.bind_name(b, node)
    b.recording = recording
    return symbol.kind != sym.MISSING


def constant_or_type(b: Binder, node: CSharpNode, given: TypeSymbol) -> TypeSymbol:
    """Binds a pattern that the parser took for a constant, though it may name a type. Returns the matched type."""
    value = expressions.bind(b, node)
    if value.kind == state.TYPE:
        return value.type
    own = target_typing.complete(b, value, given)
    b.note_constant(node, value)
    if value.kind == state.NULL:
        return given
    return (
        without_nullable(given)
        if without_nullable(given).is_numeric() or without_nullable(given).kind == sym.ENUM
        else own
    )


def type_or_constant(b: Binder, node: CSharpNode, given: TypeSymbol) -> None:
    """Binds the right side of an `is` that the parser took for a type, though it may name a constant."""
    if node.kind not in (k.IDENTIFIER_NAME, k.QUALIFIED_NAME) or _names_a_type(b, node):
        types.bind_type(b, node)
        return
    path = []
    while node.kind == k.QUALIFIED_NAME:
        path.append(node.child(f.RIGHT))
        node = node.child(f.LEFT)
    is_simple = node.kind == k.IDENTIFIER_NAME
    value = names.simple_name(b, node, lookup.VALUES, bool(path)) if is_simple else expressions.bind(b, node)
    for name in reversed(path):
        value = names.member(b, value, name, lookup.VALUES)
    target_typing.complete(b, value, given)


def when_clause(b: Binder, node: CSharpNode) -> None:
    expressions.condition(b, node.child(f.WHEN_CLAUSE).child(f.CONDITION))


def switch_arms(b: Binder, node: CSharpNode, given: TypeSymbol) -> list[BoundExpression]:
    """Binds the arms of a switch expression on a value of type `given`, and returns their values, not yet completed."""
    values = []
    for arm in node.items(f.ARMS):
        outer = b.push_scope()
        bind(b, arm.child(f.PATTERN), given)
        when_clause(b, arm)
        values.append(expressions.bind(b, arm.child(f.EXPRESSION)))
        b.scope = outer
    return values or [value_of_type(UNKNOWN)]
