# compiled
"""The operators that give one of several values: `?:`, `switch` and `??` (C# standard 12.15, 12.18).

Chains of `?:` and of `??` nest to the right. Their operands are bound in order, and their types found from the end.
"""

from __future__ import annotations

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding import expressions, implied_conversions, inference, state, target_typing
from reblend.semantics.binding.state import Binder, BoundExpression, PendingExpression, value_of_type
from reblend.semantics.nodes import fields as f
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, TypeSymbol
from reblend.semantics.symbols.type_factory import without_nullable


def conditional(b: Binder, node: CSharpNode) -> BoundExpression:
    """Binds a chain of `?:`. The result waits for a target type, with the branches as its items, last first."""
    links: list[CSharpNode] = []
    values: list[BoundExpression] = []
    while node.kind == k.CONDITIONAL_EXPRESSION:
        expressions.condition(b, node.child(f.CONDITION))
        links.append(node)
        values.append(expressions.bind(b, node.child(f.WHEN_TRUE)))
        node = node.child(f.WHEN_FALSE)
    rest = expressions.bind(b, node)
    result = PendingExpression(state.CONDITIONAL, TYPELESS, links[0], b.scope, [rest])
    waiting = 0  # The branches from this index on have not been completed yet.
    while links:
        link, value = links.pop(), values.pop()
        type_ = result.type = _common_type(b, value, rest)
        result.items.append(value)
        b.record_type(link, type_)
        while links and type_ is not TYPELESS and waiting < len(result.items):
            if result.items[waiting].needs_target():
                target_typing.complete(b, result.items[waiting], type_)
                result.items[waiting] = value_of_type(type_)
            waiting += 1
        rest = result if type_ is TYPELESS else value_of_type(type_)
    return result


def _common_type(b: Binder, left: BoundExpression, right: BoundExpression) -> TypeSymbol:
    """The type of `c ? left : right`, or TYPELESS if it has to come from the target."""
    if left.type is UNKNOWN or right.type is UNKNOWN:
        return UNKNOWN
    if left.type.erased is right.type.erased:
        return right.type if right.type.kind == sym.DYNAMIC else left.type
    to_left = c.NONE if left.type is TYPELESS else target_typing.classify(b, right, left.type)
    to_right = c.NONE if right.type is TYPELESS else target_typing.classify(b, left, right.type)
    if c.is_certain(to_left) and c.is_certain(to_right):
        return inference.best_common_type(b, [left, right])
    if to_left == to_right:
        return UNKNOWN if to_left else TYPELESS
    # At most one of the two conversions is certain here, and a higher number is the surer one.
    return right.type if to_right > to_left else left.type


def switch_expression(b: Binder, node: CSharpNode, values: list[BoundExpression]) -> BoundExpression:
    """The value of a switch expression whose arms have these values."""
    type_ = inference.best_common_type(b, values)
    if type_ is not TYPELESS and not target_typing.all_convert(b, values, [type_] * len(values), c.STANDARD):
        type_ = TYPELESS
    return PendingExpression(state.CONDITIONAL, type_, node, b.scope, values)


def coalescing(b: Binder, node: CSharpNode, first: BoundExpression) -> BoundExpression:
    """Binds a chain of `??`, whose first operand is bound already."""
    links: list[CSharpNode] = []
    lefts: list[TypeSymbol] = []
    value = first
    while node.kind == k.COALESCE_EXPRESSION:
        links.append(node)
        lefts.append(TYPELESS if value.kind == state.NULL else target_typing.complete(b, value, TYPELESS))
        node = node.child(f.RIGHT)
        value = expressions.bind(b, node.child(f.LEFT) if node.kind == k.COALESCE_EXPRESSION else node)
    while links:
        link, left = links.pop(), lefts.pop()
        value = value_of_type(_coalesced(b, left, value))
        b.record_type(link, value.type)
        if b.recording == state.RECORD_ALL and left is not TYPELESS:
            implied_conversions.record(b, link, without_nullable(left), value.type)
    return value


def _coalesced(b: Binder, left: TypeSymbol, right: BoundExpression) -> TypeSymbol:
    """Completes the right side of `left ?? right`, and returns the type of the whole."""
    inner = without_nullable(left)
    if left is TYPELESS or right.type.kind == sym.DYNAMIC:
        return target_typing.complete(b, right, TYPELESS)
    result = UNKNOWN
    if right.kind == state.NULL:
        result = left
    elif c.is_certain(found := target_typing.classify(b, right, inner)):
        result = inner
    elif c.is_certain(target_typing.classify(b, right, left)):
        result = left
    elif right.type is not TYPELESS and c.is_certain(c.implicit(b, inner, right.type)):
        result = right.type
    elif found and (right.type is TYPELESS or left is inner):
        result = left
    target_typing.complete(b, right, result)
    return result
