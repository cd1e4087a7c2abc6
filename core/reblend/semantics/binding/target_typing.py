# compiled
"""Converts expressions to a *target type*: the type that their position expects.

In `Run(x => x + 1)` the lambda cannot be bound before an overload of `Run` is chosen, and the choice depends on the
lambda. So `expressions.bind` leaves such an expression waiting. `classify` says whether it would convert to a type, and
may be asked any number of times. `complete` is called once, with the final target, and binds the rest.
"""

from __future__ import annotations

from mypy_extensions import i32

from reblend.languages.csharp.generated import kinds as k
from reblend.semantics.binding import (
    calls,
    collections,
    creation,
    elements,
    implied_conversions,
    interpolation,
    lambdas,
    method_groups,
    state,
    types,
    unbound,
)
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import (
    RECORD_ALL,
    Binder,
    BoundExpression,
    BoundInterpolatedString,
    MethodGroup,
    PendingExpression,
    UnboundLambda,
    value_of_type,
)
from reblend.semantics.nodes.csharp_node import CSharpNode
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols import type_factory
from reblend.semantics.symbols.model import TYPELESS, UNKNOWN, TypeSymbol, VariableSymbol


def classify(b: Binder, value: BoundExpression, target: TypeSymbol) -> i32:
    """The kind of implicit conversion from an expression to a type. It records nothing."""
    kind, source = value.kind, value.type
    if value.converts_by_type_alone():
        return c.implicit(b, source, target, value.constant) or _from_expression(source, target)
    if kind == state.CONVERTS_TO_ANY or kind == state.UNTYPED_VARIABLE:
        return c.STANDARD
    if kind == state.TYPE or kind == state.NAMESPACE:  # It may be a member that we cannot see.
        return c.UNCERTAIN
    if c.is_unresolved(target) and not (kind == state.CONDITIONAL and source is target):
        return c.UNCERTAIN
    if kind == state.NULL:
        if c.accepts_null(target):
            return c.REFERENCE
        return c.NONE if c.user_defined(b, TYPELESS, target, None, False) is None else c.USER_DEFINED
    if kind == state.INTERPOLATED:
        if interpolation.is_handler(target):
            return c.HANDLER
        is_formattable = target.name == "FormattableString" or target.name == "IFormattable"
        return c.STANDARD if is_formattable else c.implicit(b, source, target)
    if kind == state.STACK_ALLOC:
        return c.STANDARD if target.kind == sym.POINTER else c.implicit(b, source, target)
    if isinstance(value, UnboundLambda):
        return lambdas.classify(b, value, target)
    if isinstance(value, MethodGroup):
        return method_groups.classify(b, value, target)
    return _classify_pending(b, value, target) if isinstance(value, PendingExpression) else c.NONE


def _from_expression(source: TypeSymbol, target: TypeSymbol) -> i32:
    """The conversions that only an expression has: from `dynamic`, and from an inline array to a span."""
    if source.kind == sym.DYNAMIC:
        return c.STANDARD
    element = calls.inline_element(source) if collections.is_span(target) else None
    return c.STANDARD if element is not None and c.identity(element, target.type_arguments[0]) else c.NONE


def _classify_pending(b: Binder, value: PendingExpression, target: TypeSymbol) -> i32:
    kind = value.kind
    if kind == state.IMPLICIT_NEW:
        return c.STANDARD
    if kind == state.COLLECTION:
        return collections.classify(b, value, target)
    natural = c.NONE if value.type is TYPELESS else c.implicit(b, value.type, target)
    if c.is_certain(natural) or (kind == state.CONDITIONAL and value.type.kind == sym.DYNAMIC):
        return natural or c.STANDARD
    targets = _item_targets(value, target)
    if not targets:
        return natural
    return max(natural, all_convert(b, value.items, targets, c.STANDARD if kind == state.TUPLE else c.TARGET_TYPED))


def _item_targets(value: PendingExpression, target: TypeSymbol) -> list[TypeSymbol]:
    """The target for each branch or tuple element, or an empty list if the shapes differ."""
    if value.kind == state.CONDITIONAL:
        return [target] * len(value.items)
    tuple_ = type_factory.without_nullable(target)
    targets = type_factory.tuple_elements(tuple_) if tuple_.special == sym.TUPLE else []
    return targets if len(targets) == len(value.items) else []


def all_convert(b: Binder, values: list[BoundExpression], targets: list[TypeSymbol], success: i32) -> i32:
    """`success` if each value converts to its target, NONE if one does not, and otherwise UNCERTAIN."""
    for index in range(len(values)):
        found = classify(b, values[index], targets[index])
        if not found:
            return c.NONE
        if found == c.UNCERTAIN:
            success = c.UNCERTAIN
    return success


def complete(b: Binder, value: BoundExpression, target: TypeSymbol, is_cast: bool = False) -> TypeSymbol:
    """Binds what waited for a target type, and records the conversion. Pass TYPELESS if there is no target.

    Returns the expression's own type, or the target if it has none. A cast records its operator itself.
    """
    type_ = _complete_target_typed(b, value, target) if value.needs_target() else value.type
    if b.recording == RECORD_ALL and value.node.kind:
        if value.needs_target():
            b.record_type(value.node, type_)
        elif _takes_type_of(value, target):
            b.record_type(value.node, target)
        if target is not TYPELESS and target is not UNKNOWN:
            b.bound.converted[value.node.key()] = target
            if isinstance(value, BoundInterpolatedString) and interpolation.is_handler(target):
                interpolation.record_handler_calls(b, value, target)
            elif not is_cast and _converts_as_a_whole(value, type_, target):
                implied_conversions.record(b, value.node, type_, target, value.constant)
    if type_ is TYPELESS:
        return UNKNOWN if target is TYPELESS else target
    if value.kind == state.TYPE or value.kind == state.NAMESPACE:
        unbound.reconsider_as_value(b, value)
        return UNKNOWN
    return type_


def _converts_as_a_whole(value: BoundExpression, type_: TypeSymbol, target: TypeSymbol) -> bool:
    """False for what has no type to convert from, and for a tuple whose elements were converted one by one."""
    if isinstance(value, PendingExpression) and value.kind == state.TUPLE:
        return not _item_targets(value, target)
    return type_ is not TYPELESS or value.kind == state.NULL


def _takes_type_of(value: BoundExpression, target: TypeSymbol) -> bool:
    """Whether the target becomes the expression's own type, as for `default`."""
    if value.kind == state.STACK_ALLOC:
        return target.kind == sym.POINTER
    return value.kind == state.CONVERTS_TO_ANY and value.node.kind != k.THROW_EXPRESSION


def _complete_target_typed(b: Binder, value: BoundExpression, target: TypeSymbol) -> TypeSymbol:
    """Binds the rest of an expression that waited for a target, and returns its own type, or TYPELESS."""
    if isinstance(value, UnboundLambda):
        return lambdas.complete(b, value, target)
    if isinstance(value, MethodGroup):
        return method_groups.complete(b, value, target)
    known = UNKNOWN if target is TYPELESS else target
    if not isinstance(value, PendingExpression):
        variable = value.symbol
        if isinstance(variable, VariableSymbol):
            variable.type = known
            if isinstance(var_keyword_node := variable.origin, CSharpNode):
                types.record_var(b, var_keyword_node, known)
        return known
    kind = value.kind
    if kind == state.IMPLICIT_NEW:
        return creation.complete(b, value, type_factory.without_nullable(known))
    if kind == state.COLLECTION:
        collections.complete(b, value, known)
        return TYPELESS
    if kind == state.CONDITIONAL and value.type is not TYPELESS:
        known = target if target is not TYPELESS and classify(b, value, target) == c.TARGET_TYPED else value.type
    targets = _item_targets(value, known) or [UNKNOWN if target is UNKNOWN else TYPELESS] * len(value.items)
    completed = [complete(b, value.items[index], targets[index]) for index in range(len(targets))]
    if kind == state.CONDITIONAL:
        return known
    return elements.tuple_type(b, value.syntax, completed) if value.type is TYPELESS else value.type


def with_natural_type(b: Binder, value: BoundExpression) -> BoundExpression:
    """Completes an expression that gets no target, and returns it as a value of its own type."""
    return value if value.has_natural_type() else value_of_type(complete(b, value, TYPELESS))
