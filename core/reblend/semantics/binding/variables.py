# compiled
"""Declarations of local variables, in statements, in expressions and by deconstruction (C# standard 13.6.2, 12.7)."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import calls, conversions, expressions, state, targets, types
from reblend.semantics.binding.state import Argument, Binder, Pending, Value, plain
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, Type, Variable


def declaration(b: Binder, node: Node, flags: i32) -> Type:
    """Returns the type of its variables."""
    spelt = node.child(f.TYPE)
    word = types.var_in(b, spelt)
    type_ = types.bind_type(b, spelt) if word is None else UNKNOWN
    for declarator in node.items(f.VARIABLES):
        variable = b.declare(g.LOCAL, declarator, type_ if word is None else UNKNOWN)
        variable.flags = flags & g.CONST
        sizes(b, declarator)
        if not declarator.has(f.INITIALIZER):
            continue
        initializer = declarator.child(f.INITIALIZER).child(f.VALUE)
        if word is None:
            number = expressions.convert(b, initializer, type_).number
            variable.number = conversions.wrapped(number, type_) if flags & g.CONST else None
            continue
        value = expressions.bind(b, initializer)
        inferred = targets.finish(b, value, TYPELESS)
        is_pointer = value.kind == state.STACK_MEMORY and bool(inferred.arguments)
        variable.type = shapes.pointer_to(b.core, inferred.arguments[0]) if is_pointer else inferred
        type_ = variable.type
        types.note_var(b, word, type_)
    return type_


def sizes(b: Binder, declarator: Node) -> None:
    """A fixed buffer's."""
    if declarator.has(f.ARGUMENT_LIST):
        for argument in calls.bind_arguments(b, declarator.child(f.ARGUMENT_LIST)):
            targets.finish(b, argument.value, TYPELESS)


def declaration_expression(b: Binder, node: Node) -> Value:
    """`out T x`, or `out var x`, which waits for its parameter."""
    designation, word = node.child(f.DESIGNATION), types.var_in(b, node.child(f.TYPE))
    if word is None:
        type_ = types.bind_type(b, node.child(f.TYPE))
        designate(b, designation, type_)
        return plain(type_)
    value = Value(state.NEW_VARIABLE, TYPELESS)
    if designation.kind == k.SINGLE_VARIABLE_DESIGNATION:
        variable = b.declare(g.LOCAL, designation, UNKNOWN)
    else:
        variable = Variable(g.DISCARD, "_", b.owner, designate(b, designation, UNKNOWN))
    variable.record = word
    value.symbol = variable
    return value


def designate(b: Binder, node: Node, type_: Type) -> Type:
    """Declares the variables of a designation. Returns its type, which is a tuple if it has parts."""
    if node.kind == k.SINGLE_VARIABLE_DESIGNATION:
        b.declare(g.LOCAL, node, type_)
    inner = node.items(f.VARIABLES)
    if not inner:
        return type_
    parts = parts_of(b, node, type_, len(inner))
    return shapes.tuple_of(b.core, [designate(b, inner[index], part.type) for index, part in enumerate(parts)], [])


def parts_of(b: Binder, node: Node, type_: Type, count: int) -> list[Variable]:
    """The parameters of the Deconstruct method, or unnamed stand-ins for the elements of a tuple."""
    elements = shapes.tuple_elements(type_) if type_.special == g.TUPLE else []
    if len(elements) != count:
        arguments = [Argument(Value(state.NEW_VARIABLE, TYPELESS), g.OUT) for _ in range(count)]
        found = calls.implied_call(b, node, type_, "Deconstruct", arguments)
        if found is not None:
            return [found.member.parameters()[position] for position in found.positions[-count:]] if count else []
        elements = [UNKNOWN] * count
    return [Variable(g.DISCARD, "", b.owner, each) for each in elements]


def deconstruct(b: Binder, left: Node, value: Value) -> Type:
    """Assigns a value to a tuple of targets, to a declaration, or to one target within those."""
    if left.kind == k.TUPLE_EXPRESSION:
        nodes = [each.child(f.EXPRESSION) for each in left.items(f.ARGUMENTS)]
        if isinstance(value, Pending) and value.kind == state.TUPLE and len(value.items) == len(nodes):
            values = value.items
        else:
            values = [plain(each.type) for each in parts_of(b, left, targets.finish(b, value, TYPELESS), len(nodes))]
        type_ = shapes.tuple_of(
            b.core, [deconstruct(b, nodes[index], values[index]) for index in range(len(nodes))], []
        )
    elif left.kind == k.DECLARATION_EXPRESSION and (word := types.var_in(b, left.child(f.TYPE))) is not None:
        type_ = targets.finish(b, value, TYPELESS)
        type_ = designate(b, left.child(f.DESIGNATION), type_)
        types.note_var(b, word, type_)
    else:
        target = expressions.bind(b, left)
        if target.kind == state.NEW_VARIABLE:
            return targets.finish(b, target, targets.finish(b, value, TYPELESS))
        type_ = targets.finish(b, target, TYPELESS)
        targets.finish(b, value, type_)
    b.note_type(left, type_)
    return type_
