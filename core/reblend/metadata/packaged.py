"""The index of the base library's public signatures that comes with the package.

The file is a line of credit, a line with the length of the directory, the directory, and a block for each type. The
directory and the blocks are compressed JSON. A type's handle is its block's offset times 2**20, plus its length.
"""

from __future__ import annotations

import json
import os
import zlib
from functools import cache
from typing import Any, Final

from reblend.metadata.records import MemberRecord, Metadata, TypeRecord

PATH: Final = os.path.join(os.path.dirname(__file__), "base_library.bin")
LENGTH_BITS: Final = 20


class PackagedIndex(Metadata):
    def __init__(self, path: str) -> None:
        self.path = path
        with open(path, "rb") as file:
            file.readline()
            directory = json.loads(zlib.decompress(file.read(int(file.readline()))))
            self._data = file.read()
        self.name = directory["name"]
        self._types: dict[str, dict[str, int]] = directory["types"]
        self._extensions: dict[str, list[str]] = directory["extensions"]
        self._blocks: dict[int, Any] = {}

    def _block(self, handle: int) -> Any:
        if handle not in self._blocks:
            start, length = divmod(handle, 1 << LENGTH_BITS)
            self._blocks[handle] = json.loads(zlib.decompress(self._data[start : start + length]))
        return self._blocks[handle]

    def namespaces(self) -> list[str]:
        return list(self._types)

    def types_in(self, namespace: str) -> dict[str, int]:
        return self._types.get(namespace, {})

    def extension_classes(self, namespace: str) -> list[str]:
        return self._extensions.get(namespace, [])

    def type(self, handle: int) -> TypeRecord | None:
        return TypeRecord(*self._block(handle)[0])

    def member_names(self, handle: int) -> list[str]:
        return list(self._block(handle)[1])

    def members(self, handle: int, name: str) -> list[MemberRecord]:
        return [MemberRecord(*member) for member in self._block(handle)[1].get(name, ())]


@cache
def packaged_index() -> PackagedIndex:
    return PackagedIndex(PATH)
