"""The indexes of .NET's frameworks that come with the package: the public signatures of their reference packs.

One file holds them all: a line of credit, a line of JSON with the handle of each index's *directory* of types, and then
blocks of compressed JSON, one for each directory and type. A type that is the same in several versions has one block.
A *handle* is a block's offset times 2**20, plus its length.

An index goes by a path inside that file, such as base_library.bin/Microsoft.NETCore.App/8.0, so that it can stand in a
list of references.
"""

from __future__ import annotations

import copy
import json
import mmap
import os
import zlib
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any, Final

from reblend.metadata.records import PUBLIC, AttributeRecord, MemberRecord, Metadata, TypeRecord

PATH: Final = os.path.join(os.path.dirname(__file__), "base_library.bin")
LENGTH_BITS: Final = 20
BASE_LIBRARY: Final = "Microsoft.NETCore.App"


class _IndexFile:
    def __init__(self, path: str) -> None:
        with open(path, "rb") as file:
            file.readline()
            self.directories: dict[str, dict[str, int]] = json.loads(file.readline())  # By framework and version.
            self._start = file.tell()
            self._data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        self._blocks: dict[int, Any] = {}

    def block(self, handle: int) -> Any:
        if handle not in self._blocks:
            start, length = divmod(handle, 1 << LENGTH_BITS)
            start += self._start
            self._blocks[handle] = json.loads(zlib.decompress(self._data[start : start + length]))
        return self._blocks[handle]


class PackagedIndex(Metadata):
    """One version of a framework, as if it were one assembly.

    `assemblies` has the version of each assembly that it stands for, by lower-case name.
    """

    def __init__(self, file: _IndexFile, framework: str, version: str) -> None:
        self.path = index_path(framework, version)
        self.framework = framework
        self._block = file.block
        directory = file.block(file.directories[framework][version])
        self.name = directory["name"]
        self.assemblies: dict[str, list[int]] = directory["assemblies"]
        self._types: dict[str, dict[str, int]] = directory["types"]
        self._extensions: dict[str, list[str]] = directory["extensions"]

    def beside(self, others: Iterable[Metadata]) -> PackagedIndex:
        """Returns the index without the types that the other assemblies replace.

        Those are the types of a newer copy of one of its assemblies. For the base library they are those of any
        assembly, since the packages for older frameworks, such as System.Memory, divide it up differently.
        """
        replaced = frozenset(
            (namespace, name)
            for other in others
            if self.framework == BASE_LIBRARY or other.name.lower() in self.assemblies
            for namespace in other.namespaces()
            if namespace in self._types
            for name, handle in other.types_in(namespace).items()
            if name in self._types[namespace] and (record := other.type(handle)) and record.access == PUBLIC
        )
        return _without(self, replaced) if replaced else self

    def namespaces(self) -> list[str]:
        """The full name of each namespace that has types directly in it."""
        return list(self._types)

    def types_in(self, namespace: str) -> dict[str, int]:
        """The handle of each type directly in a namespace, by name."""
        return self._types.get(namespace, {})

    def extension_classes(self, namespace: str) -> list[str]:
        """The names of a namespace's classes that declare extension members."""
        return [name for name in self._extensions.get(namespace, ()) if name in self._types[namespace]]

    def type(self, handle: int) -> TypeRecord | None:
        """The record of a type."""
        return TypeRecord(*self._block(handle)[0])

    def member_names(self, handle: int) -> list[str]:
        """The names under which `members` finds something in a type."""
        return list(self._block(handle)[1])

    def members(self, handle: int, name: str) -> list[MemberRecord]:
        """The records of a type's members of a name."""
        return [MemberRecord(*member) for member in self._block(handle)[1].get(name, ())]

    def attributes(self, handle: int, member: str = "") -> list[AttributeRecord]:
        return [AttributeRecord(*attribute) for attribute in self._block(handle)[2].get(member, ())]


@lru_cache(64)  # The same object each time, so that compilations with the same references share their symbols.
def _without(index: PackagedIndex, types: frozenset[tuple[str, str]]) -> PackagedIndex:
    smaller = copy.copy(index)
    smaller._types = index._types | {namespace: dict(index._types[namespace]) for namespace in dict(types)}
    for namespace, name in types:
        del smaller._types[namespace][name]
    return smaller


@cache
def _index_file() -> _IndexFile:
    return _IndexFile(PATH)


def packaged_versions(framework: str) -> list[str]:
    """Returns the versions of a framework that have an index, such as "8.0", oldest first."""
    return list(_index_file().directories.get(framework, ()))


def index_path(framework: str, version: str) -> str:
    return os.path.join(PATH, framework, version)


@cache
def packaged_index(framework: str, version: str) -> PackagedIndex:
    return PackagedIndex(_index_file(), framework, version)


def index_at(path: str) -> PackagedIndex | None:
    """Returns the index that an `index_path` names, or None for any other path."""
    if not path.startswith(PATH):
        return None
    folder, version = os.path.split(path)
    file, framework = os.path.split(folder)
    return packaged_index(framework, version) if file == PATH and version in packaged_versions(framework) else None
