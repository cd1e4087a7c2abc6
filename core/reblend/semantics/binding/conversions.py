# compiled
"""Implicit conversions between types, and user-defined conversions, implicit or explicit (C# standard 10).

Most functions return the kind of conversion, which is one of the constants below. NONE is false, and all others true.
"""

from __future__ import annotations

from typing import Final

from mypy_extensions import i32

from reblend.semantics.binding.state import Binder
from reblend.semantics.symbols import constants as sym
from reblend.semantics.symbols.hierarchy import (
    has_unresolved_base,
    is_reference_type,
    is_value_type,
    own_members,
    supertypes,
    underlying_of,
)
from reblend.semantics.symbols.model import MemberSymbol, TypeSymbol
from reblend.semantics.symbols.type_factory import without_nullable

NONE: Final = 0
UNCERTAIN: Final = 1  # It depends on a type that we do not know.
IDENTITY: Final = 2
REFERENCE: Final = 3  # Or boxing.
SPAN: Final = 4
STANDARD: Final = 5  # Any other that the language defines.
USER_DEFINED: Final = 6
HANDLER: Final = 7  # Of an interpolated string to a handler type.
FUNCTION_TYPE: Final = 8  # Of a lambda or method group, to `object` or `Delegate`.
TARGET_TYPED: Final = 9  # Of a `?:` or switch whose branches each convert, though its own type does not.

_DEEPEST_VARIANCE: Final = 12


def _bits(*specials: int) -> int:
    return sum([1 << special for special in specials])


_REAL: Final = _bits(sym.FLOAT, sym.DOUBLE, sym.DECIMAL)
_FROM_INT: Final = _bits(sym.NINT, sym.LONG) | _REAL
_FROM_UINT: Final = _bits(sym.NUINT, sym.LONG, sym.ULONG) | _REAL
_FROM_USHORT: Final = _bits(sym.INT, sym.UINT) | _FROM_INT | _FROM_UINT
# For each numeric type, a mask with the bit `1 << special` of each type that it converts to implicitly.
_WIDER: Final = {
    sym.CHAR: _bits(sym.USHORT) | _FROM_USHORT,
    sym.SBYTE: _bits(sym.SHORT, sym.INT) | _FROM_INT,
    sym.BYTE: _bits(sym.SHORT, sym.USHORT) | _FROM_USHORT,
    sym.SHORT: _bits(sym.INT) | _FROM_INT,
    sym.USHORT: _FROM_USHORT,
    sym.INT: _FROM_INT,
    sym.UINT: _FROM_UINT,
    sym.NINT: _bits(sym.LONG) | _REAL,
    sym.NUINT: _bits(sym.ULONG) | _REAL,
    sym.LONG: _REAL,
    sym.ULONG: _REAL,
    sym.FLOAT: _bits(sym.DOUBLE),
}
# For each integer type, its lowest value, and one more than its highest.
RANGES: Final[dict[int, tuple[int, int]]] = {
    sym.BOOL: (0, 2),
    sym.CHAR: (0, 1 << 16),
    sym.SBYTE: (-(1 << 7), 1 << 7),
    sym.BYTE: (0, 1 << 8),
    sym.SHORT: (-(1 << 15), 1 << 15),
    sym.USHORT: (0, 1 << 16),
    sym.INT: (-(1 << 31), 1 << 31),
    sym.UINT: (0, 1 << 32),
    sym.NINT: (-(1 << 31), 1 << 31),
    sym.NUINT: (0, 1 << 32),
    sym.LONG: (-(1 << 63), 1 << 63),
    sym.ULONG: (0, 1 << 64),
}


def is_certain(conversion: i32) -> bool:
    """Whether a conversion is known to exist: it is neither NONE nor UNCERTAIN."""
    return conversion > UNCERTAIN


def is_unresolved(type_: TypeSymbol) -> bool:
    """Whether a type is missing or unknown."""
    return type_.kind == sym.MISSING or type_.kind == sym.UNKNOWN


def wrap_constant(number: int | None, type_: TypeSymbol) -> int | None:
    """A constant wrapped around into the range of an integer, enum or Boolean type. None for any other type."""
    special: int = (underlying_of(type_) if type_.kind == sym.ENUM else type_).special
    if number is None or special not in RANGES:
        return None
    low, end = RANGES[special]
    return number if low <= number < end else (number - low) % (end - low) + low


def constant_fits(number: int, source: TypeSymbol, target: TypeSymbol) -> bool:
    """Whether a constant converts implicitly because of its value, as 1 does to `byte`, and 0 to any enum."""
    target = without_nullable(target)
    if target.kind == sym.ENUM:
        return number == 0 and source.is_integer()
    if source.special == sym.INT and target.is_integer():
        return wrap_constant(number, target) == number
    return source.special == sym.LONG and target.special == sym.ULONG and number >= 0


def identity(source: TypeSymbol, target: TypeSymbol) -> i32:
    """IDENTITY for the same type, and UNCERTAIN if the two differ only where one is unknown."""
    if source.erased is target.erased and not source.contains & sym.CONTAINS_UNKNOWN:
        return IDENTITY
    if not (source.contains | target.contains) & sym.CONTAINS_UNKNOWN:
        return NONE
    if source.kind == sym.UNKNOWN or target.kind == sym.UNKNOWN:
        return UNCERTAIN
    if source.definition is not target.definition or len(source.type_arguments) != len(target.type_arguments):
        return NONE
    for index in range(len(source.type_arguments)):
        if not identity(source.type_arguments[index], target.type_arguments[index]):
            return NONE
    return UNCERTAIN


def to_supertype(source: TypeSymbol, target: TypeSymbol, depth: i32 = 0) -> i32:
    """An identity, reference or boxing conversion."""
    result = identity(source, target)
    if result or source.kind == sym.TYPELESS or depth > _DEEPEST_VARIANCE:
        return result
    if target.erased.special == sym.OBJECT:
        is_unboxable = source.kind == sym.POINTER or source.kind == sym.FUNCTION_POINTER or source.special == sym.VOID
        return NONE if is_unboxable or (source.flags & sym.REF and source.kind == sym.STRUCT) else REFERENCE
    if target.kind == sym.STRUCT or target.kind == sym.ENUM:
        return NONE
    if source.kind == sym.ARRAY:
        is_list = source.ordinal == 1 and target.is_array_interface()
        if is_list or source.definition is target.definition:
            return min(max(result, _as_reference(source.type_arguments[0], target.type_arguments[0], depth)), REFERENCE)
    for each in supertypes(without_nullable(source)):
        if each.definition is target.definition:
            found = _by_variance(each, target, depth)
            if is_certain(found):
                return REFERENCE
            result = max(result, found)
        elif is_unresolved(each) and (target.kind == sym.INTERFACE or _may_be_base(target)):
            result = UNCERTAIN
    return result


def _may_be_base(type_: TypeSymbol) -> bool:
    return type_.kind == sym.MISSING or (type_.kind == sym.CLASS and not type_.flags & sym.SEALED)


def _as_reference(source: TypeSymbol, target: TypeSymbol, depth: i32) -> i32:
    """An identity or reference conversion, as variance and array covariance need: boxing does not count."""
    found = identity(source, target)
    if not found and (is_reference_type(source) or is_unresolved(source)):
        found = to_supertype(source, target, depth + 1)
    return REFERENCE if is_certain(found) else found


def _by_variance(source: TypeSymbol, target: TypeSymbol, depth: i32) -> i32:
    """Converts between two constructions of one generic type, by its `in` and `out` type parameters."""
    result: i32 = REFERENCE
    parameters = target.definition.type_arguments
    for index in range(len(source.type_arguments)):
        left, right = source.type_arguments[index], target.type_arguments[index]
        variance = parameters[index].flags if index < len(parameters) else 0
        if variance & sym.OUT:
            found = _as_reference(left, right, depth)
        else:
            found = _as_reference(right, left, depth) if variance & sym.IN else identity(left, right)
        if not is_certain(found):
            if not found:
                return NONE
            result = UNCERTAIN
    return result


def to_span(b: Binder, source: TypeSymbol, target: TypeSymbol) -> i32:
    """C# 14's implicit span conversions."""
    if b.version < 14 or (target.special != sym.SPAN and target.special != sym.READ_ONLY_SPAN):
        return NONE
    is_read_only, element = target.special == sym.READ_ONLY_SPAN, target.type_arguments[0]
    if source.special == sym.STRING:
        return SPAN if is_read_only and element.special == sym.CHAR else NONE
    is_span = source.special == sym.SPAN or source.special == sym.READ_ONLY_SPAN
    if not ((source.kind == sym.ARRAY and source.ordinal == 1) or (is_span and is_read_only)):
        return NONE
    found = (
        _as_reference(source.type_arguments[0], element, 0)
        if is_read_only
        else identity(source.type_arguments[0], element)
    )
    return SPAN if is_certain(found) else found


def standard(b: Binder, source: TypeSymbol, target: TypeSymbol) -> i32:
    """An implicit conversion that the language defines, as opposed to a user-defined one."""
    if source is target and not source.contains & sym.CONTAINS_UNKNOWN:
        return IDENTITY
    if source.is_numeric() and target.is_numeric():
        if source.special == target.special:
            return IDENTITY
        wanted: int = target.special
        return STANDARD if _WIDER.get(source.special, 0) >> wanted & 1 else NONE
    found = to_supertype(source, target)
    if found:
        return found
    if target.special == sym.NULLABLE:
        if not is_value_type(source) and not is_unresolved(source):
            return NONE
        found = standard(b, without_nullable(source), target.type_arguments[0])
        return STANDARD if is_certain(found) else found
    if source.special == sym.TUPLE and source.definition is target.definition:
        found = STANDARD
        for index in range(len(source.type_arguments)):
            each = implicit(b, source.type_arguments[index], target.type_arguments[index])
            found = min(found, each) if not is_certain(each) else found
        return found
    if target.kind == sym.POINTER and target.type_arguments[0].special == sym.VOID:
        return STANDARD if source.kind == sym.POINTER or source.kind == sym.FUNCTION_POINTER else NONE
    return to_span(b, source, target)


def implicit(b: Binder, source: TypeSymbol, target: TypeSymbol, number: int | None = None) -> i32:
    """Any implicit conversion. `number` is the source's value, if it is an integer constant."""
    found = standard(b, source, target)
    if is_certain(found):
        return found
    if number is not None and constant_fits(number, source, target):
        return STANDARD
    if user_defined(b, source, target, number, False) is not None:
        return USER_DEFINED
    # A type that we cannot see may define a conversion.
    return UNCERTAIN if is_unresolved(source) or is_unresolved(target) else found


def _add_operators(type_: TypeSymbol, name: str, operators: list[MemberSymbol]) -> None:
    """Adds to `operators` the conversion operators of a name that a type or its base classes declare."""
    type_ = without_nullable(type_)
    if (type_.is_class_or_struct() or type_.kind == sym.TYPE_PARAMETER) and not type_.is_primitive():
        for each in supertypes(type_):
            if each.is_class_or_struct() or type_.kind == sym.TYPE_PARAMETER:
                operators.extend(own_members(each, name))


def _encompasses(b: Binder, source: TypeSymbol, target: TypeSymbol, number: int | None, is_cast: bool) -> bool:
    """Whether a standard conversion can come before or after a user-defined one."""
    if source.kind == sym.INTERFACE or target.kind == sym.INTERFACE:
        return False
    if source.kind == sym.TYPELESS:
        return accepts_null(target)
    if is_certain(standard(b, source, target)) or (is_cast and is_certain(standard(b, target, source))):
        return True
    return number is not None and without_nullable(target).kind != sym.ENUM and constant_fits(number, source, target)


def user_defined(
    b: Binder, source: TypeSymbol, target: TypeSymbol, number: int | None, is_cast: bool
) -> MemberSymbol | None:
    """The most specific conversion operator, or None. A TYPELESS source stands for `null`."""
    if source.kind == sym.INTERFACE or target.kind == sym.INTERFACE:
        return None
    operators: list[MemberSymbol] = []
    for name in ["op_Implicit", "op_Explicit"] if is_cast else ["op_Implicit"]:
        _add_operators(source, name, operators)
        _add_operators(target, name, operators)
    best: MemberSymbol | None = None
    for operator in operators:
        if len(operator.parameters()) != 1:
            continue
        given, result = operator.parameters()[0].type, operator.type()
        is_lifted = source.special == sym.NULLABLE and given.special != sym.NULLABLE and accepts_null(target)
        if _encompasses(b, without_nullable(source) if is_lifted else source, given, number, is_cast):
            if _encompasses(b, result, target, None, is_cast):
                if best is None or _is_more_specific(b, operator, best, source, target):
                    best = operator
    return best


def _is_more_specific(
    b: Binder, operator: MemberSymbol, other: MemberSymbol, source: TypeSymbol, target: TypeSymbol
) -> bool:
    given, other_given = operator.parameters()[0].type, other.parameters()[0].type
    if given is not other_given:
        return other_given is not source and (given is source or is_certain(standard(b, given, other_given)))
    result, other_result = operator.type(), other.type()
    return other_result is not target and (result is target or is_certain(standard(b, other_result, result)))


def accepts_null(type_: TypeSymbol) -> bool:
    is_pointer = type_.kind == sym.POINTER or type_.kind == sym.FUNCTION_POINTER
    return type_.special == sym.NULLABLE or is_pointer or is_reference_type(type_)


def as_receiver(b: Binder, source: TypeSymbol, target: TypeSymbol) -> i32:
    """The conversion to an extension method's receiver.

    An uncertain one does not count if the type has unresolved bases, since those may have a member of the same name.
    """
    found = to_supertype(source, target) or to_span(b, source, target)
    if not found and source.special == sym.TUPLE and target.special == sym.TUPLE:
        return standard(b, source, target)
    return NONE if found == UNCERTAIN and source.kind != sym.UNKNOWN and has_unresolved_base(source) else found
