# compiled
"""What types derive from, which members they have, and what those override."""

from __future__ import annotations

from typing import Final

from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import (
    CHECKED,
    CYCLIC,
    NO_TYPES,
    NO_VARIABLES,
    READ,
    READING,
    UNKNOWN,
    UNREAD,
    Member,
    Symbol,
    Type,
    Variable,
    construct,
    substitute,
)
from reblend.semantics.symbols.shapes import special_of, tuple_elements

_MOST_INTERFACES: Final = 1000  # Only interfaces that expand without end have more.
NO_MEMBERS: Final[list[Member]] = []


def read_bases(definition: Type) -> None:
    if definition.state != UNREAD:
        return
    definition.state = READING
    origin = definition.record
    method = definition.container
    if definition.tag == g.TYPE_PARAMETER and isinstance(origin, Type) and isinstance(method, Member):
        model = origin.container
        if isinstance(model, Member):
            copy_constraints(origin, model, definition, method)
    elif definition.tag <= g.DELEGATE or definition.tag == g.TYPE_PARAMETER:
        definition.assembly.read_bases(definition)
    definition.state = READ


def copy_constraints(origin: Type, model: Member, parameter: Type, method: Member) -> None:
    """Gives a type parameter of `method` the constraints of one of `model`, which it copies or overrides."""
    read_bases(origin)
    old, new = model.arguments, method.arguments
    if model.definition is method.definition:
        old, new = model.owner.arguments + old, method.owner.arguments + new
    parameter.written_interfaces = [substitute(each, old, new) for each in origin.written_interfaces]
    parameter.flags |= origin.flags & (g.NEEDS_CLASS | g.NEEDS_STRUCT | g.NEEDS_NEW)


def base_of(type_: Type) -> Type | None:
    if type_.tag > g.DELEGATE:
        special = g.ANY_ARRAY if type_.tag == g.ARRAY else g.OBJECT if type_.tag == g.ANONYMOUS else 0
        return type_.assembly.core.special(special) if special else None
    definition = type_.definition
    if definition.state < CHECKED:
        _find_cycle(definition)
    base = UNKNOWN if definition.state == CYCLIC else definition.written_base
    return None if base is None else type_.inside(base)


def _find_cycle(start: Type) -> None:
    """Each class in a cycle of bases gets an unknown one, whichever was asked first."""
    chain: dict[Type, int] = {}
    current: Type | None = start
    while current is not None and current.state < CHECKED and current.tag <= g.DELEGATE:
        if current in chain:
            for each in list(chain)[chain[current] :]:
                each.state = CYCLIC
            break
        chain[current] = len(chain)
        read_bases(current)
        base = current.written_base
        current = None if base is None else base.definition
    for each in chain:
        each.state = max(each.state, CHECKED)


def interfaces_of(type_: Type) -> list[Type]:
    """Those that it lists itself. For a type parameter, all its constraints."""
    if type_.tag == g.ARRAY and type_.ordinal == 1:
        core, element = type_.assembly.core, type_.arguments[0]
        return [special_of(core, g.LIST_OF, element), special_of(core, g.READ_ONLY_LIST_OF, element)]
    read_bases(type_.definition)
    return [type_.inside(each) for each in type_.definition.written_interfaces]


def supertypes(type_: Type) -> list[Type]:
    """The type itself, its classes from the nearest, and its interfaces. An interface's end with `object`."""
    known = type_.supertypes
    if known is not None:
        return known
    found = [type_]
    seen = {type_.plain}
    index = 0
    while index < len(found):
        current = found[index]
        index += 1
        following = interfaces_of(current) if len(found) < _MOST_INTERFACES or current.tag == g.CLASS else []
        base = base_of(current)
        if base is not None:
            following.insert(0, base)
        elif current.tag == g.TYPE_PARAMETER and current.flags & g.NEEDS_STRUCT:
            following.append(type_.assembly.core.special(g.ANY_VALUE))
        for each in following:
            if each.plain not in seen:
                seen.add(each.plain)
                found.append(each)
    if type_.tag != g.INTERFACE:
        found = [each for each in found if each.tag != g.INTERFACE] + [
            each for each in found if each.tag == g.INTERFACE
        ]
    if type_.tag == g.INTERFACE or type_.tag == g.TYPE_PARAMETER or type_.tag == g.CLASS:
        root = type_.assembly.core.special(g.OBJECT)
        if root not in seen and type_.special != g.OBJECT:
            found.append(root)
    type_.supertypes = found
    return found


def is_doubtful(type_: Type) -> bool:
    """Whether it may have bases or members that we cannot see."""
    for each in supertypes(type_):
        if each.tag == g.MISSING or each.tag == g.UNKNOWN:
            return True
    return False


def derives_from(type_: Type, definition: Type) -> bool:
    for each in supertypes(type_):
        if each.definition is definition:
            return True
    return False


def is_value_type(type_: Type) -> bool:
    if type_.tag != g.TYPE_PARAMETER:
        return type_.tag == g.STRUCT or type_.tag == g.ENUM
    read_bases(type_)
    return type_.flags & g.NEEDS_STRUCT != 0


def is_reference_type(type_: Type) -> bool:
    tag = type_.tag
    if tag != g.TYPE_PARAMETER:
        return tag in (g.CLASS, g.INTERFACE, g.DELEGATE, g.ARRAY, g.DYNAMIC, g.ANONYMOUS)
    for each in supertypes(type_):
        if each.tag == g.CLASS and each.special not in (g.OBJECT, g.ANY_VALUE, g.ANY_ENUM):
            return True
    return type_.flags & g.NEEDS_CLASS != 0


def underlying_of(enum: Type) -> Type:
    read_bases(enum.definition)
    return enum.definition.underlying or enum.assembly.core.special(g.INT)


def nested_types(type_: Type, name: str) -> list[Type]:
    if type_.tag > g.DELEGATE:
        return NO_TYPES
    nested = type_.assembly.nested_named(type_.definition, name)
    if not nested or type_.definition is type_:
        return nested
    return [construct(each, type_.arguments + each.own_arguments()) for each in nested]


def own_members(type_: Type, name: str) -> list[Member]:
    own = type_.own
    if own is None:
        own = type_.own = {}
    members = own.get(name)
    if members is None:
        members = own[name] = _elements_named(type_, name) or _members_named(type_, name) or NO_MEMBERS
    return members


def _members_named(type_: Type, name: str) -> list[Member]:
    if type_.tag > g.DELEGATE:
        return NO_MEMBERS
    if type_.definition is type_:
        return type_.assembly.members_named(type_, name)
    members = []
    for definition in own_members(type_.definition, name):
        member = definition.copy(type_)
        if definition.arguments:  # It needs its own, since the type's arguments may be these very parameters.
            member.arguments = [_copy_of(parameter, member) for parameter in definition.arguments]
        members.append(member)
    return members


def _copy_of(parameter: Type, method: Member) -> Type:
    copy = Type(g.TYPE_PARAMETER, parameter.name, method, parameter.assembly)
    copy.copy_from(parameter)
    copy.keeper = method.owner.keeper
    copy.record = parameter
    return copy


def _elements_named(type_: Type, name: str) -> list[Member]:
    """A tuple's element or an anonymous type's property."""
    is_tuple = type_.special == g.TUPLE
    if not is_tuple and type_.tag != g.ANONYMOUS:
        return NO_MEMBERS
    types = tuple_elements(type_) if is_tuple else type_.arguments
    for index in range(len(types)):
        is_named = index < len(type_.names) and type_.names[index] == name
        if is_named or (is_tuple and index >= 7 and name == f"Item{index + 1}"):
            member = Member(g.FIELD if is_tuple else g.PROPERTY, name, type_)
            member.flags = g.SUPPLIED
            member.set_signature(types[index], NO_VARIABLES)
            return [member]
    return NO_MEMBERS


def all_named(type_: Type, name: str) -> list[Symbol]:
    """The members and nested types of a name, inherited ones too, less those that another of them overrides."""
    inherited = type_.inherited
    if inherited is None:
        inherited = type_.inherited = {}
    found = inherited.get(name)
    if found is None:
        found = []
        replaced: list[Member] = []
        has_interfaces = type_.tag == g.INTERFACE or type_.tag == g.TYPE_PARAMETER
        for each in supertypes(type_):
            if has_interfaces or each.tag != g.INTERFACE:
                found.extend(nested_types(each, name))
                for member in own_members(each, name):
                    if member not in replaced:
                        found.append(member)
                    if (original := overridden(member)) is not None:
                        replaced.append(original)
        inherited[name] = found
    return found


def key_of(member: Member) -> str:
    """The name that `own_members` has it under."""
    return g.INDEXER_NAME if member.tag == g.INDEXER else member.name


def has_same_signature(left: Member, right: Member) -> bool:
    if left.tag != right.tag or len(left.arguments) != len(right.arguments):
        return False
    return has_same_parameters(left.parameters(), right.parameters(), right.arguments, left.arguments)


def has_same_parameters(left: list[Variable], right: list[Variable], old: list[Type], new: list[Type]) -> bool:
    if len(left) != len(right):
        return False
    for index in range(len(left)):
        if (left[index].flags & g.BY_REFERENCE == 0) != (right[index].flags & g.BY_REFERENCE == 0):
            return False
        if left[index].type.plain is not substitute(right[index].type, old, new).plain:
            return False
    return True


def overridden(member: Member) -> Member | None:
    if not member.flags & g.OVERRIDE:
        return None
    member = member.generic
    if member.overridden is not None:
        return member.overridden
    base = base_of(member.owner)
    while base is not None:
        for other in own_members(base, key_of(member)):
            if other.flags & (g.VIRTUAL | g.ABSTRACT | g.OVERRIDE) and has_same_signature(member, other):
                member.overridden = other
                return other
        base = base_of(base)
    return None


def first_declared(member: Member) -> Member:
    """The member at the top of its chain of overrides."""
    while (original := overridden(member)) is not None:
        member = original
    return member


def explicitly_implemented(member: Member) -> Member | None:
    member.definition.type()
    interface = member.definition.interface
    if interface is not None:
        for other in own_members(member.owner.inside(interface), key_of(member)):
            if has_same_signature(member, other):
                return other
    return None


def invoke_of(type_: Type) -> Member | None:
    """The signature of a delegate type, or of an expression tree's."""
    if type_.special == g.EXPRESSION_OF:
        type_ = type_.arguments[0]
    members = own_members(type_, "Invoke") if type_.tag == g.DELEGATE else NO_MEMBERS
    return members[0] if members else None
