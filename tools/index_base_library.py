"""Writes the index of .NET's base library that reblend ships, for binding where no .NET is installed.

It reads a runtime's folder, such as Microsoft.NETCore.App/8.0.4. The index is a line of credit, the length of the
directory, the directory, and a block for each public type. The directory and each block are compressed JSON.
"""

import argparse
import json
import sys
import zlib
from pathlib import Path
from typing import Any

from reblend.metadata import records
from reblend.metadata.packaged import LENGTH_BITS, PATH
from reblend.metadata.records import Metadata
from reblend.metadata.references import open_references

MAX_INDEX_BYTES = 2_000_000
# The attributes that binding reads, and those that say how an API is meant to be used.
KEPT_ATTRIBUTES = {
    *(f"System.{name}Attribute" for name in ("Obsolete", "Flags", "AttributeUsage", "Diagnostics.Conditional")),
    *(
        f"System.Runtime.CompilerServices.{name}Attribute"
        for name in ("InterpolatedStringHandler", "CollectionBuilder", "InlineArray", "AsyncMethodBuilder")
    ),
}


def packed(data: Any) -> bytes:
    return zlib.compress(json.dumps(data, separators=(",", ":")).encode(), 9)


def unqualified(data: Any) -> Any:
    """Strips the assembly from each type name, as in "System.String,System.Runtime": the index counts as one."""
    if isinstance(data, list | tuple):
        return [unqualified(part) for part in data]
    return data.partition(",")[0] if isinstance(data, str) else data


def is_visible(record: Any) -> bool:
    return record is not None and record.access >= records.PROTECTED


def trimmed(record: Any) -> Any:
    """The record without the attributes and assembly names that the index does not keep."""
    return unqualified(record._replace(attributes=[name for name in record.attributes if name in KEPT_ATTRIBUTES]))


class IndexWriter:
    def __init__(self, assemblies: list[Metadata]) -> None:
        self.blocks = bytearray()
        self.public = [
            (assembly, namespace, name, handle)
            for assembly in assemblies
            for namespace in assembly.namespaces()
            for name, handle in assembly.types_in(namespace).items()
            if is_visible(assembly.type(handle))
        ]
        self.names = {f"{namespace}.{name}" for _, namespace, name, _ in self.public}

    def is_public(self, signature: Any) -> bool:
        if isinstance(signature, list):
            return self.is_public(signature[1])
        return signature.partition(",")[0].partition("+")[0] in self.names

    def add(self, assembly: Metadata, handle: int) -> int:
        """Appends the blocks of a type and its nested types. Returns its block's offset and length, as one number."""
        record = assembly.type(handle)
        assert record is not None
        nested = {
            name: self.add(assembly, row) for name, row in record.nested.items() if is_visible(assembly.type(row))
        }
        record = record._replace(nested=nested, interfaces=list(filter(self.is_public, record.interfaces)))
        members = {
            name: visible
            for name in assembly.member_names(handle)
            if (visible := [trimmed(member) for member in assembly.members(handle, name) if is_visible(member)])
        }
        block, start = packed([trimmed(record), members]), len(self.blocks)
        self.blocks += block
        return start << LENGTH_BITS | len(block)

    def index(self, version: str) -> bytes:
        types: dict[str, dict[str, int]] = {}
        extensions: dict[str, list[str]] = {}
        for assembly, namespace, name, handle in self.public:
            if name not in types.setdefault(namespace, {}):
                types[namespace][name] = self.add(assembly, handle)
                if name in assembly.extension_classes(namespace):
                    extensions.setdefault(namespace, []).append(name)
        directory = packed({"name": f".NET {version}", "types": types, "extensions": extensions})
        credit = f"Signatures of .NET {version}. Copyright (c) .NET Foundation and Contributors. MIT licence."
        return f"{credit}\n{len(directory)}\n".encode() + directory + self.blocks


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--output", type=Path, default=Path(PATH))
    options = parser.parse_args()
    warnings: list[str] = []
    assemblies = open_references([str(options.folder)], warnings)
    index = IndexWriter(assemblies).index(options.folder.resolve().name)
    warnings += [f"{assembly.path}: {assembly.damage}" for assembly in assemblies if assembly.damage]
    warnings += [f"the index would take {len(index):,} bytes, over {MAX_INDEX_BYTES:,}"] * (
        len(index) > MAX_INDEX_BYTES
    )
    if warnings:
        sys.exit("\n".join(warnings))
    options.output.write_bytes(index)
    print(f"{options.output}: {len(index):,} bytes")


if __name__ == "__main__":
    main()
