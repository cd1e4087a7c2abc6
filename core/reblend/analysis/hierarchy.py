"""Which members override or implement which, and which types derive from which."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reblend.analysis.references.scope import SearchScope, compilations_in
from reblend.semantics.compilation import Compilation
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy, search
from reblend.semantics.symbols import model as internal

Edge = tuple[Symbol, Symbol]  # A member, and one that it overrides or implements.
_OPEN = sym.ABSTRACT | sym.VIRTUAL  # The flags of an interface's member that a class can implement.


def _source_types(compilation: Compilation) -> Iterator[internal.TypeSymbol]:
    source = compilation._source
    namespaces, types = [source.own_global_namespace], []
    for namespace in namespaces:
        namespaces += namespace.children.values()
        types += [each for namesakes in namespace.types_by_name.values() for each in namesakes]
    for type_ in types:
        yield type_
        types += [each for name in source.member_names(type_) for each in source.nested_named(type_, name)]


def types_in_source(compilations: Iterable[Compilation]) -> list[Symbol]:
    """All that the compilations declare themselves, nested ones too."""
    with BINDING_LOCK:
        return [Symbol(compilation, each) for compilation in compilations for each in _source_types(compilation)]


def _edges_in(
    type_: internal.TypeSymbol, key: str
) -> Iterator[tuple[internal.MemberSymbol, internal.MemberSymbol | None]]:
    """Pairs a type's members of the look-up name `key` with those that they override or implement."""
    for member in hierarchy.own_members(type_, key):
        while (overridden := hierarchy.overridden(member)) is not None:
            yield member, overridden
            member = overridden
    for member in hierarchy.own_members(type_, "." + key):  # Explicit implementations, as `void IList.Clear()` is.
        yield member, hierarchy.explicitly_implemented(member)
    if type_.kind in (sym.CLASS, sym.STRUCT):
        for interface in hierarchy.supertypes(type_):
            for wanted in hierarchy.own_members(interface, key) if interface.kind == sym.INTERFACE else ():
                # It may be inherited from a class that knows nothing of the interface.
                member_or_none = search.implementation_in(type_, wanted) if wanted.flags & _OPEN else None
                if member_or_none is not None:
                    yield member_or_none, wanted


def edges_named(compilations: Iterable[Compilation], key: str) -> list[Edge]:
    """The edges, in all the source's types, between members that have the look-up name `key`."""
    edges: dict[Edge, None] = {}
    for compilation in compilations:
        with BINDING_LOCK:
            pairs = {pair for type_ in _source_types(compilation) for pair in _edges_in(type_, key)}
            for member, other in pairs:
                if other is not None:
                    edges[Symbol(compilation, member.definition), Symbol(compilation, other.definition)] = None
    return list(edges)


def edges_of(symbol: Symbol, compilations: list[Compilation]) -> list[Edge]:
    """The edges between members with a symbol's name, which include all that lead to or from it."""
    member = symbol._symbol
    if not isinstance(member, internal.MemberSymbol) or member.kind not in (
        sym.METHOD,
        sym.PROPERTY,
        sym.EVENT,
        sym.INDEXER,
        sym.OPERATOR,
    ):
        return []
    return [] if member.flags & sym.LOCAL_FUNCTION else edges_named(compilations, hierarchy.lookup_name(member))


def reached(starts: Iterable[Symbol], edges: Iterable[Edge]) -> list[Symbol]:
    """The starts, and whatever the edges lead to from them."""
    following: dict[Symbol, list[Symbol]] = {}
    for start, end in edges:
        following.setdefault(start, []).append(end)
    found = dict.fromkeys(starts)
    pending = list(found)
    for symbol in pending:
        new = [each for each in following.get(symbol, ()) if each not in found]
        found.update(dict.fromkeys(new))
        pending += new
    return list(found)


def reversed_edges(edges: Iterable[Edge]) -> list[Edge]:
    return [(end, start) for start, end in edges]


def find_implementations(symbol: Symbol, scope: SearchScope = None) -> list[Symbol]:
    """The types in source that derive from a type, or the members that override or implement a member."""
    symbol, compilations = symbol.original_definition, compilations_in(scope, symbol._compilation)
    if not symbol.is_type:
        return reached([symbol], reversed_edges(edges_of(symbol, compilations)))[1:]
    found: dict[Symbol, None] = {}
    with BINDING_LOCK:
        for compilation in compilations:
            for type_ in _source_types(compilation):
                bases = (each.definition for each in hierarchy.supertypes(type_)[1:] if each.name == symbol.name)
                if any(Symbol(compilation, base) == symbol for base in bases):
                    found[Symbol(compilation, type_)] = None
    return list(found)
