# compiled
"""Which of the applicable members is best (C# standard 12.6.4.3 to 12.6.4.7).

A comparison gives 1 if the first is better, -1 if the second is, and 0 if neither.
"""

from __future__ import annotations

from mypy_extensions import i32

from reblend.semantics.binding import collections, lambdas, lookup, overloads, state
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import Binder, BoundExpression, Candidate, PendingExpression, UnboundLambda
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import has_same_signature, has_unresolved_base, invoke_of, least_overridden
from reblend.semantics.symbols.model import TYPELESS, MemberSymbol, TypeSymbol
from reblend.semantics.symbols.type_factory import tuple_elements, without_nullable


def prune_candidates(b: Binder, found: list[Candidate]) -> list[Candidate]:
    """Drops the candidates that lose before conversions are compared: uncertain, failed and outranked ones."""
    certain = [each for each in found if each.is_certain]
    if certain and len(certain) < len(found) and _may_be_beaten(certain, found):
        for each in certain:
            each.is_certain = False
    elif certain:
        found = certain
    found = [each for each in found if not each.has_failures] or found
    return ([each for each in found if not _is_outranked(b, each, found)] or found) if len(found) > 1 else found


def _may_be_beaten(certain: list[Candidate], found: list[Candidate]) -> bool:
    """Whether an uncertain candidate could be better than the certain ones.

    An argument of a missing type certainly converts to `object`, but it might suit another overload better. A lambda
    that calls an unknown method certainly converts to `Action`, but `Func<T>` is better if that method has a result.
    """
    for index, argument in enumerate(certain[0].arguments):
        value = argument.value
        if value.kind == state.LAMBDA or value.kind == state.METHOD_GROUP:
            is_open = all(_returns_nothing(each.types[index]) for each in certain)
        else:
            is_open = value.type.contains & sym.CONTAINS_UNKNOWN != 0 or has_unresolved_base(value.type)
        if is_open:
            if all(each.conversions[index] != c.IDENTITY for each in certain):
                if any(each.conversions[index] == c.UNCERTAIN for each in found):
                    return True
    return False


def _returns_nothing(delegate: TypeSymbol) -> bool:
    invoke = invoke_of(delegate)
    return invoke is None or invoke.type().special == sym.VOID


def best(b: Binder, found: list[Candidate]) -> list[Candidate]:
    """The one best candidate, or all that are left if none beats every other."""
    found = prune_candidates(b, found)
    if len(found) == 1 or not found[0].is_certain:
        return found
    winner = found[0]
    for other in found[1:]:
        if _compare(b, winner, other) <= 0:
            winner = other
    for other in found:
        if other is not winner and _compare(b, winner, other) <= 0:
            return found
    return [winner]


def _is_outranked(b: Binder, candidate: Candidate, others: list[Candidate]) -> bool:
    """Whether another candidate is from a more derived type, or from the same type with a higher priority."""
    member = least_overridden(candidate.member)
    for other in others:
        competitor = least_overridden(other.member)
        if competitor.owner is member.owner:
            if b.version >= 13 and other.is_certain and _priority(competitor) > _priority(member):
                return True
        elif (
            competitor.kind != sym.OPERATOR
            and not competitor.flags & sym.EXTENSION
            and lookup.hides(competitor.owner, member.owner)
        ):
            if other.is_certain or has_same_signature(competitor.constructed_from, member.constructed_from):
                return True
    return False


def _priority(member: MemberSymbol) -> int:
    """A member's `OverloadResolutionPriority`, or 0."""
    return member.assembly.constant_value(member.definition) or 0


def _prefer(first: bool, second: bool) -> i32:
    """Compares two candidates by a quality that each has or lacks."""
    return 0 if first == second else 1 if first else -1


def _compare(b: Binder, left: Candidate, right: Candidate) -> i32:
    """The better function member: by the arguments' conversions, and then by the standard's tie-breaking rules."""
    is_better = is_worse = False
    has_same_types = True
    for index in range(len(left.arguments)):
        argument, first, second = left.arguments[index], left.types[index], right.types[index]
        if first.erased is not second.erased and argument.value.kind != state.UNTYPED_VARIABLE:
            has_same_types = False
            order = conversion_order(
                b, argument.value, first, second, left.conversions[index], right.conversions[index]
            )
            is_better, is_worse = is_better or order > 0, is_worse or order < 0
    if is_better or is_worse:
        return _prefer(is_better, is_worse)
    by_defaults = _prefer(not _uses_defaults(left), not _uses_defaults(right))
    by_form = _prefer(not left.is_expanded, not right.is_expanded)
    if not has_same_types or _used_count(left) != _used_count(right):
        by_count = (by_form or by_defaults) if _used_count(left) != _used_count(right) else 0
        return by_count or _by_passing_mode(left, right)
    return (
        _prefer(not left.member.type_arguments, not right.member.type_arguments)
        or by_form
        or (_prefer(_count(left) > _count(right), _count(left) < _count(right)) if left.is_expanded else 0)
        or by_defaults
        or _specificity(_written_types(b, left), _written_types(b, right))
        or _by_passing_mode(left, right)
        or _by_collection(b, left, right)
    )


def _count(candidate: Candidate) -> int:
    return len(candidate.member.parameters())


def _used_count(candidate: Candidate) -> int:
    """How many parameters it has, counting an expanded `params` parameter once for each argument that it takes."""
    if not candidate.is_expanded:
        return _count(candidate)
    return _count(candidate) - 1 + candidate.positions.count(_count(candidate) - 1)


def _uses_defaults(candidate: Candidate) -> bool:
    return _used_count(candidate) > len(candidate.arguments)


def _written_types(b: Binder, candidate: Candidate) -> list[TypeSymbol]:
    """The type of each argument's parameter as it is declared, before type arguments are put in."""
    return overloads.parameter_types(b, candidate.member.definition, candidate.positions, False)


def _specificity(lefts: list[TypeSymbol], rights: list[TypeSymbol]) -> i32:
    """Compares parameter types as declared: any other type is more specific than a type parameter."""
    is_more = is_less = False
    for index in range(min(len(lefts), len(rights))):
        left, right = lefts[index], rights[index]
        order = _prefer(left.kind != sym.TYPE_PARAMETER, right.kind != sym.TYPE_PARAMETER)
        if not order and left.definition is right.definition:
            order = _specificity(left.type_arguments, right.type_arguments)
        is_more, is_less = is_more or order > 0, is_less or order < 0
    return _prefer(is_more, is_less)


def _by_passing_mode(left: Candidate, right: Candidate) -> i32:
    """Compares two candidates by how they take their arguments: by value is better than by `in`."""
    is_better = is_worse = False
    for index in range(len(left.arguments)):
        first = left.member.parameters()[left.positions[index]].flags & sym.IN
        second = right.member.parameters()[right.positions[index]].flags & sym.IN
        is_better, is_worse = is_better or first < second, is_worse or first > second
    return _prefer(is_better, is_worse)


def _by_collection(b: Binder, left: Candidate, right: Candidate) -> i32:
    """Compares two expanded candidates by the collection types of their `params` parameters."""
    if not (left.is_expanded and right.is_expanded):
        return 0
    return collections.type_order(b, left.member.parameters()[-1].type, right.member.parameters()[-1].type)


def conversion_order(
    b: Binder, value: BoundExpression, first: TypeSymbol, second: TypeSymbol, to_first: i32, to_second: i32
) -> i32:
    """The better conversion of an expression to one of two types, given the kind of conversion to each."""
    if first.erased is second.erased:
        return 0
    if (
        value.kind == state.INTERPOLATED
        and not value.is_constant_string
        and (order := _prefer(to_first == c.HANDLER, to_second == c.HANDLER))
    ):
        return order
    order = (
        _prefer(to_first != c.FUNCTION_TYPE, to_second != c.FUNCTION_TYPE)
        or _prefer(_matches_exactly(b, value, first), _matches_exactly(b, value, second))
        or _prefer(to_first != c.TARGET_TYPED, to_second != c.TARGET_TYPED)
    )
    if order:
        return order
    if isinstance(value, PendingExpression) and value.kind == state.COLLECTION:
        return collections.conversion_order(b, value, without_nullable(first), without_nullable(second))
    return _prefer(to_first == c.SPAN, to_second == c.SPAN) or _target_order(b, first, second)


def _matches_exactly(b: Binder, value: BoundExpression, target: TypeSymbol) -> bool:
    """Whether an expression has just the target's type. A tuple goes by its elements, and a lambda by its result."""
    if value.type.erased is target.erased:
        return True
    if isinstance(value, PendingExpression) and value.kind == state.TUPLE and target.special == sym.TUPLE:
        return _all_match(b, value.items, tuple_elements(target))
    invoke = invoke_of(target)
    if invoke is None or not isinstance(value, UnboundLambda) or invoke.type().special == sym.VOID:
        return False
    types = [each.type for each in invoke.parameters()]
    result = lambdas.inferred_result(b, value, types, invoke.type())
    if result is not TYPELESS and result.erased is invoke.type().erased:
        return True
    returns = lambdas.trial(b, value, types).returns
    return bool(returns) and _all_match(
        b, returns, [lambdas.returned_type(b, value.is_async, invoke.type())] * len(returns)
    )


def _all_match(b: Binder, values: list[BoundExpression], types: list[TypeSymbol]) -> bool:
    for index in range(len(values)):
        if index >= len(types) or not _matches_exactly(b, values[index], types[index]):
            return False
    return True


def _target_order(b: Binder, first: TypeSymbol, second: TypeSymbol) -> i32:
    """The better conversion target, whatever the expression."""
    if first.erased is second.erased:
        return 0
    if (
        b.version >= 14
        and first.special != second.special
        and collections.is_span(first)
        and collections.is_span(second)
    ):
        return _prefer(first.special == sym.READ_ONLY_SPAN, second.special == sym.READ_ONLY_SPAN) * (
            1 if first.type_arguments[0].erased is second.type_arguments[0].erased else 0
        )
    forward, backward = c.is_certain(c.implicit(b, first, second)), c.is_certain(c.implicit(b, second, first))
    if forward or backward:
        return _prefer(forward, backward)
    if lambdas.is_task_of(first) and lambdas.is_task_of(second):
        return _target_order(b, first.type_arguments[0], second.type_arguments[0])
    left, right = invoke_of(first), invoke_of(second)
    if left is not None and right is not None:
        if left.type().size >= first.size:  # A delegate that returns itself.
            return _prefer(left.type().special != sym.VOID, right.type().special != sym.VOID)
        return _prefer(left.type().special != sym.VOID, right.type().special != sym.VOID) or _target_order(
            b, left.type(), right.type()
        )
    if _is_integer(first) and _is_integer(second):
        return _prefer(_is_signed(first), _is_signed(second))
    return 0


def _is_integer(type_: TypeSymbol) -> bool:
    return without_nullable(type_).is_integer()


def _is_signed(type_: TypeSymbol) -> bool:
    return without_nullable(type_).special in (sym.SBYTE, sym.SHORT, sym.INT, sym.NINT, sym.LONG)
