# compiled
"""Simple names and member access in expressions (C# standard 12.8.4, 12.8.7)."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.semantics.binding import (
    calls,
    extensions,
    lookup,
    overloads,
    reasons,
    state,
    target_typing,
    types,
    unbound,
    usings,
)
from reblend.semantics.binding.contexts import AliasSymbol
from reblend.semantics.binding.state import Binder, BoundExpression, MethodGroup, constant, value_of_type
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.extension_blocks import block_member_of
from reblend.semantics.symbols.hierarchy import may_have_unseen_members, underlying_of
from reblend.semantics.symbols.model import (
    NO_SYMBOLS,
    NO_TYPES,
    TYPELESS,
    UNKNOWN,
    InternalSymbol,
    MemberSymbol,
    NamespaceSymbol,
    TypeSymbol,
    VariableSymbol,
)


def as_value(symbol: InternalSymbol) -> BoundExpression:
    """The expression for a namespace or type that stands where an expression may."""
    if isinstance(symbol, TypeSymbol):
        return BoundExpression(state.ORDINARY if symbol is UNKNOWN else state.TYPE, symbol)
    value = BoundExpression(state.NAMESPACE, UNKNOWN)
    value.symbol = symbol
    return value


def simple_name(b: Binder, node: CSharpNode, mode: i32, is_before_dot: bool) -> BoundExpression:
    """Binds a name with no dot before it: a local, or else what look-up finds. `mode` is as in lookup.py."""
    name, arguments = node.name(), types.type_arguments(b, node)
    local, log = lookup.in_scope(b.scope, name), b.scope_log
    if log is not None and b.recording and not arguments:
        log.used.append((b.scope, name, node.name_start()))
    if isinstance(local, VariableSymbol) and not arguments:
        b.record_name(node.name_start(), local)
        value = constant(local.type, local.constant)
        value.is_constant_string = local.flags & sym.CONST != 0 and local.type.special == sym.STRING
    else:
        is_local = local is not None and (not arguments or isinstance(local, MemberSymbol))
        found = [local] if local is not None and is_local else lookup.find(b.context, name, len(arguments), mode)
        if not found:
            return _undeclared(b, node, name, mode)
        value = _value_of(b, node, name, found, arguments, None)
    if is_before_dot and value.kind == state.ORDINARY and not arguments and _names_its_type(b, name, value.type):
        value.kind = state.TYPE_OR_VALUE
        value.node = node
    elif is_before_dot and value.type.kind == sym.MISSING and value.type.name == name and b.recording:
        # The member after the dot would tell whether the variable or its type is meant.
        meant = b.bound.names.pop(node.name_start(), None)
        b.record_unbound(node.name_start(), reasons.AMBIGUOUS, None, [] if meant is None else [meant])
    return value


def _names_its_type(b: Binder, name: str, type_: TypeSymbol) -> bool:
    """Whether a variable's name is also the name of its type, as in `Color Color` (C# standard 12.8.7.2)."""
    if type_.name != name and (not type_.is_named_type() or not name[:1].isupper()):
        return False
    found = lookup.type_or_namespace(b, name, 0)
    if len(found) != 1:
        return False
    symbol = found[0]
    return (usings.target_of(symbol) if isinstance(symbol, AliasSymbol) else symbol) is type_


def rebind_as_type(b: Binder, receiver: BoundExpression) -> None:
    """Records a TYPE_OR_VALUE receiver as the type, once a static member has been found after it."""
    if receiver.kind == state.TYPE_OR_VALUE and b.recording:
        types.bind_type(b, receiver.node)


def _undeclared(b: Binder, node: CSharpNode, name: str, mode: i32) -> BoundExpression:
    """Binds a name that nothing declares. It may still be `_`, `nameof`, `dynamic`, `nint` or `nuint`."""
    if name == "_":
        value = BoundExpression(state.UNTYPED_VARIABLE, TYPELESS)
        value.symbol = discard = VariableSymbol(sym.DISCARD, name, b.owner, UNKNOWN)
        b.record_name(node.name_start(), discard)
        return value
    if mode == lookup.INVOKED:
        if name == "nameof":
            b.record_unbound(node.name_start(), reasons.KEYWORD)
            return BoundExpression(state.NAME_OF, UNKNOWN)
        found = lookup.find(b.context, name, 0, lookup.VALUES)
        return _invoked_non_method(b, node, found) or unbound.simple_name(b, node.name_start(), name, found)
    builtin = types.contextual_keyword_type(b, name)
    if builtin is None:
        return unbound.simple_name(b, node.name_start(), name, NO_SYMBOLS)
    b.record_name(node.name_start(), builtin)
    return as_value(builtin)


def _invoked_non_method(b: Binder, node: CSharpNode, found: list[InternalSymbol]) -> BoundExpression | None:
    """Binds an invoked field or property of a missing type, which must be a delegate. Otherwise returns None."""
    member = found[0] if len(found) == 1 else None
    if isinstance(member, MemberSymbol) and not member.is_method_like() and member.type().kind == sym.MISSING:
        b.record_name(node.name_start(), member)
        return value_of_type(member.type())
    return None


def _value_of(
    b: Binder,
    node: CSharpNode,
    name: str,
    found: list[InternalSymbol],
    arguments: list[TypeSymbol],
    receiver: BoundExpression | None,
) -> BoundExpression:
    """Records what look-up found for a name, and returns the expression that it makes."""
    first = found[0]
    if first.kind == sym.METHOD:
        return MethodGroup(name, node.name_start(), calls.as_members(found), arguments, receiver)
    if len(found) > 1:
        b.record_unbound(node.name_start(), reasons.AMBIGUOUS, None if receiver is None else receiver.type, found)
        return value_of_type(UNKNOWN)
    if receiver is not None and (first.flags & sym.STATIC or isinstance(first, TypeSymbol)):
        rebind_as_type(b, receiver)
    if isinstance(first, MemberSymbol):
        b.record_name(node.name_start(), first)
        # Among an enum's own initializers, its members are numbers.
        is_own = first.owner.kind == sym.ENUM and first.owner is b.context.type and b.owner.kind == sym.FIELD
        value = constant(
            underlying_of(first.owner) if is_own else first.type(),
            first.assembly.constant_value(first.definition) if first.flags & sym.CONST else None,
        )
        value.is_constant_string = first.flags & sym.CONST != 0 and value.type.special == sym.STRING
        value.symbol = first
        return value
    if isinstance(first, VariableSymbol):
        b.record_name(node.name_start(), first)
        return value_of_type(first.type)
    value = as_value(types.record_type_or_namespace(b, node, found, arguments))
    if receiver is None:
        value.node = node
    return value


def member(b: Binder, left: BoundExpression, node: CSharpNode, mode: i32) -> BoundExpression:
    """Binds the name `node` after `left` and a dot."""
    namespace = left.symbol
    if isinstance(namespace, NamespaceSymbol):
        symbol = types.simple_name(b, namespace, node, "")
        if symbol.kind != sym.MISSING:
            return as_value(symbol)
        if mode == lookup.INVOKED and unbound.reconsider_as_value(b, left):  # A namespace has no methods.
            unbound.record_member(b, node.name_start(), node.name(), UNKNOWN, NO_SYMBOLS)
            return value_of_type(UNKNOWN)
        of_missing_type = value_of_type(UNKNOWN)
        of_missing_type.symbol = symbol
        return of_missing_type
    if left.kind != state.TYPE:
        left = target_typing.with_natural_type(b, left)
    name, arguments, type_ = node.name(), types.type_arguments(b, node), left.type
    if type_ is UNKNOWN or type_.kind == sym.DYNAMIC:
        named = left.symbol
        unbound.record_member(b, node.name_start(), name, named if isinstance(named, TypeSymbol) else type_, NO_SYMBOLS)
        return value_of_type(type_)
    through = None if left.kind == state.TYPE or left.kind == state.BASE else type_
    found = lookup.members(b.context, type_, name, len(arguments), mode, through)
    if left.kind == state.TYPE and found and _are_instance_members(found) and unbound.reconsider_as_value(b, left):
        unbound.record_member(b, node.name_start(), name, UNKNOWN, found)
        return value_of_type(UNKNOWN)
    if found:
        return _value_of(b, node, name, found, arguments, left)
    extension = _extension_property(b, left, name) if b.version >= 14 and not arguments else None
    if extension is not None and (mode != lookup.INVOKED or lookup.is_invocable(extension.type())):
        return _value_of(b, node, name, [extension], NO_TYPES, left)
    levels = extensions.by_scope(b.context, name)
    if levels and (mode == lookup.INVOKED or not may_have_unseen_members(type_)):
        return MethodGroup(name, node.name_start(), [], arguments, left)
    if mode == lookup.INVOKED:
        value = _invoked_non_method(b, node, lookup.members(b.context, type_, name, 0, lookup.VALUES, through))
        if value is not None:
            return value
    if not may_have_unseen_members(type_):
        b.failures += 1
    possible = extensions.for_unresolved_receiver(b, name, type_) if levels and b.recording else []
    unbound.record_member(b, node.name_start(), name, type_, [block_member_of(each) for each in possible])
    return value_of_type(UNKNOWN)


def _are_instance_members(found: list[InternalSymbol]) -> bool:
    for each in found:
        if each.flags & sym.STATIC or isinstance(each, TypeSymbol):
            return False
    return True


def _extension_property(b: Binder, left: BoundExpression, name: str) -> MemberSymbol | None:
    for is_static in [False, True] if left.kind == state.TYPE_OR_VALUE else [left.kind == state.TYPE]:
        found = extensions.resolve(b, name, sym.PROPERTY, left, is_static, NO_TYPES, [], overloads.CALL)
        if len(found) == 1:
            return block_member_of(found[0].member)
    return None
