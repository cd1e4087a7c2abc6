# compiled
"""Accessibility, member look-up, and what a simple name means outside any body (C# standard 7.5, 7.8, 12.5)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.binding import usings
from reblend.semantics.binding.contexts import Context
from reblend.semantics.binding.state import Binder, Scope
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import (
    all_named,
    derives_from,
    has_same_signature,
    nested_types,
    own_members,
    read_bases,
    supertypes,
)
from reblend.semantics.symbols.model import Member, Namespace, Symbol, Type

# The kinds of look-up.
TYPES: Final = 0  # And namespaces.
VALUES: Final = 1
INVOKED: Final = 2

NO_SYMBOLS: Final[list[Symbol]] = []


def is_accessible(context: Context, symbol: Symbol, through: Type | None) -> bool:
    """`through` is the type of the instance that a member is reached through."""
    access = symbol.access
    if access == g.PUBLIC:
        return True
    if symbol.flags & g.FILE_LOCAL:
        return symbol.parts[0].root is context.root
    if access != g.PRIVATE and access != g.PROTECTED:
        is_inside = symbol.assembly is context.home or symbol.assembly.is_friend(context.home.name)
        if access == g.INTERNAL or is_inside == (access == g.PROTECTED_INTERNAL):
            return is_inside
    owner = symbol.container
    within: Symbol | None = context.type
    if not isinstance(owner, Type):
        return symbol.assembly is context.home
    while isinstance(within, Type):
        if within is owner.definition:
            return True
        if access != g.PRIVATE:
            if isinstance(symbol, Type):
                if owner.definition in [each.definition for each in _written_ancestry(within)]:
                    return True
            elif derives_from(within, owner.definition):
                if through is None or symbol.flags & g.STATIC or derives_from(through, within):
                    return True
        within = within.container
    return False


def _written_ancestry(type_: Type) -> list[Type]:
    """The types that it inherits nested types from. It keeps nothing, since base lists may be half read."""
    found = [type_]
    seen = {type_.definition}
    for current in found:
        definition = current.definition
        if definition.tag <= g.INTERFACE:
            read_bases(definition)
            base = definition.written_base
            for each in definition.written_interfaces if base is None else [base]:
                if each.definition not in seen and each.special != g.OBJECT:
                    seen.add(each.definition)
                    found.append(current.inside(each))
    return found


def nested_type(context: Context, type_: Type, name: str, arity: i32) -> Type | None:
    for nested in nested_types(type_, name):
        if nested.arity == arity and is_accessible(context, nested, None):
            return nested
    for ancestor in _written_ancestry(type_)[1:]:
        for nested in nested_types(ancestor, name):
            if nested.arity == arity and is_accessible(context, nested, None):
                return nested
    return None


def fits(symbol: Symbol, arity: i32, mode: i32) -> bool:
    if isinstance(symbol, Type):
        return symbol.arity == arity and mode != INVOKED
    if not isinstance(symbol, Member):
        return False
    if symbol.tag == g.METHOD:
        return arity == 0 or len(symbol.arguments) == arity
    if arity > 0 or symbol.tag > g.METHOD:
        return False
    return mode != INVOKED or symbol.tag == g.EVENT or is_invocable(symbol.type())


def is_invocable(type_: Type) -> bool:
    return type_.tag == g.DELEGATE or type_.tag == g.DYNAMIC or type_.tag == g.FUNCTION_POINTER


def members(context: Context, type_: Type, name: str, arity: i32, mode: i32, through: Type | None) -> list[Symbol]:
    """Methods, indexers, or one other member. Several others mean that the name is ambiguous."""
    named = all_named(type_, name)
    if len(named) == 1:
        return named if fits(named[0], arity, mode) and is_accessible(context, named[0], through) else NO_SYMBOLS
    found = [each for each in named if fits(each, arity, mode) and is_accessible(context, each, through)]
    found = [each for each in found if not _has_twin_here(context, each, found)]
    for each in found:
        if not _overloads(each):
            found = [member for member in found if not _is_hidden(member, found)]
            return [member for member in found if member.tag == g.METHOD] or found
    return found


def _has_twin_here(context: Context, symbol: Symbol, others: list[Symbol]) -> bool:
    """A folder may hold several projects that declare the same class. Each file then means its own members."""
    if not isinstance(symbol, Member) or len(symbol.owner.parts) < 2 or not symbol.parts:
        return False
    for other in others if symbol.parts[0].root is not context.root else NO_SYMBOLS:
        if isinstance(other, Member) and other.owner is symbol.owner and other.parts:
            if other.parts[0].root is context.root and has_same_signature(other, symbol):
                return True
    return False


def _overloads(symbol: Symbol) -> bool:
    return symbol.tag == g.METHOD or symbol.tag == g.INDEXER


def _is_hidden(symbol: Symbol, others: list[Symbol]) -> bool:
    for other in others:
        if not (_overloads(symbol) and _overloads(other)) and hides(_owner_of(other), _owner_of(symbol)):
            return True
    return False


def _owner_of(symbol: Symbol) -> Type | None:
    return symbol.owner if isinstance(symbol, Member) else symbol.outer() if isinstance(symbol, Type) else None


def hides(derived: Type | None, base: Type | None) -> bool:
    """Whether one type's members come before another's. A type parameter's class comes before its interfaces."""
    if derived is None or base is None or derived is base:
        return False
    if base.tag == g.INTERFACE and derived.tag == g.CLASS:
        return derived.special != g.OBJECT
    return base in supertypes(derived)


def in_namespace(context: Context, namespace: Namespace, name: str, arity: i32) -> Symbol | None:
    child = namespace.child(name) if arity == 0 else None
    type_ = _type_in(context, namespace, name, arity)
    return type_ if child is None or (type_ is not None and type_.assembly is context.home) else child


def _type_in(context: Context, namespace: Namespace, name: str, arity: i32) -> Type | None:
    found: Type | None = None
    for each in namespace.types(name):
        if each.arity == arity and (found is None or each.flags & g.FILE_LOCAL) and is_accessible(context, each, None):
            found = each
    return found


def in_scope(scope: Scope | None, name: str) -> Symbol | None:
    while scope is not None:
        names = scope.names
        if names is not None and (symbol := names.get(name)) is not None:
            return symbol
        scope = scope.outer
    return None


def type_or_namespace(b: Binder, name: str, arity: i32) -> list[Symbol]:
    scope: Scope | None = b.scope if arity == 0 else None
    while scope is not None:
        names = scope.names
        if names is not None and isinstance(symbol := names.get(name), Type):
            return [symbol]
        scope = scope.outer
    return find(b.context, name, arity, TYPES)


def find(context: Context, name: str, arity: i32, mode: i32) -> list[Symbol]:
    """The result is shared, and may be an alias."""
    key = name if arity == 0 else f"{name}`{arity}"
    remembered = context.found[mode]
    found = remembered.get(key)
    if found is None:
        found = _search(context, name, arity, mode)
        if context.home.unfinished == 0:
            remembered[key] = found
    return found


def _search(context: Context, name: str, arity: i32, mode: i32) -> list[Symbol]:
    level: Context | None = context
    while level is not None:
        type_, namespace = level.type, level.namespace
        if type_ is not None:
            found = _in_type(context, type_, level.has_members, name, arity, mode)
        elif namespace is None:
            found = NO_SYMBOLS
        elif context.type is not None:
            return find(level, name, arity, mode)  # All the types of a namespace body share its answers.
        else:
            found = _in_namespace_body(level, namespace, name, arity, mode)
        if found:
            return found
        level = level.outer
    return NO_SYMBOLS


def _in_type(context: Context, type_: Type, has_members: bool, name: str, arity: i32, mode: i32) -> list[Symbol]:
    for parameter in type_.own_arguments():
        if parameter.name == name and arity == 0:
            return [parameter]
    if not has_members:
        return NO_SYMBOLS
    if mode == TYPES:
        nested = nested_type(context, type_, name, arity)
        return NO_SYMBOLS if nested is None else [nested]
    found = NO_SYMBOLS if type_.flags & g.BLOCK else members(context, type_, name, arity, mode, None)
    primary = type_.primary
    if not found and primary is not None and arity == 0:
        return [each for each in primary.parameters() if each.name == name]
    return found


def _in_namespace_body(context: Context, namespace: Namespace, name: str, arity: i32, mode: i32) -> list[Symbol]:
    own = in_namespace(context, namespace, name, arity) if mode != INVOKED else None
    if own is not None:
        return [own]
    found: list[Symbol] = []
    for directives in context.usings:
        usings.read(directives)
        if arity == 0 and mode != INVOKED and name in directives.aliases:
            return [directives.aliases[name]]
        for each in _imported(context, directives.namespaces, directives.types, name, arity, mode):
            if each not in found:
                found.append(each)
    if len(found) > 1:
        return [each for each in found if each.tag == g.METHOD] or found
    return found


def _imported(
    context: Context, namespaces: list[Namespace], types: list[Type], name: str, arity: i32, mode: i32
) -> list[Symbol]:
    found: list[Symbol] = []
    for namespace in namespaces:
        if mode != INVOKED and (type_ := _type_in(context, namespace, name, arity)) is not None:
            found.append(type_)
    for owner in types:
        for nested in nested_types(owner, name):
            if fits(nested, arity, mode) and is_accessible(context, nested, None):
                found.append(nested)
        for member in own_members(owner, name) if mode != TYPES else []:
            if member.flags & (g.STATIC | g.EXTENSION) == g.STATIC and fits(member, arity, mode):
                if is_accessible(context, member, None):
                    found.append(member)
    return found
