# compiled
"""Declarations of local variables, in statements, in expressions and by deconstruction (C# standard 13.6.2, 12.7)."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import calls, conversions, expressions, implied_conversions, state, target_typing, types
from reblend.semantics.binding.state import Argument, Binder, BoundExpression, PendingExpression, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, TypeSymbol, VariableSymbol


def declaration(b: Binder, node: CSharpNode, flags: i32) -> TypeSymbol:
    """Binds a declaration of locals, and returns their type."""
    written = node.child(f.TYPE)
    var_keyword_node = types.var_keyword(b, written)
    type_ = types.bind_type(b, written) if var_keyword_node is None else UNKNOWN
    for declarator in node.items(f.VARIABLES):
        variable = b.declare(sym.LOCAL, declarator, type_ if var_keyword_node is None else UNKNOWN)
        variable.flags = flags & sym.CONST
        bind_buffer_sizes(b, declarator)
        if not declarator.has(f.INITIALIZER):
            continue
        initializer = declarator.child(f.INITIALIZER).child(f.VALUE)
        if var_keyword_node is None:
            number = expressions.convert(b, initializer, type_).constant
            variable.constant = conversions.wrap_constant(number, type_) if flags & sym.CONST else None
            continue
        value = expressions.bind(b, initializer)
        inferred = target_typing.complete(b, value, TYPELESS)
        is_pointer = value.kind == state.STACK_ALLOC and bool(inferred.type_arguments)
        variable.type = type_factory.pointer_to(b.core, inferred.type_arguments[0]) if is_pointer else inferred
        type_ = variable.type
        types.record_var(b, var_keyword_node, type_)
    return type_


def bind_buffer_sizes(b: Binder, declarator: CSharpNode) -> None:
    """Binds the size in a fixed buffer's declarator, as in `fixed byte data[16]`."""
    if declarator.has(f.ARGUMENT_LIST):
        for argument in calls.bind_arguments(b, declarator.child(f.ARGUMENT_LIST)):
            target_typing.complete(b, argument.value, TYPELESS)


def declaration_expression(b: Binder, node: CSharpNode) -> BoundExpression:
    """Binds `out T x`, or `out var x`, whose type waits for the parameter's."""
    designation, var_keyword_node = node.child(f.DESIGNATION), types.var_keyword(b, node.child(f.TYPE))
    if var_keyword_node is None:
        type_ = types.bind_type(b, node.child(f.TYPE))
        designate(b, designation, type_)
        return value_of_type(type_)
    value = BoundExpression(state.UNTYPED_VARIABLE, TYPELESS)
    if designation.kind == k.SINGLE_VARIABLE_DESIGNATION:
        variable = b.declare(sym.LOCAL, designation, UNKNOWN)
    else:
        variable = VariableSymbol(sym.DISCARD, "_", b.owner, designate(b, designation, UNKNOWN))
    variable.origin = var_keyword_node  # So that `target_typing.complete` can record the type that `var` stands for.
    value.symbol = variable
    return value


def designate(b: Binder, node: CSharpNode, type_: TypeSymbol) -> TypeSymbol:
    """Declares the variables of a designation, such as `x` or `(a, b)`, for a value of a type. Returns its type."""
    if node.kind == k.SINGLE_VARIABLE_DESIGNATION:
        b.declare(sym.LOCAL, node, type_)
    inner = node.items(f.VARIABLES)
    if node.kind != k.PARENTHESIZED_VARIABLE_DESIGNATION:
        return type_
    parts = deconstructed_elements(b, node, type_, len(inner))
    return type_factory.tuple_of(
        b.core, [designate(b, inner[index], part.type) for index, part in enumerate(parts)], []
    )


def deconstructed_elements(b: Binder, node: CSharpNode, type_: TypeSymbol, count: int) -> list[VariableSymbol]:
    """What a value deconstructs into: the `out` parameters of its Deconstruct, or stand-ins for a tuple's elements."""
    elements = type_factory.tuple_elements(type_) if type_.special == sym.TUPLE else []
    if len(elements) != count or not elements:
        arguments = [Argument(BoundExpression(state.UNTYPED_VARIABLE, TYPELESS), sym.OUT) for _ in range(count)]
        found = calls.implied_call(b, node, type_, "Deconstruct", arguments)
        if found is not None:
            return [found.member.parameters()[position] for position in found.positions[-count:]] if count else []
        elements = [UNKNOWN] * count
    return [VariableSymbol(sym.DISCARD, "", b.owner, each) for each in elements]


def deconstruct(b: Binder, left: CSharpNode, value: BoundExpression) -> TypeSymbol:
    """Assigns a value to a tuple of targets, to a declaration, or to one target within those."""
    if left.kind == k.TUPLE_EXPRESSION:
        nodes = [each.child(f.EXPRESSION) for each in left.items(f.ARGUMENTS)]
        if isinstance(value, PendingExpression) and value.kind == state.TUPLE and len(value.items) == len(nodes):
            values = value.items
        else:
            values = [
                value_of_type(each.type)
                for each in deconstructed_elements(b, left, target_typing.complete(b, value, TYPELESS), len(nodes))
            ]
        type_ = type_factory.tuple_of(
            b.core, [deconstruct(b, nodes[index], values[index]) for index in range(len(nodes))], []
        )
    elif (
        left.kind == k.DECLARATION_EXPRESSION
        and (var_keyword_node := types.var_keyword(b, left.child(f.TYPE))) is not None
    ):
        type_ = target_typing.complete(b, value, TYPELESS)
        type_ = designate(b, left.child(f.DESIGNATION), type_)
        types.record_var(b, var_keyword_node, type_)
    else:
        target = expressions.bind(b, left)
        if target.kind == state.UNTYPED_VARIABLE:
            return target_typing.complete(b, target, target_typing.complete(b, value, TYPELESS))
        type_ = target_typing.complete(b, target, TYPELESS)
        target_typing.complete(b, value, type_)
        if b.recording == state.RECORD_ALL and not value.node.kind:  # A part that no expression spells.
            implied_conversions.record(b, left, value.type, type_)
    b.record_type(left, type_)
    return type_
