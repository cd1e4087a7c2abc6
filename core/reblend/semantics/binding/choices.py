# compiled
"""The operators that give one of several values: `?:`, `switch` and `??` (C# standard 12.15, 12.18).

Chains of `?:` and of `??` nest to the right. Their operands are bound in order, and their types found from the end.
"""

from __future__ import annotations

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding import expressions, inference, state, targets
from reblend.semantics.binding.state import Binder, Pending, Value, plain
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, Type
from reblend.semantics.symbols.shapes import stripped


def conditional(b: Binder, node: Node) -> Value:
    links: list[Node] = []
    values: list[Value] = []
    while node.kind == k.CONDITIONAL_EXPRESSION:
        expressions.condition(b, node.child(f.CONDITION))
        links.append(node)
        values.append(expressions.bind(b, node.child(f.WHEN_TRUE)))
        node = node.child(f.WHEN_FALSE)
    rest = expressions.bind(b, node)
    choice = Pending(state.CHOICE, TYPELESS, links[0], b.scope, [rest])
    waiting = 0  # The items from here on have had no type to take yet.
    while links:
        link, value = links.pop(), values.pop()
        type_ = choice.type = _common_type(b, value, rest)
        choice.items.append(value)
        b.note_type(link, type_)
        while links and type_ is not TYPELESS and waiting < len(choice.items):
            if choice.items[waiting].kind >= state.NEW_VARIABLE:
                targets.finish(b, choice.items[waiting], type_)
                choice.items[waiting] = plain(type_)
            waiting += 1
        rest = choice if type_ is TYPELESS else plain(type_)
    return choice


def _common_type(b: Binder, left: Value, right: Value) -> Type:
    if left.type is UNKNOWN or right.type is UNKNOWN:
        return UNKNOWN
    if left.type.plain is right.type.plain:
        return right.type if right.type.tag == g.DYNAMIC else left.type
    to_left = c.NONE if left.type is TYPELESS else targets.classify(b, right, left.type)
    to_right = c.NONE if right.type is TYPELESS else targets.classify(b, left, right.type)
    if to_left > c.UNSURE and to_right > c.UNSURE:
        return inference.best_common_type(b, [left, right])
    if to_left == to_right:
        return UNKNOWN if to_left else TYPELESS
    return right.type if to_right > to_left else left.type


def of_arms(b: Binder, node: Node, values: list[Value]) -> Value:
    type_ = inference.best_common_type(b, values)
    if type_ is not TYPELESS and not targets.all_convert(b, values, [type_] * len(values), c.STANDARD):
        type_ = TYPELESS
    return Pending(state.CHOICE, type_, node, b.scope, values)


def coalescing(b: Binder, node: Node, first: Value) -> Value:
    links: list[Node] = []
    lefts: list[Type] = []
    value = first
    while node.kind == k.COALESCE_EXPRESSION:
        links.append(node)
        lefts.append(TYPELESS if value.kind == state.NULL else targets.finish(b, value, TYPELESS))
        node = node.child(f.RIGHT)
        value = expressions.bind(b, node.child(f.LEFT) if node.kind == k.COALESCE_EXPRESSION else node)
    while links:
        value = plain(_coalesced(b, lefts.pop(), value))
        b.note_type(links.pop(), value.type)
    return value


def _coalesced(b: Binder, left: Type, right: Value) -> Type:
    inner = stripped(left)
    if left is TYPELESS or right.type.tag == g.DYNAMIC:
        return targets.finish(b, right, TYPELESS)
    result = UNKNOWN
    if right.kind == state.NULL:
        result = left
    elif (found := targets.classify(b, right, inner)) > c.UNSURE:
        result = inner
    elif targets.classify(b, right, left) > c.UNSURE:
        result = left
    elif right.type is not TYPELESS and c.implicit(b, inner, right.type) > c.UNSURE:
        result = right.type
    elif found and (right.type is TYPELESS or left is inner):
        result = left
    targets.finish(b, right, result)
    return result
