# compiled
"""Finds extension methods, and the members of extension blocks (C# standard 12.8.10.3, and C# 14)."""

from __future__ import annotations

from reblend.semantics.binding import lookup, overloads, usings
from reblend.semantics.binding.contexts import Context
from reblend.semantics.binding.state import Argument, Binder, Candidate, Value
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import derives_from, own_members
from reblend.semantics.symbols.model import Member, Type


def levels(context: Context, name: str) -> list[list[Member]]:
    """The extensions of a name, nearest first."""
    found = context.extensions.get(name)
    if found is None:
        outer, namespace = context.outer, context.namespace
        found = [] if outer is None else levels(outer, name)
        if namespace is not None:
            imported: list[Type] = []
            for directives in context.usings:
                usings.read(directives)
                imported += directives.types
                for each in directives.namespaces:
                    imported += each.extension_classes()
            nearest = [_declared_by(namespace.extension_classes(), name), _declared_by(imported, name)]
            found = [level for level in nearest if level] + found
        context.extensions[name] = found
    return found


def _declared_by(classes: list[Type], name: str) -> list[Member]:
    found: list[Member] = []
    for owner in classes:
        for member in own_members(owner, name) + own_members(owner, g.EXTENDING + name):
            if member.flags & g.EXTENSION and member not in found:
                found.append(member)
    return found


def _may_take(b: Binder, member: Member, receiver: Type) -> bool:
    """A quick test, which spares most candidates their inference."""
    parameters = member.parameters()
    if not parameters:
        return False
    wanted = parameters[0].type
    if wanted.tag > g.DELEGATE or wanted.special == g.OBJECT or (b.version >= 14 and wanted.tag == g.STRUCT):
        return True
    return derives_from(receiver, wanted.definition) or receiver.special == g.NULLABLE


def visible(b: Binder, level: list[Member], receiver: Type, tag: int, is_static: bool) -> list[Member]:
    found = []
    for member in level:
        written = member.stands_for
        if member.tag == tag and is_static == (written is not None and written.flags & g.STATIC != 0):
            if _may_take(b, member, receiver) and lookup.is_accessible(b.context, member, None):
                if lookup.is_accessible(b.context, member.owner, None):
                    found.append(member)
    return found


def resolve(
    b: Binder,
    name: str,
    tag: int,
    receiver: Value,
    is_static: bool,
    type_arguments: list[Type],
    arguments: list[Argument],
    mode: int,
) -> list[Candidate]:
    """From the nearest level that surely has an applicable one, or else all that might be."""
    doubtful: list[Candidate] = []
    all_levels = levels(b.context, name)
    if all_levels:
        arguments = [Argument(receiver, g.EXTENSION), *arguments]
    for level in all_levels:
        found = overloads.resolve(b, visible(b, level, receiver.type, tag, is_static), type_arguments, arguments, mode)
        if found and found[0].is_sure and not found[0].has_failures and mode != overloads.LENIENT:
            return found
        doubtful += [each for each in found if each.member not in [other.member for other in doubtful]]
    return [each for each in doubtful if each.is_sure][:1] or doubtful if mode != overloads.LENIENT else doubtful
