"""Looks up components, their parameters, and the events of HTML elements. Each public function is a query."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from reblend.generators.attributes import attribute_values
from reblend.generators.context import GeneratorContext
from reblend.generators.razor.type_names import COMPONENTS_NAMESPACE, qualifier_of, spell
from reblend.semantics.lock import BINDING_LOCK
from reblend.semantics.symbol import Symbol
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import hierarchy, search
from reblend.semantics.symbols.model import InternalSymbol, MemberSymbol, TypeSymbol


class Component(NamedTuple):
    """`full_name` is dotted, and `qualifier` is C#. `cascading` are the type parameters that it passes to descendants.

    `is_complete` is false if a base class is missing, so that it may have parameters that we cannot see.
    """

    full_name: str
    qualifier: str
    type_parameters: tuple[str, ...]
    cascading: tuple[str, ...]
    is_complete: bool


class ParameterKind(Enum):
    STRING = auto()  # An attribute's value is text, and not C#.
    CALLBACK = auto()  # EventCallback, with or without a type argument.
    CONTENT = auto()  # RenderFragment.
    TEMPLATE = auto()  # RenderFragment<T>, whose content has a `context`.
    DELEGATE = auto()
    OTHER = auto()


class ComponentParameter(NamedTuple):
    """Types are spelt with placeholders. `type_argument` is that of a callback or a template, or ""."""

    name: str
    kind: ParameterKind
    type: str
    type_argument: str


def _symbols_named(context: GeneratorContext, dotted_name: str) -> list[InternalSymbol]:
    found: list[InternalSymbol] = [context.compilation._source.global_namespace]
    for name in filter(None, dotted_name.split(".")):
        found = [member for each in found for member in search.members_named(each, name)]
    return found


def _classes_named(context: GeneratorContext, dotted_name: str) -> list[TypeSymbol]:
    return [
        each for each in _symbols_named(context, dotted_name) if isinstance(each, TypeSymbol) and each.kind == sym.CLASS
    ]


def components_named(context: GeneratorContext, tag: str, namespaces: tuple[str, ...]) -> tuple[Component, ...]:
    """Those that a tag may mean. A dotted name must be a full one."""
    names = [tag] if "." in tag else [f"{namespace}.{tag}".removeprefix(".") for namespace in namespaces]
    with BINDING_LOCK:
        found = {(name, each.arity): each for name in names for each in reversed(_classes_named(context, name))}
        return tuple([_describe(context, name, each) for (name, _), each in found.items() if _is_component(each)])


def _is_component(type_: TypeSymbol) -> bool:
    if type_.access != sym.PUBLIC or type_.flags & (sym.ABSTRACT | sym.STATIC):
        return False
    return any(
        each.name == "IComponent" or (not each.is_named_type() and hierarchy.base_of(below) is each)
        for below in hierarchy.supertypes(type_)
        for each in (below, hierarchy.base_of(below) or below)
    )


def _describe(context: GeneratorContext, name: str, type_: TypeSymbol) -> Component:
    cascading = attribute_values(Symbol(context.compilation, type_), "CascadingTypeParameter") if type_.arity else []
    return Component(
        name,
        qualifier_of(type_),
        tuple([each.name for each in type_.own_type_arguments()]),
        tuple([each.text(0) for each in cascading]),
        all(each.is_named_type() or each.name == "ComponentBase" for each in class_and_bases(type_)),
    )


def class_and_bases(type_: TypeSymbol) -> Iterator[TypeSymbol]:
    """The last may be a missing or unknown type."""
    each: TypeSymbol | None = type_
    while each is not None:
        yield each
        each = hierarchy.base_of(each) if each.is_named_type() else None


def parameter_named(context: GeneratorContext, component: str, arity: int, name: str) -> ComponentParameter | None:
    """The parameter of a component with a full name. `name` is in lower case, since Razor ignores case here."""
    spellings = context.ask(_member_names, component, arity).get(name, ())
    with BINDING_LOCK:
        for type_ in (each for each in _classes_named(context, component) if each.arity == arity):
            for owner in class_and_bases(type_):
                for member in (each for spelling in spellings for each in hierarchy.own_members(owner, spelling)):
                    if member.kind == sym.PROPERTY and member.assembly.has_attribute(member.definition, "Parameter"):
                        return _describe_parameter(member, type_)
    return None


def _member_names(context: GeneratorContext, component: str, arity: int) -> dict[str, list[str]]:
    """Those of a class and its bases, by their lower case."""
    names: dict[str, list[str]] = {}
    with BINDING_LOCK:
        for type_ in (each for each in _classes_named(context, component) if each.arity == arity):
            for owner in class_and_bases(type_):
                for name in owner.assembly.member_names(owner.definition) if owner.is_named_type() else ():
                    names.setdefault(name.lower(), []).append(name)
    return names


def _describe_parameter(member: MemberSymbol, component: TypeSymbol) -> ComponentParameter:
    type_, type_parameters = member.type(), component.own_type_arguments()
    if type_.special == sym.STRING:
        kind = ParameterKind.STRING
    elif type_.name == "EventCallback":
        kind = ParameterKind.CALLBACK
    elif type_.name == "RenderFragment":
        kind = ParameterKind.TEMPLATE if type_.type_arguments else ParameterKind.CONTENT
    else:
        kind = ParameterKind.OTHER if hierarchy.invoke_of(type_) is None else ParameterKind.DELEGATE
    argument = spell(type_.type_arguments[0], type_parameters) if type_.type_arguments else ""
    return ComponentParameter(member.name, kind, spell(type_, type_parameters), argument)


def has_member(context: GeneratorContext, component: str, name: str) -> bool:
    """Whether a class or one of its bases has a member of this name."""
    with BINDING_LOCK:
        return any(hierarchy.members_with_inherited(each, name) for each in _classes_named(context, component))


def events_in_scope(context: GeneratorContext, namespaces: tuple[str, ...]) -> dict[str, str] | None:
    """The type of each event's arguments, by a name such as "onclick". None if the list of HTML's events is missing."""
    web = f"{COMPONENTS_NAMESPACE}.Web"
    if web in namespaces and not context.ask(_events_of, web):
        return None
    return {name: type_ for namespace in namespaces for name, type_ in context.ask(_events_of, namespace).items()}


def _events_of(context: GeneratorContext, namespace: str) -> dict[str, str]:
    """Razor takes them from the attributes of any class named `EventHandlers`."""
    with BINDING_LOCK:
        classes = [Symbol(context.compilation, each) for each in _classes_named(context, f"{namespace}.EventHandlers")]
    events = [each for symbol in classes for each in attribute_values(symbol, "EventHandler")]
    return {each.text(0): f"global::{(each.text(1) or '__unknown').replace('+', '.')}" for each in events}
