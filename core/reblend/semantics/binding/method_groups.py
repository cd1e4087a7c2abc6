# compiled
"""Method groups: choosing an overload for some arguments, and conversion to a delegate type (C# standard 10.8).

A *method group* is a name that stands for all the overloads of a method, such as `Console.WriteLine`.
"""

from __future__ import annotations

from mypy_extensions import i32

from reblend.semantics.binding import betterness, extensions, lambdas, names, overloads, reasons, state, unbound
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import Argument, Binder, BoundExpression, Candidate, MethodGroup, value_of_type
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy
from reblend.semantics.symbols.extension_blocks import block_member_of
from reblend.semantics.symbols.hierarchy import has_same_signature, invoke_of, is_reference_type
from reblend.semantics.symbols.model import (
    NO_SYMBOLS,
    TYPELESS,
    UNKNOWN,
    InternalSymbol,
    MemberSymbol,
    TypeSymbol,
    VariableSymbol,
)


def _callable_methods(b: Binder, group: MethodGroup) -> list[MemberSymbol]:
    """Those that suit the receiver: the static methods for a type, and the instance methods for a value."""
    receiver = group.receiver
    if (receiver is None and not b.is_static) or (receiver is not None and receiver.kind == state.TYPE_OR_VALUE):
        return group.methods
    wanted = sym.STATIC if receiver is None or receiver.kind == state.TYPE else 0
    return [each for each in group.methods if each.flags & sym.STATIC == wanted or each.flags & sym.LOCAL_FUNCTION]


def resolve(b: Binder, group: MethodGroup, arguments: list[Argument], mode: i32) -> list[Candidate]:
    """Overload resolution among a group's methods, and then its extension methods. `mode` is as in overloads.py."""
    return _with_extensions(
        b,
        group,
        overloads.resolve(b, _callable_methods(b, group), group.type_arguments, arguments, mode),
        arguments,
        mode,
    )


def _with_extensions(
    b: Binder, group: MethodGroup, found: list[Candidate], arguments: list[Argument], mode: i32
) -> list[Candidate]:
    """Falls back on extension methods, unless `found` has a certain candidate."""
    receiver = group.receiver
    if found and (mode == overloads.LENIENT or (found[0].is_certain and not found[0].has_failures)):
        return found
    if receiver is None or receiver.kind == state.BASE or receiver.type is UNKNOWN:
        return found
    is_type = receiver.kind == state.TYPE
    more = extensions.resolve(b, group.name, sym.METHOD, receiver, is_type, group.type_arguments, arguments, mode)
    if not more and receiver.kind == state.TYPE_OR_VALUE:
        more = extensions.resolve(b, group.name, sym.METHOD, receiver, True, group.type_arguments, arguments, mode)
    if more and more[0].is_certain and not more[0].has_failures:
        uncertain = [each for each in found if not each.is_certain and not each.has_failures]
        return uncertain + more  # If one of those fits after all, no extension is looked at.
    return found if found and found[0].is_certain else found + more


def may_have_unseen_members(b: Binder, group: MethodGroup) -> bool:
    """Whether the type that the group was looked up in has an unresolved base, which may have more overloads."""
    owner = b.context.type if group.receiver is None else group.receiver.type
    is_local = bool(group.methods) and group.methods[0].flags & sym.LOCAL_FUNCTION != 0
    return owner is not None and not is_local and hierarchy.may_have_unseen_members(owner)


def may_be_overridden_unseen(b: Binder, group: MethodGroup) -> bool:
    """Whether a missing base class may override the method of `object` that was found, such as `ToString`."""
    owner = b.context.type if group.receiver is None else group.receiver.type
    return owner is not None and owner.kind == sym.CLASS and hierarchy.may_have_unseen_members(owner)


def record_choice(b: Binder, group: MethodGroup, method: MemberSymbol) -> None:
    """Records the method that a group's name means. If it is static, a TYPE_OR_VALUE receiver is the type."""
    written = block_member_of(method)
    b.record_name(group.offset, written)
    if (
        group.receiver is not None
        and written.flags & sym.STATIC
        and (method in group.methods or method.constructed_from in group.methods or written is not method)
    ):
        names.rebind_as_type(b, group.receiver)


def record_unbound(b: Binder, group: MethodGroup, candidates: list[MemberSymbol], closest: list[MemberSymbol]) -> None:
    """Records what a group's name might mean. If nothing fits, `closest` are those that were probably meant."""
    if not b.recording:
        return
    receiver = group.receiver
    if receiver is not None and group.methods and all(each.flags & sym.STATIC for each in group.methods):
        names.rebind_as_type(b, receiver)
    owner = b.context.type if receiver is None else receiver.type
    reason = unbound.doubt_about(owner) if owner is not None and may_have_unseen_members(b, group) else ""
    rejected = [] if candidates else closest or _all_named(b, group)
    if not reason:
        is_member = bool(group.methods or closest)
        reason = reasons.AMBIGUOUS if candidates else reasons.NO_OVERLOAD_FITS if is_member else reasons.NOT_A_MEMBER
        if receiver is None and not candidates and not (owner or UNKNOWN).flags & sym.PARTIAL:
            candidates, rejected = rejected, []  # No extension or generated overload can be meant instead.
    b.record_unbound(group.offset, reason, owner, _as_written(candidates), _as_written(rejected))


def _as_written(methods: list[MemberSymbol]) -> list[InternalSymbol]:
    return [block_member_of(each) for each in methods] if methods else NO_SYMBOLS


def _all_named(b: Binder, group: MethodGroup) -> list[MemberSymbol]:
    """The group's methods, and every extension member of its name that is in scope."""
    levels = [] if group.receiver is None else extensions.by_scope(b.context, group.name)
    return group.methods + [each for in_scope in levels for each in in_scope]


def possible_extensions(b: Binder, group: MethodGroup, arguments: list[Argument] | None) -> list[MemberSymbol]:
    """The extension methods that take the arguments, and that take the receiver if its missing bases allow."""
    receiver = group.receiver
    if receiver is None or not b.recording:
        return []
    methods = extensions.for_unresolved_receiver(b, group.name, receiver.type)
    if arguments is None or not methods:
        return methods
    arguments = [Argument(value_of_type(UNKNOWN), sym.EXTENSION), *arguments]
    found = overloads.applicable(b, methods, group.type_arguments, arguments, overloads.CALL)
    return [each.member.constructed_from for each in found]


def _for_delegate(
    b: Binder, group: MethodGroup, invoke: MemberSymbol, types: list[TypeSymbol], result: TypeSymbol | None
) -> list[Candidate]:
    """Overload resolution for a delegate with these parameter types. With no `result`, compatibility is not checked."""
    parameters = invoke.parameters()
    arguments = [
        Argument(value_of_type(types[index]), parameters[index].flags & sym.BY_REFERENCE) for index in range(len(types))
    ]
    found = overloads.applicable(b, _callable_methods(b, group), group.type_arguments, arguments, overloads.EXACT)
    found = [each for each in found if _is_compatible_with_delegate(each, result)]
    found = _with_extensions(b, group, betterness.best(b, found) if found else found, arguments, overloads.EXACT)
    return [each for each in found if _is_compatible_with_delegate(each, result)]


def _is_compatible_with_delegate(candidate: Candidate, result: TypeSymbol | None) -> bool:
    """Parameters and result may differ from the delegate's only by reference conversions."""
    if result is None:
        return True
    for index in range(len(candidate.arguments)):
        argument = candidate.arguments[index]
        if argument.passing != sym.EXTENSION and not _is_compatible(argument.value.type, candidate.types[index]):
            return False
    return _is_compatible(candidate.member.type(), result)


def _is_compatible(source: TypeSymbol, target: TypeSymbol) -> bool:
    if c.identity(source, target):
        return True
    return (is_reference_type(source) or c.is_unresolved(source)) and c.to_supertype(source, target) != c.NONE


def result_for(b: Binder, group: MethodGroup, invoke: MemberSymbol, types: list[TypeSymbol]) -> TypeSymbol:
    """For inference: what the method that takes these types returns, or TYPELESS."""
    found = _for_delegate(b, group, invoke, types, None)
    if len(found) == 1:
        return found[0].member.type()
    return UNKNOWN if (found and not found[0].is_certain) or may_have_unseen_members(b, group) else TYPELESS


def _converted(b: Binder, group: MethodGroup, invoke: MemberSymbol) -> list[Candidate]:
    return _for_delegate(b, group, invoke, [each.type for each in invoke.parameters()], invoke.type())


def signature_for(value: BoundExpression, target: TypeSymbol) -> MemberSymbol | None:
    """What a lambda or method group must match to convert to a type."""
    if not (isinstance(value, MethodGroup) and value.is_address):
        return invoke_of(target)
    if target.kind != sym.FUNCTION_POINTER:
        return None
    invoke = MemberSymbol(sym.METHOD, "", target)
    invoke.set_signature(
        target.type_arguments[-1],
        [VariableSymbol(sym.PARAMETER, "", invoke, each) for each in target.type_arguments[:-1]],
    )
    return invoke


def classify(b: Binder, group: MethodGroup, target: TypeSymbol) -> i32:
    """The kind of conversion from a method group to a type."""
    invoke = signature_for(group, target)
    if invoke is None:
        if not group.methods and may_have_unseen_members(b, group):
            return c.UNCERTAIN
        return lambdas.by_function_type(b, group, target)
    found = _converted(b, group, invoke)
    if not found and group.is_address:  # Which of a pointer's parameters are by reference is not modelled.
        return c.UNCERTAIN
    if not found:
        return c.UNCERTAIN if may_have_unseen_members(b, group) else c.NONE
    return c.STANDARD if found[0].is_certain else c.UNCERTAIN


def only_signature(b: Binder, group: MethodGroup) -> MemberSymbol | None:
    """The method that gives a group a delegate type of its own, as in `var f = M;`. None if its overloads differ."""
    methods, receiver = _callable_methods(b, group), group.receiver
    if not methods and receiver is not None:
        for in_scope in extensions.by_scope(b.context, group.name):
            methods = methods or extensions.visible(b, in_scope, receiver.type, sym.METHOD, receiver.kind == state.TYPE)
    methods = [each for each in methods if len(each.type_arguments) == len(group.type_arguments)]
    if not methods or not all(has_same_signature(methods[0], each) for each in methods):
        return None
    return methods[0].construct(group.type_arguments)


def complete(b: Binder, group: MethodGroup, target: TypeSymbol) -> TypeSymbol:
    """Records the method that a group means for a target, or its candidates.

    Returns the group's own delegate type if there is no target, and otherwise TYPELESS.
    """
    invoke = signature_for(group, target)
    if invoke is not None:
        methods = [each.member for each in _converted(b, group, invoke)]
        methods = methods or (group.methods if group.is_address else [])
    else:
        only = only_signature(b, group) if group.methods or not may_have_unseen_members(b, group) else None
        methods = [] if only is None else [only]
    if len(methods) == 1:
        record_choice(b, group, methods[0])
    elif invoke is None and not methods:
        record_unbound(b, group, _all_named(b, group), [])
    else:
        record_unbound(b, group, methods or possible_extensions(b, group, None), [])
    return (lambdas.natural_type(b, group) or UNKNOWN) if target is TYPELESS else TYPELESS
