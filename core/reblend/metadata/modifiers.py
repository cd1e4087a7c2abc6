"""Turns the flags and attributes of metadata (ECMA-335 II.23.1) into the modifiers that records.py numbers."""

from __future__ import annotations

from typing import Final

from reblend.metadata import records as r

SERVICES: Final = "System.Runtime.CompilerServices."
# Bits of a type's flags, then of a method's or field's.
IS_INTERFACE, IS_ABSTRACT_TYPE, IS_SEALED_TYPE = 0x20, 0x80, 0x100
IS_STATIC_TYPE: Final = IS_ABSTRACT_TYPE | IS_SEALED_TYPE
ACCESS, IS_STATIC, IS_FINAL, IS_VIRTUAL, IS_NEW_SLOT, IS_ABSTRACT, IS_SPECIAL = 7, 16, 32, 64, 256, 1024, 2048
IS_INIT_ONLY, IS_LITERAL, IS_RUNTIME_FIELD = 32, 64, 1024
TYPE_ACCESS: Final = (
    *(r.INTERNAL, r.PUBLIC, r.PUBLIC, r.PRIVATE),
    *(r.PROTECTED, r.INTERNAL, r.PRIVATE_PROTECTED, r.PROTECTED_INTERNAL),
)
_GENERIC_FLAGS: Final = ((1, r.OUT), (2, r.IN), (4, r.NEEDS_CLASS), (8, r.NEEDS_STRUCT), (16, r.NEEDS_NEW), (32, r.REF))
_READ_ONLY: Final = SERVICES + "IsReadOnlyAttribute"


def type_flags(bits: int, attributes: dict[str, int]) -> int:
    flags = r.ABSTRACT * bool(bits & IS_ABSTRACT_TYPE) | r.SEALED * bool(bits & IS_SEALED_TYPE)
    flags = r.STATIC if bits & IS_STATIC_TYPE == IS_STATIC_TYPE else flags
    return flags | r.REF * (SERVICES + "IsByRefLikeAttribute" in attributes) | r.READ_ONLY * (_READ_ONLY in attributes)


def type_parameter_flags(bits: int) -> int:
    return sum(flag for bit, flag in _GENERIC_FLAGS if bits & bit)


def method_flags(bits: int, attributes: dict[str, int], has_base: bool) -> int:
    """`has_base` is whether the method's type extends another, without which it overrides nothing."""
    flags = r.STATIC * bool(bits & IS_STATIC) | r.ABSTRACT * bool(bits & IS_ABSTRACT)
    if not bits & IS_VIRTUAL:
        return flags
    # An override with a covariant result takes a new slot, and says so in an attribute.
    is_covariant = SERVICES + "PreserveBaseOverridesAttribute" in attributes
    if is_covariant or (has_base and not bits & (IS_NEW_SLOT | IS_STATIC)):
        return flags | r.OVERRIDE | r.SEALED * bool(bits & IS_FINAL)
    return flags if bits & (IS_FINAL | IS_ABSTRACT) else flags | r.VIRTUAL


def parameter_flags(bits: int, is_by_reference: bool, attributes: dict[str, int]) -> int:
    flags = r.OPTIONAL if bits & 0x10 else 0
    if "System.ParamArrayAttribute" in attributes or SERVICES + "ParamCollectionAttribute" in attributes:
        flags |= r.PARAMS
    if not is_by_reference:
        return flags
    if SERVICES + "RequiresLocationAttribute" in attributes:
        return flags | r.IN | r.READ_ONLY
    return flags | (r.OUT if bits & 3 == 2 else r.IN if _READ_ONLY in attributes else r.REF)
