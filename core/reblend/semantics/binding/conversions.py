# compiled
"""Implicit conversions between types, and user-defined ones of both kinds (C# standard 10)."""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.binding.state import Binder
from reblend.semantics.symbols import tags as g
from reblend.semantics.symbols.hierarchy import (
    is_doubtful,
    is_reference_type,
    is_value_type,
    own_members,
    supertypes,
    underlying_of,
)
from reblend.semantics.symbols.model import Member, Type
from reblend.semantics.symbols.shapes import stripped

NONE: Final = 0
UNSURE: Final = 1  # It depends on a type that we do not know.
IDENTITY: Final = 2
REFERENCE: Final = 3  # Or boxing.
SPAN: Final = 4
STANDARD: Final = 5  # Any other that the language defines.
USER_DEFINED: Final = 6
HANDLER: Final = 7  # Of an interpolated string.
FUNCTION_TYPE: Final = 8  # Of a lambda or method group, to `object` or `Delegate`.
BY_BRANCHES: Final = 9  # Of a conditional or switch, whose own type does not convert.

_DEEPEST_VARIANCE: Final = 12


def _bits(*specials: int) -> int:
    return sum([1 << special for special in specials])


_REAL: Final = _bits(g.FLOAT, g.DOUBLE, g.DECIMAL)
_FROM_INT: Final = _bits(g.NINT, g.LONG) | _REAL
_FROM_UINT: Final = _bits(g.NUINT, g.LONG, g.ULONG) | _REAL
_FROM_USHORT: Final = _bits(g.INT, g.UINT) | _FROM_INT | _FROM_UINT
_WIDER: Final = {
    g.CHAR: _bits(g.USHORT) | _FROM_USHORT,
    g.SBYTE: _bits(g.SHORT, g.INT) | _FROM_INT,
    g.BYTE: _bits(g.SHORT, g.USHORT) | _FROM_USHORT,
    g.SHORT: _bits(g.INT) | _FROM_INT,
    g.USHORT: _FROM_USHORT,
    g.INT: _FROM_INT,
    g.UINT: _FROM_UINT,
    g.NINT: _bits(g.LONG) | _REAL,
    g.NUINT: _bits(g.ULONG) | _REAL,
    g.LONG: _REAL,
    g.ULONG: _REAL,
    g.FLOAT: _bits(g.DOUBLE),
}
RANGES: Final[dict[int, tuple[int, int]]] = {
    g.CHAR: (0, 1 << 16),
    g.SBYTE: (-(1 << 7), 1 << 7),
    g.BYTE: (0, 1 << 8),
    g.SHORT: (-(1 << 15), 1 << 15),
    g.USHORT: (0, 1 << 16),
    g.INT: (-(1 << 31), 1 << 31),
    g.UINT: (0, 1 << 32),
    g.NINT: (-(1 << 31), 1 << 31),
    g.NUINT: (0, 1 << 32),
    g.LONG: (-(1 << 63), 1 << 63),
    g.ULONG: (0, 1 << 64),
}


def is_numeric(type_: Type) -> bool:
    return g.CHAR <= type_.special <= g.DECIMAL


def is_vague(type_: Type) -> bool:
    return type_.tag == g.MISSING or type_.tag == g.UNKNOWN


def wrapped(number: int | None, type_: Type) -> int | None:
    """A constant as it is in an integer or enum type."""
    special: int = (underlying_of(type_) if type_.tag == g.ENUM else type_).special
    if number is None or special not in RANGES:
        return None
    low, end = RANGES[special]
    return number if low <= number < end else (number - low) % (end - low) + low


def constant_fits(number: int, source: Type, target: Type) -> bool:
    target = stripped(target)
    if target.tag == g.ENUM:
        return number == 0 and g.SBYTE <= source.special <= g.ULONG
    if source.special == g.INT and g.SBYTE <= target.special <= g.ULONG:
        return wrapped(number, target) == number
    return source.special == g.LONG and target.special == g.ULONG and number >= 0


def identity(source: Type, target: Type) -> i32:
    if source.plain is target.plain and not source.holds & g.HOLDS_UNKNOWN:
        return IDENTITY
    if not (source.holds | target.holds) & g.HOLDS_UNKNOWN:
        return NONE
    if source.tag == g.UNKNOWN or target.tag == g.UNKNOWN:
        return UNSURE
    if source.definition is not target.definition or len(source.arguments) != len(target.arguments):
        return NONE
    for index in range(len(source.arguments)):
        if not identity(source.arguments[index], target.arguments[index]):
            return NONE
    return UNSURE


def to_supertype(source: Type, target: Type, depth: i32 = 0) -> i32:
    """An identity, reference or boxing conversion."""
    result = identity(source, target)
    if result or source.tag == g.TYPELESS or depth > _DEEPEST_VARIANCE:
        return result
    if target.plain.special == g.OBJECT:
        is_unboxable = source.tag == g.POINTER or source.tag == g.FUNCTION_POINTER or source.special == g.VOID
        return NONE if is_unboxable or (source.flags & g.REF and source.tag == g.STRUCT) else REFERENCE
    if target.tag == g.STRUCT or target.tag == g.ENUM:
        return NONE
    if source.tag == g.ARRAY:
        is_list = source.ordinal == 1 and g.ENUMERABLE_OF <= target.special <= g.READ_ONLY_LIST_OF
        if is_list or source.definition is target.definition:
            return min(max(result, _as_reference(source.arguments[0], target.arguments[0], depth)), REFERENCE)
    for each in supertypes(stripped(source)):
        if each.definition is target.definition:
            found = _by_variance(each, target, depth)
            if found > UNSURE:
                return REFERENCE
            result = max(result, found)
        elif is_vague(each) and (target.tag == g.INTERFACE or _may_be_base(target)):
            result = UNSURE
    return result


def _may_be_base(type_: Type) -> bool:
    return type_.tag == g.MISSING or (type_.tag == g.CLASS and not type_.flags & g.SEALED)


def _as_reference(source: Type, target: Type, depth: i32) -> i32:
    found = identity(source, target)
    if not found and (is_reference_type(source) or is_vague(source)):
        found = to_supertype(source, target, depth + 1)
    return REFERENCE if found > UNSURE else found


def _by_variance(source: Type, target: Type, depth: i32) -> i32:
    result: i32 = REFERENCE
    parameters = target.definition.arguments
    for index in range(len(source.arguments)):
        left, right = source.arguments[index], target.arguments[index]
        variance = parameters[index].flags if index < len(parameters) else 0
        if variance & g.OUT:
            found = _as_reference(left, right, depth)
        else:
            found = _as_reference(right, left, depth) if variance & g.IN else identity(left, right)
        if found <= UNSURE:
            if not found:
                return NONE
            result = UNSURE
    return result


def to_span(b: Binder, source: Type, target: Type) -> i32:
    """C# 14's implicit span conversions."""
    if b.version < 14 or (target.special != g.SPAN and target.special != g.READ_ONLY_SPAN):
        return NONE
    is_read_only, element = target.special == g.READ_ONLY_SPAN, target.arguments[0]
    if source.special == g.STRING:
        return SPAN if is_read_only and element.special == g.CHAR else NONE
    is_span = source.special == g.SPAN or source.special == g.READ_ONLY_SPAN
    if not ((source.tag == g.ARRAY and source.ordinal == 1) or (is_span and is_read_only)):
        return NONE
    found = _as_reference(source.arguments[0], element, 0) if is_read_only else identity(source.arguments[0], element)
    return SPAN if found > UNSURE else found


def standard(b: Binder, source: Type, target: Type) -> i32:
    if source is target and not source.holds & g.HOLDS_UNKNOWN:
        return IDENTITY
    if is_numeric(source) and is_numeric(target):
        if source.special == target.special:
            return IDENTITY
        wanted: int = target.special
        return STANDARD if _WIDER.get(source.special, 0) >> wanted & 1 else NONE
    found = to_supertype(source, target)
    if found:
        return found
    if target.special == g.NULLABLE:
        if not is_value_type(source) and not is_vague(source):
            return NONE
        found = standard(b, stripped(source), target.arguments[0])
        return STANDARD if found > UNSURE else found
    if source.special == g.TUPLE and source.definition is target.definition:
        found = STANDARD
        for index in range(len(source.arguments)):
            each = implicit(b, source.arguments[index], target.arguments[index])
            found = min(found, each) if each <= UNSURE else found
        return found
    if target.tag == g.POINTER and target.arguments[0].special == g.VOID:
        return STANDARD if source.tag == g.POINTER or source.tag == g.FUNCTION_POINTER else NONE
    return to_span(b, source, target)


def implicit(b: Binder, source: Type, target: Type, number: int | None = None) -> i32:
    """`number` is the value, if the source is a constant."""
    found = standard(b, source, target)
    if found > UNSURE:
        return found
    if number is not None and constant_fits(number, source, target):
        return STANDARD
    if user_defined(b, source, target, number, False) is not None:
        return USER_DEFINED
    # A type that we cannot see may define a conversion.
    return UNSURE if is_vague(source) or is_vague(target) else found


def _add_operators(type_: Type, name: str, operators: list[Member]) -> None:
    type_ = stripped(type_)
    if (type_.tag <= g.STRUCT or type_.tag == g.TYPE_PARAMETER) and (
        type_.special > g.DECIMAL or type_.special <= g.STRING
    ):
        for each in supertypes(type_):
            if each.tag <= g.STRUCT or type_.tag == g.TYPE_PARAMETER:
                operators.extend(own_members(each, name))


def _encompasses(b: Binder, source: Type, target: Type, number: int | None, is_cast: bool) -> bool:
    if source.tag == g.INTERFACE or target.tag == g.INTERFACE:
        return False
    if source.tag == g.TYPELESS:
        return accepts_null(target)
    if standard(b, source, target) > UNSURE or (is_cast and standard(b, target, source) > UNSURE):
        return True
    return number is not None and stripped(target).tag != g.ENUM and constant_fits(number, source, target)


def user_defined(b: Binder, source: Type, target: Type, number: int | None, is_cast: bool) -> Member | None:
    """The most specific operator. A typeless source is `null`."""
    if source.tag == g.INTERFACE or target.tag == g.INTERFACE:
        return None
    operators: list[Member] = []
    for name in ["op_Implicit", "op_Explicit"] if is_cast else ["op_Implicit"]:
        _add_operators(source, name, operators)
        _add_operators(target, name, operators)
    best: Member | None = None
    for operator in operators:
        if len(operator.parameters()) != 1:
            continue
        given, result = operator.parameters()[0].type, operator.type()
        is_lifted = source.special == g.NULLABLE and given.special != g.NULLABLE and accepts_null(target)
        if _encompasses(b, stripped(source) if is_lifted else source, given, number, is_cast):
            if _encompasses(b, result, target, None, is_cast):
                if best is None or _is_more_specific(b, operator, best, source, target):
                    best = operator
    return best


def _is_more_specific(b: Binder, operator: Member, other: Member, source: Type, target: Type) -> bool:
    given, other_given = operator.parameters()[0].type, other.parameters()[0].type
    if given is not other_given:
        return other_given is not source and (given is source or standard(b, given, other_given) > UNSURE)
    result, other_result = operator.type(), other.type()
    return other_result is not target and (result is target or standard(b, other_result, result) > UNSURE)


def accepts_null(type_: Type) -> bool:
    is_pointer = type_.tag == g.POINTER or type_.tag == g.FUNCTION_POINTER
    return type_.special == g.NULLABLE or is_pointer or is_reference_type(type_)


def as_receiver(b: Binder, source: Type, target: Type) -> i32:
    """To an extension's receiver. A type with unseen bases may have a member of its own, so it must be sure."""
    found = to_supertype(source, target) or to_span(b, source, target)
    if not found and source.special == g.TUPLE and target.special == g.TUPLE:
        return standard(b, source, target)
    return NONE if found == UNSURE and is_doubtful(source) else found
