# compiled
"""Using directives and aliases (C# standard 14.5)."""

from __future__ import annotations

from typing import Final

from reblend.semantics.binding import types
from reblend.semantics.binding.contexts import AliasSymbol, LookupContext, Usings
from reblend.semantics.binding.state import RECORD_NOTHING, Binder, BoundDeclaration
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING
from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import READ, READING, UNKNOWN, UNREAD, InternalSymbol, NamespaceSymbol, TypeSymbol

# Declarations that need each other to this depth are left unknown, so that no input can exhaust the stack.
DEEPEST_DEPENDENCY: Final = 200
_DISCARDED: Final = BoundDeclaration(NOTHING.green)


def silent_binder(context: LookupContext, owner: InternalSymbol) -> Binder:
    """A binder that records nothing, for working out a signature, a base type or a constant."""
    return Binder(context, owner, _DISCARDED, RECORD_NOTHING)


def read(usings: Usings) -> None:
    """Binds the directives, once. An alias's target is left for `target_of`."""
    if usings.state != UNREAD:
        return
    usings.state = READING
    assembly = usings.context.assembly
    assembly.resolution_depth += 1
    b = silent_binder(usings.context, assembly.global_namespace)
    statics = []
    for ordinal, directive in enumerate(usings.declaration.node().items(f.USINGS)):
        if directive.has(f.GLOBAL_KEYWORD) != usings.is_global:
            continue
        target = directive.child(f.NAMESPACE_OR_TYPE)
        if directive.has(f.ALIAS):
            alias = AliasSymbol(directive.child(f.ALIAS).child(f.NAME).name(), usings)
            alias.declarations = [usings.declaration]
            alias.ordinal = ordinal
            usings.aliases.setdefault(alias.name, alias)
        elif directive.has(f.STATIC_KEYWORD):
            statics.append(target)
        elif isinstance(namespace := types.bind_name(b, target), NamespaceSymbol):
            usings.namespaces.append(namespace)
    for target in statics:  # Last, since finding a nested type may need the others.
        if isinstance(type_ := types.bind_name(b, target), TypeSymbol):
            usings.types.append(type_)
    assembly.resolution_depth -= 1
    usings.state = READ


def read_externs(
    declaration: DeclarationNode, context: LookupContext, roots: dict[str, NamespaceSymbol]
) -> list[Usings]:
    """A declaration's `extern alias` directives (14.4) as one set, or none.

    The project file gives such an alias its name, so its symbol has no declaration that a rename could change.
    """
    directives = declaration.node().items(f.EXTERNS)
    if not directives:
        return []
    externs = Usings(declaration, context, False)
    externs.state = READ
    for directive in directives:
        alias = AliasSymbol(directive.name(), externs)
        alias.flags = sym.SYNTHESIZED
        alias.state, alias.target = READ, roots.get(alias.name)
        externs.aliases.setdefault(alias.name, alias)
    return [externs]


def target_of(alias: AliasSymbol) -> InternalSymbol:
    """The namespace or type that an alias stands for, which is bound on first use. Meanwhile it is UNKNOWN."""
    assembly = alias.usings.context.assembly
    if alias.state == UNREAD and assembly.resolution_depth < DEEPEST_DEPENDENCY:
        alias.state = READING
        assembly.resolution_depth += 1
        directive = alias.usings.declaration.node().items(f.USINGS)[alias.ordinal]
        alias.target = types.bind_name(silent_binder(alias.usings.context, alias), directive.child(f.NAMESPACE_OR_TYPE))
        assembly.resolution_depth -= 1
        alias.state = READ
    return alias.target or UNKNOWN


def alias_named(start: LookupContext, name: str) -> AliasSymbol | None:
    """The alias of a name that the nearest enclosing namespace or file declares, or None."""
    context: LookupContext | None = start
    while context is not None:
        for usings in context.usings:
            read(usings)
            if name in usings.aliases:
                return usings.aliases[name]
        context = context.outer
    return None
