# compiled
"""What `foreach` and `await` give, and collection expressions (C# standard 13.9.5, 12.9.8, and C# 12 and 13)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import betterness, calls, expressions, overloads, state, targets
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import Binder, Pending, Value
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import NOTHING, Node
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import derives_from, is_doubtful, own_members, supertypes
from reblend.semantics.symbols.model import NO_TYPES, TYPELESS, UNKNOWN, Type
from reblend.semantics.symbols.shapes import stripped

_ASYNC_ENUMERABLE: Final = "System.Collections.Generic.IAsyncEnumerable`1"


def iterated(b: Binder, node: Node, type_: Type, is_async: bool) -> Type:
    type_ = stripped(type_)
    if type_.tag == g.ARRAY:
        return type_.arguments[0]
    if type_.tag == g.DYNAMIC or type_ is UNKNOWN:
        return type_
    name = "GetAsyncEnumerator" if is_async else "GetEnumerator"
    getter = calls.implied_call(b, NOTHING, type_, name, [])
    if getter is None or getter.member.flags & g.EXTENSION or getter.member.access != g.PUBLIC:
        generic = b.core.known(_ASYNC_ENUMERABLE) if is_async else b.special(g.ENUMERABLE_OF)
        found = [each for each in supertypes(type_) if each.definition is generic]
        if len(found) > 1 or (not found and is_doubtful(type_)):
            return UNKNOWN
        if found or (not is_async and derives_from(type_, b.special(g.ENUMERABLE))):
            type_ = found[0] if found else b.special(g.ENUMERABLE)
        elif (element := calls.inline_element(type_)) is not None:
            return element
    getter = calls.implied_call(b, node, type_, name, [])
    if getter is None:
        return UNKNOWN
    if b.kept == state.ALL_KEPT:
        calls.implied_call(b, node, getter.member.type(), "MoveNextAsync" if is_async else "MoveNext", [])
    return calls.implied_property(b, node, getter.member.type(), "Current")


def awaited(b: Binder, node: Node, type_: Type) -> Type:
    if type_.tag == g.DYNAMIC:
        return type_
    getter = calls.implied_call(b, node, type_, "GetAwaiter", [])
    if getter is None:
        return UNKNOWN
    calls.implied_property(b, node, getter.member.type(), "IsCompleted")
    result = calls.implied_call(b, node, getter.member.type(), "GetResult", [])
    return UNKNOWN if result is None else result.member.type()


def bind(b: Binder, node: Node) -> Pending:
    items: list[Value] = []
    for element in node.items(f.ELEMENTS):
        if element.kind == k.SPREAD_ELEMENT:
            items.append(state.plain(iterated(b, element, expressions.type_of(b, element.child(f.EXPRESSION)), False)))
        elif element.kind == k.WITH_ELEMENT:
            for argument in calls.bind_arguments(b, element.child(f.ARGUMENT_LIST)):
                targets.finish(b, argument.value, UNKNOWN)
        else:
            items.append(expressions.bind(b, element.child(f.EXPRESSION)))
    return Pending(state.COLLECTION, TYPELESS, node, b.scope, items)


def is_span(type_: Type) -> bool:
    return type_.special == g.SPAN or type_.special == g.READ_ONLY_SPAN


def _is_array_like(type_: Type) -> bool:
    return (type_.tag == g.ARRAY and type_.ordinal == 1) or g.ENUMERABLE_OF <= type_.special <= g.READ_ONLY_LIST_OF


def element_of(b: Binder, type_: Type) -> Type | None:
    """The element type, if a collection expression or `params` can make this type."""
    if is_span(type_) or _is_array_like(type_):
        return type_.arguments[0]
    if type_.tag > g.INTERFACE and type_.tag != g.TYPE_PARAMETER:
        return None
    if type_.tag == g.TYPE_PARAMETER or not type_.assembly.has_attribute(type_.definition, "CollectionBuilder"):
        if type_.tag == g.INTERFACE or not (derives_from(type_, b.special(g.ENUMERABLE)) or is_doubtful(type_)):
            return None
        constructors = own_members(type_, g.CONSTRUCTOR_NAME)
        if type_.tag == g.CLASS and not overloads.applicable(b, constructors, NO_TYPES, [], overloads.CALL):
            return None
    return iterated(b, NOTHING, type_, False)


def classify(b: Binder, value: Pending, target: Type) -> i32:
    element = element_of(b, stripped(target))
    return c.NONE if element is None else targets.all_convert(b, value.items, [element] * len(value.items), c.STANDARD)


def finish(b: Binder, value: Pending, target: Type) -> None:
    element = element_of(b, stripped(target)) or UNKNOWN
    for item in value.items:
        targets.finish(b, item, element)


def order(b: Binder, value: Pending, first: Type, second: Type) -> i32:
    """The better conversion of a collection expression. Since C# 13 its elements have a say."""
    left, right = element_of(b, first) or UNKNOWN, element_of(b, second) or UNKNOWN
    if not is_span(first) and not is_span(second) and (result := type_order(b, first, second)):
        return result
    if left.plain is right.plain or b.version < 13:
        result = type_order(b, first, second)
        return result if (c.implicit(b, left, right) if result > 0 else c.implicit(b, right, left)) else 0
    orders = [
        betterness.conversion_order(
            b, item, left, right, targets.classify(b, item, left), targets.classify(b, item, right)
        )
        for item in value.items
    ]
    return 0 if (1 in orders) == (-1 in orders) else 1 if 1 in orders else -1


def type_order(b: Binder, first: Type, second: Type) -> i32:
    is_better, is_worse = _is_better_collection(b, first, second), _is_better_collection(b, second, first)
    return 0 if is_better == is_worse else 1 if is_better else -1


def _is_better_collection(b: Binder, first: Type, second: Type) -> bool:
    if is_span(first):
        return _is_array_like(second) or (first.special == g.READ_ONLY_SPAN and second.special == g.SPAN)
    return not is_span(second) and c.implicit(b, first, second) > c.UNSURE
