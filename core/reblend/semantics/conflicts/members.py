"""The conflicts of a namespace, a type, a member or a type parameter with the declarations beside it and in its bases.

Each function takes the name apart from the symbol, so that it can also answer for a name that the symbol might get.
Use them under the binding lock.

A member *reserves* more than its own name (C# standard 15.3.10). A property `int P` also takes the signatures `get_P()`
and `set_P(int)`, and a member of an extension block takes its static form in the enclosing class.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reblend.semantics.binding import usings
from reblend.semantics.binding.contexts import AliasSymbol
from reblend.semantics.conflicts.conflict import Conflict
from reblend.semantics.nodes.declaration_tree import DeclarationNode
from reblend.semantics.source.assembly import SourceAssembly
from reblend.semantics.source.locations import declarations_of
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy, search
from reblend.semantics.symbols.model import (
    InternalSymbol,
    MemberSymbol,
    NamespaceSymbol,
    TypeSymbol,
    VariableSymbol,
    substitute,
)

HIDES = "CS0108"
RESERVED = ("CS0076", "CS8859")  # The name is not allowed in this kind of type.
_ACCESSORS = {sym.PROPERTY: ("get_", "set_"), sym.INDEXER: ("get_", "set_"), sym.EVENT: ("add_", "remove_")}
_PREFIXES = ("get_", "set_", "add_", "remove_")


class _Reservation(NamedTuple):
    """A name that a declaration takes. Without `parameters` it takes all of the name, and with them one signature."""

    name: str
    parameters: list[VariableSymbol] | None
    type_parameters: list[TypeSymbol]

    def overlaps(self, other: _Reservation) -> bool:
        if self.name != other.name or self.parameters is None or other.parameters is None:
            return self.name == other.name
        return len(self.type_parameters) == len(other.type_parameters) and hierarchy.has_same_parameters(
            self.parameters, other.parameters, other.type_parameters, self.type_parameters
        )


def in_namespace(symbol: InternalSymbol, name: str, root: NamespaceSymbol) -> Iterator[Conflict]:
    """Those of a namespace or an outermost type, in the compilation whose global namespace is `root`."""
    outer = symbol.container
    if not isinstance(outer, NamespaceSymbol):
        return
    holders = search.find(root, "N:" + outer.full_name) if outer.full_name else [root]
    for part in name.split("."):
        holders = [each for holder in holders for each in search.members_named(holder, part)]
    for other in holders:
        is_in_other_file = bool((symbol.flags | other.flags) & sym.FILE_LOCAL) and not _share_a_file(symbol, other)
        if other is not symbol and _arity(other) == _arity(symbol) and not is_in_other_file:
            yield Conflict("CS0101" if other.assembly is symbol.assembly else "CS0436", other)


def _share_a_file(one: InternalSymbol, other: InternalSymbol) -> bool:
    return isinstance(other, NamespaceSymbol) or not {each.root for each in one.declarations}.isdisjoint(
        each.root for each in other.declarations
    )


def _arity(symbol: InternalSymbol) -> int:
    return symbol.arity if isinstance(symbol, TypeSymbol) else 0


def in_type(symbol: InternalSymbol, name: str) -> Iterator[Conflict]:
    """Those of a type or member with what it declares, and of anything that a type or method declares with the rest."""
    outer = symbol.container
    if isinstance(symbol, TypeSymbol) and symbol.is_named_type():
        yield from (Conflict("CS0694", each) for each in symbol.own_type_arguments() if each.name == name)
    if isinstance(symbol, TypeSymbol) and symbol.is_class_struct_or_interface():
        yield from (
            Conflict("CS0542", each) for each in _declared_in(symbol, name) if _takes_its_types_name(each, name)
        )
    if symbol.kind == sym.TYPE_PARAMETER and isinstance(outer, TypeSymbol | MemberSymbol):
        yield from _of_type_parameter(symbol, name, outer)
    elif isinstance(outer, TypeSymbol) and not symbol.flags & (sym.EXPLICIT_IMPLEMENTATION | sym.LOCAL_FUNCTION):
        yield from _with_its_type(symbol, name, outer)
        yield from _with_siblings(symbol, name, outer)
        yield from (Conflict(HIDES, each) for each in inherited_by(symbol, name) if hides(symbol, each))


def _type_parameters(symbol: TypeSymbol | MemberSymbol) -> list[TypeSymbol]:
    return symbol.own_type_arguments() if isinstance(symbol, TypeSymbol) else symbol.type_arguments


def _of_type_parameter(symbol: InternalSymbol, name: str, outer: TypeSymbol | MemberSymbol) -> Iterator[Conflict]:
    yield from (
        Conflict("CS0692", each) for each in _type_parameters(outer) if each.name == name and each is not symbol
    )
    if isinstance(outer, TypeSymbol) and outer.name == name:
        yield Conflict("CS0694", outer)
    if isinstance(outer, TypeSymbol) and outer.kind != sym.DELEGATE and not outer.flags & sym.EXTENSION_BLOCK:
        yield from (Conflict("CS0102", each) for each in _declared_in(outer, name) if each.name == name)


def _takes_its_types_name(member: InternalSymbol, name: str) -> bool:
    """An interface's instance members may have its name."""
    is_exempt = (
        isinstance(member, MemberSymbol) and member.owner.kind == sym.INTERFACE and not member.flags & sym.STATIC
    )
    return not is_exempt and any(each.name == name for each in _reservations(member, member.name))


def _with_its_type(symbol: InternalSymbol, name: str, outer: TypeSymbol) -> Iterator[Conflict]:
    if outer.flags & sym.EXTENSION_BLOCK:
        if outer.container is not None and outer.container.name == name:
            yield Conflict("CS0542", outer.container)
        yield from (Conflict("CS9326", each) for each in extended_types(symbol) if each.name == name)
        return
    is_exempt = outer.kind == sym.ENUM or (
        outer.kind == sym.INTERFACE and isinstance(symbol, MemberSymbol) and not symbol.flags & sym.STATIC
    )
    if outer.name == name and not is_exempt:
        yield Conflict("CS0542", outer)
    yield from (Conflict("CS0102", each) for each in outer.own_type_arguments() if each.name == name)
    if outer.kind == sym.ENUM and name == "value__":
        yield Conflict("CS0076", outer)
    if outer.flags & sym.RECORD and name == "Clone":
        yield Conflict("CS8859", outer)


def _with_siblings(symbol: InternalSymbol, name: str, outer: TypeSymbol) -> Iterator[Conflict]:
    holder = outer.container if outer.flags & sym.EXTENSION_BLOCK else outer
    if not isinstance(holder, TypeSymbol):
        return
    for wanted in dict.fromkeys(each.name for each in _reservations(symbol, name)):
        for other in _declared_in(holder, wanted):
            if other is not symbol and (code := _clash(symbol, name, other)):
                yield Conflict(code, other)


def _declared_in(type_: TypeSymbol, name: str) -> list[InternalSymbol]:
    """The members of a type and of its extension blocks that may reserve a name."""
    names = dict.fromkeys([name, *(name.removeprefix(each) for each in _PREFIXES), sym.INDEXER_NAME])
    blocks = [each for each in hierarchy.nested_types(type_, sym.NAMELESS) if each.flags & sym.EXTENSION_BLOCK]
    return [each for holder in (type_, *blocks) for wanted in names for each in search.members_named(holder, wanted)]


def _clash(symbol: InternalSymbol, name: str, other: InternalSymbol) -> str:
    """The error if two members of one class or of its extension blocks clash, or an empty string."""
    if isinstance(symbol, TypeSymbol) and isinstance(other, TypeSymbol) and symbol.arity != other.arity:
        return ""
    ours, theirs = _reservations(symbol, name), _reservations(other, other.name)
    pairs = [(mine, its) for mine in ours for its in theirs] if _share_a_space(symbol, other) else []
    pairs += [(mine, its) for mine in _in_class(symbol, ours) for its in _in_class(other, theirs)]
    for mine, its in pairs:
        if mine.overlaps(its):
            is_accessor = mine.name != name or its.name != other.name
            return (
                "CS0102" if mine.parameters is None or its.parameters is None else "CS0082" if is_accessor else "CS0111"
            )
    return ""


def _reservations(symbol: InternalSymbol, name: str) -> list[_Reservation]:
    if not isinstance(symbol, MemberSymbol):
        return [_Reservation(name, None, [])]
    if symbol.is_method_like():
        return [_Reservation(name, symbol.parameters(), symbol.type_arguments)]
    found = [_Reservation(name, None, [])]
    value = VariableSymbol(sym.PARAMETER, "value", symbol, symbol.type())
    for prefix in _ACCESSORS.get(symbol.kind, ()):
        found.append(_Reservation(prefix + name, symbol.parameters() + [value] * (prefix != "get_"), []))
    return found


def _receiver(block: TypeSymbol) -> list[VariableSymbol]:
    return [] if block.primary_constructor is None else block.primary_constructor.parameters()[:1]


def extended_types(member: InternalSymbol) -> list[TypeSymbol]:
    """The type that a member of an extension block extends, whose name it may not have. None for any other symbol."""
    block = _block_of(member) if isinstance(member, MemberSymbol) else None
    return [] if block is None else [each.type for each in _receiver(block) if each.type.is_named_type()]


def _block_of(symbol: InternalSymbol) -> TypeSymbol | None:
    outer = symbol.container
    return outer if isinstance(outer, TypeSymbol) and outer.flags & sym.EXTENSION_BLOCK else None


def _share_a_space(one: InternalSymbol, other: InternalSymbol) -> bool:
    """Whether both are in extension blocks for one receiver type, which together are one declaration space."""
    first, second = _block_of(one), _block_of(other)
    if first is None or second is None or first.arity != second.arity:
        return False
    theirs = [substitute(each.type, second.type_arguments, first.type_arguments).erased for each in _receiver(second)]
    return theirs == [each.type.erased for each in _receiver(first)]


def _in_class(symbol: InternalSymbol, reservations: list[_Reservation]) -> list[_Reservation]:
    """What a member reserves in its class. For one in an extension block, those are its static forms."""
    block = _block_of(symbol)
    if block is None:
        return reservations
    receiver = [] if symbol.flags & sym.STATIC else _receiver(block)
    return [
        _Reservation(each.name, receiver + each.parameters, block.type_arguments + each.type_parameters)
        for each in reservations
        if each.parameters is not None
    ]


def _bases(type_: TypeSymbol) -> list[TypeSymbol]:
    """The types that it inherits members from."""
    if type_.flags & sym.EXTENSION_BLOCK or type_.kind == sym.ENUM:
        return []
    return [
        each
        for each in hierarchy.supertypes(type_)[1:]
        if (each.kind == sym.INTERFACE) == (type_.kind == sym.INTERFACE)
    ]


def hides(derived: InternalSymbol, inherited: InternalSymbol) -> bool:
    """Whether a member would hide an inherited one if they had one name (C# standard 7.7.2.3)."""
    if inherited.access == sym.PRIVATE or derived.flags & sym.EXPLICIT_IMPLEMENTATION:
        return False
    if isinstance(derived, MemberSymbol) and isinstance(inherited, MemberSymbol):
        if derived.kind == inherited.kind == sym.METHOD:
            return hierarchy.has_same_signature(derived, inherited)
        return inherited.kind not in (sym.CONSTRUCTOR, sym.DESTRUCTOR, sym.OPERATOR)
    return _arity(derived) == _arity(inherited) or not (
        isinstance(derived, TypeSymbol) and isinstance(inherited, TypeSymbol)
    )


def inherited_by(derived: InternalSymbol, name: str) -> list[InternalSymbol]:
    """The members of a name in the bases of a member's type, with that type's type arguments put in."""
    outer = derived.container
    bases = _bases(outer) if isinstance(outer, TypeSymbol) and derived.kind != sym.TYPE_PARAMETER else []
    return [each for base in bases for each in search.members_named(base, name)]


def with_aliases(symbol: InternalSymbol, name: str, source: SourceAssembly) -> Iterator[Conflict]:
    """An alias clashes with those beside it, and makes a member of its own namespace ambiguous wherever it is used."""
    outer = symbol.container
    if isinstance(symbol, AliasSymbol):
        declarations = source.versions if symbol.usings.is_global else [symbol.usings.declaration]
        yield from (Conflict("CS1537", each) for each in _aliases_in(source, declarations, name) if each is not symbol)
        namesakes = search.members_named(symbol.usings.context.namespace or source.global_namespace, name)
        yield from (Conflict("CS0576", each) for each in namesakes if not _arity(each))
    elif isinstance(outer, NamespaceSymbol) and not _arity(symbol):
        bodies = _bodies_of(outer, source)
        yield from (Conflict("CS0576", each) for each in _aliases_in(source, bodies, name))


def _bodies_of(namespace: NamespaceSymbol, source: SourceAssembly) -> Iterable[DeclarationNode]:
    """The files or namespace declarations of a compilation whose members go directly into a namespace."""
    if not namespace.full_name:
        return source.versions
    found = search.find(source.global_namespace, "N:" + namespace.full_name)
    declarations = [each for merged in found for each in declarations_of(merged) if each.root in source.versions]
    return [each for each in declarations if source.context_inside(each).namespace in found]


def _aliases_in(source: SourceAssembly, declarations: Iterable[DeclarationNode], name: str) -> Iterator[AliasSymbol]:
    """The aliases of a name in some files or namespace bodies. A global alias is in every file."""
    for declaration in declarations:
        for directives in source.context_inside(declaration).usings:
            usings.read(directives)
            if name in directives.aliases:
                yield directives.aliases[name]
