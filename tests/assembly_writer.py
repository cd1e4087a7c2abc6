"""Writes tiny assemblies for tests, with what C# cannot declare and in any version (ECMA-335 II.22 to II.25)."""

import struct
from collections import defaultdict

from reblend.metadata import tables

PLAIN, SEALED, STATIC = 0x001, 0x101, 0x181
_ELEMENTS = {"void": 0x01, "int": 0x08, "string": 0x0E}


class AssemblyWriter:
    """Members go to the class that was added last. Each method returns the writer."""

    def __init__(self, name, version="1.0"):
        self._heaps = {"#Strings": bytearray(1), "#Blob": bytearray(1)}
        self._rows = defaultdict(list)
        self._row(0, 0, name, 0, 0, 0)
        numbers = [*map(int, version.split(".")), 0, 0, 0][:4]
        self._row(tables.ASSEMBLY, 0, 0, *numbers, 0, 0, 0, name, 0)
        self._row(tables.ASSEMBLY_REF, 0, 0, 0, 0, 0, 0, 0, "mscorlib", 0, 0)
        self._row(tables.TYPE_DEF, 0, 0, "<Module>", 0, 0, 1, 1)

    def _row(self, table, *cells):
        """A cell is two bytes, so a column of four takes two cells. Text and bytes go into their heaps."""
        row = []
        for cell in cells:
            if not isinstance(cell, int):
                heap = self._heaps["#Strings" if isinstance(cell, str) else "#Blob"]
                content = cell.encode() + b"\0" if isinstance(cell, str) else bytes([len(cell)]) + cell
                cell = len(heap)
                heap += content
            row.append(cell)
        self._rows[table].append(row)
        return len(self._rows[table])

    def _next(self, table):
        return len(self._rows[table]) + 1

    def _type_reference(self, full_name):
        namespace, _, name = full_name.rpartition(".")
        return self._row(tables.TYPE_REF, 0b110, name, namespace)

    def _attribute(self, table, row, name, *texts):
        signature = _signature(0x20, "void", *["string"] * len(texts))
        constructor = self._row(tables.MEMBER_REF, self._type_reference(name) << 3 | 1, ".ctor", signature)
        arguments = b"".join(bytes([len(text)]) + text.encode() for text in texts)
        owner = row << 5 | tables.ATTRIBUTE_OWNERS.index(table)
        self._row(tables.CUSTOM_ATTRIBUTE, owner, constructor << 3 | 3, b"\1\0" + arguments + b"\0\0")

    def file_version(self, version):
        self._attribute(tables.ASSEMBLY, 1, "System.Reflection.AssemblyFileVersionAttribute", version)
        return self

    def classes(self, *full_names, flags=PLAIN):
        for full_name in full_names:
            namespace, _, name = full_name.rpartition(".")
            base = 0 if full_name == "System.Object" else self._type_reference("System.Object") << 2 | 1
            self._class = self._row(tables.TYPE_DEF, flags, 0, name, namespace, base, 1, self._next(tables.METHOD_DEF))
        return self

    def _method(self, name, flags, signature):
        return self._row(tables.METHOD_DEF, 0, 0, 0, flags, name, signature, 1)

    def string_extension(self, name):
        method = self._method(name, 0x16, _signature(0, "int", "string"))
        for table, row in ((tables.TYPE_DEF, self._class), (tables.METHOD_DEF, method)):
            self._attribute(table, row, "System.Runtime.CompilerServices.ExtensionAttribute")
        return self

    def indexed_properties(self, default, **types):
        self._attribute(tables.TYPE_DEF, self._class, "System.Reflection.DefaultMemberAttribute", default)
        self._row(tables.PROPERTY_MAP, self._class, self._next(tables.PROPERTY))
        for name, type_ in types.items():
            getter = self._method(f"get_{name}", 0x806, _signature(0x20, type_, "int"))
            row = self._row(tables.PROPERTY, 0, name, _signature(0x28, type_, "int"))
            self._row(tables.METHOD_SEMANTICS, 2, getter, row << 1 | 1)
        return self

    def _metadata(self):
        self._rows[tables.CUSTOM_ATTRIBUTE].sort()
        present = [table for table in sorted(self._rows) if self._rows[table]]
        cells = [cell for table in present for row in self._rows[table] for cell in row]
        header = struct.pack("<8xQ8x", sum(1 << table for table in present))
        counts = struct.pack(f"<{len(present)}I", *(len(self._rows[table]) for table in present))
        streams = {"#~": header + counts + struct.pack(f"<{len(cells)}H", *cells), **self._heaps}
        root, content = struct.pack("<4s8xI2xH", b"BSJB", 0, len(streams)), b""
        for name, data in streams.items():
            root += struct.pack("<II", 128 + len(content), len(data)) + name.encode() + bytes(4 - len(name) % 4)
            content += data
        return root.ljust(128, b"\0") + content

    def image(self):
        """A PE file of one section, which is mapped at its own offset."""
        metadata, start = self._metadata(), 512
        section = struct.pack("<8xII", start + 16, len(metadata)) + metadata
        headers = struct.pack("<2s58xI4s2xH12xH2x", b"MZ", 64, b"PE", 1, 224) + struct.pack("<208xI12x", start)
        return (headers + struct.pack("<12xIII16x", start, len(section), start)).ljust(start, b"\0") + section


def _signature(convention, result, *parameters):
    return bytes([convention, len(parameters), *(_ELEMENTS[each] for each in (result, *parameters))])


def assembly(name, version, *classes):
    return AssemblyWriter(name, version).classes(*classes).image()
