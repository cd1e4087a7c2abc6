"""Finds the project that a file belongs to, for its symbols and its version of C#."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator

from reblend.projects.packages import names_in
from reblend.projects.paths import folder_and_above
from reblend.projects.source_sets import (
    PROJECT_SUFFIX,
    ParseOptions,
    ProjectSources,
    ReadOptions,
    SourceFinder,
    describe_error,
)
from reblend.syntax.tree import SyntaxTree, parse_with


class FileProjects:
    """Projects are evaluated when a file first needs them, and each warning is given once."""

    def __init__(self, options: ReadOptions, folders: Iterable[str], warn: Callable[[str], None]) -> None:
        self.folders = list(folders)
        self.options = options
        self.warn = warn
        self._finder = SourceFinder(options, lambda path, error: warn(f"{path}: {describe_error(error)}"), warn)
        self._scopes: dict[str, ProjectSources | None] = {}
        self._in_folder: dict[str, list[str]] = {}
        self._all: list[str] | None = None

    def is_stale(self) -> bool:
        return self._finder.observed.has_changed() or any(
            _projects_in(folder) != known for folder, known in self._in_folder.items()
        )

    def dialect_of(self, path: str | None) -> ParseOptions:
        scope = self._project_of(path)
        return ParseOptions.of(self.options) if scope is None else scope.dialect

    def as_its_project_reads(self, tree: SyntaxTree) -> SyntaxTree:
        """The same tree if it was parsed so already."""
        defines, version, _ = self.dialect_of(tree.path)
        if tree.language != "csharp" or (tree.defines, tree.lang_version) == (defines, version):
            return tree
        return parse_with(tree._origin._replace(defines=defines, lang_version=version), tree.text)

    def project_path(self, path: str | None) -> str | None:
        scope = self._project_of(path)
        return None if scope is None else scope.absolute

    def _project_of(self, path: str | None) -> ProjectSources | None:
        """The nearest project above that has the file, or else any in the editor's folders, as for a shared file."""
        if not path or not path.lower().endswith(".cs"):
            return None
        for candidate in self._candidates(path):
            if candidate not in self._scopes:
                self._scopes[candidate] = self._finder.member(candidate)
            scope = self._scopes[candidate]
            if scope is not None and scope.project.includes(path):
                return scope
        return None

    def _candidates(self, path: str) -> Iterator[str]:
        for folder in folder_and_above(os.path.dirname(path)):
            if folder not in self._in_folder:
                self._in_folder[folder] = _projects_in(folder)
            yield from self._in_folder[folder]
        if self._all is None:
            search = self._finder.discovery.files_in
            self._all = [project for folder in self.folders for project in search(folder, (PROJECT_SUFFIX,))]
        yield from self._all


def _projects_in(folder: str) -> list[str]:
    return [os.path.join(folder, name) for name in names_in(folder) if name.lower().endswith(PROJECT_SUFFIX)]
