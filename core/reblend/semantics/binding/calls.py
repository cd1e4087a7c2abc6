# compiled
"""Argument lists, invocations and element access (C# standard 12.6.2, 12.8.10, 12.8.12)."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    betterness,
    expressions,
    groups,
    lambdas,
    lookup,
    overloads,
    state,
    targets,
)
from reblend.semantics.binding.state import Argument, Binder, Candidate, Group, Lambda, Value, plain
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import NOTHING, Node
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.blocks import as_written
from reblend.semantics.symbols.hierarchy import invoke_of, is_doubtful, own_members
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, Member, Symbol, Type


def bind_arguments(b: Binder, argument_list: Node) -> list[Argument]:
    return [bind_argument(b, node) for node in argument_list.items(f.ARGUMENTS)]


def bind_argument(b: Binder, node: Node) -> Argument:
    keyword = node.kind_of(f.REF_KIND_KEYWORD)
    passing = 0 if not keyword else g.REF if keyword == k.REF_KEYWORD else g.OUT if keyword == k.OUT_KEYWORD else g.IN
    argument = Argument(expressions.bind(b, node.child(f.EXPRESSION)), passing)
    if node.has(f.NAME_COLON):
        name = node.child(f.NAME_COLON).child(f.NAME)
        argument.name, argument.offset = name.name(), name.name_start()
    return argument


def as_members(symbols: list[Symbol]) -> list[Member]:
    return [each for each in symbols if isinstance(each, Member)]


def is_late_bound(found: list[Candidate], arguments: list[Argument]) -> bool:
    for argument in arguments:
        if argument.value.type.tag == g.DYNAMIC and not argument.passing:
            return not (found and found[0].member.flags & g.LOCAL_FUNCTION)
    return False


def conclude(b: Binder, node: Node, found: list[Candidate], is_decided: bool, arguments: list[Argument]) -> Type:
    """Finishes the arguments with what all the candidates agree on, and returns the result that they agree on."""
    if found and found[0].has_failures:
        b.failures += 1
    for index in range(len(arguments)):
        argument = arguments[index]
        back = index - len(arguments)  # An extension's candidate has its receiver in front.
        targets.finish(b, argument.value, _agreed_target(argument.value, found, back))
        if argument.name:
            parameters: list[Symbol] = [each.member.parameters()[each.positions[back]] for each in found]
            if len(found) == 1:
                b.note(argument.offset, parameters[0])
            else:
                b.doubt(argument.offset, parameters)
    if b.kept == state.ALL_KEPT:
        b.note_callee(node, [as_written(each.member) for each in found], is_decided)
    result = found[0].member.type() if found else UNKNOWN
    for each in found:
        if each.member.type() is not result:
            return UNKNOWN
    return result


def _agreed_target(value: Value, found: list[Candidate], index: int) -> Type:
    if not found:
        return UNKNOWN
    target = found[0].types[index]
    for other in found:
        if other.types[index] is not target:
            if not isinstance(value, Lambda):
                return UNKNOWN
            return lambdas.common_target(value, [each.types[index] for each in found])
    return target


def choose(b: Binder, node: Node, members: list[Member], arguments: list[Argument]) -> tuple[Member | None, Type]:
    """Resolves and concludes a call of constructors, indexers or a delegate."""
    found = overloads.resolve(b, members, NO_TYPES, arguments, overloads.CALL)
    is_decided = len(found) == 1
    if not found:
        b.failures += 1 if members else 0
        found = overloads.resolve(b, members, NO_TYPES, arguments, overloads.LENIENT)
        b.note_callee(node, members, False)
    result = conclude(b, node, found, is_decided, arguments)
    return found[0].member if is_decided else None, result


def invocation(b: Binder, node: Node, callee: Value) -> Value:
    if callee.kind == state.NAME_OF:
        return _name_of(b, node)
    arguments = bind_arguments(b, node.child(f.ARGUMENT_LIST))
    if isinstance(callee, Group):
        return plain(call(b, node, callee, arguments))
    type_ = targets.settled(b, callee).type
    if node.kind_of(f.EXPRESSION) == k.ARG_LIST_EXPRESSION:
        conclude(b, node, [], False, arguments)
        return plain(type_)
    invoke = invoke_of(type_)
    if invoke is not None:
        choose(b, node, [invoke], arguments)
        return plain(invoke.type())
    is_pointer = type_.tag == g.FUNCTION_POINTER
    for index in range(len(arguments)):
        known = type_.arguments[index] if is_pointer and index < len(type_.arguments) else UNKNOWN
        targets.finish(b, arguments[index].value, known)
    return plain(type_.arguments[-1] if is_pointer else type_ if type_.tag == g.DYNAMIC else UNKNOWN)


def call(b: Binder, node: Node, group: Group, arguments: list[Argument]) -> Type:
    found = groups.resolve(b, group, arguments, overloads.CALL)
    is_late = is_late_bound(found, arguments)
    if is_late and len(group.methods) > 1:
        possible = overloads.applicable(b, group.methods, group.type_arguments, arguments, overloads.CALL)
        found = betterness.contenders(b, possible) or found
    is_decided = len(found) == 1 and (found[0].is_sure or not groups.may_have_unseen_members(b, group))
    if is_decided:
        groups.note_choice(b, group, found[0].member)
    else:
        if not found:
            b.failures += 0 if groups.may_have_unseen_members(b, group) else 1
            found = groups.resolve(b, group, arguments, overloads.LENIENT)
        groups.note_doubt(b, group, [each.member for each in found])
    result = conclude(b, node, found, is_decided, arguments)
    return shapes.dynamic(b.core) if is_late else result


def implied_call(b: Binder, node: Node, receiver: Type, name: str, arguments: list[Argument]) -> Candidate | None:
    """The method that a statement, pattern or initializer calls on a value. The arguments are not finished."""
    found = groups.resolve(b, implied_group(b, plain(receiver), name, NO_TYPES), arguments, overloads.CALL)
    if len(found) != 1:
        return None
    b.imply(node, as_written(found[0].member))
    return found[0]


def implied_group(b: Binder, receiver: Value, name: str, type_arguments: list[Type]) -> Group:
    found = lookup.members(b.context, receiver.type, name, len(type_arguments), lookup.INVOKED, receiver.type)
    return Group(name, -1, [each for each in as_members(found) if each.tag == g.METHOD], type_arguments, receiver)


def implied_property(b: Binder, node: Node, owner: Type, name: str) -> Type:
    found = as_members(lookup.members(b.context, owner, name, 0, lookup.VALUES, owner))
    if len(found) != 1 or found[0].tag != g.PROPERTY:
        return UNKNOWN
    b.imply(node, found[0])
    return found[0].type()


def _name_of(b: Binder, node: Node) -> Value:
    for argument in bind_arguments(b, node.child(f.ARGUMENT_LIST)):
        value = argument.value
        if isinstance(value, Group) and len(value.methods) == 1:
            groups.note_choice(b, value, value.methods[0])
        else:
            targets.finish(b, value, UNKNOWN)
    return plain(b.special(g.STRING))


def element_access(b: Binder, node: Node, receiver: Value) -> Type:
    return indexed(b, node, receiver, bind_arguments(b, node.child(f.ARGUMENT_LIST)))


def indexed(b: Binder, node: Node, receiver: Value, arguments: list[Argument]) -> Type:
    type_ = receiver.type
    special: i32 = arguments[0].value.type.special if len(arguments) == 1 else 0
    element = type_.arguments[0] if type_.tag == g.ARRAY or type_.tag == g.POINTER else inline_element(type_)
    if element is not None or type_.tag == g.DYNAMIC:
        for argument in arguments:
            targets.finish(b, argument.value, TYPELESS if argument.value.kind == state.PLAIN else b.special(g.INT))
        if element is None or special != g.RANGE:
            return element or type_
        return type_ if type_.tag == g.ARRAY else shapes.special_of(b.core, g.SPAN, element)
    through = None if receiver.kind == state.BASE else type_
    indexers = as_members(lookup.members(b.context, type_, g.INDEXER_NAME, 0, lookup.VALUES, through))
    if (special == g.INDEX or special == g.RANGE) and not overloads.resolve(
        b, indexers, NO_TYPES, arguments, overloads.CALL
    ):
        targets.finish(b, arguments[0].value, TYPELESS)
        position = Argument(plain(b.special(g.INT)))
        if special == g.INDEX:
            return choose(b, node, indexers, [position])[1]
        name = "Substring" if type_.special == g.STRING else "Slice"
        return call(b, node, implied_group(b, receiver, name, NO_TYPES), [position, position])
    member, result = choose(b, node, indexers, arguments)
    return UNKNOWN if member is None and is_doubtful(type_) else result


def inline_element(type_: Type) -> Type | None:
    if type_.tag == g.STRUCT and type_.assembly.has_attribute(type_.definition, "InlineArray"):
        for name in type_.assembly.member_names(type_.definition):
            for member in own_members(type_, name):
                if member.tag == g.FIELD and not member.flags & g.STATIC:
                    return member.type()
        return type_.arguments[0] if type_.arguments else UNKNOWN
    return None


def element_at(b: Binder, type_: Type, special: i32) -> Type:
    """What indexing by an Index or a Range gives."""
    return indexed(b, NOTHING, plain(type_), [Argument(plain(b.special(special)))])
