"""Opens the assemblies that paths name. Each version of a file is read once in a process, while anything uses it."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterable
from weakref import WeakValueDictionary

from reblend.metadata.packaged import BASE_LIBRARY, PackagedIndex, index_at, packaged_index, packaged_versions
from reblend.metadata.records import Metadata

_OPEN: WeakValueDictionary[tuple[str, int, int], Metadata] = WeakValueDictionary()


def damage_warning(path: str, damage: str) -> str:
    return f"{path}: not a sound assembly: {damage}"


def open_references(paths: Iterable[str], warnings: list[str]) -> list[Metadata]:
    """The assemblies at some paths, where a folder stands for the DLLs in it.

    Each that cannot be used gets a line in `warnings`, except a native DLL that was only found in a folder.
    """
    found: list[Metadata] = []
    for path in dict.fromkeys(paths):
        found += [index] if (index := index_at(path)) else _open(path, True, warnings)
    return found


def distinct_assemblies(own: Iterable[Metadata], inherited: Iterable[Metadata]) -> tuple[Metadata, ...]:
    """Of two assemblies with one name the first counts, and a packaged index counts as all those of its framework.

    `inherited` are those of referenced compilations, which replace no type of an index. The index of the newest base
    library is added if none defines `object`.
    """
    files: list[Metadata] = []
    indexes: dict[str, PackagedIndex] = {}
    taken: set[str] = set()

    def add(assemblies: Iterable[Metadata]) -> None:
        for each in dict.fromkeys(assemblies):
            if not isinstance(each, PackagedIndex):
                files.extend([each] * (each.name.lower() not in taken))
                taken.add(each.name.lower())
            elif each.framework not in indexes and not (each.framework == BASE_LIBRARY and _defines_object(files)):
                indexes[each.framework] = each
                taken.update(each.assemblies)

    add(own)
    own_files = files.copy()
    add(inherited)
    if BASE_LIBRARY not in indexes and not _defines_object(files):
        indexes[BASE_LIBRARY] = packaged_index(BASE_LIBRARY, packaged_versions(BASE_LIBRARY)[-1])
    return (*own_files, *(index.beside(own_files) for index in indexes.values()), *files[len(own_files) :])


def _defines_object(assemblies: list[Metadata]) -> bool:
    return any("Object" in assembly.types_in("System") for assembly in assemblies)


def _open(path: str, is_named: bool, warnings: list[str]) -> list[Metadata]:
    try:
        status = os.stat(path)
        if stat.S_ISREG(status.st_mode):
            key = path if os.path.isabs(path) else os.path.abspath(path), status.st_size, status.st_mtime_ns
            assembly = _OPEN.get(key) or _read(path, is_named, warnings)
            return [] if assembly is None else [_OPEN.setdefault(key, assembly)]
        if not (is_named and stat.S_ISDIR(status.st_mode)):
            warnings.append(f"{path}: not a regular file")
        elif names := sorted(name for name in os.listdir(path) if name.lower().endswith(".dll")):
            return [each for name in names for each in _open(os.path.join(path, name), False, warnings)]
        else:
            warnings.append(f"{path}: no DLL in this folder")
    except OSError as error:
        warnings.append(f"{path}: {error.strerror}")
    return []


def _read(path: str, is_named: bool, warnings: list[str]) -> Metadata | None:
    from reblend.metadata.assembly import FAULTS, AssemblyFile, describe_fault
    from reblend.metadata.tables import read_metadata

    try:
        with open(path, "rb") as file:
            data = read_metadata(file)
        if data is not None:
            return AssemblyFile(path, data)
        if is_named:
            warnings.append(f"{path}: a native library, which declares nothing for C#")
    except FAULTS as error:
        warnings.append(damage_warning(path, describe_fault(error)))
    return None
