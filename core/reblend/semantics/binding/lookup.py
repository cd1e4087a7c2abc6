# compiled
"""Accessibility, member look-up, and what a simple name means outside any body (C# standard 7.5, 7.8, 12.5)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.binding import usings
from reblend.semantics.binding.contexts import LookupContext
from reblend.semantics.binding.scopes import LocalScope
from reblend.semantics.binding.state import Binder
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import (
    derives_from,
    has_same_signature,
    members_with_inherited,
    nested_types,
    own_members,
    read_bases,
    supertypes,
)
from reblend.semantics.symbols.model import NO_SYMBOLS, InternalSymbol, MemberSymbol, NamespaceSymbol, TypeSymbol

# The kinds of look-up, which functions take as `mode`.
TYPES: Final = 0  # Only types and namespaces.
VALUES: Final = 1  # Anything.
INVOKED: Final = 2  # Only what can be called.


def is_accessible(context: LookupContext, symbol: InternalSymbol, through: TypeSymbol | None) -> bool:
    """Whether code in a context may use a symbol.

    `through` is the type of the instance that it is reached through, which matters for protected members.
    """
    access = symbol.access
    if access == sym.PUBLIC:
        return True
    if symbol.flags & sym.FILE_LOCAL:
        return symbol.declarations[0].root is context.root
    if access != sym.PRIVATE and access != sym.PROTECTED:
        is_inside = symbol.assembly is context.assembly or symbol.assembly.is_friend(context.assembly.name)
        # The assembly alone decides for `internal`, for `protected internal` from inside it, and for `private
        # protected` from outside it. The other cases go on as `protected`.
        if access == sym.INTERNAL or is_inside == (access == sym.PROTECTED_INTERNAL):
            return is_inside
    owner = symbol.container
    within: InternalSymbol | None = context.type
    if not isinstance(owner, TypeSymbol):
        return symbol.assembly is context.assembly
    while isinstance(within, TypeSymbol):
        if within is owner.definition:
            return True
        if access != sym.PRIVATE:
            if isinstance(symbol, TypeSymbol):
                if owner.definition in [each.definition for each in _declared_ancestors(within)]:
                    return True
            elif derives_from(within, owner.definition):
                if through is None or symbol.flags & sym.STATIC or derives_from(through, within):
                    return True
        within = within.container
    return False


def _declared_ancestors(type_: TypeSymbol) -> list[TypeSymbol]:
    """A type and those that it inherits nested types from. It caches nothing, since base lists may be half read."""
    found = [type_]
    seen = {type_.definition}
    for current in found:
        definition = current.definition
        if definition.is_class_struct_or_interface():
            read_bases(definition)
            base = definition.declared_base
            for each in definition.declared_interfaces if base is None else [base]:
                if each.definition not in seen and each.special != sym.OBJECT:
                    seen.add(each.definition)
                    found.append(current.substitute_into(each))
    return found


def nested_type(context: LookupContext, type_: TypeSymbol, name: str, arity: i32) -> TypeSymbol | None:
    """The accessible nested type of a name and arity that a type declares or inherits, or None."""
    for nested in nested_types(type_, name):
        if nested.arity == arity and is_accessible(context, nested, None):
            return nested
    for ancestor in _declared_ancestors(type_)[1:]:
        for nested in nested_types(ancestor, name):
            if nested.arity == arity and is_accessible(context, nested, None):
                return nested
    return None


def is_viable(symbol: InternalSymbol, arity: i32, mode: i32) -> bool:
    """Whether a member or type suits a name with `arity` type arguments, in this kind of look-up."""
    if isinstance(symbol, TypeSymbol):
        return symbol.arity == arity and mode != INVOKED
    if not isinstance(symbol, MemberSymbol):
        return False
    if symbol.kind == sym.METHOD:
        return arity == 0 or len(symbol.type_arguments) == arity
    if arity > 0 or symbol.is_method_like():
        return False
    return mode != INVOKED or symbol.kind == sym.EVENT or is_invocable(symbol.type())


def is_invocable(type_: TypeSymbol) -> bool:
    return type_.kind == sym.DELEGATE or type_.kind == sym.DYNAMIC or type_.kind == sym.FUNCTION_POINTER


def members(
    context: LookupContext, type_: TypeSymbol, name: str, arity: i32, mode: i32, through: TypeSymbol | None
) -> list[InternalSymbol]:
    """The accessible members of a name in a type, without hidden ones.

    Several are overloads if they are methods or indexers. Otherwise they mean that the name is ambiguous.
    """
    named = members_with_inherited(type_, name)
    if len(named) == 1:
        return named if is_viable(named[0], arity, mode) and is_accessible(context, named[0], through) else NO_SYMBOLS
    found = [each for each in named if is_viable(each, arity, mode) and is_accessible(context, each, through)]
    found = [each for each in found if not _is_duplicated_in_this_file(context, each, found)]
    for each in found:
        if not _is_overloadable(each):
            found = [member for member in found if not _is_hidden(member, found)]
            return [member for member in found if member.kind == sym.METHOD] or found
    return found


def _is_duplicated_in_this_file(context: LookupContext, symbol: InternalSymbol, others: list[InternalSymbol]) -> bool:
    """Whether a member from another file is declared again in this one, which then wins.

    A folder may hold several projects that each declare the same class.
    """
    if not isinstance(symbol, MemberSymbol) or len(symbol.owner.declarations) < 2 or not symbol.declarations:
        return False
    for other in others if symbol.declarations[0].root is not context.root else NO_SYMBOLS:
        if isinstance(other, MemberSymbol) and other.owner is symbol.owner and other.declarations:
            if other.declarations[0].root is context.root and has_same_signature(other, symbol):
                return True
    return False


def _is_overloadable(symbol: InternalSymbol) -> bool:
    return symbol.kind == sym.METHOD or symbol.kind == sym.INDEXER


def _is_hidden(symbol: InternalSymbol, others: list[InternalSymbol]) -> bool:
    for other in others:
        if not (_is_overloadable(symbol) and _is_overloadable(other)) and hides(_owner_of(other), _owner_of(symbol)):
            return True
    return False


def _owner_of(symbol: InternalSymbol) -> TypeSymbol | None:
    return (
        symbol.owner if isinstance(symbol, MemberSymbol) else symbol.outer() if isinstance(symbol, TypeSymbol) else None
    )


def hides(derived: TypeSymbol | None, base: TypeSymbol | None) -> bool:
    """Whether one type's members come before another's. A type parameter's class comes before its interfaces."""
    if derived is None or base is None or derived is base:
        return False
    if base.kind == sym.INTERFACE and derived.kind == sym.CLASS:
        return derived.special != sym.OBJECT
    return base in supertypes(derived)


def in_namespace(context: LookupContext, namespace: NamespaceSymbol, name: str, arity: i32) -> InternalSymbol | None:
    """The type or namespace of a name directly in a namespace, or None. Of the two, a type wins only if it is ours."""
    child = namespace.child(name) if arity == 0 else None
    type_ = _type_in(context, namespace, name, arity)
    return type_ if child is None or (type_ is not None and type_.assembly is context.assembly) else child


def _type_in(context: LookupContext, namespace: NamespaceSymbol, name: str, arity: i32) -> TypeSymbol | None:
    """The accessible type of a name and arity in a namespace. A file-local one wins, and otherwise the first."""
    found: TypeSymbol | None = None
    for each in namespace.types(name):
        if (
            each.arity == arity
            and (found is None or each.flags & sym.FILE_LOCAL)
            and is_accessible(context, each, None)
        ):
            found = each
    return found


def in_scope(scope: LocalScope | None, name: str) -> InternalSymbol | None:
    """What the innermost local scope that has a name declares under it, or None."""
    while scope is not None:
        names = scope.names
        if names is not None and (symbol := names.get(name)) is not None:
            return symbol
        scope = scope.outer
    return None


def type_or_namespace(b: Binder, name: str, arity: i32) -> list[InternalSymbol]:
    """What a simple name means where only a type or namespace can stand. A method's type parameters come first."""
    scope: LocalScope | None = b.scope if arity == 0 else None
    while scope is not None:
        names = scope.names
        if names is not None and isinstance(symbol := names.get(name), TypeSymbol):
            return [symbol]
        scope = scope.outer
    return find(b.context, name, arity, TYPES)


def find(context: LookupContext, name: str, arity: i32, mode: i32) -> list[InternalSymbol]:
    """What a simple name means in the enclosing types and namespaces. It may be an alias. Do not change the list."""
    key = name if arity == 0 else f"{name}`{arity}"
    remembered = context.lookup_cache[mode]
    found = remembered.get(key)
    if found is None:
        found = _search(context, name, arity, mode)
        if context.assembly.resolution_depth == 0:
            remembered[key] = found
    return found


def _search(context: LookupContext, name: str, arity: i32, mode: i32) -> list[InternalSymbol]:
    level: LookupContext | None = context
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


def is_declared_within(context: LookupContext, name: str) -> bool:
    """Whether a simple name is found in an enclosing type or namespace, before look-up gets to the file's own level."""
    level, outer = context, context.outer
    while outer is not None:
        type_, namespace = level.type, level.namespace
        if type_ is not None and _in_type(context, type_, level.has_members, name, 0, VALUES):
            return True
        if namespace is not None and _in_namespace_body(level, namespace, name, 0, VALUES):
            return True
        level, outer = outer, outer.outer
    return False


def _in_type(
    context: LookupContext, type_: TypeSymbol, has_members: bool, name: str, arity: i32, mode: i32
) -> list[InternalSymbol]:
    for parameter in type_.own_type_arguments():
        if parameter.name == name and arity == 0:
            return [parameter]
    if not has_members:
        return NO_SYMBOLS
    if mode == TYPES:
        nested = nested_type(context, type_, name, arity)
        return NO_SYMBOLS if nested is None else [nested]
    found = NO_SYMBOLS if type_.flags & sym.EXTENSION_BLOCK else members(context, type_, name, arity, mode, None)
    primary = type_.primary_constructor
    if not found and primary is not None and arity == 0:
        return [each for each in primary.parameters() if each.name == name]
    return found


def _in_namespace_body(
    context: LookupContext, namespace: NamespaceSymbol, name: str, arity: i32, mode: i32
) -> list[InternalSymbol]:
    own = in_namespace(context, namespace, name, arity) if mode != INVOKED else None
    if own is not None:
        return [own]
    found: list[InternalSymbol] = []
    for directives in context.usings:
        usings.read(directives)
        if arity == 0 and mode != INVOKED and name in directives.aliases:
            return [directives.aliases[name]]
        for each in _imported(context, directives.namespaces, directives.types, name, arity, mode):
            if each not in found:
                found.append(each)
    if len(found) > 1:
        return [each for each in found if each.kind == sym.METHOD] or found
    return found


def _imported(
    context: LookupContext, namespaces: list[NamespaceSymbol], types: list[TypeSymbol], name: str, arity: i32, mode: i32
) -> list[InternalSymbol]:
    """The types of a name from `using` directives, and the members from `using static` ones."""
    found: list[InternalSymbol] = []
    for namespace in namespaces:
        if mode != INVOKED and (type_ := _type_in(context, namespace, name, arity)) is not None:
            found.append(type_)
    for owner in types:
        for nested in nested_types(owner, name):
            if is_viable(nested, arity, mode) and is_accessible(context, nested, None):
                found.append(nested)
        for member in own_members(owner, name) if mode != TYPES else []:
            if member.flags & (sym.STATIC | sym.EXTENSION) == sym.STATIC and is_viable(member, arity, mode):
                if is_accessible(context, member, None):
                    found.append(member)
    return found
