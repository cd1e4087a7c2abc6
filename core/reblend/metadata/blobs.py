"""Decodes *blobs*, the byte strings that hold signatures and attributes' arguments (ECMA-335 II.23.2 and II.23.3).

The results are the plain data that records.py describes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Final

from reblend.metadata.records import Signature
from reblend.metadata.tables import DamagedError, compressed

_NUMBERED: Final = "Void Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double String"
SIMPLE_TYPES: Final = {
    code: f"System.{name}"
    for code, name in (
        *enumerate(_NUMBERED.split(), 1),
        *((0x16, "TypedReference"), (0x18, "IntPtr"), (0x19, "UIntPtr"), (0x1C, "Object")),
    )
}
_POINTER, _BY_REFERENCE, _VALUE_TYPE, _CLASS, _TYPE_VARIABLE, _ARRAY, _CONSTRUCTED = range(0x0F, 0x16)
_FUNCTION, _VECTOR, _METHOD_VARIABLE, _REQUIRED_MODIFIER, _OPTIONAL_MODIFIER = 0x1B, 0x1D, 0x1E, 0x1F, 0x20
_IS_GENERIC: Final = 0x10
_DEEPEST: Final = 64
_TUPLE: Final = "System.ValueTuple`"


class Blob:
    """A reader of one signature. `name_of` gives the name of the type that a coded index points to."""

    def __init__(self, data: bytes, name_of: Callable[[int], str], start: int = 0) -> None:
        self._data = data
        self._name_of = name_of
        self._at = start

    def _number(self) -> int:
        value, self._at = compressed(self._data, self._at)
        return value

    def method(self, depth: int = 0) -> list[Signature]:
        """The result and then the parameters, of a method or a property. One by reference is ["&", type]."""
        if self._number() & _IS_GENERIC:
            self._number()
        return [self.type(depth) for _ in range(self._number() + 1)]

    def type(self, depth: int = 0) -> Signature:
        """Reads the next type. `depth` is how deeply it is nested in others."""
        code = self._number()
        while code == _REQUIRED_MODIFIER or code == _OPTIONAL_MODIFIER:
            self._number()
            code = self._number()
        if code in SIMPLE_TYPES:
            return SIMPLE_TYPES[code]
        if depth > _DEEPEST:
            raise DamagedError("a signature nests too deeply")
        if code == _CLASS or code == _VALUE_TYPE:
            return self._name_of(self._number())
        if code == _TYPE_VARIABLE or code == _METHOD_VARIABLE:
            return self._number() if code == _TYPE_VARIABLE else ~self._number()
        if code == _CONSTRUCTED:
            self._number()
            name = self._name_of(self._number())
            return ["<", name, *[self.type(depth + 1) for _ in range(self._number())]]
        if code == _POINTER or code == _BY_REFERENCE:
            return ["*" if code == _POINTER else "&", self.type(depth + 1)]
        if code == _VECTOR:
            return ["[", self.type(depth + 1), 1]
        if code == _ARRAY:
            array = ["[", self.type(depth + 1), min(max(self._number(), 1), 32)]
            for _sizes_then_bounds in range(2):
                for _ in range(self._number()):
                    self._number()
            return array
        if code == _FUNCTION:
            result, *parameters = self.method(depth + 1)
            return ["fn", *parameters, result]
        raise DamagedError(f"a signature has the unknown element {code:#x}")


def strings_in(arguments: bytes, start: int, count: int) -> list[str]:
    """Reads `count` strings from the offset `start` of an attribute's arguments. A null one is empty."""
    strings = []
    for _ in range(count):
        length, start = (0, start + 1) if arguments[start] == 0xFF else compressed(arguments, start)
        strings.append(arguments[start : start + length].decode(errors="replace"))
        start += length
    return strings


def _with_parts(signature: list[Signature], change: Callable[[Signature], Signature]) -> Signature:
    """A compound signature with `change` applied to each type inside it."""
    first, end = (2, None) if signature[0] == "<" else (1, None) if signature[0] == "fn" else (1, 2)
    return [*signature[:first], *map(change, signature[first:end]), *(signature[end:] if end else ())]


def with_dynamic(signature: Signature, marks: Iterator[int]) -> Signature:
    """Turns `object` into `dynamic` where `DynamicAttribute` says so. It has a mark for each type, outermost first."""
    is_marked = next(marks, 0)
    if isinstance(signature, list):
        return _with_parts(signature, lambda part: with_dynamic(part, marks))
    return "dynamic" if is_marked and signature == "System.Object" else signature


def _tuple_length(signature: Signature) -> int:
    """How many elements a tuple has, or 0 for any other type. An eighth type argument holds those after the seventh."""
    if not (isinstance(signature, list) and signature[0] == "<" and signature[1].startswith(_TUPLE)):
        return 0
    return 7 + _tuple_length(signature[9]) if len(signature) == 10 else len(signature) - 2


def with_tuple_names(signature: Signature, names: Iterator[str]) -> Signature:
    """Adds the names from `TupleElementNamesAttribute`, which has one for each tuple element, outermost first."""
    if not isinstance(signature, list):
        return signature
    own = [next(names, "") for _ in range(_tuple_length(signature))]
    inner = _with_parts(signature, lambda part: with_tuple_names(part, names))
    return ["(", inner, own] if any(own) else inner
