# compiled
"""What `foreach` and `await` give, and collection expressions (C# standard 13.9.5, 12.9.8, and C# 12 and 13)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    betterness,
    calls,
    expressions,
    implied_calls,
    overloads,
    state,
    target_typing,
)
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import Binder, BoundExpression, PendingExpression
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import NOTHING, CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import derives_from, has_unresolved_base, own_members, supertypes
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, TypeSymbol
from reblend.semantics.symbols.type_factory import without_nullable

_ASYNC_ENUMERABLE: Final = "System.Collections.Generic.IAsyncEnumerable`1"


def iteration_type(b: Binder, node: CSharpNode, type_: TypeSymbol, is_async: bool, loops: bool = True) -> TypeSymbol:
    """The type of the items that `foreach` gets from a collection. It records the members that this uses.

    Unless the code `loops`, those are only the ones that decide the type.
    """
    type_ = without_nullable(type_)
    if type_.kind == sym.ARRAY:
        return type_.type_arguments[0]
    name, advance = ("GetAsyncEnumerator", "MoveNextAsync") if is_async else ("GetEnumerator", "MoveNext")
    if type_.kind == sym.DYNAMIC or type_ is UNKNOWN:
        b.record_implied_name(node, name)
        return type_
    getter = calls.implied_call(b, NOTHING, type_, name, [])  # With NOTHING as its node, it records nothing.
    if getter is None or getter.member.flags & sym.EXTENSION or getter.member.access != sym.PUBLIC:
        generic = b.core.well_known_type(_ASYNC_ENUMERABLE) if is_async else b.special(sym.ENUMERABLE_OF)
        found = [each for each in supertypes(type_) if each.definition is generic]
        if len(found) > 1 or (not found and has_unresolved_base(type_)):
            calls.implied_call(b, node, type_, name, [])
            return UNKNOWN
        if found or (not is_async and derives_from(type_, b.special(sym.ENUMERABLE))):
            type_ = found[0] if found else b.special(sym.ENUMERABLE)
        elif (inline := calls.inline_element(type_)) is not None:
            return inline
    getter = calls.implied_call(b, node, type_, name, [])
    if getter is None:
        return UNKNOWN
    enumerator, is_recorded = getter.member.type(), b.recording == state.RECORD_ALL and node.kind != 0
    step = calls.implied_instance_call(b, node, enumerator, advance, []) if is_recorded else None
    if step is not None and is_async:
        await_result(b, node, step.member.type())
    element = calls.implied_property(b, node, enumerator, "Current")
    if is_recorded and loops:
        implied_calls.record_disposal(b, node, enumerator, is_async)
    return element


def await_result(b: Binder, node: CSharpNode, type_: TypeSymbol) -> TypeSymbol:
    """The type of `await` on a value. It records the members that this uses."""
    if type_.kind == sym.DYNAMIC:
        return type_
    getter = calls.implied_call(b, node, type_, "GetAwaiter", [])
    if getter is None:
        return UNKNOWN
    calls.implied_property(b, node, getter.member.type(), "IsCompleted")
    result = calls.implied_instance_call(b, node, getter.member.type(), "GetResult", [])
    return UNKNOWN if result is None else result.member.type()


def bind(b: Binder, node: CSharpNode) -> PendingExpression:
    """Binds the elements of a collection expression, `[a, ..b]`. The whole waits for its target type."""
    items: list[BoundExpression] = []
    for element in node.items(f.ELEMENTS):
        if element.kind == k.SPREAD_ELEMENT:
            spread = expressions.type_of(b, element.child(f.EXPRESSION))
            items.append(state.value_of_type(iteration_type(b, element, spread, False)))
            items[-1].node = element
        elif element.kind == k.WITH_ELEMENT:
            for argument in calls.bind_arguments(b, element.child(f.ARGUMENT_LIST)):
                target_typing.complete(b, argument.value, UNKNOWN)
        else:
            items.append(expressions.bind(b, element.child(f.EXPRESSION)))
    return PendingExpression(state.COLLECTION, TYPELESS, node, b.scope, items)


def is_span(type_: TypeSymbol) -> bool:
    return type_.special == sym.SPAN or type_.special == sym.READ_ONLY_SPAN


def _is_array_like(type_: TypeSymbol) -> bool:
    return (type_.kind == sym.ARRAY and type_.ordinal == 1) or type_.is_array_interface()


def element_of(b: Binder, type_: TypeSymbol) -> TypeSymbol | None:
    """The element type, if a collection expression or `params` can make this type."""
    if is_span(type_) or _is_array_like(type_):
        return type_.type_arguments[0]
    if not type_.is_class_struct_or_interface() and type_.kind != sym.TYPE_PARAMETER:
        return None
    if type_.kind == sym.TYPE_PARAMETER or not type_.assembly.has_attribute(type_.definition, "CollectionBuilder"):
        if type_.kind == sym.INTERFACE or not (
            derives_from(type_, b.special(sym.ENUMERABLE)) or has_unresolved_base(type_)
        ):
            return None
        constructors = own_members(type_, sym.CONSTRUCTOR_NAME)
        if type_.kind == sym.CLASS and not overloads.applicable(b, constructors, NO_TYPES, [], overloads.CALL):
            return None
    return iteration_type(b, NOTHING, type_, False)


def classify(b: Binder, value: PendingExpression, target: TypeSymbol) -> i32:
    """The conversion of a collection expression to a type."""
    element = element_of(b, without_nullable(target))
    return (
        c.NONE
        if element is None
        else target_typing.all_convert(b, value.items, [element] * len(value.items), c.STANDARD)
    )


def complete(b: Binder, value: PendingExpression, target: TypeSymbol) -> None:
    """Completes each element of a collection expression with the target's element type."""
    element = element_of(b, without_nullable(target)) or UNKNOWN
    implied_calls.record_collection(b, value.syntax, without_nullable(target), value.items)
    for item in value.items:
        target_typing.complete(b, item, element)


def conversion_order(b: Binder, value: PendingExpression, first: TypeSymbol, second: TypeSymbol) -> i32:
    """Which of two types a collection expression converts to better: 1 the first, -1 the second, 0 neither.

    Since C# 13 its elements count.
    """
    left, right = element_of(b, first) or UNKNOWN, element_of(b, second) or UNKNOWN
    if not is_span(first) and not is_span(second) and (result := type_order(b, first, second)):
        return result
    if left.erased is right.erased or b.version < 13:
        result = type_order(b, first, second)
        return result if (c.implicit(b, left, right) if result > 0 else c.implicit(b, right, left)) else 0
    orders = [
        betterness.conversion_order(
            b, item, left, right, target_typing.classify(b, item, left), target_typing.classify(b, item, right)
        )
        for item in value.items
    ]
    return 0 if (1 in orders) == (-1 in orders) else 1 if 1 in orders else -1


def type_order(b: Binder, first: TypeSymbol, second: TypeSymbol) -> i32:
    """Which of two collection types is the better target, whatever the elements: 1, -1, or 0 for neither."""
    is_better, is_worse = _is_better_collection(b, first, second), _is_better_collection(b, second, first)
    return 0 if is_better == is_worse else 1 if is_better else -1


def _is_better_collection(b: Binder, first: TypeSymbol, second: TypeSymbol) -> bool:
    if is_span(first):
        return _is_array_like(second) or (first.special == sym.READ_ONLY_SPAN and second.special == sym.SPAN)
    return not is_span(second) and c.is_certain(c.implicit(b, first, second))
