# compiled
"""Binds an expression, by handing it to the module for its kind (C# standard 12).

A chain whose left operand is another link, such as `a.b().c + d`, is bound in a loop from its innermost end.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.schema import KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.syntax_facts import SCHEMA
from reblend.semantics.binding import (
    calls,
    collections,
    conditionals,
    creation,
    elements,
    implied_calls,
    implied_conversions,
    interpolation,
    lambdas,
    literals,
    lookup,
    names,
    operators,
    patterns,
    queries,
    state,
    target_typing,
    types,
    variables,
)
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import (
    RECORD_ALL,
    Binder,
    BoundExpression,
    constant,
    value_of_type,
)
from reblend.semantics.nodes import expression_kinds
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.hierarchy import base_of, is_value_type
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, MemberSymbol, TypeSymbol

_DEEPEST: Final = 1500  # More than the parser lets anything nest.
_ALL_KINDS: Final = range(len(SCHEMA.names))
# For each kind of link in a chain, the field of its left operand plus one, since 0 means that it is no link.
_LEFT_OPERANDS: Final = KindTable(
    {
        **dict.fromkeys(filter(expression_kinds.is_binary, _ALL_KINDS), f.LEFT + 1),
        **dict.fromkeys(filter(expression_kinds.is_postfix_unary, _ALL_KINDS), f.OPERAND + 1),
        k.SIMPLE_MEMBER_ACCESS_EXPRESSION: f.EXPRESSION + 1,
        k.POINTER_MEMBER_ACCESS_EXPRESSION: f.EXPRESSION + 1,
        k.INVOCATION_EXPRESSION: f.EXPRESSION + 1,
        k.ELEMENT_ACCESS_EXPRESSION: f.EXPRESSION + 1,
        k.CONDITIONAL_ACCESS_EXPRESSION: f.EXPRESSION + 1,
        k.IS_PATTERN_EXPRESSION: f.EXPRESSION + 1,
        k.WITH_EXPRESSION: f.EXPRESSION + 1,
        k.SWITCH_EXPRESSION: f.GOVERNING_EXPRESSION + 1,
    }
)


def type_of(b: Binder, node: CSharpNode) -> TypeSymbol:
    """Binds and completes an expression that has no target type, and returns its type."""
    return target_typing.complete(b, bind(b, node), TYPELESS)


def convert(b: Binder, node: CSharpNode, target: TypeSymbol) -> BoundExpression:
    """Binds an expression, and completes it with a target type."""
    if node.kind == k.ARRAY_INITIALIZER_EXPRESSION:
        creation.array_initializer(b, node, target.type_arguments[0] if target.kind == sym.ARRAY else UNKNOWN)
        return value_of_type(target)
    value = bind(b, node)
    target_typing.complete(b, value, target)
    return value


def condition(b: Binder, node: CSharpNode) -> None:
    """Binds an expression that must be a `bool`, if there is one."""
    if node.kind:
        value = convert(b, node, b.special(sym.BOOL))
        b.note_constant(node, value)
        if b.recording == RECORD_ALL:
            implied_conversions.record_condition(b, node, value.type)


def bind(b: Binder, node: CSharpNode) -> BoundExpression:
    """Binds an expression as far as it can without a target type. The caller must complete it: see target_typing.py."""
    if b.depth > _DEEPEST:
        return value_of_type(UNKNOWN)
    b.depth += 1
    if not _LEFT_OPERANDS.get(node.kind):
        value = _recorded(b, node, _bind_unchained(b, node, 0))
    else:
        chain = []
        while field := _LEFT_OPERANDS.get(node.kind):
            chain.append(node)
            node = node.child(field - 1)
        value = _recorded(b, node, _bind_unchained(b, node, chain[-1].kind))
        while chain:
            node = chain.pop()
            value = _recorded(b, node, _bind_chain_link(b, node, value, chain[-1].kind if chain else 0))
    b.depth -= 1
    return value


def _recorded(b: Binder, node: CSharpNode, value: BoundExpression) -> BoundExpression:
    """Records the type of a node, keeps the node in its value for `complete`, and returns the value."""
    if b.recording == RECORD_ALL:
        value.node = node
        b.record_type(node, value.type)
    return value


def _lookup_mode(parent: i32) -> i32:
    return lookup.INVOKED if parent == k.INVOCATION_EXPRESSION else lookup.VALUES


def _bind_chain_link(b: Binder, node: CSharpNode, left: BoundExpression, parent: i32) -> BoundExpression:
    """Binds a node whose left operand is bound already. `parent` is the kind of the next link, or 0."""
    kind = node.kind
    if kind == k.SIMPLE_MEMBER_ACCESS_EXPRESSION:
        return names.member(b, left, node.child(f.NAME), _lookup_mode(parent))
    if kind == k.INVOCATION_EXPRESSION:
        return calls.invocation(b, node, left)
    if expression_kinds.is_binary(kind):
        return operators.binary(b, node, left)
    if kind == k.SUPPRESS_NULLABLE_WARNING_EXPRESSION:
        return left
    left = target_typing.with_natural_type(b, left)
    type_ = left.type
    if kind == k.ELEMENT_ACCESS_EXPRESSION:
        return value_of_type(calls.element_access(b, node, left))
    if kind == k.CONDITIONAL_ACCESS_EXPRESSION:
        return value_of_type(_conditional_access(b, node, type_))
    if kind == k.IS_PATTERN_EXPRESSION:
        patterns.bind(b, node.child(f.PATTERN), type_)
        return value_of_type(b.special(sym.BOOL))
    if kind == k.SWITCH_EXPRESSION:
        return conditionals.switch_expression(b, node, patterns.switch_arms(b, node, type_))
    if kind == k.WITH_EXPRESSION:
        implied_calls.record_copy(b, node, type_)
        creation.initializer(b, node.child(f.INITIALIZER), type_)
        return value_of_type(type_)
    if kind == k.POINTER_MEMBER_ACCESS_EXPRESSION:
        pointed = type_.type_arguments[0] if type_.kind == sym.POINTER else UNKNOWN
        return names.member(b, value_of_type(pointed), node.child(f.NAME), _lookup_mode(parent))
    return operators.unary(b, node, left)


def _conditional_access(b: Binder, node: CSharpNode, type_: TypeSymbol) -> TypeSymbol:
    """Binds what follows the `?` in `a?.b?.c`, where `a` has `type_`, and returns the type of the whole.

    Such a chain nests to the right.
    """
    outer, links = b.receiver, []
    while node.kind == k.CONDITIONAL_ACCESS_EXPRESSION:
        b.receiver = type_factory.without_nullable(type_)
        links.append(node)
        node = node.child(f.WHEN_NOT_NULL)
        type_ = type_of(b, node.child(f.EXPRESSION) if node.kind == k.CONDITIONAL_ACCESS_EXPRESSION else node)
    b.receiver = outer
    if is_value_type(type_) and type_.special != sym.NULLABLE and type_.special != sym.VOID:
        type_ = type_factory.construct_special(b.core, sym.NULLABLE, type_)
    for link in links:
        b.record_type(link, type_)
    return type_


def _bind_unchained(b: Binder, node: CSharpNode, parent: i32) -> BoundExpression:
    """Binds a node that has no left operand. `parent` is the kind of the link whose operand it is, or 0."""
    kind = node.kind
    if kind == k.IDENTIFIER_NAME or kind == k.GENERIC_NAME:
        return names.simple_name(b, node, _lookup_mode(parent), parent == k.SIMPLE_MEMBER_ACCESS_EXPRESSION)
    if expression_kinds.is_literal(kind):
        return literals.bind(b, node)
    if expression_kinds.is_assignment(kind):
        return value_of_type(operators.assignment(b, node))
    if expression_kinds.is_prefix_unary(kind):
        return operators.unary(b, node, bind(b, node.child(f.OPERAND)))
    if kind == k.THIS_EXPRESSION:
        return value_of_type(b.context.type or UNKNOWN)
    if kind == k.BASE_EXPRESSION:
        return BoundExpression(state.BASE, base_of(b.context.type or UNKNOWN) or UNKNOWN)
    if kind == k.MEMBER_BINDING_EXPRESSION:
        return names.member(b, value_of_type(b.receiver), node.child(f.NAME), _lookup_mode(parent))
    if kind == k.ELEMENT_BINDING_EXPRESSION:
        return value_of_type(calls.element_access(b, node, value_of_type(b.receiver)))
    if kind == k.PARENTHESIZED_EXPRESSION or kind == k.REF_EXPRESSION or kind == k.UNSAFE_EXPRESSION:
        return bind(b, node.child(f.EXPRESSION))
    if kind == k.CAST_EXPRESSION:
        return _cast(b, node)
    if kind in (k.SIMPLE_LAMBDA_EXPRESSION, k.PARENTHESIZED_LAMBDA_EXPRESSION, k.ANONYMOUS_METHOD_EXPRESSION):
        return lambdas.bind(b, node)
    if kind == k.CONDITIONAL_EXPRESSION:
        return conditionals.conditional(b, node)
    if kind == k.DECLARATION_EXPRESSION:
        return variables.declaration_expression(b, node)
    if kind == k.TUPLE_EXPRESSION:
        return elements.tuple_expression(b, node)
    if kind == k.COLLECTION_EXPRESSION:
        return collections.bind(b, node)
    if kind == k.INTERPOLATED_STRING_EXPRESSION:
        return interpolation.bind(b, node)
    if kind == k.THROW_EXPRESSION:
        convert(b, node.child(f.EXPRESSION), b.core.well_known_type("System.Exception"))
        return BoundExpression(state.CONVERTS_TO_ANY, TYPELESS)
    if kind == k.AWAIT_EXPRESSION:
        return value_of_type(collections.await_result(b, node, type_of(b, node.child(f.EXPRESSION))))
    if kind == k.QUERY_EXPRESSION:
        return value_of_type(queries.bind(b, node))
    return creation.bind(b, node) or _bind_uncommon(b, node)


def _bind_uncommon(b: Binder, node: CSharpNode) -> BoundExpression:
    kind = node.kind
    if kind == k.CHECKED_EXPRESSION or kind == k.UNCHECKED_EXPRESSION:
        was_checked = b.is_checked
        b.is_checked = kind == k.CHECKED_EXPRESSION
        value = bind(b, node.child(f.EXPRESSION))
        b.is_checked = was_checked
        return value
    if kind == k.FIELD_EXPRESSION:
        owner = b.owner
        return value_of_type(owner.type() if isinstance(owner, MemberSymbol) else UNKNOWN)
    if kind == k.RANGE_EXPRESSION:
        for operand in node.children():
            convert(b, operand, b.special(sym.INDEX))
        return value_of_type(b.special(sym.RANGE))
    if kind in (k.TYPE_OF_EXPRESSION, k.SIZE_OF_EXPRESSION, k.DEFAULT_EXPRESSION):
        type_ = types.bind_type(b, node.child(f.TYPE))
        if kind == k.DEFAULT_EXPRESSION:
            return constant(type_, c.wrap_constant(0, type_))
        if kind == k.TYPE_OF_EXPRESSION:
            return value_of_type(b.core.well_known_type("System.Type"))
        return constant(b.special(sym.INT), literals.size_of(type_))
    if kind in (k.MAKE_REF_EXPRESSION, k.REF_TYPE_EXPRESSION, k.REF_VALUE_EXPRESSION):
        type_of(b, node.child(f.EXPRESSION))
        if kind == k.REF_VALUE_EXPRESSION:
            return value_of_type(types.bind_type(b, node.child(f.TYPE)))
        return value_of_type(
            b.core.well_known_type("System.Type" if kind == k.REF_TYPE_EXPRESSION else "System.TypedReference")
        )
    if node.has(f.EXPRESSIONS) or kind == k.IMPLICIT_ELEMENT_ACCESS:  # An initializer, where none can be.
        for item in node.items(f.EXPRESSIONS):
            type_of(b, item)
        return value_of_type(calls.element_access(b, node, value_of_type(UNKNOWN)))
    return names.as_value(types.bind_name(b, node))


def _cast(b: Binder, node: CSharpNode) -> BoundExpression:
    type_ = types.bind_type(b, node.child(f.TYPE))
    value = bind(b, node.child(f.EXPRESSION))
    target_typing.complete(b, value, type_, True)
    if b.recording == RECORD_ALL and (value.type is not TYPELESS or value.kind == state.NULL):
        is_user_defined = implied_conversions.record(b, node, value.type, type_, value.constant, True)
        if is_user_defined and type_factory.without_nullable(type_).special != sym.TUPLE:  # The cast means it.
            b.record_callee(node, calls.as_members(b.bound.implied.pop(node.key())), True)
    return constant(type_, c.wrap_constant(value.constant, type_))
