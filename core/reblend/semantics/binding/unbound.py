# compiled
"""Works out why a name is not bound, and what it could still mean. reasons.py lists the answers."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import overloads, reasons, state, usings
from reblend.semantics.binding.contexts import LookupContext
from reblend.semantics.binding.state import Argument, Binder, BoundExpression, UnboundName, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.hierarchy import may_have_unseen_members, members_with_inherited, own_members
from reblend.semantics.symbols.model import (
    NO_SYMBOLS,
    NO_TYPES,
    TYPELESS,
    UNKNOWN,
    InternalSymbol,
    MemberSymbol,
    TypeSymbol,
    construct,
)


def doubt_about(receiver: TypeSymbol) -> str:
    """The reason why a type may have members that we cannot see, or an empty string."""
    if receiver.kind == sym.UNKNOWN or receiver.kind == sym.TYPELESS:
        return reasons.RECEIVER_UNKNOWN
    if receiver.kind == sym.MISSING or receiver.kind == sym.DYNAMIC:
        return reasons.RECEIVER_MISSING if receiver.kind == sym.MISSING else reasons.RECEIVER_DYNAMIC
    return reasons.BASE_MISSING if may_have_unseen_members(receiver) else ""


def record_member(b: Binder, offset: i32, name: str, receiver: TypeSymbol, candidates: list[InternalSymbol]) -> None:
    """Records a name that look-up did not find in the receiver's type."""
    if not b.recording:
        return
    rejected = members_with_inherited(receiver, name)
    is_hidden = any(each.access != sym.PUBLIC for each in rejected)
    reason = doubt_about(receiver) or (reasons.INACCESSIBLE if is_hidden else reasons.NOT_A_MEMBER)
    b.record_unbound(offset, reason, None if reason == reasons.RECEIVER_UNKNOWN else receiver, candidates, rejected)


def simple_name(b: Binder, offset: i32, name: str, rejected: list[InternalSymbol]) -> BoundExpression:
    """Records a simple name that look-up did not find, and returns its value."""
    value = value_of_type(UNKNOWN)
    if not b.recording:
        return value
    may_be_generated = False
    context: LookupContext | None = b.context
    while context is not None:
        owner = context.type
        if owner is not None and may_have_unseen_members(owner):
            b.record_unbound(offset, reasons.BASE_MISSING, owner, NO_SYMBOLS, rejected)
            return value
        may_be_generated = may_be_generated or (owner is not None and owner.flags & sym.PARTIAL != 0)
        for directives in context.usings:
            for imported in directives.types:
                if imported.kind == sym.MISSING:
                    b.record_unbound(offset, reasons.RECEIVER_MISSING, imported, NO_SYMBOLS, rejected)
                    return value
        context = context.outer
    inherited = members_with_inherited(b.context.type or UNKNOWN, name)
    reason = reasons.INACCESSIBLE if any(each.access != sym.PUBLIC for each in inherited) else reasons.NOT_FOUND
    b.record_unbound(offset, reason, None, NO_SYMBOLS, rejected or inherited)
    if not may_be_generated and not inherited:
        value.symbol = type_factory.missing(b.core, name, NO_TYPES)
    return value


def reconsider_as_value(b: Binder, value: BoundExpression) -> bool:
    """Takes back a simple name that was bound to a type or a namespace, where only a value can stand.

    In a form with a missing base, `Size = new Size(1, 2)` assigns to a property that we cannot see. Returns whether
    there may be such a member. If not, the code is broken, and the name keeps its meaning.
    """
    name, owner = value.node, b.context.type
    if b.is_in_nameof or name.kind != k.IDENTIFIER_NAME or owner is None:
        return False
    if not may_have_unseen_members(owner) and not owner.flags & sym.PARTIAL:
        return False
    if b.recording:
        b.bound.names.pop(name.name_start(), None)
        b.bound.aliases.pop(name.name_start(), None)
        simple_name(b, name.name_start(), name.name(), NO_SYMBOLS)
    return True


def record_arguments(b: Binder, call: CSharpNode, arguments: list[Argument]) -> None:
    """Keeps the arguments of a call whose name is not bound, for `could_call`."""
    callee = call.child(f.EXPRESSION)
    name = b.bound.unbound.get((callee.child(f.NAME) if callee.has(f.NAME) else callee).name_start())
    if name is not None:
        name.arguments = [_by_type(each) for each in arguments]


def _by_type(argument: Argument) -> Argument:
    """A copy that holds no scope or lambda. What has no type of its own is taken to fit anything."""
    value = argument.value
    is_plain = value.converts_by_type_alone() and value.type is not TYPELESS
    copy = Argument(
        state.constant(value.type, value.constant) if is_plain else value_of_type(UNKNOWN), argument.passing
    )
    copy.name = argument.name
    return copy


def could_call(context: LookupContext, name: UnboundName, method: MemberSymbol) -> bool:
    """Whether the arguments after an unbound name fit a method, as an extension or not. True if it is not called.

    The method may be from a compilation with other references, whose types cannot be compared with the arguments'.
    """
    arguments = name.arguments
    if arguments is None:
        return True
    b = usings.silent_binder(context, method)
    if method.assembly.core is not b.core:
        arguments = [_untyped(each) for each in arguments]
    forms = [arguments]
    receiver = Argument(value_of_type(UNKNOWN), sym.EXTENSION)
    if method.flags & sym.EXTENSION:
        forms.append([receiver, *arguments])
    elif method.owner.flags & sym.EXTENSION_BLOCK and arguments:
        forms.append(arguments[1:])  # Its static form takes the receiver first.
    # Explicit type arguments are not kept, and unknown ones let any parameter that has one fit.
    type_arguments = [UNKNOWN] * len(method.type_arguments)
    method = _with_unknown_owner(method)
    return any(overloads.applicable(b, [method], type_arguments, each, overloads.CALL) for each in forms)


def _untyped(argument: Argument) -> Argument:
    copy = Argument(value_of_type(UNKNOWN), argument.passing)
    copy.name = argument.name
    return copy


def _with_unknown_owner(method: MemberSymbol) -> MemberSymbol:
    """The method in its type constructed with unknown type arguments: `List<?>.Add` takes anything."""
    owner = method.definition.owner
    if not owner.type_arguments:
        return method.definition
    members = own_members(construct(owner, [UNKNOWN] * len(owner.type_arguments)), method.name)
    return next((each for each in members if each.definition is method.definition), method)
