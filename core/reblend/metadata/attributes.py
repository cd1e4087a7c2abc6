"""Decodes the arguments of an attribute from their blob (ECMA-335 II.23.3).

The blob does not say what type an enum from another assembly is based on. It is read as an `int`, as nearly all are.
"""

from __future__ import annotations

import struct
from typing import Any, Final

from reblend.metadata.blobs import SIMPLE_TYPES
from reblend.metadata.records import AttributeRecord, Signature
from reblend.metadata.tables import DamagedError, compressed

_NUMBERS: Final = "Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double"
_FORMATS: Final = {f"System.{name}": f"<{code}" for name, code in zip(_NUMBERS.split(), "?HbBhHiIqQfd", strict=True)}
_VECTOR, _TYPE, _BOXED, _ENUM = 0x1D, 0x50, 0x51, 0x55
_NULL_STRING: Final = 0xFF
_DEEPEST: Final = 8


def decode_attribute(name: str, parameters: list[Signature], blob: bytes) -> AttributeRecord:
    """`parameters` are the types of its constructor. Arguments that cannot be decoded are all left out."""
    reader = _ArgumentReader(blob)
    try:
        return AttributeRecord(name, [reader.value(each) for each in parameters], reader.named())
    except (ValueError, LookupError, struct.error):
        return AttributeRecord(name, [], {})


class _ArgumentReader:
    def __init__(self, blob: bytes) -> None:
        self._blob = blob
        self._at = 2  # After the prolog.

    def _number(self, layout: str) -> Any:
        (value,) = struct.unpack_from(layout, self._blob, self._at)
        self._at += struct.calcsize(layout)
        return value

    def _string(self) -> str | None:
        if self._blob[self._at] == _NULL_STRING:
            self._at += 1
            return None
        length, start = compressed(self._blob, self._at)
        self._at = start + length
        return self._blob[start : self._at].decode(errors="replace")

    def _type(self, is_element: bool = False) -> Signature:
        """Reads the type that precedes a named or boxed value."""
        code = self._number("<B")
        if code == _VECTOR and not is_element:
            return ["[", self._type(True), 1]
        if code == _ENUM:
            return self._string() or ""
        return {_TYPE: "System.Type", _BOXED: "System.Object"}.get(code) or SIMPLE_TYPES[code]

    def value(self, type_: Signature, depth: int = 0) -> Any:
        if depth > _DEEPEST:
            raise DamagedError("an attribute's argument nests too deeply")
        if isinstance(type_, list):
            count = self._number("<i")
            return None if count < 0 else [self.value(type_[1], depth + 1) for _ in range(count)]
        name = str(type_).partition(",")[0]
        if name == "System.Object":
            return self.value(self._type(), depth + 1)
        if name == "System.String":
            return self._string()
        if name == "System.Type":
            written = self._string()
            return written if written is None or "[[" in written else written.partition(",")[0]
        return self._number(_FORMATS.get(name, "<i"))

    def named(self) -> dict[str, Any]:
        named = {}
        for _ in range(self._number("<H")):
            self._at += 1  # Whether it is a field or a property.
            type_, name = self._type(), self._string()
            named[name or ""] = self.value(type_)
        return named
