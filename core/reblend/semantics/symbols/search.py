"""Lists what symbols contain, finds them by name, and matches members with those of interfaces."""

from __future__ import annotations

import re

from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import (
    explicitly_implemented,
    has_same_signature,
    key_of,
    nested_types,
    own_members,
    supertypes,
)
from reblend.semantics.symbols.model import Member, Namespace, Symbol, Type
from reblend.semantics.symbols.shapes import tuple_elements
from reblend.semantics.symbols.spelling import documentation_id


def members_of(symbol: Symbol) -> list[Symbol]:
    if isinstance(symbol, Namespace):
        names = [name for layer in symbol.layers for name in (*layer.children, *layer.assembly.type_names(layer))]
    elif isinstance(symbol, Type):
        names = [name for name in symbol.names if name]
        if symbol.special == g.TUPLE:
            names += [f"Item{number + 1}" for number in range(len(tuple_elements(symbol)))]
        if symbol.tag <= g.DELEGATE:
            names += symbol.assembly.member_names(symbol.definition)
    else:
        return []
    return [member for name in dict.fromkeys(names) for member in members_named(symbol, name)]


def members_named(symbol: Symbol, name: str) -> list[Symbol]:
    """Of a reference's types, only those that some other assembly could see."""
    if isinstance(symbol, Namespace):
        child = symbol.child(name)
        types = [
            each
            for each in symbol.types(name)
            if each.parts or each.access == g.PUBLIC or each.assembly.is_friend(symbol.assembly.name)
        ]
        return [*([] if child is None else [child]), *types]
    if not isinstance(symbol, Type):
        return []
    return [*(each for each in own_members(symbol, name) if each.stands_for is None), *nested_types(symbol, name)]


def find(root: Namespace, name: str) -> list[Symbol]:
    """By documentation id or by qualified name, in which type arguments and arities may be left out."""
    is_id = name[1:2] == ":"
    path = re.split(r"[(~]", name[2:] if is_id else name)[0]
    while (shorter := re.sub(r"<[^<>]*>|\{[^{}]*\}", "", path)) != path:
        path = shorter
    found: list[Symbol] = [root]
    for step in path.split("."):
        found = [member for symbol in found for member in _step(symbol, step.partition("`")[0])]
    if is_id:
        return [each for each in found if documentation_id(each) == name]
    return [each for each in found if each.tag <= g.DELEGATE] or found


def _step(symbol: Symbol, name: str) -> list[Symbol]:
    if not isinstance(symbol, Type):
        return members_named(symbol, name)
    last = name.rpartition("#")[2]
    keys = [name, "." + last] if "#" in name else [name, g.CONSTRUCTOR_NAME] if name == symbol.name else [name]
    found = [member for key in keys for member in members_named(symbol, key)]
    indexers = members_named(symbol, g.INDEXER_NAME) + members_named(symbol, "." + g.INDEXER_NAME)
    found += [each for each in indexers if last in (each.name, "this")]
    blocks = [each for each in nested_types(symbol, g.NAMELESS) if each.flags & g.BLOCK]
    return found + [member for block in blocks for member in own_members(block, name)]


def implementation_in(type_: Type, wanted: Member) -> Member | None:
    """The member that stands for an interface's member in a class or struct, before any overrides of it."""
    classes = [each for each in supertypes(type_) if each.tag != g.INTERFACE]
    listing = [each for each in classes if wanted.owner in _listed_interfaces(each)]
    for owner in classes[classes.index(listing[0]) :] if listing else []:
        for member in own_members(owner, "." + key_of(wanted)):
            if explicitly_implemented(member) is wanted:
                return member
        for member in own_members(owner, key_of(wanted)):
            if member.access == g.PUBLIC and has_same_signature(member, wanted):
                return member
    return None


def _listed_interfaces(type_: Type) -> list[Type]:
    supertypes(type_)
    return [each for listed in type_.definition.written_interfaces for each in supertypes(type_.inside(listed))]


def implemented_by(member: Member) -> list[Member]:
    """The members of its type's interfaces that it stands for."""
    member = member.generic
    if member.flags & g.EXPLICIT:
        return [each for each in [explicitly_implemented(member)] if each is not None]
    if member.flags & g.LOCAL_FUNCTION or member.owner.tag > g.STRUCT:
        return []
    interfaces = [each for each in supertypes(member.owner) if each.tag == g.INTERFACE]
    wanted = [each for interface in interfaces for each in own_members(interface, key_of(member))]
    return [
        each
        for each in wanted
        if each.flags & (g.ABSTRACT | g.VIRTUAL) and implementation_in(member.owner, each) is member
    ]
