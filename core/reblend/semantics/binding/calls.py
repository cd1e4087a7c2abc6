# compiled
"""Argument lists, invocations and element access (C# standard 12.6.2, 12.8.10, 12.8.12)."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    betterness,
    expressions,
    implied_calls,
    implied_conversions,
    lambdas,
    literals,
    lookup,
    method_groups,
    overloads,
    reasons,
    state,
    target_typing,
    unbound,
)
from reblend.semantics.binding.state import (
    Argument,
    Binder,
    BoundExpression,
    Candidate,
    MethodGroup,
    UnboundLambda,
    value_of_type,
)
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.extension_blocks import block_member_of
from reblend.semantics.symbols.hierarchy import has_unresolved_base, invoke_of, own_members
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, InternalSymbol, MemberSymbol, TypeSymbol


def bind_arguments(b: Binder, argument_list: CSharpNode) -> list[Argument]:
    return [bind_argument(b, node) for node in argument_list.items(f.ARGUMENTS)]


def bind_argument(b: Binder, node: CSharpNode) -> Argument:
    keyword = node.kind_of(f.REF_KIND_KEYWORD)
    passing = (
        0 if not keyword else sym.REF if keyword == k.REF_KEYWORD else sym.OUT if keyword == k.OUT_KEYWORD else sym.IN
    )
    argument = Argument(expressions.bind(b, node.child(f.EXPRESSION)), passing)
    if node.has(f.NAME_COLON):
        name = node.child(f.NAME_COLON).child(f.NAME)
        argument.name, argument.offset = name.name(), name.name_start()
    return argument


def as_members(symbols: list[InternalSymbol]) -> list[MemberSymbol]:
    return [each for each in symbols if isinstance(each, MemberSymbol)]


def is_late_bound(found: list[Candidate], arguments: list[Argument]) -> bool:
    """Whether a `dynamic` argument leaves the choice of overload to run time."""
    for argument in arguments:
        if argument.value.type.kind == sym.DYNAMIC and not argument.passing:
            return not (found and found[0].member.flags & sym.LOCAL_FUNCTION)
    return False


def complete_call(
    b: Binder, node: CSharpNode, found: list[Candidate], is_decided: bool, arguments: list[Argument]
) -> TypeSymbol:
    """Completes the arguments with the parameter types that all candidates agree on, and records the callee.

    Returns the result type if they agree on it, and otherwise UNKNOWN.
    """
    if found and found[0].has_failures:
        b.failures += 1
    if b.recording == state.RECORD_ALL and is_decided and found[0].is_expanded:
        _record_params(b, node, found[0])
    for index in range(len(arguments)):
        argument = arguments[index]
        back = index - len(arguments)  # From the end, since an extension's candidate has its receiver in front.
        target_typing.complete(b, argument.value, _common_parameter_type(argument.value, found, back))
        if argument.name:
            parameters: list[InternalSymbol] = [each.member.parameters()[each.positions[back]] for each in found]
            if len(found) == 1:
                b.record_name(argument.offset, parameters[0])
            else:
                b.record_unbound(argument.offset, reasons.CALLEE_UNBOUND, None, parameters)
    if b.recording == state.RECORD_ALL:
        b.record_callee(node, [block_member_of(each.member) for each in found], is_decided)
    result = found[0].member.type() if found else UNKNOWN
    for each in found:
        if each.member.type() is not result:
            return UNKNOWN
    return result


def _record_params(b: Binder, node: CSharpNode, chosen: Candidate) -> None:
    """Records what gathers the last arguments into a `params` collection."""
    parameters = chosen.member.parameters()
    items = [
        each.value for index, each in enumerate(chosen.arguments) if chosen.positions[index] == len(parameters) - 1
    ]
    if parameters[-1].type is not UNKNOWN:
        implied_calls.record_collection(
            b, node.child(f.ARGUMENT_LIST) if node.has(f.ARGUMENT_LIST) else node, parameters[-1].type, items
        )


def _common_parameter_type(value: BoundExpression, found: list[Candidate], index: int) -> TypeSymbol:
    """The type of the parameter that all candidates give an argument, or UNKNOWN. `index` counts from the end."""
    if not found:
        return UNKNOWN
    target = found[0].types[index]
    for other in found:
        if other.types[index] is not target:
            if not isinstance(value, UnboundLambda):
                return UNKNOWN
            return lambdas.common_target(value, [each.types[index] for each in found])
    return target


def resolve_and_complete(
    b: Binder, node: CSharpNode, members: list[MemberSymbol], arguments: list[Argument]
) -> tuple[MemberSymbol | None, TypeSymbol]:
    """Binds a call of constructors, indexers or a delegate. Returns the chosen member, if any, and the result type."""
    found = overloads.resolve(b, members, NO_TYPES, arguments, overloads.CALL)
    is_decided = len(found) == 1
    if not found:
        b.failures += 1 if members else 0
        found = overloads.resolve(b, members, NO_TYPES, arguments, overloads.LENIENT)
        b.record_callee(node, members, False)
    result = complete_call(b, node, found, is_decided, arguments)
    return found[0].member if is_decided else None, result


def invocation(b: Binder, node: CSharpNode, callee: BoundExpression) -> BoundExpression:
    """Binds `callee(arguments)`. The callee is bound already: a method group, a delegate, `nameof` or the like."""
    if callee.kind == state.NAME_OF:
        return _name_of(b, node)
    arguments = bind_arguments(b, node.child(f.ARGUMENT_LIST))
    if isinstance(callee, MethodGroup):
        result = call(b, node, callee, arguments)
    else:
        result = _call_value(b, node, target_typing.with_natural_type(b, callee).type, arguments)
    if b.recording == state.RECORD_ALL:
        unbound.record_arguments(b, node, arguments)
    return value_of_type(result)


def _call_value(b: Binder, node: CSharpNode, type_: TypeSymbol, arguments: list[Argument]) -> TypeSymbol:
    """Binds a call of a delegate, of a function pointer, or of what we cannot see."""
    invoke = invoke_of(type_)
    if invoke is not None:
        b.record_implied(node.child(f.ARGUMENT_LIST), resolve_and_complete(b, node, [invoke], arguments)[0])
        return invoke.type()
    if type_.kind != sym.FUNCTION_POINTER:
        complete_call(b, node, [], False, arguments)
        return type_ if type_.kind == sym.DYNAMIC or node.kind_of(f.EXPRESSION) == k.ARG_LIST_EXPRESSION else UNKNOWN
    for index in range(len(arguments)):
        known = type_.type_arguments[index] if index < len(type_.type_arguments) else UNKNOWN
        target_typing.complete(b, arguments[index].value, known)
    return type_.type_arguments[-1]


def call(b: Binder, node: CSharpNode, group: MethodGroup, arguments: list[Argument]) -> TypeSymbol:
    """Binds a call of a method group, and returns its result type."""
    found = method_groups.resolve(b, group, arguments, overloads.CALL)
    is_late = is_late_bound(found, arguments)
    if is_late and len(group.methods) > 1:
        possible = overloads.applicable(b, group.methods, group.type_arguments, arguments, overloads.CALL)
        found = betterness.prune_candidates(b, possible) or found
    is_decided = len(found) == 1 and (found[0].is_certain or not method_groups.may_have_unseen_members(b, group))
    if is_decided and found[0].member.owner.special == sym.OBJECT and found[0].member.flags & sym.VIRTUAL:
        is_decided = not method_groups.may_be_overridden_unseen(b, group)
    if is_decided:
        method_groups.record_choice(b, group, found[0].member)
    elif found:
        method_groups.record_unbound(b, group, [each.member for each in found], [])
    else:
        found = method_groups.resolve(b, group, arguments, overloads.LENIENT)
        closest = [each.member for each in found]
        method_groups.record_unbound(b, group, method_groups.possible_extensions(b, group, arguments), closest)
        if method_groups.may_have_unseen_members(b, group):
            found = []  # The code need not be broken, so the closest says nothing of its arguments or result.
        else:
            b.failures += 1
    result = complete_call(b, node, found, is_decided, arguments)
    return type_factory.dynamic(b.core) if is_late else result


def implied_call(
    b: Binder, node: CSharpNode, receiver: TypeSymbol, name: str, arguments: list[Argument]
) -> Candidate | None:
    """Finds and records a method that code calls without naming it, such as `GetEnumerator`.

    Returns None unless exactly one fits. The arguments are not completed.
    """
    group = implied_group(b, value_of_type(receiver), name, NO_TYPES)
    found = method_groups.resolve(b, group, arguments, overloads.CALL)
    if not found and b.recording == state.RECORD_ALL and node.kind:
        possible = method_groups.possible_extensions(b, group, arguments) if receiver is not UNKNOWN else []
        b.record_implied_candidates(node, [block_member_of(each) for each in possible])
    return _record_implied_call(b, node, receiver, name, found)


def implied_instance_call(
    b: Binder, node: CSharpNode, receiver: TypeSymbol, name: str, arguments: list[Argument]
) -> Candidate | None:
    """Like `implied_call`, for a method that may not be an extension, such as `MoveNext`."""
    methods = implied_group(b, value_of_type(receiver), name, NO_TYPES).methods
    methods = [each for each in methods if not each.flags & sym.STATIC]
    return _record_implied_call(
        b, node, receiver, name, overloads.resolve(b, methods, NO_TYPES, arguments, overloads.CALL)
    )


def _record_implied_call(
    b: Binder, node: CSharpNode, receiver: TypeSymbol, name: str, found: list[Candidate]
) -> Candidate | None:
    if receiver is UNKNOWN:
        b.record_implied_name(node, name)
    elif b.recording == state.RECORD_ALL:
        b.record_implied_choice(node, [block_member_of(each.member) for each in found])
    return found[0] if len(found) == 1 else None


def implied_group(b: Binder, receiver: BoundExpression, name: str, type_arguments: list[TypeSymbol]) -> MethodGroup:
    """The method group that `receiver.name` would be."""
    found = lookup.members(b.context, receiver.type, name, len(type_arguments), lookup.INVOKED, receiver.type)
    return MethodGroup(
        name, -1, [each for each in as_members(found) if each.kind == sym.METHOD], type_arguments, receiver
    )


def implied_property(b: Binder, node: CSharpNode, owner: TypeSymbol, name: str) -> TypeSymbol:
    """Records a property that code reads without naming it, such as `Current`, and returns its type."""
    found = as_members(lookup.members(b.context, owner, name, 0, lookup.VALUES, owner))
    if owner is UNKNOWN:
        b.record_implied_name(node, name)
    if len(found) != 1 or found[0].kind != sym.PROPERTY:
        return UNKNOWN
    b.record_implied(node, found[0])
    return found[0].type()


def _name_of(b: Binder, node: CSharpNode) -> BoundExpression:
    was_in_nameof = b.is_in_nameof
    b.is_in_nameof = True
    for argument in bind_arguments(b, node.child(f.ARGUMENT_LIST)):
        value = argument.value
        if isinstance(value, MethodGroup) and len(value.methods) == 1:
            method_groups.record_choice(b, value, value.methods[0])
        else:
            target_typing.complete(b, value, UNKNOWN)
    b.is_in_nameof = was_in_nameof
    return literals.string_value(b, True)


def element_access(b: Binder, node: CSharpNode, receiver: BoundExpression) -> TypeSymbol:
    """Binds the argument list of `receiver[...]` and the access itself, and returns its type."""
    return indexed(b, node, receiver, bind_arguments(b, node.child(f.ARGUMENT_LIST)))


def indexed(b: Binder, node: CSharpNode, receiver: BoundExpression, arguments: list[Argument]) -> TypeSymbol:
    """Binds `receiver[arguments]`, and returns its type. An Index or a Range may use an `int` indexer or `Slice`."""
    type_ = receiver.type
    special: i32 = arguments[0].value.type.special if len(arguments) == 1 else 0
    element = type_.type_arguments[0] if type_.kind == sym.ARRAY or type_.kind == sym.POINTER else inline_element(type_)
    if element is not None or type_.kind == sym.DYNAMIC:
        for argument in arguments:
            target_typing.complete(
                b, argument.value, TYPELESS if argument.value.kind == state.ORDINARY else b.special(sym.INT)
            )
            if b.recording == state.RECORD_ALL and element is not None:
                implied_conversions.record_as_integer(b, argument.value)
        if element is None or special != sym.RANGE:
            return element or type_
        return type_ if type_.kind == sym.ARRAY else type_factory.construct_special(b.core, sym.SPAN, element)
    through = None if receiver.kind == state.BASE else type_
    indexers = as_members(lookup.members(b.context, type_, sym.INDEXER_NAME, 0, lookup.VALUES, through))
    if (special == sym.INDEX or special == sym.RANGE) and not overloads.resolve(
        b, indexers, NO_TYPES, arguments, overloads.CALL
    ):
        target_typing.complete(b, arguments[0].value, TYPELESS)
        record_length(b, node, type_)
        position = Argument(value_of_type(b.special(sym.INT)))
        if special == sym.INDEX:
            return resolve_and_complete(b, node, indexers, [position])[1]
        name = "Substring" if type_.special == sym.STRING else "Slice"
        if type_ is UNKNOWN:
            b.record_implied_name(node, name)
        return call(b, node, implied_group(b, receiver, name, NO_TYPES), [position, position])
    member, result = resolve_and_complete(b, node, indexers, arguments)
    return UNKNOWN if member is None and has_unresolved_base(type_) else result


def record_length(b: Binder, node: CSharpNode, type_: TypeSymbol) -> None:
    """Records the `Length`, or else the `Count`, by which an index from the end or a list pattern measures a value."""
    for name in ["Length", "Count"] if b.recording == state.RECORD_ALL else []:
        if type_ is UNKNOWN or implied_property(b, NOTHING, type_, name).special == sym.INT:
            if implied_property(b, node, type_, name) is not UNKNOWN:
                return


def inline_element(type_: TypeSymbol) -> TypeSymbol | None:
    """The element type of a struct marked `[InlineArray]`, or None for any other type."""
    if type_.kind == sym.STRUCT and type_.assembly.has_attribute(type_.definition, "InlineArray"):
        for name in type_.assembly.member_names(type_.definition):
            for member in own_members(type_, name):
                if member.kind == sym.FIELD and not member.flags & sym.STATIC:
                    return member.type()
        return type_.type_arguments[0] if type_.type_arguments else UNKNOWN
    return None


def element_at(b: Binder, pattern: CSharpNode, type_: TypeSymbol, special: i32) -> TypeSymbol:
    """What indexing by an Index or a Range gives, for a list or slice pattern."""
    result = indexed(b, pattern, value_of_type(type_), [Argument(value_of_type(b.special(special)))])
    b.imply_callee(pattern)
    return result
