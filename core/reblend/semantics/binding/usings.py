# compiled
"""Using directives and aliases (C# standard 14.5)."""

from __future__ import annotations

from typing import Final

from reblend.semantics.binding import types
from reblend.semantics.binding.contexts import Alias, Context, Usings
from reblend.semantics.binding.state import NOTHING_KEPT, Binder, Bound
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import NOTHING
from reblend.semantics.symbols.model import READ, READING, UNKNOWN, UNREAD, Namespace, Symbol, Type

# Declarations that need each other to this depth are left unknown, so that no input can exhaust the stack.
DEEPEST_DEPENDENCY: Final = 200
_NOWHERE: Final = Bound(NOTHING.green)


def silent_binder(context: Context, owner: Symbol) -> Binder:
    return Binder(context, owner, _NOWHERE, NOTHING_KEPT)


def read(usings: Usings) -> None:
    if usings.state != UNREAD:
        return
    usings.state = READING
    home = usings.bare.home
    home.unfinished += 1
    b = silent_binder(usings.bare, home.view)
    statics = []
    for ordinal, directive in enumerate(usings.part.node().items(f.USINGS)):
        if directive.has(f.GLOBAL_KEYWORD) != usings.is_global:
            continue
        target = directive.child(f.NAMESPACE_OR_TYPE)
        if directive.has(f.ALIAS):
            alias = Alias(directive.child(f.ALIAS).child(f.NAME).name(), usings)
            alias.parts = [usings.part]
            alias.ordinal = ordinal
            usings.aliases.setdefault(alias.name, alias)
        elif directive.has(f.STATIC_KEYWORD):
            statics.append(target)
        elif isinstance(namespace := types.bind_name(b, target), Namespace):
            usings.namespaces.append(namespace)
    for target in statics:  # Last, since finding a nested type may need the others.
        if isinstance(type_ := types.bind_name(b, target), Type):
            usings.types.append(type_)
    home.unfinished -= 1
    usings.state = READ


def target_of(alias: Alias) -> Symbol:
    home = alias.usings.bare.home
    if alias.state == UNREAD and home.unfinished < DEEPEST_DEPENDENCY:
        alias.state = READING
        home.unfinished += 1
        directive = alias.usings.part.node().items(f.USINGS)[alias.ordinal]
        alias.target = types.bind_name(silent_binder(alias.usings.bare, alias), directive.child(f.NAMESPACE_OR_TYPE))
        home.unfinished -= 1
        alias.state = READ
    return alias.target or UNKNOWN


def alias_named(start: Context, name: str) -> Alias | None:
    context: Context | None = start
    while context is not None:
        for usings in context.usings:
            read(usings)
            if name in usings.aliases:
                return usings.aliases[name]
        context = context.outer
    return None
