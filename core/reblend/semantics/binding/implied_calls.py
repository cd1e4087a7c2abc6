# compiled
"""Records the members that statements and declarations call without naming them, where nothing else depends on them.

Those that give an expression its type, such as `Current` or `GetResult`, are recorded where that type is worked out.
Only a semantic model wants these, so each function does nothing unless everything is being recorded.
"""

from __future__ import annotations

from typing import Final

from reblend.green.elements import Token
from reblend.languages.csharp.generated import kinds as k
from reblend.languages.csharp.values import token_value
from reblend.semantics.binding import calls, collections, functions, lookup, overloads
from reblend.semantics.binding.elements import inferring_name
from reblend.semantics.binding.state import RECORD_ALL, Argument, Binder, BoundExpression, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode, field_of
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.display import display_name
from reblend.semantics.symbols.hierarchy import (
    NO_MEMBERS,
    base_of,
    derives_from,
    has_unresolved_base,
    members_with_inherited,
    own_members,
)
from reblend.semantics.symbols.model import NO_NAMES, NO_TYPES, UNKNOWN, TypeSymbol
from reblend.semantics.symbols.search import implementation_in
from reblend.semantics.symbols.type_factory import without_nullable

ASYNC_BUILDER_MEMBERS: Final = (
    "Create Task Start SetStateMachine SetResult SetException AwaitOnCompleted AwaitUnsafeOnCompleted"
)


def record_disposal(b: Binder, node: CSharpNode, resource: TypeSymbol, is_async: bool) -> None:
    """`using` and `foreach` call `Dispose` through its interface. A ref struct, or an `await`, looks for it by name."""
    if b.recording != RECORD_ALL:
        return
    name, resource = "DisposeAsync" if is_async else "Dispose", without_nullable(resource)
    interface = b.core.well_known_type("System.IAsyncDisposable" if is_async else "System.IDisposable")
    is_by_name = is_async or resource is UNKNOWN or (resource.kind == sym.STRUCT and resource.flags & sym.REF != 0)
    found = calls.implied_instance_call(b, node, resource, name, []) if is_by_name else None
    method = None if found is None else found.member
    if method is None and derives_from(resource, interface):
        for wanted in own_members(interface, name):
            method = implementation_in(resource, wanted) if resource.is_class_or_struct() else wanted
            b.record_implied(node, method or wanted)
    elif method is None and not is_by_name and has_unresolved_base(resource):
        b.record_implied_candidates(node, calls.as_members(members_with_inherited(resource, name)))
    if is_async and method is not None:
        collections.await_result(b, node, method.type())


def record_lock(b: Binder, node: CSharpNode, type_: TypeSymbol) -> None:
    """`lock` uses the scope of a `System.Threading.Lock` (C# 13), and a monitor for any other object."""
    if b.recording != RECORD_ALL or type_ is UNKNOWN:
        return
    if type_.name == "Lock" and display_name(type_) == "System.Threading.Lock":
        scope = calls.implied_instance_call(b, node, type_, "EnterScope", [])
        if scope is not None:
            record_disposal(b, node, scope.member.type(), False)
        return
    monitor = b.core.well_known_type("System.Threading.Monitor")
    b.record_implied_choice(node, [each for each in own_members(monitor, "Enter") if len(each.parameters()) == 2])
    b.record_implied_choice(node, own_members(monitor, "Exit"))


def record_pinning(b: Binder, declaration: CSharpNode) -> None:
    """`fixed` asks anything but an array, a string or an address for a reference to pin."""
    for declarator in declaration.items(f.VARIABLES) if b.recording == RECORD_ALL else []:
        initializer = declarator.child(f.INITIALIZER)
        type_ = b.bound.types.get(initializer.child(f.VALUE).key(), UNKNOWN)
        if type_.kind != sym.ARRAY and type_.kind != sym.POINTER and type_.special != sym.STRING:
            calls.implied_call(b, initializer, type_, "GetPinnableReference", [])


def record_construction(b: Binder, node: CSharpNode, type_: TypeSymbol, given: list[TypeSymbol]) -> None:
    """Records the constructor of a type that takes values of the `given` types."""
    if b.recording == RECORD_ALL:
        declared = own_members(type_, sym.CONSTRUCTOR_NAME)
        accessible = [each for each in declared if lookup.is_accessible(b.context, each, None)]
        arguments = [Argument(value_of_type(each)) for each in given]
        found = overloads.resolve(b, accessible, NO_TYPES, arguments, overloads.CALL)
        b.record_implied_choice(node, [each.member for each in found])


def record_base_constructor(b: Binder, node: CSharpNode, owner: TypeSymbol) -> None:
    """A class's constructor with no initializer calls `base()`."""
    if owner.kind == sym.CLASS:
        record_construction(b, node, base_of(owner) or UNKNOWN, NO_TYPES)


def record_copy(b: Binder, node: CSharpNode, type_: TypeSymbol) -> None:
    """A record class is copied by its *copy constructor*, whose one parameter is the record itself."""
    for constructor in own_members(type_, sym.CONSTRUCTOR_NAME) if type_.kind == sym.CLASS else NO_MEMBERS:
        if [each.type.erased for each in constructor.parameters()] == [type_.erased]:
            b.record_implied(node, constructor)


def record_synthesized_calls(b: Binder, node: CSharpNode, type_: TypeSymbol) -> None:
    """What is called by the members that the compiler adds to a type. `node` is one of the type's declarations."""
    if b.recording != RECORD_ALL:
        return
    has_base_arguments = any(each.has(f.ARGUMENT_LIST) for each in node.child(f.BASE_LIST).items(f.TYPES))
    is_first = b.declarations[0] is type_.declarations[0]
    for constructor in own_members(type_, sym.CONSTRUCTOR_NAME):
        if constructor is type_.primary_constructor:
            if node.has(f.PARAMETER_LIST) and not has_base_arguments:
                record_base_constructor(b, node, type_)
        elif constructor.flags & sym.SYNTHESIZED and is_first:
            base = base_of(type_) or UNKNOWN
            if constructor.parameters() and base.special != sym.OBJECT:
                record_copy(b, node, base)
            else:
                record_base_constructor(b, node, type_)
    if type_.flags & sym.RECORD and is_first:
        builder = b.core.well_known_type("System.Text.StringBuilder")
        _record_written(b, node, type_, "PrintMembers", [builder])  # By ToString.
        _record_written(b, node, type_, "Equals", [type_])  # By `==` and Equals(object).
        if type_.kind == sym.CLASS:
            _record_written(b, node, type_, "EqualityContract", NO_TYPES)  # By Equals and GetHashCode.


def _record_written(b: Binder, node: CSharpNode, owner: TypeSymbol, name: str, taken: list[TypeSymbol]) -> None:
    for member in own_members(owner, name):
        if not member.flags & sym.SYNTHESIZED and [each.type.erased for each in member.parameters()] == taken:
            b.record_implied(node, member)


def record_async_builder(b: Binder, node: CSharpNode, result: TypeSymbol) -> None:
    """An async function is driven by the builder that `[AsyncMethodBuilder]` names on it, or on its result type."""
    if b.recording != RECORD_ALL:
        return
    builder = result.assembly.builder_of(result.definition, "AsyncMethodBuilder")[0]
    for attribute in functions.attributes_named(node, "AsyncMethodBuilder"):
        builder = b.bound.types.get(typeof_argument(attribute).key(), UNKNOWN)
    for name in ASYNC_BUILDER_MEMBERS.split() if builder is not UNKNOWN else NO_NAMES:
        b.record_implied_choice(node, calls.as_members(members_with_inherited(builder, name)))


def typeof_argument(attribute: CSharpNode) -> CSharpNode:
    """The type in the `typeof` among an attribute's arguments, or NOTHING."""
    for argument in attribute.child(f.ARGUMENT_LIST).items(f.ARGUMENTS):
        if argument.kind_of(f.EXPRESSION) == k.TYPE_OF_EXPRESSION:
            return argument.child(f.EXPRESSION).child(f.TYPE)
    return NOTHING


def record_collection(b: Binder, node: CSharpNode, type_: TypeSymbol, items: list[BoundExpression]) -> None:
    """What makes a collection expression or a `params` collection: a builder method, or a constructor and `Add`."""
    if b.recording != RECORD_ALL or collections.is_span(type_) or type_.is_array_interface():
        return
    if type_ is UNKNOWN and items:
        b.record_implied_name(node, "Add")
    if type_ is UNKNOWN or type_.kind == sym.ARRAY or collections.element_of(b, type_) is None:
        return
    collections.iteration_type(b, node, type_, False, False)  # It decides the elements' type.
    if type_.kind != sym.TYPE_PARAMETER and type_.assembly.has_attribute(type_.definition, "CollectionBuilder"):
        _record_builder_method(b, node, type_.definition)
        return
    record_construction(b, node, type_, NO_TYPES)
    for item in items:
        calls.implied_call(b, node, type_, "Add", [Argument(item)])


def builder_method_name(attribute: CSharpNode) -> tuple[str, bool]:
    """The name in a `[CollectionBuilder]`, or an empty string if we cannot read it, and whether `nameof` gives it."""
    for argument in attribute.child(f.ARGUMENT_LIST).items(f.ARGUMENTS):
        value = argument.child(f.EXPRESSION)
        token = field_of(value.green, f.TOKEN)
        if isinstance(token, Token) and isinstance(text := token_value(token), str):
            return text, False
        if value.kind == k.INVOCATION_EXPRESSION:
            for named in value.child(f.ARGUMENT_LIST).items(f.ARGUMENTS):
                return inferring_name(named.child(f.EXPRESSION)).name(), True
    return "", False


def _record_builder_method(b: Binder, node: CSharpNode, collection: TypeSymbol) -> None:
    builder, attribute = collection.assembly.builder_of(collection, "CollectionBuilder")
    if not builder.is_named_type():
        return
    wanted = builder_method_name(attribute)[0]
    found = [
        method
        for name in ([wanted] if wanted else builder.assembly.member_names(builder.definition))
        for method in own_members(builder, name)
        if method.kind == sym.METHOD
        and method.flags & sym.STATIC
        and len(method.type_arguments) == len(collection.type_arguments)
        and [each.type.special for each in method.parameters()] == [sym.READ_ONLY_SPAN]
    ]
    b.record_implied_choice(node, [each for each in found if derives_from(each.type(), collection)] or found)
