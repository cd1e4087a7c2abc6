"""Lists what symbols contain, finds them by name, and matches members with those of interfaces."""

from __future__ import annotations

import re

from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.display import documentation_id
from reblend.semantics.symbols.hierarchy import (
    explicitly_implemented,
    has_same_signature,
    lookup_name,
    nested_types,
    own_members,
    supertypes,
)
from reblend.semantics.symbols.model import InternalSymbol, MemberSymbol, NamespaceSymbol, TypeSymbol
from reblend.semantics.symbols.type_factory import tuple_elements


def members_of(symbol: InternalSymbol) -> list[InternalSymbol]:
    """All that a namespace or type declares itself, nested types too. Other symbols have no members."""
    if isinstance(symbol, NamespaceSymbol):
        names = [
            name
            for constituent in symbol.constituents
            for name in (*constituent.children, *constituent.assembly.type_names(constituent))
        ]
    elif isinstance(symbol, TypeSymbol):
        names = [name for name in symbol.element_names if name]
        if symbol.special == sym.TUPLE:
            names += [f"Item{number + 1}" for number in range(len(tuple_elements(symbol)))]
        if symbol.is_named_type():
            names += symbol.assembly.member_names(symbol.definition)
    else:
        return []
    return [member for name in dict.fromkeys(names) for member in members_named(symbol, name)]


def members_named(symbol: InternalSymbol, name: str) -> list[InternalSymbol]:
    """The members of a name in a namespace or a type. A DLL's types that the compilation may not see are left out."""
    if isinstance(symbol, NamespaceSymbol):
        child = symbol.child(name)
        types = [
            each
            for each in symbol.types(name)
            if each.declarations or each.access == sym.PUBLIC or each.assembly.is_friend(symbol.assembly.name)
        ]
        return [*([] if child is None else [child]), *types]
    if not isinstance(symbol, TypeSymbol):
        return []
    return [*(each for each in own_members(symbol, name) if each.block_member is None), *nested_types(symbol, name)]


def find(root: NamespaceSymbol, name: str) -> list[InternalSymbol]:
    """The symbols with a documentation id or a qualified name. In the latter, type arguments may be left out."""
    is_id = name[1:2] == ":"
    path = re.split(r"[(~]", name[2:] if is_id else name)[0]
    while (shorter := re.sub(r"<[^<>]*>|\{[^{}]*\}", "", path)) != path:
        path = shorter
    found: list[InternalSymbol] = [root]
    for step in path.split("."):
        found = [member for symbol in found for member in _step(symbol, step.partition("`")[0])]
    if is_id:
        return [each for each in found if documentation_id(each) == name]
    return [each for each in found if each.is_named_type()] or found


def _step(symbol: InternalSymbol, name: str) -> list[InternalSymbol]:
    """The members that one dotted part of a name or id can mean. In an id, `#` stands for a dot, as in `#ctor`."""
    if not isinstance(symbol, TypeSymbol):
        return members_named(symbol, name)
    last = name.rpartition("#")[2]
    keys = [name, "." + last] if "#" in name else [name, sym.CONSTRUCTOR_NAME] if name == symbol.name else [name]
    found = [member for key in keys for member in members_named(symbol, key)]
    indexers = members_named(symbol, sym.INDEXER_NAME) + members_named(symbol, "." + sym.INDEXER_NAME)
    found += [each for each in indexers if last in (each.name, "this")]
    blocks = [each for each in nested_types(symbol, sym.NAMELESS) if each.flags & sym.EXTENSION_BLOCK]
    return found + [member for block in blocks for member in own_members(block, name)]


def implementation_in(type_: TypeSymbol, wanted: MemberSymbol) -> MemberSymbol | None:
    """The member of a class or struct that implements an interface's member, before any overrides of it."""
    classes = [each for each in supertypes(type_) if each.kind != sym.INTERFACE]
    listing = [each for each in classes if wanted.owner in _listed_interfaces(each)]
    for owner in classes[classes.index(listing[0]) :] if listing else []:
        for member in own_members(owner, "." + lookup_name(wanted)):  # A dot marks explicit implementations.
            if explicitly_implemented(member) is wanted:
                return member
        for member in own_members(owner, lookup_name(wanted)):
            if member.access == sym.PUBLIC and has_same_signature(member, wanted):
                return member
    return None


def _listed_interfaces(type_: TypeSymbol) -> list[TypeSymbol]:
    """The interfaces in a type's own base list, with those that they derive from."""
    supertypes(type_)
    return [
        each for listed in type_.definition.declared_interfaces for each in supertypes(type_.substitute_into(listed))
    ]


def implemented_by(member: MemberSymbol) -> list[MemberSymbol]:
    """The members of its type's interfaces that it implements."""
    member = member.constructed_from
    if member.flags & sym.EXPLICIT_IMPLEMENTATION:
        return [each for each in [explicitly_implemented(member)] if each is not None]
    if member.flags & sym.LOCAL_FUNCTION or not member.owner.is_class_or_struct():
        return []
    interfaces = [each for each in supertypes(member.owner) if each.kind == sym.INTERFACE]
    wanted = [each for interface in interfaces for each in own_members(interface, lookup_name(member))]
    return [
        each
        for each in wanted
        if each.flags & (sym.ABSTRACT | sym.VIRTUAL) and implementation_in(member.owner, each) is member
    ]
