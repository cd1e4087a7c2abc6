# compiled
"""Finds extension methods, and the members of extension blocks (C# standard 12.8.10.3, and C# 14)."""

from __future__ import annotations

from reblend.semantics.binding import conversions as c
from reblend.semantics.binding import lookup, overloads, usings
from reblend.semantics.binding.contexts import LookupContext
from reblend.semantics.binding.state import Argument, Binder, BoundExpression, Candidate
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import derives_from, has_unresolved_base, own_members, supertypes
from reblend.semantics.symbols.model import UNKNOWN, MemberSymbol, TypeSymbol, substitute


def by_scope(context: LookupContext, name: str) -> list[list[MemberSymbol]]:
    """The extension members of a name: a list for each enclosing namespace and for its usings, nearest first."""
    found = context.extensions.get(name)
    if found is None:
        outer, namespace = context.outer, context.namespace
        found = [] if outer is None else by_scope(outer, name)
        if namespace is not None:
            imported: list[TypeSymbol] = []
            for directives in context.usings:
                usings.read(directives)
                imported += directives.types
                for each in directives.namespaces:
                    imported += each.extension_classes()
            nearest = [_declared_by(namespace.extension_classes(), name), _declared_by(imported, name)]
            found = [in_scope for in_scope in nearest if in_scope] + found
        context.extensions[name] = found
    return found


def _declared_by(classes: list[TypeSymbol], name: str) -> list[MemberSymbol]:
    found: list[MemberSymbol] = []
    for owner in classes:
        for member in own_members(owner, name) + own_members(owner, sym.STATIC_FORM_PREFIX + name):
            if member.flags & sym.EXTENSION and member not in found:
                found.append(member)
    return found


def _may_accept_receiver(b: Binder, member: MemberSymbol, receiver: TypeSymbol) -> bool:
    """A quick test that rules most extension methods out before type inference."""
    parameters = member.parameters()
    if not parameters:
        return False
    wanted = parameters[0].type
    if not wanted.is_named_type() or wanted.special == sym.OBJECT or (b.version >= 14 and wanted.kind == sym.STRUCT):
        return True
    return derives_from(receiver, wanted.definition) or receiver.special == sym.NULLABLE


def visible(
    b: Binder, in_scope: list[MemberSymbol], receiver: TypeSymbol, kind: int, is_static: bool
) -> list[MemberSymbol]:
    """Those of one scope's extension members that have this kind, are accessible, and may accept the receiver."""
    found = []
    for member in in_scope:
        written = member.block_member
        if member.kind == kind and is_static == (written is not None and written.flags & sym.STATIC != 0):
            if _may_accept_receiver(b, member, receiver) and lookup.is_accessible(b.context, member, None):
                if lookup.is_accessible(b.context, member.owner, None):
                    found.append(member)
    return found


def for_unresolved_receiver(b: Binder, name: str, receiver: TypeSymbol) -> list[MemberSymbol]:
    """The accessible extension members of a name that a type may be the receiver of, if it has an unresolved base."""
    found: list[MemberSymbol] = []
    for in_scope in by_scope(b.context, name) if has_unresolved_base(receiver) else []:
        for member in in_scope:
            if member.parameters() and member not in found and lookup.is_accessible(b.context, member, None):
                unknown = [UNKNOWN] * len(member.type_arguments)
                wanted = substitute(member.parameters()[0].type, member.type_arguments, unknown)
                if _may_convert(receiver, wanted) and lookup.is_accessible(b.context, member.owner, None):
                    found.append(member)
    return found


def _may_convert(source: TypeSymbol, target: TypeSymbol) -> bool:
    """A missing type is from a library, which knows our types only as its type arguments."""
    conversion = c.to_supertype(source, target)
    if conversion != c.UNCERTAIN or not _mentions_source(target):
        return conversion != c.NONE
    return any(
        each.contains & sym.CONTAINS_UNKNOWN or (each.kind == sym.MISSING and _mentions_source(each))
        for each in supertypes(source)
    )


def _mentions_source(type_: TypeSymbol) -> bool:
    return bool(type_.declarations) or any(_mentions_source(each) for each in type_.type_arguments)


def resolve(
    b: Binder,
    name: str,
    kind: int,
    receiver: BoundExpression,
    is_static: bool,
    type_arguments: list[TypeSymbol],
    arguments: list[Argument],
    mode: int,
) -> list[Candidate]:
    """Overload resolution in the nearest scope with a certain candidate, after the uncertain ones of nearer scopes."""
    uncertain: list[Candidate] = []
    all_levels = by_scope(b.context, name)
    if all_levels:
        arguments = [Argument(receiver, sym.EXTENSION), *arguments]
    for in_scope in all_levels:
        found = overloads.resolve(
            b, visible(b, in_scope, receiver.type, kind, is_static), type_arguments, arguments, mode
        )
        if found and found[0].is_certain and not found[0].has_failures and mode != overloads.LENIENT:
            return [each for each in uncertain if not each.is_certain and not each.has_failures] + found
        uncertain += [each for each in found if each.member not in [other.member for other in uncertain]]
    return [each for each in uncertain if each.is_certain][:1] or uncertain if mode != overloads.LENIENT else uncertain
