"""Finds the metadata in a DLL, and reads its tables and heaps (ECMA-335 II.24 and II.25).

A DLL is a *PE file*, the executable format of Windows. Its metadata is like a small database: numbered *tables* of
fixed-size rows, which point into *heaps* of strings and of *blobs* (byte strings). A *coded index* is a column that can
point into one of several tables: its low bits say which table, and the rest is the row.
"""

from __future__ import annotations

import os
import sys
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import lru_cache
from struct import Struct, calcsize, unpack_from
from typing import BinaryIO, Final

# The numbers of the tables that we read.
TYPE_REF: Final = 1
TYPE_DEF: Final = 2
FIELD: Final = 4
METHOD_DEF: Final = 6
PARAM: Final = 8
INTERFACE_IMPL: Final = 9
MEMBER_REF: Final = 10
CONSTANT: Final = 11
CUSTOM_ATTRIBUTE: Final = 12
EVENT_MAP: Final = 18
EVENT: Final = 20
PROPERTY_MAP: Final = 21
PROPERTY: Final = 23
METHOD_SEMANTICS: Final = 24
TYPE_SPEC: Final = 27
ASSEMBLY: Final = 32
ASSEMBLY_REF: Final = 35
EXPORTED_TYPE: Final = 39
NESTED_CLASS: Final = 41
GENERIC_PARAM: Final = 42
GENERIC_PARAM_CONSTRAINT: Final = 44

# The tables whose rows can have attributes, in the order of their tags in a coded index.
ATTRIBUTE_OWNERS: Final = (6, 4, 1, 2, 8, 9, 10, 0, 14, 23, 20, 17, 26, 27, 32, 35, 38, 39, 40, 42, 44, 43)
_NONE: Final = 63  # A tag that stands for no table.
# For each sort of coded index, the tables that it can point into, in the order of their tags.
_CODED: Final = {
    "type": (2, 1, 27),
    "constant": (4, 8, 23),
    "owner": ATTRIBUTE_OWNERS,
    "marshal": (4, 8),
    "security": (2, 6, 32),
    "parent": (2, 1, 26, 6, 27),
    "semantics": (20, 23),
    "method": (6, 10),
    "forwarded": (4, 6),
    "implementation": (38, 35, 39),
    "constructor": (_NONE, _NONE, 6, 10, _NONE),
    "scope": (0, 26, 35, 1),
    "generic": (2, 6),
}
# Each table's columns: H and I are numbers, s, g and b index heaps, a number indexes that table, a word is in _CODED.
_COLUMNS: Final = (
    "H s g g g|scope s s|I s s type 4 6|4|H s b|6|I H H s b 8|8|H H s|2 type|parent s b|H constant b|"
    "owner constructor b|marshal b|H security b|H I 2|I 4|b|2 20|20|H s type|2 23|23|H s b|H 6 semantics|"
    "2 method method|s|b|H forwarded s 26|I 4|I I|I|I H H H H I b s s|I|I I I|H H H H I b s s b|I 35|I I I 35|"
    "I s b|I I s s implementation|I I s implementation|2 2|H H generic s|method b|42 type"
)
_TABLES: Final = [table.split() for table in _COLUMNS.split("|")]
_KINDS_OF_COLUMN: Final = {column for table in _TABLES for column in table}
_LONGEST_NAME: Final = 1024
_ALWAYS_NARROW: Final = 2048  # No index into a table with fewer rows needs four bytes.


class DamagedError(ValueError):
    """The file is not a valid assembly. The message says what is wrong with it."""

    pass


def read_metadata(file: BinaryIO) -> bytes | None:
    """The metadata of a PE file, or None if it holds native code alone."""
    size = os.fstat(file.fileno()).st_size

    def read(start: int, length: int) -> bytes:
        if start + length > size:
            raise DamagedError("it is cut short")
        file.seek(start)
        return file.read(length)

    start = file.read(4)
    if start in (b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"):  # Linux's and macOS's libraries.
        return None
    if start[:2] != b"MZ":
        raise DamagedError("it is not a PE file")
    (header,) = unpack_from("<I", read(60, 4))
    signature, section_count, optional_size = unpack_from("<4s2xH12xH", read(header, 24))
    if signature != b"PE\0\0":
        raise DamagedError("it is not a PE file")
    optional = read(header + 24, optional_size)
    # Where the data directories start, in a 64-bit file or a 32-bit one. Each takes 8 bytes, and number 14 is the
    # address of .NET's header.
    directories = 112 if optional[:2] == b"\x0b\x02" else 96
    if len(optional) < directories + 15 * 8 or not (runtime := unpack_from("<I", optional, directories + 14 * 8)[0]):
        return None
    sections = list(Struct("<12xIII16x").iter_unpack(read(header + 24 + optional_size, 40 * section_count)))

    def read_mapped(address: int, length: int) -> bytes:
        for section_address, section_size, section_start in sections:
            if section_address <= address < section_address + section_size:
                return read(section_start + address - section_address, length)
        raise DamagedError("an address lies in no section")

    return read_mapped(*unpack_from("<8xII", read_mapped(runtime, 16)))


@lru_cache(maxsize=64)
def _layouts(wide_heaps: int, bit_lengths: tuple[int, ...]) -> list[Struct]:
    """The row format of each table. An index takes two bytes or four, by the size of the heap or table it points to."""

    def code(column: str) -> str:
        if column in ("H", "I"):
            return column
        if column in ("s", "g", "b"):
            return "I" if wide_heaps >> "sgb".index(column) & 1 else "H"
        tables = _CODED.get(column) or (int(column),)
        return "I" if max(bit_lengths[table] for table in tables) + (len(tables) - 1).bit_length() > 16 else "H"

    codes = {column: code(column) for column in _KINDS_OF_COLUMN}
    return [_layout("".join([codes[column] for column in table])) for table in _TABLES]


@lru_cache(maxsize=1024)
def _layout(codes: str) -> Struct:
    return Struct("<" + codes)


def compressed(data: bytes, at: int) -> tuple[int, int]:
    """Decodes an unsigned number of one, two or four bytes, and returns it with the offset after it."""
    first = data[at]
    if first < 0x80:
        return first, at + 1
    if first < 0xC0:
        return (first & 0x3F) << 8 | data[at + 1], at + 2
    return (first & 0x1F) << 24 | data[at + 1] << 16 | data[at + 2] << 8 | data[at + 3], at + 4


class Tables:
    """The tables and heaps of one DLL. Rows count from 1, and columns from 0.

    Damage raises DamagedError, IndexError or struct.error.
    """

    def __init__(self, data: bytes) -> None:
        if data[:4] != b"BSJB":
            raise DamagedError("its metadata has no signature")
        at = 20 + unpack_from("<I", data, 12)[0]
        streams: dict[bytes, int] = {}
        for _ in range(unpack_from("<H", data, at - 2)[0]):
            end = data.index(b"\0", at + 8, at + 41)
            streams[data[at + 8 : end]] = unpack_from("<I", data, at)[0]
            at += (end - at + 4) & ~3
        start = streams.get(b"#~", streams.get(b"#-"))  # The two names of the stream that has the tables.
        if start is None or b"#Strings" not in streams:
            raise DamagedError("its metadata has no tables")
        self._data = data
        self._strings = streams[b"#Strings"]
        self._blobs = streams.get(b"#Blob", len(data))
        # `heaps` has a bit for each heap with 4-byte indexes, and `present` one for each table that has rows.
        heaps, present = unpack_from("<6xBxQ", data, start)
        counts = iter(unpack_from(f"<{present.bit_count()}I", data, start + 24))
        self.counts: list[int] = [next(counts) if present >> table & 1 else 0 for table in range(64)]
        if any(self.counts[pointers] for pointers in (3, 5, 7, 19, 22)):
            raise DamagedError("its tables are in the layout for edit-and-continue")
        self._layouts = _layouts(heaps & 7, tuple([n.bit_length() if n >= _ALWAYS_NARROW else 0 for n in self.counts]))
        self._starts: list[int] = []
        at = start + 24 + 4 * present.bit_count() + (4 if heaps & 0x40 else 0)
        for layout, count in zip(self._layouts, self.counts, strict=False):
            self._starts.append(at)
            at += layout.size * count
        if at > len(data):
            raise DamagedError("its tables are longer than its metadata")
        self._columns: dict[tuple[int, int], array[int]] = {}

    def row(self, table: int, number: int) -> tuple[int, ...]:
        """The values in the columns of one row."""
        if not 0 < number <= self.counts[table]:
            raise DamagedError("it refers to a row that it lacks")
        layout = self._layouts[table]
        return layout.unpack_from(self._data, self._starts[table] + (number - 1) * layout.size)

    def rows(self, table: int, numbers: range | None = None) -> list[tuple[int, ...]]:
        """All the rows of a table, or those of a `run`."""
        layout, start = self._layouts[table], self._starts[table]
        first, end = (1, self.counts[table] + 1) if numbers is None else (numbers.start, numbers.stop)
        if first < 1:
            raise DamagedError("it refers to a row that it lacks")
        return list(layout.iter_unpack(self._data[start + layout.size * (first - 1) : start + layout.size * (end - 1)]))

    def column(self, table: int, column: int) -> Sequence[int]:
        """It is gathered a byte at a time from all rows, which is many times faster than unpacking each row."""
        values = self._columns.get((table, column))
        if values is None:
            layout, count = self._layouts[table], self.counts[table]
            code, start = layout.format[column + 1], self._starts[table] + calcsize(layout.format[: column + 1])
            width = calcsize("<" + code)
            gathered = bytearray(width * count)
            for byte in range(width):
                gathered[byte::width] = self._data[
                    start + byte : self._starts[table] + layout.size * count : layout.size
                ]
            values = self._columns[table, column] = array(code, gathered)
            if sys.byteorder == "big":
                values.byteswap()
        return values

    def where(self, table: int, column: int, value: int) -> range:
        """The numbers of the rows that have a value in a column. The table must be sorted by that column."""
        values = self._columns.get((table, column)) or self.column(table, column)
        first = bisect_left(values, value)
        return range(first + 1, bisect_right(values, value, first) + 1)

    def run(self, table: int, number: int, column: int, target: int) -> range:
        """The rows of `target` that a row owns, such as a type's methods.

        They start at the row that its `column` names, and end before the one that the next row names.
        """
        end = self.counts[target] + 1
        following = self.row(table, number + 1)[column] if number < self.counts[table] else end
        return range(self.row(table, number)[column], min(following, end))

    def string(self, index: int) -> str:
        """The string at an index into the heap of strings."""
        start = self._strings + index
        return self._data[start : self._data.index(0, start, start + _LONGEST_NAME * 4)].decode("utf-8", "replace")

    def blob(self, index: int) -> bytes:
        """The bytes at an index into the heap of blobs."""
        length, start = compressed(self._data, self._blobs + index)
        return self._data[start : start + length]
