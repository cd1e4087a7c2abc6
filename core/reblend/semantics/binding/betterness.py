# compiled
"""Which of the applicable members is best (C# standard 12.6.4.3 to 12.6.4.7).

A comparison gives 1 if the first is better, -1 if the second is, and 0 if neither.
"""

from __future__ import annotations

from mypy_extensions import i32

from reblend.semantics.binding import collections, lambdas, lookup, overloads, state
from reblend.semantics.binding import conversions as c
from reblend.semantics.binding.state import Binder, Candidate, Lambda, Pending, Value
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import first_declared, has_same_signature, invoke_of
from reblend.semantics.symbols.model import TYPELESS, Member, Type
from reblend.semantics.symbols.shapes import stripped, tuple_elements


def contenders(b: Binder, found: list[Candidate]) -> list[Candidate]:
    """Those that are left before their conversions are compared."""
    sure = [each for each in found if each.is_sure]
    if sure and len(sure) < len(found) and _may_be_beaten(sure, found):
        for each in sure:
            each.is_sure = False
    elif sure:
        found = sure
    found = [each for each in found if not each.has_failures] or found
    return ([each for each in found if not _is_outranked(b, each, found)] or found) if len(found) > 1 else found


def _may_be_beaten(sure: list[Candidate], found: list[Candidate]) -> bool:
    """An argument of a type that we cannot see surely converts to `object`, but it might suit a rival better."""
    for index, argument in enumerate(sure[0].arguments):
        type_ = argument.value.type
        if type_.tag == g.MISSING or type_.holds & g.HOLDS_UNKNOWN:
            if all(each.conversions[index] != c.IDENTITY for each in sure):
                if any(each.conversions[index] == c.UNSURE for each in found):
                    return True
    return False


def best(b: Binder, found: list[Candidate]) -> list[Candidate]:
    found = contenders(b, found)
    if len(found) == 1 or not found[0].is_sure:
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
    """By a member of a more derived type, or by one of its own type with a higher priority."""
    member = first_declared(candidate.member)
    for other in others:
        rival = first_declared(other.member)
        if rival.owner is member.owner:
            if b.version >= 13 and other.is_sure and _priority(rival) > _priority(member):
                return True
        elif rival.tag != g.OPERATOR and not rival.flags & g.EXTENSION and lookup.hides(rival.owner, member.owner):
            if other.is_sure or has_same_signature(rival.generic, member.generic):
                return True
    return False


def _priority(member: Member) -> int:
    return member.assembly.number_of(member.definition) or 0


def _order(first: bool, second: bool) -> i32:
    return 0 if first == second else 1 if first else -1


def _compare(b: Binder, left: Candidate, right: Candidate) -> i32:
    is_better = is_worse = False
    has_same_types = True
    for index in range(len(left.arguments)):
        argument, first, second = left.arguments[index], left.types[index], right.types[index]
        if first.plain is not second.plain and argument.value.kind != state.NEW_VARIABLE:
            has_same_types = False
            order = conversion_order(
                b, argument.value, first, second, left.conversions[index], right.conversions[index]
            )
            is_better, is_worse = is_better or order > 0, is_worse or order < 0
    if is_better or is_worse:
        return _order(is_better, is_worse)
    by_defaults = _order(not _uses_defaults(left), not _uses_defaults(right))
    by_form = _order(not left.is_expanded, not right.is_expanded)
    if not has_same_types or _used_count(left) != _used_count(right):
        by_count = (by_form or by_defaults) if _used_count(left) != _used_count(right) else 0
        return by_count or _by_passing(left, right)
    return (
        _order(not left.member.arguments, not right.member.arguments)
        or by_form
        or (_order(_count(left) > _count(right), _count(left) < _count(right)) if left.is_expanded else 0)
        or by_defaults
        or _specificity(_written_types(b, left), _written_types(b, right))
        or _by_passing(left, right)
        or _by_collection(b, left, right)
    )


def _count(candidate: Candidate) -> int:
    return len(candidate.member.parameters())


def _used_count(candidate: Candidate) -> int:
    """How many parameters it has once it is expanded."""
    if not candidate.is_expanded:
        return _count(candidate)
    return _count(candidate) - 1 + candidate.positions.count(_count(candidate) - 1)


def _uses_defaults(candidate: Candidate) -> bool:
    return _used_count(candidate) > len(candidate.arguments)


def _written_types(b: Binder, candidate: Candidate) -> list[Type]:
    return overloads.parameter_types(b, candidate.member.definition, candidate.positions, False)


def _specificity(lefts: list[Type], rights: list[Type]) -> i32:
    is_more = is_less = False
    for index in range(min(len(lefts), len(rights))):
        left, right = lefts[index], rights[index]
        order = _order(left.tag != g.TYPE_PARAMETER, right.tag != g.TYPE_PARAMETER)
        if not order and left.definition is right.definition:
            order = _specificity(left.arguments, right.arguments)
        is_more, is_less = is_more or order > 0, is_less or order < 0
    return _order(is_more, is_less)


def _by_passing(left: Candidate, right: Candidate) -> i32:
    """By value is better than by `in`."""
    is_better = is_worse = False
    for index in range(len(left.arguments)):
        first = left.member.parameters()[left.positions[index]].flags & g.IN
        second = right.member.parameters()[right.positions[index]].flags & g.IN
        is_better, is_worse = is_better or first < second, is_worse or first > second
    return _order(is_better, is_worse)


def _by_collection(b: Binder, left: Candidate, right: Candidate) -> i32:
    if not (left.is_expanded and right.is_expanded):
        return 0
    return collections.type_order(b, left.member.parameters()[-1].type, right.member.parameters()[-1].type)


def conversion_order(b: Binder, value: Value, first: Type, second: Type, to_first: i32, to_second: i32) -> i32:
    if first.plain is second.plain:
        return 0
    if (
        value.kind == state.INTERPOLATED
        and value.number
        and (order := _order(to_first == c.HANDLER, to_second == c.HANDLER))
    ):
        return order
    order = (
        _order(to_first != c.FUNCTION_TYPE, to_second != c.FUNCTION_TYPE)
        or _order(_matches_exactly(b, value, first), _matches_exactly(b, value, second))
        or _order(to_first != c.BY_BRANCHES, to_second != c.BY_BRANCHES)
    )
    if order:
        return order
    if isinstance(value, Pending) and value.kind == state.COLLECTION:
        return collections.order(b, value, stripped(first), stripped(second))
    return _order(to_first == c.SPAN, to_second == c.SPAN) or _target_order(b, first, second)


def _matches_exactly(b: Binder, value: Value, target: Type) -> bool:
    if value.type.plain is target.plain:
        return True
    if isinstance(value, Pending) and value.kind == state.TUPLE and target.special == g.TUPLE:
        return _all_match(b, value.items, tuple_elements(target))
    invoke = invoke_of(target)
    if invoke is None or not isinstance(value, Lambda) or invoke.type().special == g.VOID:
        return False
    types = [each.type for each in invoke.parameters()]
    result = lambdas.inferred_result(b, value, types, invoke.type())
    if result is not TYPELESS and result.plain is invoke.type().plain:
        return True
    returns = lambdas.trial(b, value, types).returns
    return bool(returns) and _all_match(
        b, returns, [lambdas.returned_type(b, value.is_async, invoke.type())] * len(returns)
    )


def _all_match(b: Binder, values: list[Value], types: list[Type]) -> bool:
    for index in range(len(values)):
        if index >= len(types) or not _matches_exactly(b, values[index], types[index]):
            return False
    return True


def _target_order(b: Binder, first: Type, second: Type) -> i32:
    if first.plain is second.plain:
        return 0
    if (
        b.version >= 14
        and first.special != second.special
        and collections.is_span(first)
        and collections.is_span(second)
    ):
        return _order(first.special == g.READ_ONLY_SPAN, second.special == g.READ_ONLY_SPAN) * (
            1 if first.arguments[0].plain is second.arguments[0].plain else 0
        )
    forward, backward = c.implicit(b, first, second) > c.UNSURE, c.implicit(b, second, first) > c.UNSURE
    if forward or backward:
        return _order(forward, backward)
    if lambdas.is_task_of(first) and lambdas.is_task_of(second):
        return _target_order(b, first.arguments[0], second.arguments[0])
    left, right = invoke_of(first), invoke_of(second)
    if left is not None and right is not None:
        if left.type().size >= first.size:  # A delegate that returns itself.
            return _order(left.type().special != g.VOID, right.type().special != g.VOID)
        return _order(left.type().special != g.VOID, right.type().special != g.VOID) or _target_order(
            b, left.type(), right.type()
        )
    if _is_integer(first) and _is_integer(second):
        return _order(_is_signed(first), _is_signed(second))
    return 0


def _is_integer(type_: Type) -> bool:
    return g.SBYTE <= stripped(type_).special <= g.ULONG


def _is_signed(type_: Type) -> bool:
    return stripped(type_).special in (g.SBYTE, g.SHORT, g.INT, g.NINT, g.LONG)
