"""Conflict resolution: which of two assemblies with one name the compiler gets, a package's or the framework's.

The higher assembly version wins, then the higher file version, and then the framework. So the System.Runtime of an old
package is dropped, and a newer System.Text.Json replaces the framework's.
"""

from __future__ import annotations

import os
from contextlib import suppress

from reblend.metadata.assembly import AssemblyFile
from reblend.metadata.packaged import index_at
from reblend.metadata.references import open_references
from reblend.projects.framework_packs import FrameworkAssemblies, assembly_key
from reblend.projects.msbuild.values import CannotEvaluateError, parse_version

_Rank = tuple[tuple[int, ...], tuple[int, ...]]  # The assembly version and the file version.


class ConflictResolver:
    """Opens only the files whose names collide, and each of them once."""

    def __init__(self) -> None:
        self._ranks: dict[str, _Rank | None] = {}
        self._opened: list[AssemblyFile] = []  # Kept, so that a compilation need not read the winners again.

    def winners(self, own: list[str], framework: FrameworkAssemblies) -> list[str]:
        """Returns what stays of a project's `own` assemblies, and then of its framework's."""
        best: dict[str, str] = {}
        for path in own:
            rival = best.setdefault(assembly_key(path), path)
            if rival != path and (self._rank(path) or ()) >= (self._rank(rival) or ()):
                best[assembly_key(path)] = path
        indexes = [index for path in framework.indexes if (index := index_at(path))]
        for name, path in list(best.items()):
            if rival := framework.referenced.get(name) or framework.unreferenced.get(name, ""):
                if rival != path and not self._beats(path, self._rank(rival)):
                    best[name] = rival
            elif version := next((each.assemblies[name] for each in indexes if name in each.assemblies), None):
                if (rank := self._rank(path)) and rank[0] <= tuple(version):
                    del best[name]
        return [*best.values(), *(path for name, path in framework.referenced.items() if name not in best)]

    def _beats(self, path: str, rival: _Rank | None) -> bool:
        rank = self._rank(path)
        return rival is None or (rank is not None and rank > rival)

    def _rank(self, path: str) -> _Rank | None:
        """Returns None for a file that cannot be read. That is reported if a compilation opens it."""
        if path not in self._ranks:
            self._ranks[path] = None
            for assembly in open_references([path] * os.path.isfile(path), []):
                assert isinstance(assembly, AssemblyFile)
                self._opened.append(assembly)
                self._ranks[path] = assembly.version, ()
                with suppress(CannotEvaluateError):
                    self._ranks[path] = assembly.version, parse_version(assembly.file_version())
        return self._ranks[path]
