# compiled
"""Method groups: the choice of a method for arguments, and conversion to a delegate (C# standard 10.8)."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.semantics.binding import betterness, extensions, lambdas, names, overloads, state
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import Argument, Binder, Candidate, Group, Value, plain
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.blocks import as_written
from reblend.semantics.symbols.hierarchy import has_same_signature, invoke_of, is_doubtful, is_reference_type
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, Member, Symbol, Type, Variable


def _reachable(b: Binder, group: Group) -> list[Member]:
    """A type gives its static methods, and a value its others."""
    receiver = group.receiver
    if (receiver is None and not b.is_static) or (receiver is not None and receiver.kind == state.BOTH):
        return group.methods
    wanted = g.STATIC if receiver is None or receiver.kind == state.TYPE else 0
    return [each for each in group.methods if each.flags & g.STATIC == wanted or each.flags & g.LOCAL_FUNCTION]


def resolve(b: Binder, group: Group, arguments: list[Argument], mode: i32) -> list[Candidate]:
    return _with_extensions(
        b, group, overloads.resolve(b, _reachable(b, group), group.type_arguments, arguments, mode), arguments, mode
    )


def _with_extensions(
    b: Binder, group: Group, found: list[Candidate], arguments: list[Argument], mode: i32
) -> list[Candidate]:
    receiver = group.receiver
    if found and (mode == overloads.LENIENT or (found[0].is_sure and not found[0].has_failures)):
        return found
    if receiver is None or receiver.kind == state.BASE or receiver.type is UNKNOWN:
        return found
    is_type = receiver.kind == state.TYPE
    more = extensions.resolve(b, group.name, g.METHOD, receiver, is_type, group.type_arguments, arguments, mode)
    if not more and receiver.kind == state.BOTH:
        more = extensions.resolve(b, group.name, g.METHOD, receiver, True, group.type_arguments, arguments, mode)
    if more and more[0].is_sure and not more[0].has_failures:
        return more
    return found if found and found[0].is_sure else found + more


def may_have_unseen_members(b: Binder, group: Group) -> bool:
    owner = b.context.type if group.receiver is None else group.receiver.type
    is_local = bool(group.methods) and group.methods[0].flags & g.LOCAL_FUNCTION != 0
    return owner is not None and not is_local and is_doubtful(owner)


def note_choice(b: Binder, group: Group, method: Member) -> None:
    written = as_written(method)
    b.note(group.offset, written)
    if (
        group.receiver is not None
        and written.flags & g.STATIC
        and (method in group.methods or method.generic in group.methods or written is not method)
    ):
        names.settle_as_type(b, group.receiver)


def note_doubt(b: Binder, group: Group, methods: list[Member]) -> None:
    receiver = group.receiver
    if not methods:
        methods = list(group.methods)
        for level in (
            extensions.levels(b.context, group.name) if receiver is not None and b.kept == state.ALL_KEPT else []
        ):
            methods += level
    if receiver is not None and group.methods and all(each.flags & g.STATIC for each in group.methods):
        names.settle_as_type(b, receiver)
    candidates: list[Symbol] = [as_written(each) for each in methods]
    b.doubt(group.offset, candidates)


def _for_delegate(b: Binder, group: Group, invoke: Member, types: list[Type], result: Type | None) -> list[Candidate]:
    parameters = invoke.parameters()
    arguments = [Argument(plain(types[index]), parameters[index].flags & g.BY_REFERENCE) for index in range(len(types))]
    found = overloads.applicable(b, _reachable(b, group), group.type_arguments, arguments, overloads.EXACT)
    found = [each for each in found if _suits(each, result)]
    found = _with_extensions(b, group, betterness.best(b, found) if found else found, arguments, overloads.EXACT)
    return [each for each in found if _suits(each, result)]


def _suits(candidate: Candidate, result: Type | None) -> bool:
    """Parameters and result may differ from the delegate's only by reference conversions."""
    if result is None:
        return True
    for index in range(len(candidate.arguments)):
        argument = candidate.arguments[index]
        if argument.passing != g.EXTENSION and not _is_compatible(argument.value.type, candidate.types[index]):
            return False
    return _is_compatible(candidate.member.type(), result)


def _is_compatible(source: Type, target: Type) -> bool:
    if c.identity(source, target):
        return True
    return (is_reference_type(source) or c.is_vague(source)) and c.to_supertype(source, target) != c.NONE


def result_for(b: Binder, group: Group, invoke: Member, types: list[Type]) -> Type:
    """For inference: what the method that takes these types returns, or TYPELESS."""
    found = _for_delegate(b, group, invoke, types, None)
    if len(found) == 1:
        return found[0].member.type()
    return UNKNOWN if (found and not found[0].is_sure) or may_have_unseen_members(b, group) else TYPELESS


def _converted(b: Binder, group: Group, invoke: Member) -> list[Candidate]:
    return _for_delegate(b, group, invoke, [each.type for each in invoke.parameters()], invoke.type())


def signature_for(value: Value, target: Type) -> Member | None:
    """What a lambda or method group must match to convert to a type."""
    if not (isinstance(value, Group) and value.is_address):
        return invoke_of(target)
    if target.tag != g.FUNCTION_POINTER:
        return None
    invoke = Member(g.METHOD, "", target)
    invoke.set_signature(
        target.arguments[-1], [Variable(g.PARAMETER, "", invoke, each) for each in target.arguments[:-1]]
    )
    return invoke


def classify(b: Binder, group: Group, target: Type) -> i32:
    invoke = signature_for(group, target)
    if invoke is None:
        if not group.methods and may_have_unseen_members(b, group):
            return c.UNSURE
        return lambdas.by_function_type(b, group, target)
    found = _converted(b, group, invoke)
    if not found and group.is_address:  # Which of a pointer's parameters are by reference is not modelled.
        return c.UNSURE
    if not found:
        return c.UNSURE if may_have_unseen_members(b, group) else c.NONE
    return c.STANDARD if found[0].is_sure else c.UNSURE


def only_signature(b: Binder, group: Group) -> Member | None:
    """The method that gives a group its natural type."""
    methods, receiver = _reachable(b, group), group.receiver
    if not methods and receiver is not None:
        for level in extensions.levels(b.context, group.name):
            methods = methods or extensions.visible(b, level, receiver.type, g.METHOD, receiver.kind == state.TYPE)
    methods = [each for each in methods if len(each.arguments) == len(group.type_arguments)]
    if not methods or not all(has_same_signature(methods[0], each) for each in methods):
        return None
    return methods[0].construct(group.type_arguments)


def finish(b: Binder, group: Group, target: Type) -> Type:
    invoke = signature_for(group, target)
    if invoke is not None:
        methods = [each.member for each in _converted(b, group, invoke)]
        methods = methods or (group.methods if group.is_address else [])
    else:
        only = only_signature(b, group) if group.methods or not may_have_unseen_members(b, group) else None
        methods = [] if only is None else [only]
    if len(methods) == 1:
        note_choice(b, group, methods[0])
    else:
        note_doubt(b, group, methods)
    return (lambdas.natural_type(b, group) or UNKNOWN) if target is TYPELESS else TYPELESS
