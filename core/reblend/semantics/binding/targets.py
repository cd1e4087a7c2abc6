# compiled
"""Conversions of expressions, and the finishing of those that take their meaning from a target type."""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import calls, collections, creation, expressions, groups, lambdas, state, types
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import ALL_KEPT, Binder, Group, Lambda, Pending, Value, plain
from reblend.semantics.nodes.cursor import Node
from reblend.semantics.symbols import shapes
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, Type, Variable


def classify(b: Binder, value: Value, target: Type) -> i32:
    """The implicit conversion of an expression. Nothing is noted."""
    kind, source = value.kind, value.type
    if kind <= state.BASE:
        return c.implicit(b, source, target, value.number) or _from_expression(source, target)
    if kind == state.ANYTHING or kind == state.NEW_VARIABLE:
        return c.STANDARD
    if c.is_vague(target) and not (kind == state.CHOICE and source is target):
        return c.UNSURE
    if kind == state.NULL:
        if c.accepts_null(target):
            return c.REFERENCE
        return c.NONE if c.user_defined(b, TYPELESS, target, None, False) is None else c.USER_DEFINED
    if kind == state.INTERPOLATED:
        if target.tag <= g.STRUCT and target.assembly.has_attribute(target.definition, "InterpolatedStringHandler"):
            return c.HANDLER
        is_formattable = target.name == "FormattableString" or target.name == "IFormattable"
        return c.STANDARD if is_formattable else c.implicit(b, source, target)
    if kind == state.STACK_MEMORY:
        return c.STANDARD if target.tag == g.POINTER else c.implicit(b, source, target)
    if isinstance(value, Lambda):
        return lambdas.classify(b, value, target)
    if isinstance(value, Group):
        return groups.classify(b, value, target)
    return _classify_pending(b, value, target) if isinstance(value, Pending) else c.NONE


def _from_expression(source: Type, target: Type) -> i32:
    if source.tag == g.DYNAMIC:
        return c.STANDARD
    element = calls.inline_element(source) if collections.is_span(target) else None
    return c.STANDARD if element is not None and c.identity(element, target.arguments[0]) else c.NONE


def _classify_pending(b: Binder, value: Pending, target: Type) -> i32:
    kind = value.kind
    if kind == state.CREATION:
        return c.STANDARD
    if kind == state.COLLECTION:
        return collections.classify(b, value, target)
    natural = c.NONE if value.type is TYPELESS else c.implicit(b, value.type, target)
    if natural > c.UNSURE or (kind == state.CHOICE and value.type.tag == g.DYNAMIC):
        return natural or c.STANDARD
    targets = _item_targets(value, target)
    if not targets:
        return natural
    return max(natural, all_convert(b, value.items, targets, c.STANDARD if kind == state.TUPLE else c.BY_BRANCHES))


def _item_targets(value: Pending, target: Type) -> list[Type]:
    if value.kind == state.CHOICE:
        return [target] * len(value.items)
    tuple_ = shapes.stripped(target)
    elements = shapes.tuple_elements(tuple_) if tuple_.special == g.TUPLE else []
    return elements if len(elements) == len(value.items) else []


def all_convert(b: Binder, values: list[Value], targets: list[Type], success: i32) -> i32:
    for index in range(len(values)):
        found = classify(b, values[index], targets[index])
        if not found:
            return c.NONE
        if found == c.UNSURE:
            success = c.UNSURE
    return success


def finish(b: Binder, value: Value, target: Type) -> Type:
    """Gives an expression its target, or TYPELESS for none, and binds what waited for that. Returns its own type."""
    type_ = value.type if value.kind < state.NEW_VARIABLE else _finish_waiting(b, value, target)
    if b.kept == ALL_KEPT and value.node.kind:
        if value.kind >= state.NEW_VARIABLE:
            b.note_type(value.node, type_)
        elif _takes_type_of(value, target):
            b.note_type(value.node, target)
        if target is not TYPELESS and target is not UNKNOWN:
            b.bound.converted[value.node.key()] = target
    if type_ is TYPELESS:
        return UNKNOWN if target is TYPELESS else target
    return UNKNOWN if value.kind == state.TYPE else type_


def _takes_type_of(value: Value, target: Type) -> bool:
    if value.kind == state.STACK_MEMORY:
        return target.tag == g.POINTER
    return value.kind == state.ANYTHING and value.node.kind != k.THROW_EXPRESSION


def _finish_waiting(b: Binder, value: Value, target: Type) -> Type:
    if isinstance(value, Lambda):
        return lambdas.finish(b, value, target)
    if isinstance(value, Group):
        return groups.finish(b, value, target)
    known = UNKNOWN if target is TYPELESS else target
    if not isinstance(value, Pending):
        variable = value.symbol
        if isinstance(variable, Variable):
            variable.type = known
            if isinstance(word := variable.record, Node):
                types.note_var(b, word, known)
        return known
    kind = value.kind
    if kind == state.CREATION:
        return creation.finish(b, value, shapes.stripped(known))
    if kind == state.COLLECTION:
        collections.finish(b, value, known)
        return TYPELESS
    if kind == state.CHOICE and value.type is not TYPELESS:
        known = target if target is not TYPELESS and classify(b, value, target) == c.BY_BRANCHES else value.type
    targets = _item_targets(value, known) or [UNKNOWN if target is UNKNOWN else TYPELESS] * len(value.items)
    finished = [finish(b, value.items[index], targets[index]) for index in range(len(targets))]
    if kind == state.CHOICE:
        return known
    return expressions.tuple_type(b, value.syntax, finished) if value.type is TYPELESS else value.type


def settled(b: Binder, value: Value) -> Value:
    """An expression that gets no target, as a value with a type."""
    return value if value.kind <= state.STACK_MEMORY else plain(finish(b, value, TYPELESS))
