"""The queries by which XAML's names are looked up. Their answers are plain values: see `GeneratorContext.ask`."""

from __future__ import annotations

import re
from typing import NamedTuple

from reblend.generators.context import GeneratorContext
from reblend.generators.spelling import spelled_type
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols.search import members_named

# A type's metadata name, and then the members whose types lead from it to the type that is meant. That is how a
# constructed type is found again: `("App.Shop", "Orders")` may be a `List<Order>`.
Route = tuple[str, ...]
ITEM = "[]"  # As a step of a route: the type of a collection's items.
RESULT = "^"  # The type of a task's result, or of an observable's values.
_LONGEST_ROUTE = 16
_CARRIERS = {ITEM: ("IEnumerable`1",), RESULT: ("Task`1", "IObservable`1")}
_DEFINITION = re.compile(
    r'XmlnsDefinition(?:Attribute)?\s*\(\s*(?:\w+\s*:\s*)?@?"([^"]*)"\s*,\s*(?:\w+\s*:\s*)?@?"([^"]*)"'
)


class XamlType(NamedTuple):
    """`spelling` is its C#, with `global::`. `names` are its own and those of its base classes."""

    route: Route
    spelling: str
    kind: str
    names: tuple[str, ...]
    is_source: bool
    is_constructible: bool
    has_missing_base: bool

    def may_derive_from(self, name: str) -> bool:
        return self.has_missing_base or name in self.names

    @property
    def name(self) -> str:
        return self.names[0]


class FoundMember(NamedTuple):
    """`owner` is the C# of the type that declares it. For a `void` method, `type` is that of its last parameter."""

    name: str
    kind: str
    owner: str
    type: XamlType | None
    is_static: bool
    is_source: bool
    parameters: tuple[str, ...]  # The C# of their types.


def xml_namespaces(context: GeneratorContext) -> dict[str, tuple[str, ...]]:
    """The C# namespaces of each URI, by the `XmlnsDefinition` attributes of the project and its references."""
    compilation = context.compilation
    pairs = [
        (found[1], found[2])
        for each in compilation._with_references()
        for tree in each.syntax_trees
        if "XmlnsDefinition" in tree.text
        for found in _DEFINITION.finditer(tree.text)
    ]
    with BINDING_LOCK:
        pairs += [pair for each in compilation._declared.shared_references.metadata for pair in each.xml_namespaces]
    namespaces: dict[str, tuple[str, ...]] = {}
    for uri, namespace in dict.fromkeys(pairs):
        namespaces[uri] = (*namespaces.get(uri, ()), namespace)
    return namespaces


def has_namespace(context: GeneratorContext, name: str) -> bool:
    return _namespace(context, name) is not None


def _named(container: Symbol, name: str) -> list[Symbol]:
    with BINDING_LOCK:
        return container._all(members_named(container._symbol, name))


def _namespace(context: GeneratorContext, name: str) -> Symbol | None:
    found: Symbol | None = context.compilation.global_namespace
    for part in name.split(".") if name else ():
        found = found and next((each for each in _named(found, part) if not each.is_type), None)
    return found


def _type_named(context: GeneratorContext, metadata_name: str) -> Symbol | None:
    namespace, _, nested = metadata_name.rpartition(".")
    found = _namespace(context, namespace)
    for name in nested.split("+"):
        members = [] if found is None else _named(found, name.partition("`")[0])
        found = next((each for each in members if each.is_type and each.metadata_name == name), None)
    return found


def find_type(context: GeneratorContext, namespaces: tuple[str, ...], name: str) -> XamlType | None:
    """`name` is as in metadata, such as "List`1" or "Outer+Inner". The first namespace that has it counts."""
    for full_name in (f"{namespace}.{name}".removeprefix(".") for namespace in namespaces):
        if (symbol := _type_named(context, full_name)) is not None:
            return _described(symbol, (full_name,))
    return None


def _lineage(type_: Symbol) -> list[Symbol]:
    """The type, its base classes, and for an interface those that it extends."""
    return [type_, *(each for each in type_.supertypes if type_.kind == "interface" or each.kind != "interface")]


def _described(type_: Symbol | None, route: Route) -> XamlType | None:
    if type_ is None or type_.kind in ("type parameter", "missing type", "dynamic") or len(route) > _LONGEST_ROUTE:
        return None
    spelling = spelled_type(type_)
    if "<" not in spelling and type_.kind != "array":
        route = (type_.full_metadata_name,)
    is_concrete = type_.kind in ("class", "record") and not type_.modifiers & {"abstract", "static"}
    is_constructible = is_concrete and any(not each.parameters for each in _named(type_, ".ctor"))
    lineage = _lineage(type_)
    traits = bool(type_._symbol.declarations), is_constructible, any(each.kind == "missing type" for each in lineage)
    return XamlType(route, spelling, type_.kind, tuple(each.name for each in lineage), *traits)


def _member_of(type_: Symbol, name: str) -> Symbol | None:
    return next((each for owner in _lineage(type_) for each in _named(owner, name) if not each.is_type), None)


def _value_type(member: Symbol) -> Symbol | None:
    """A nullable value is written, and bound to, as the value itself."""
    type_ = member.type
    if member.kind == "method" and type_ is not None and type_.name == "Void" and member.parameters:
        type_ = member.parameters[-1].type
    return type_.type_arguments[0] if type_ is not None and type_.metadata_name == "Nullable`1" else type_


def _type_at(context: GeneratorContext, route: Route) -> Symbol | None:
    type_ = _type_named(context, route[0])
    for step in route[1:]:
        if type_ is None:
            break
        if step in _CARRIERS:
            carriers = (each for each in (type_, *type_.supertypes) if each.metadata_name in _CARRIERS[step])
            type_ = type_.element_type or next((each.type_arguments[0] for each in carriers), None)
        else:
            member = _member_of(type_, step)
            type_ = member and _value_type(member)
    return type_


def carried_type(context: GeneratorContext, route: Route, step: str) -> XamlType | None:
    """`step` is ITEM or RESULT."""
    return _described(_type_at(context, (*route, step)), (*route, step))


def find_member(context: GeneratorContext, route: Route, name: str) -> FoundMember | None:
    type_ = _type_at(context, route)
    member = None if type_ is None else _member_of(type_, name)
    if member is None or member.container is None:
        return None
    value = _described(_value_type(member), (*route, name))
    parameters = tuple(spelled_type(each.type) if each.type else "object" for each in member.parameters)
    traits = "static" in member.modifiers, bool(member._symbol.declarations), parameters
    return FoundMember(member.name, member.kind, spelled_type(member.container), value, *traits)


def find_enum_member(context: GeneratorContext, route: Route, name: str) -> str | None:
    """XAML takes an enum's members in any case, so this gives the name as it is declared."""
    type_ = _type_at(context, route)
    names = [] if type_ is None else [each.name for each in type_.members]
    return name if name in names else next((each for each in names if each.lower() == name.lower()), None)
