# compiled
"""Simple names and member access in expressions (C# standard 12.8.4, 12.8.7)."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.semantics.binding import calls, extensions, lookup, overloads, state, targets, types, usings
from reblend.semantics.binding.contexts import Alias
from reblend.semantics.binding.state import Binder, Group, Value, constant, plain
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.blocks import as_written
from reblend.semantics.symbols.hierarchy import all_named, is_doubtful, underlying_of
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, Member, Namespace, Symbol, Type, Variable


def as_value(symbol: Symbol) -> Value:
    """A namespace or a type, where an expression may be."""
    if isinstance(symbol, Type):
        return Value(state.PLAIN if symbol is UNKNOWN else state.TYPE, symbol)
    value = Value(state.NAMESPACE, UNKNOWN)
    value.symbol = symbol
    return value


def simple_name(b: Binder, node: Node, mode: i32, is_before_dot: bool) -> Value:
    name, arguments = node.name(), types.type_arguments(b, node)
    local = lookup.in_scope(b.scope, name)
    if isinstance(local, Variable) and not arguments:
        b.note(node.name_start(), local)
        value = constant(local.type, local.number)
    else:
        is_local = local is not None and (not arguments or isinstance(local, Member))
        found = [local] if local is not None and is_local else lookup.find(b.context, name, len(arguments), mode)
        if not found:
            return _undeclared(b, node, name, mode)
        value = _value_of(b, node, name, found, arguments, None)
    if is_before_dot and value.kind == state.PLAIN and not arguments and _names_its_type(b, name, value.type):
        value.kind = state.BOTH
        value.node = node
    elif is_before_dot and value.type.tag == g.MISSING and value.type.name == name and b.kept:
        # The member after the dot would tell whether the variable or its type is meant.
        meant = b.bound.names.pop(node.name_start(), None)
        b.doubt(node.name_start(), [] if meant is None else [meant])
    return value


def _names_its_type(b: Binder, name: str, type_: Type) -> bool:
    if type_.name != name and (type_.tag > g.DELEGATE or not name[:1].isupper()):
        return False
    found = lookup.type_or_namespace(b, name, 0)
    if len(found) != 1:
        return False
    symbol = found[0]
    return (usings.target_of(symbol) if isinstance(symbol, Alias) else symbol) is type_


def settle_as_type(b: Binder, receiver: Value) -> None:
    if receiver.kind == state.BOTH and b.kept:
        types.bind_type(b, receiver.node)


def _undeclared(b: Binder, node: Node, name: str, mode: i32) -> Value:
    if name == "_":
        value = Value(state.NEW_VARIABLE, TYPELESS)
        value.symbol = discard = Variable(g.DISCARD, name, b.owner, UNKNOWN)
        b.note(node.name_start(), discard)
        return value
    if mode == lookup.INVOKED:
        if name == "nameof":
            return Value(state.NAME_OF, UNKNOWN)
        return _uninvocable(b, node, lookup.find(b.context, name, 0, lookup.VALUES)) or plain(UNKNOWN)
    builtin = types.contextual(b, name)
    if builtin is None:
        return plain(UNKNOWN)
    b.note(node.name_start(), builtin)
    return as_value(builtin)


def _uninvocable(b: Binder, node: Node, found: list[Symbol]) -> Value | None:
    """What is invoked, though its type is missing, can only be a delegate."""
    member = found[0] if len(found) == 1 else None
    if isinstance(member, Member) and member.tag < g.METHOD and member.type().tag == g.MISSING:
        b.note(node.name_start(), member)
        return plain(member.type())
    b.doubt(node.name_start(), found)
    return None


def _value_of(
    b: Binder, node: Node, name: str, found: list[Symbol], arguments: list[Type], receiver: Value | None
) -> Value:
    first = found[0]
    if first.tag == g.METHOD:
        return Group(name, node.name_start(), calls.as_members(found), arguments, receiver)
    if len(found) > 1:
        b.doubt(node.name_start(), found)
        return plain(UNKNOWN)
    if receiver is not None and (first.flags & g.STATIC or isinstance(first, Type)):
        settle_as_type(b, receiver)
    if isinstance(first, Member):
        b.note(node.name_start(), first)
        # Among an enum's own initializers, its members are numbers.
        is_own = first.owner.tag == g.ENUM and first.owner is b.context.type and b.owner.tag == g.FIELD
        value = constant(
            underlying_of(first.owner) if is_own else first.type(),
            first.assembly.number_of(first.definition) if first.flags & g.CONST else None,
        )
        value.symbol = first
        return value
    if isinstance(first, Variable):
        b.note(node.name_start(), first)
        return plain(first.type)
    return as_value(types.meant(b, node, found, arguments))


def member(b: Binder, left: Value, node: Node, mode: i32) -> Value:
    """`left.node`."""
    namespace = left.symbol
    if isinstance(namespace, Namespace):
        symbol = types.simple_name(b, namespace, node, "")
        return plain(UNKNOWN) if symbol.tag == g.MISSING else as_value(symbol)
    if left.kind != state.TYPE:
        left = targets.settled(b, left)
    name, arguments, type_ = node.name(), types.type_arguments(b, node), left.type
    if type_ is UNKNOWN or type_.tag == g.DYNAMIC:
        return plain(type_)
    through = None if left.kind == state.TYPE or left.kind == state.BASE else type_
    found = lookup.members(b.context, type_, name, len(arguments), mode, through)
    if found:
        return _value_of(b, node, name, found, arguments, left)
    extension = _extension_property(b, left, name) if b.version >= 14 and not arguments else None
    if extension is not None and (mode != lookup.INVOKED or lookup.is_invocable(extension.type())):
        return _value_of(b, node, name, [extension], NO_TYPES, left)
    levels = extensions.levels(b.context, name)
    if levels and (mode == lookup.INVOKED or not is_doubtful(type_)):
        return Group(name, node.name_start(), [], arguments, left)
    if mode == lookup.INVOKED:
        value = _uninvocable(b, node, lookup.members(b.context, type_, name, 0, lookup.VALUES, through))
        if value is not None:
            return value
    if not is_doubtful(type_):
        b.failures += 1
    if b.kept == state.ALL_KEPT:
        b.doubt(node.name_start(), all_named(type_, name))
    return plain(UNKNOWN)


def _extension_property(b: Binder, left: Value, name: str) -> Member | None:
    for is_static in [False, True] if left.kind == state.BOTH else [left.kind == state.TYPE]:
        found = extensions.resolve(b, name, g.PROPERTY, left, is_static, NO_TYPES, [], overloads.CALL)
        if len(found) == 1:
            return as_written(found[0].member)
    return None
