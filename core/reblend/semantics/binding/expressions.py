# compiled
"""Binds an expression, by handing it to the module for its kind (C# standard 12).

A chain whose left operand is another link, such as `a.b().c + d`, is bound in a loop from its innermost end.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.green.schema import KindTable
from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    calls,
    choices,
    collections,
    creation,
    lambdas,
    literals,
    lookup,
    names,
    operators,
    patterns,
    queries,
    state,
    targets,
    types,
    variables,
)
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import ALL_KEPT, Binder, Pending, Value, constant, plain
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import base_of, is_value_type
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, Member, Type

_DEEPEST: Final = 1500  # More than the parser lets anything nest.
# For each link of a chain, one more than the field of its left operand.
_LEFT_OPERANDS: Final = KindTable(
    {
        **dict.fromkeys(range(k.ADD_EXPRESSION, k.COALESCE_EXPRESSION + 1), f.LEFT + 1),
        **dict.fromkeys(range(k.POST_INCREMENT_EXPRESSION, k.SUPPRESS_NULLABLE_WARNING_EXPRESSION + 1), f.OPERAND + 1),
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


def type_of(b: Binder, node: Node) -> Type:
    """Binds an expression that has no target type."""
    return targets.finish(b, bind(b, node), TYPELESS)


def convert(b: Binder, node: Node, target: Type) -> Value:
    if node.kind == k.ARRAY_INITIALIZER_EXPRESSION:
        creation.array_initializer(b, node, target.arguments[0] if target.tag == g.ARRAY else UNKNOWN)
        return plain(target)
    value = bind(b, node)
    targets.finish(b, value, target)
    return value


def condition(b: Binder, node: Node) -> None:
    if node.kind:
        convert(b, node, b.special(g.BOOL))


def bind(b: Binder, node: Node) -> Value:
    """The value may be waiting for a target: see targets.py."""
    if b.depth > _DEEPEST:
        return plain(UNKNOWN)
    b.depth += 1
    if not _LEFT_OPERANDS.get(node.kind):
        value = _noted(b, node, _single(b, node, 0))
    else:
        chain = []
        while field := _LEFT_OPERANDS.get(node.kind):
            chain.append(node)
            node = node.child(field - 1)
        value = _noted(b, node, _single(b, node, chain[-1].kind))
        while chain:
            node = chain.pop()
            value = _noted(b, node, _link(b, node, value, chain[-1].kind if chain else 0))
    b.depth -= 1
    return value


def _noted(b: Binder, node: Node, value: Value) -> Value:
    if b.kept == ALL_KEPT:
        value.node = node
        b.note_type(node, value.type)
    return value


def _mode(parent: i32) -> i32:
    return lookup.INVOKED if parent == k.INVOCATION_EXPRESSION else lookup.VALUES


def _link(b: Binder, node: Node, left: Value, parent: i32) -> Value:
    kind = node.kind
    if kind == k.SIMPLE_MEMBER_ACCESS_EXPRESSION:
        return names.member(b, left, node.child(f.NAME), _mode(parent))
    if kind == k.INVOCATION_EXPRESSION:
        return calls.invocation(b, node, left)
    if k.ADD_EXPRESSION <= kind <= k.COALESCE_EXPRESSION:
        return operators.binary(b, node, left)
    if kind == k.SUPPRESS_NULLABLE_WARNING_EXPRESSION:
        return left
    left = targets.settled(b, left)
    type_ = left.type
    if kind == k.ELEMENT_ACCESS_EXPRESSION:
        return plain(calls.element_access(b, node, left))
    if kind == k.CONDITIONAL_ACCESS_EXPRESSION:
        return plain(_conditional_access(b, node, type_))
    if kind == k.IS_PATTERN_EXPRESSION:
        patterns.bind(b, node.child(f.PATTERN), type_)
        return plain(b.special(g.BOOL))
    if kind == k.SWITCH_EXPRESSION:
        return choices.of_arms(b, node, patterns.switch_arms(b, node, type_))
    if kind == k.WITH_EXPRESSION:
        creation.initializer(b, node.child(f.INITIALIZER), type_)
        return plain(type_)
    if kind == k.POINTER_MEMBER_ACCESS_EXPRESSION:
        pointed = type_.arguments[0] if type_.tag == g.POINTER else UNKNOWN
        return names.member(b, plain(pointed), node.child(f.NAME), _mode(parent))
    return operators.unary(b, node, left)


def _conditional_access(b: Binder, node: Node, type_: Type) -> Type:
    """`a?.b?.c` nests to the right."""
    outer, links = b.receiver, []
    while node.kind == k.CONDITIONAL_ACCESS_EXPRESSION:
        b.receiver = shapes.stripped(type_)
        links.append(node)
        node = node.child(f.WHEN_NOT_NULL)
        type_ = type_of(b, node.child(f.EXPRESSION) if node.kind == k.CONDITIONAL_ACCESS_EXPRESSION else node)
    b.receiver = outer
    if is_value_type(type_) and type_.special != g.NULLABLE and type_.special != g.VOID:
        type_ = shapes.special_of(b.core, g.NULLABLE, type_)
    for link in links:
        b.note_type(link, type_)
    return type_


def _single(b: Binder, node: Node, parent: i32) -> Value:
    kind = node.kind
    if kind == k.IDENTIFIER_NAME or kind == k.GENERIC_NAME:
        return names.simple_name(b, node, _mode(parent), parent == k.SIMPLE_MEMBER_ACCESS_EXPRESSION)
    if k.ARG_LIST_EXPRESSION <= kind <= k.DEFAULT_LITERAL_EXPRESSION:
        return literals.bind(b, node)
    if k.SIMPLE_ASSIGNMENT_EXPRESSION <= kind <= k.COALESCE_ASSIGNMENT_EXPRESSION:
        return plain(operators.assignment(b, node))
    if k.UNARY_PLUS_EXPRESSION <= kind <= k.INDEX_EXPRESSION:
        return operators.unary(b, node, bind(b, node.child(f.OPERAND)))
    if kind == k.THIS_EXPRESSION:
        return plain(b.context.type or UNKNOWN)
    if kind == k.BASE_EXPRESSION:
        return Value(state.BASE, base_of(b.context.type or UNKNOWN) or UNKNOWN)
    if kind == k.MEMBER_BINDING_EXPRESSION:
        return names.member(b, plain(b.receiver), node.child(f.NAME), _mode(parent))
    if kind == k.ELEMENT_BINDING_EXPRESSION:
        return plain(calls.element_access(b, node, plain(b.receiver)))
    if kind == k.PARENTHESIZED_EXPRESSION or kind == k.REF_EXPRESSION or kind == k.UNSAFE_EXPRESSION:
        return bind(b, node.child(f.EXPRESSION))
    if kind == k.CAST_EXPRESSION:
        return _cast(b, node)
    if kind in (k.SIMPLE_LAMBDA_EXPRESSION, k.PARENTHESIZED_LAMBDA_EXPRESSION, k.ANONYMOUS_METHOD_EXPRESSION):
        return lambdas.bind(b, node)
    if kind == k.CONDITIONAL_EXPRESSION:
        return choices.conditional(b, node)
    if kind == k.DECLARATION_EXPRESSION:
        return variables.declaration_expression(b, node)
    if kind == k.TUPLE_EXPRESSION:
        return _tuple(b, node)
    if kind == k.COLLECTION_EXPRESSION:
        return collections.bind(b, node)
    if kind == k.INTERPOLATED_STRING_EXPRESSION:
        return literals.interpolated(b, node)
    if kind == k.THROW_EXPRESSION:
        convert(b, node.child(f.EXPRESSION), b.core.known("System.Exception"))
        return Value(state.ANYTHING, TYPELESS)
    if kind == k.AWAIT_EXPRESSION:
        return plain(collections.awaited(b, node, type_of(b, node.child(f.EXPRESSION))))
    if kind == k.QUERY_EXPRESSION:
        return plain(queries.bind(b, node))
    return creation.bind(b, node) or _rare(b, node)


def _rare(b: Binder, node: Node) -> Value:
    kind = node.kind
    if kind == k.CHECKED_EXPRESSION or kind == k.UNCHECKED_EXPRESSION:
        was_checked = b.is_checked
        b.is_checked = kind == k.CHECKED_EXPRESSION
        value = bind(b, node.child(f.EXPRESSION))
        b.is_checked = was_checked
        return value
    if kind == k.FIELD_EXPRESSION:
        owner = b.owner
        return plain(owner.type() if isinstance(owner, Member) else UNKNOWN)
    if kind == k.RANGE_EXPRESSION:
        for operand in node.children():
            convert(b, operand, b.special(g.INDEX))
        return plain(b.special(g.RANGE))
    if kind in (k.TYPE_OF_EXPRESSION, k.SIZE_OF_EXPRESSION, k.DEFAULT_EXPRESSION):
        type_ = types.bind_type(b, node.child(f.TYPE))
        if kind == k.DEFAULT_EXPRESSION:
            return constant(type_, c.wrapped(0, type_))
        if kind == k.TYPE_OF_EXPRESSION:
            return plain(b.core.known("System.Type"))
        return constant(b.special(g.INT), literals.size_of(type_))
    if kind in (k.MAKE_REF_EXPRESSION, k.REF_TYPE_EXPRESSION, k.REF_VALUE_EXPRESSION):
        type_of(b, node.child(f.EXPRESSION))
        if kind == k.REF_VALUE_EXPRESSION:
            return plain(types.bind_type(b, node.child(f.TYPE)))
        return plain(b.core.known("System.Type" if kind == k.REF_TYPE_EXPRESSION else "System.TypedReference"))
    if node.has(f.EXPRESSIONS) or kind == k.IMPLICIT_ELEMENT_ACCESS:  # An initializer, where none can be.
        for item in node.items(f.EXPRESSIONS):
            type_of(b, item)
        return plain(calls.element_access(b, node, plain(UNKNOWN)))
    return names.as_value(types.bind_name(b, node))


def _cast(b: Binder, node: Node) -> Value:
    type_ = types.bind_type(b, node.child(f.TYPE))
    value = convert(b, node.child(f.EXPRESSION), type_)
    if b.kept == ALL_KEPT and value.type is not TYPELESS and not c.standard(b, value.type, type_):
        operator = c.user_defined(b, value.type, type_, value.number, True)
        if operator is not None and not c.standard(b, type_, value.type):
            b.note_callee(node, [operators.as_checked(b, operator)], True)
    return constant(type_, c.wrapped(value.number, type_))


def implied_name(node: Node) -> str:
    """The name that a tuple's element or an anonymous type's property takes from its expression."""
    while node.kind == k.CONDITIONAL_ACCESS_EXPRESSION:
        node = node.child(f.WHEN_NOT_NULL)
    if node.kind == k.SIMPLE_MEMBER_ACCESS_EXPRESSION or node.kind == k.MEMBER_BINDING_EXPRESSION:
        node = node.child(f.NAME)
    return node.name() if node.kind == k.IDENTIFIER_NAME else ""


def _tuple(b: Binder, node: Node) -> Value:
    items = [bind(b, each.child(f.EXPRESSION)) for each in node.items(f.ARGUMENTS)]
    elements = [each.type for each in items]
    return Pending(
        state.TUPLE, TYPELESS if TYPELESS in elements else tuple_type(b, node, elements), node, b.scope, items
    )


def tuple_type(b: Binder, node: Node, elements: list[Type]) -> Type:
    """Also binds the names of its elements."""
    arguments = node.items(f.ARGUMENTS)
    written = [each.child(f.NAME_COLON).child(f.NAME) for each in arguments]
    spelt = [name.name() or implied_name(arguments[index].child(f.EXPRESSION)) for index, name in enumerate(written)]
    labels = [name if spelt.count(name) == 1 and not _is_positional(name) else "" for name in spelt]
    type_ = shapes.tuple_of(b.core, elements, labels)
    for label in written:
        if label.kind and type_.special == g.TUPLE:
            names.member(b, plain(type_), label, lookup.VALUES)
    return type_


def _is_positional(name: str) -> bool:
    return name.startswith("Item") and name[4:].isdigit()
