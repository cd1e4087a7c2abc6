# compiled
"""What types derive from, which members they have, and what those override. The answers are cached on the symbols."""

from __future__ import annotations

from typing import Final

from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import (
    CHECKED,
    CYCLIC,
    NO_TYPES,
    NO_VARIABLES,
    READ,
    READING,
    UNKNOWN,
    UNREAD,
    InternalSymbol,
    MemberSymbol,
    TypeSymbol,
    VariableSymbol,
    construct,
    substitute,
)
from reblend.semantics.symbols.type_factory import construct_special, tuple_elements

_MOST_INTERFACES: Final = 1000  # Only interfaces that expand without end have more.
NO_MEMBERS: Final[list[MemberSymbol]] = []


def read_bases(definition: TypeSymbol) -> None:
    """Fills in a definition's declared base and interfaces, once. It returns at once if that is under way."""
    if definition.state != UNREAD:
        return
    definition.state = READING
    origin = definition.origin
    method = definition.container
    if definition.kind == sym.TYPE_PARAMETER and isinstance(origin, TypeSymbol) and isinstance(method, MemberSymbol):
        original_method = origin.container
        if isinstance(original_method, MemberSymbol):
            copy_constraints(origin, original_method, definition, method)
    elif definition.is_named_type() or definition.kind == sym.TYPE_PARAMETER:
        definition.assembly.read_bases(definition)
    definition.state = READ


def copy_constraints(
    origin: TypeSymbol, original_method: MemberSymbol, parameter: TypeSymbol, method: MemberSymbol
) -> None:
    """Gives `parameter` of `method` the constraints of `origin`, its counterpart in the method copied or overridden."""
    read_bases(origin)
    old, new = original_method.type_arguments, method.type_arguments
    if original_method.definition is method.definition:
        old, new = original_method.owner.type_arguments + old, method.owner.type_arguments + new
    parameter.declared_interfaces = [substitute(each, old, new) for each in origin.declared_interfaces]
    parameter.flags |= origin.flags & (sym.NEEDS_CLASS | sym.NEEDS_STRUCT | sym.NEEDS_NEW)


def base_of(type_: TypeSymbol) -> TypeSymbol | None:
    """The base class, with type arguments put in. It is UNKNOWN for a class that derives from itself."""
    if not type_.is_named_type():
        special = sym.SYSTEM_ARRAY if type_.kind == sym.ARRAY else sym.OBJECT if type_.kind == sym.ANONYMOUS else 0
        return type_.assembly.core.special(special) if special else None
    definition = type_.definition
    if not definition.is_checked_for_cycles():
        _find_cycle(definition)
    base = UNKNOWN if definition.state == CYCLIC else definition.declared_base
    return None if base is None else type_.substitute_into(base)


def _find_cycle(start: TypeSymbol) -> None:
    """Follows the base classes from `start`, and marks each class in a cycle as CYCLIC, whichever was asked first."""
    chain: dict[TypeSymbol, int] = {}
    current: TypeSymbol | None = start
    while current is not None and not current.is_checked_for_cycles() and current.is_named_type():
        if current in chain:
            for each in list(chain)[chain[current] :]:
                each.state = CYCLIC
            break
        chain[current] = len(chain)
        read_bases(current)
        base = current.declared_base
        current = None if base is None else base.definition
    for each in chain:
        each.state = max(each.state, CHECKED)


def interfaces_of(type_: TypeSymbol) -> list[TypeSymbol]:
    """The interfaces that a type lists itself, not those that it inherits. For a type parameter, its constraints."""
    if type_.kind == sym.ARRAY and type_.ordinal == 1:
        core, element = type_.assembly.core, type_.type_arguments[0]
        return [construct_special(core, sym.LIST_OF, element), construct_special(core, sym.READ_ONLY_LIST_OF, element)]
    read_bases(type_.definition)
    return [type_.substitute_into(each) for each in type_.definition.declared_interfaces]


def supertypes(type_: TypeSymbol) -> list[TypeSymbol]:
    """The type itself, its base classes from the nearest, and its interfaces. For an interface, `object` comes last."""
    known = type_.supertypes
    if known is not None:
        return known
    found = [type_]
    seen = {type_.erased}
    index = 0
    while index < len(found):
        current = found[index]
        index += 1
        following = interfaces_of(current) if len(found) < _MOST_INTERFACES or current.kind == sym.CLASS else []
        base = base_of(current)
        if base is not None:
            following.insert(0, base)
        elif current.kind == sym.TYPE_PARAMETER and current.flags & sym.NEEDS_STRUCT:
            following.append(type_.assembly.core.special(sym.SYSTEM_VALUE_TYPE))
        for each in following:
            if each.erased not in seen:
                seen.add(each.erased)
                found.append(each)
    if type_.kind != sym.INTERFACE:
        found = [each for each in found if each.kind != sym.INTERFACE] + [
            each for each in found if each.kind == sym.INTERFACE
        ]
    if type_.kind == sym.INTERFACE or type_.kind == sym.TYPE_PARAMETER or type_.kind == sym.CLASS:
        root = type_.assembly.core.special(sym.OBJECT)
        if root not in seen and type_.special != sym.OBJECT:
            found.append(root)
    type_.supertypes = found
    return found


def has_unresolved_base(type_: TypeSymbol) -> bool:
    """Whether it, or one of its supertypes, is missing or unknown."""
    for each in supertypes(type_):
        if each.kind == sym.MISSING or each.kind == sym.UNKNOWN:
            return True
    return False


def may_have_unseen_members(type_: TypeSymbol) -> bool:
    """Like `has_unresolved_base`, except that a class or struct inherits no member from its interfaces."""
    if not type_.is_class_or_struct():
        return has_unresolved_base(type_)
    base = base_of(type_)
    while base is not None and base.kind == sym.CLASS:
        base = base_of(base)
    return base is not None


def derives_from(type_: TypeSymbol, definition: TypeSymbol) -> bool:
    """Whether a type is `definition`, or has it as a base class or interface, with any type arguments."""
    for each in supertypes(type_):
        if each.definition is definition:
            return True
    return False


def is_value_type(type_: TypeSymbol) -> bool:
    if type_.kind != sym.TYPE_PARAMETER:
        return type_.kind == sym.STRUCT or type_.kind == sym.ENUM
    read_bases(type_)
    return type_.flags & sym.NEEDS_STRUCT != 0


def is_reference_type(type_: TypeSymbol) -> bool:
    kind = type_.kind
    if kind != sym.TYPE_PARAMETER:
        return kind in (sym.CLASS, sym.INTERFACE, sym.DELEGATE, sym.ARRAY, sym.DYNAMIC, sym.ANONYMOUS)
    for each in supertypes(type_):
        if each.kind == sym.CLASS and each.special not in (sym.OBJECT, sym.SYSTEM_VALUE_TYPE, sym.SYSTEM_ENUM):
            return True
    return type_.flags & sym.NEEDS_CLASS != 0


def underlying_of(enum: TypeSymbol) -> TypeSymbol:
    """The integer type that an enum's values are stored as."""
    read_bases(enum.definition)
    return enum.definition.underlying or enum.assembly.core.special(sym.INT)


def nested_types(type_: TypeSymbol, name: str) -> list[TypeSymbol]:
    """The nested types of a name that a type declares itself, with its type arguments put in."""
    if not type_.is_named_type():
        return NO_TYPES
    nested = type_.assembly.nested_named(type_.definition, name)
    if not nested or type_.definition is type_:
        return nested
    return [construct(each, type_.type_arguments + each.own_type_arguments()) for each in nested]


def own_members(type_: TypeSymbol, name: str) -> list[MemberSymbol]:
    """The members of a name that a type declares itself, with its type arguments put in."""
    own = type_.own_members_cache
    if own is None:
        own = type_.own_members_cache = {}
    members = own.get(name)
    if members is None:
        members = own[name] = _elements_named(type_, name) or _members_named(type_, name) or NO_MEMBERS
    return members


def _members_named(type_: TypeSymbol, name: str) -> list[MemberSymbol]:
    if not type_.is_named_type():
        return NO_MEMBERS
    if type_.definition is type_:
        return type_.assembly.members_named(type_, name)
    members = []
    for definition in own_members(type_.definition, name):
        member = definition.copy(type_)
        if definition.type_arguments:  # It needs its own, since the type's arguments may be these very parameters.
            member.type_arguments = [_copy_of(parameter, member) for parameter in definition.type_arguments]
        members.append(member)
    return members


def _copy_of(parameter: TypeSymbol, method: MemberSymbol) -> TypeSymbol:
    copy = TypeSymbol(sym.TYPE_PARAMETER, parameter.name, method, parameter.assembly)
    copy.copy_from(parameter)
    copy.interning_assembly = method.owner.interning_assembly
    copy.origin = parameter
    return copy


def _elements_named(type_: TypeSymbol, name: str) -> list[MemberSymbol]:
    """The tuple element or anonymous type's property of a name, as a synthesized member."""
    is_tuple = type_.special == sym.TUPLE
    if not is_tuple and type_.kind != sym.ANONYMOUS:
        return NO_MEMBERS
    types = tuple_elements(type_) if is_tuple else type_.type_arguments
    for index in range(len(types)):
        is_named = index < len(type_.element_names) and type_.element_names[index] == name
        if is_named or (is_tuple and index >= 7 and name == f"Item{index + 1}"):
            member = MemberSymbol(sym.FIELD if is_tuple else sym.PROPERTY, name, type_)
            member.flags = sym.SYNTHESIZED
            member.set_signature(types[index], NO_VARIABLES)
            return [member]
    return NO_MEMBERS


def members_with_inherited(type_: TypeSymbol, name: str) -> list[InternalSymbol]:
    """The members and nested types of a name, inherited ones too, except those that another of them overrides."""
    inherited = type_.all_members_cache
    if inherited is None:
        inherited = type_.all_members_cache = {}
    found = inherited.get(name)
    if found is None:
        found = []
        replaced: list[MemberSymbol] = []
        has_interfaces = type_.kind == sym.INTERFACE or type_.kind == sym.TYPE_PARAMETER
        for each in supertypes(type_):
            if has_interfaces or each.kind != sym.INTERFACE:
                found.extend(nested_types(each, name))
                for member in own_members(each, name):
                    if member not in replaced:
                        found.append(member)
                    if (original := overridden(member)) is not None:
                        replaced.append(original)
        inherited[name] = found
    return found


def lookup_name(member: MemberSymbol) -> str:
    """The name that `own_members` finds it under."""
    return sym.INDEXER_NAME if member.kind == sym.INDEXER else member.name


def has_same_signature(left: MemberSymbol, right: MemberSymbol) -> bool:
    """Whether two members have the same kind, arity and parameters. Names and result types are not compared."""
    if left.kind != right.kind or len(left.type_arguments) != len(right.type_arguments):
        return False
    return has_same_parameters(left.parameters(), right.parameters(), right.type_arguments, left.type_arguments)


def has_same_parameters(
    left: list[VariableSymbol], right: list[VariableSymbol], old: list[TypeSymbol], new: list[TypeSymbol]
) -> bool:
    """Whether two parameter lists match, once the type parameters `old` in `right` are replaced by `new`."""
    if len(left) != len(right):
        return False
    for index in range(len(left)):
        if (left[index].flags & sym.BY_REFERENCE == 0) != (right[index].flags & sym.BY_REFERENCE == 0):
            return False
        if left[index].type.erased is not substitute(right[index].type, old, new).erased:
            return False
    return True


def overridden(member: MemberSymbol) -> MemberSymbol | None:
    """The member of a base class that a member overrides directly, or None."""
    if not member.flags & sym.OVERRIDE:
        return None
    member = member.constructed_from
    if member.overridden is not None:
        return member.overridden
    base = base_of(member.owner)
    while base is not None:
        for other in own_members(base, lookup_name(member)):
            if other.flags & (sym.VIRTUAL | sym.ABSTRACT | sym.OVERRIDE) and has_same_signature(member, other):
                member.overridden = other
                return other
        base = base_of(base)
    return None


def least_overridden(member: MemberSymbol) -> MemberSymbol:
    """The member at the top of its chain of overrides."""
    while (original := overridden(member)) is not None:
        member = original
    return member


def explicitly_implemented(member: MemberSymbol) -> MemberSymbol | None:
    """The interface member that a member such as `void IList.Clear()` implements."""
    member.definition.type()  # Reading the signature is what sets `explicit_interface`.
    interface = member.definition.explicit_interface
    if interface is not None:
        for other in own_members(member.owner.substitute_into(interface), lookup_name(member)):
            if has_same_signature(member, other):
                return other
    return None


def invoke_of(type_: TypeSymbol) -> MemberSymbol | None:
    """The `Invoke` method, which has the signature, of a delegate type `D` or of `Expression<D>`. Otherwise None."""
    if type_.special == sym.EXPRESSION_OF:
        type_ = type_.type_arguments[0]
    members = own_members(type_, "Invoke") if type_.kind == sym.DELEGATE else NO_MEMBERS
    return members[0] if members else None
