"""Turns the paths that a user names into sets of source files: one for each folder, project or lone file."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from typing import NamedTuple

from reblend.languages import language_named
from reblend.projects.discovery import Discovery
from reblend.syntax.tree import symbols_from
from reblend.text.decoding import MAX_FILE_SIZE, InputError, canonical_encoding

ErrorHandler = Callable[[str, OSError | InputError], None]
SOLUTION_SUFFIXES = (".sln", ".slnx")
PROJECT_SUFFIX = ".csproj"


class Options(NamedTuple):
    """How files are found and read."""

    language: str | None = None
    defines: tuple[str, ...] = ()
    encoding: str | None = None
    max_size: int = MAX_FILE_SIZE
    exclude: tuple[str, ...] = ()
    use_ignores: bool = True

    def checked(self) -> Options:
        """Raises ValueError for an unknown language or encoding."""
        if self.language is not None:
            language_named(self.language)
        return self._replace(
            defines=symbols_from(self.defines), encoding=self.encoding and canonical_encoding(self.encoding)
        )


class Scope:
    """A lone file. Its methods take absolute paths, and `files` gives them as the user would write them."""

    def __init__(self, path: str, defines: Iterable[str]) -> None:
        self.path = os.path.normpath(path)
        self.absolute = os.path.abspath(path)
        self.name = os.path.basename(self.absolute)
        self.defines = symbols_from(defines)

    def files(self) -> list[str]:
        return [self.path]

    def includes(self, path: str) -> bool:
        return path == self.absolute

    def may_hold(self, folder: str) -> bool:
        """Whether files of this scope could lie in or below the folder."""
        return _is_within(self.absolute, folder)

    def folders(self) -> list[tuple[str, bool]]:
        """The folders to watch, and whether also below them."""
        return [(os.path.dirname(self.absolute), False)]


class FolderScope(Scope):
    def __init__(self, path: str, defines: Iterable[str], discovery: Discovery) -> None:
        super().__init__(path, defines)
        self.discovery = discovery

    def files(self) -> list[str]:
        return list(self.discovery.files_in(self.path))

    def includes(self, path: str) -> bool:
        return self.discovery.reaches(self.absolute, path, False)

    def may_hold(self, folder: str) -> bool:
        return super().may_hold(folder) or self.discovery.reaches(self.absolute, folder, True)

    def folders(self) -> list[tuple[str, bool]]:
        return [(self.absolute, True)]


class ProjectScope(Scope):
    def __init__(self, path: str, defines: Iterable[str], discovery: Discovery) -> None:
        from reblend.projects.msbuild import ProjectFile

        self.project = ProjectFile(path)
        self.discovery = discovery
        super().__init__(path, [*defines, *self.project.defines])
        self.name = os.path.splitext(self.name)[0]

    def files(self) -> list[str]:
        kept = [path for path in self.project.files() if not self.discovery.is_excluded(self.project.folder, path)]
        return kept if os.path.isabs(self.path) else [os.path.relpath(path) for path in kept]

    def includes(self, path: str) -> bool:
        return self.project.includes(path) and not self.discovery.is_excluded(self.project.folder, path)

    def may_hold(self, folder: str) -> bool:
        if any(_is_within(folder, os.path.join(self.project.folder, output)) for output in ("bin", "obj")):
            return False
        return any(_is_within(own, folder) or (below and _is_within(folder, own)) for own, below in self.folders())

    def folders(self) -> list[tuple[str, bool]]:
        return self.project.folders()


def _is_within(path: str, folder: str) -> bool:
    return path == folder or path.startswith(os.path.join(folder, ""))


def scopes_of(paths: Iterable[str], options: Options, on_error: ErrorHandler) -> list[Scope]:
    discovery = Discovery(options.exclude, options.language, options.use_ignores, on_error)
    scopes: dict[str, Scope] = {}
    pending = list(paths)[::-1]
    while pending:
        path = pending.pop()
        try:
            os.stat(path)
            if os.path.isdir(path):
                scope: Scope = FolderScope(path, options.defines, discovery)
            elif path.lower().endswith(SOLUTION_SUFFIXES):
                from reblend.projects.msbuild import solution_projects

                pending += reversed(solution_projects(path))
                continue
            elif path.lower().endswith(PROJECT_SUFFIX):
                scope = ProjectScope(path, options.defines, discovery)
            else:
                scope = Scope(path, options.defines)
        except (OSError, InputError) as error:
            on_error(path, error)
        else:
            scopes.setdefault(scope.absolute, scope)
    return list(scopes.values())


def describe_error(error: OSError | InputError) -> str:
    return (error.strerror or str(error)) if isinstance(error, OSError) else str(error)
