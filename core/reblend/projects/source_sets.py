"""Turns the paths that a user names into sets of source files: one for each folder, project or lone file."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from reblend.languages import language_named, major_version
from reblend.languages.sources import decode_source
from reblend.projects.discovery import Discovery
from reblend.projects.paths import Observed, is_within, relative_path, working_folder
from reblend.syntax.tree import Origin, symbols_from
from reblend.text.decoding import MAX_FILE_SIZE, InputError, canonical_encoding

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import Loader, ProjectFile
    from reblend.projects.msbuild.values import Doubt

ErrorHandler = Callable[[str, OSError | InputError], None]
SOLUTION_SUFFIXES = (".sln", ".slnx", ".slnf")
PROJECT_SUFFIX = ".csproj"


class ReadOptions(NamedTuple):
    """How files are found and read."""

    language: str | None = None
    defines: tuple[str, ...] = ()
    encoding: str | None = None
    max_size: int = MAX_FILE_SIZE
    exclude: tuple[str, ...] = ()
    use_ignores: bool = True
    lang_version: int | str | None = None
    configuration: str | None = None
    framework: str | None = None
    properties: tuple[tuple[str, str], ...] = ()

    def checked(self) -> ReadOptions:
        """Raises ValueError for an unknown language, version or encoding, or a property with no proper name."""
        if self.language is not None:
            language_named(self.language)
        major_version(self.lang_version)
        for name, value in self.properties:
            if not re.fullmatch(r"[A-Za-z_][\w-]*", name) or "\0" in value:
                raise ValueError(f"{name!r} cannot be set as a property")
        return self._replace(
            defines=symbols_from(self.defines), encoding=self.encoding and canonical_encoding(self.encoding)
        )


class ParseOptions(NamedTuple):
    """How the files of one scope are read."""

    defines: tuple[str, ...] = ()
    lang_version: int | None = None
    encoding: str | None = None

    @staticmethod
    def of(options: ReadOptions, project: ProjectFile | None = None) -> ParseOptions:
        """The user's symbols are added to the project's, and the user's version and encoding replace its own."""
        if project is None:
            return ParseOptions(symbols_from(options.defines), major_version(options.lang_version), options.encoding)
        return ParseOptions(
            symbols_from([*options.defines, *project.defines]),
            major_version(options.lang_version or project.lang_version),
            options.encoding or project.encoding,
        )

    def decode(self, data: bytes, path: str, language: str | None) -> tuple[Origin, str]:
        return decode_source(data, path, language, self.defines, self.encoding, lang_version=self.lang_version)


class SourceSet:
    """A lone file. Its methods take absolute paths, and `files` gives them as the user would write them."""

    def __init__(self, path: str, dialect: ParseOptions) -> None:
        self.path = os.path.normpath(path)
        self.absolute = os.path.abspath(path)
        self.name = os.path.basename(self.absolute)
        self.dialect = dialect

    def shown(self, path: str) -> str:
        return path if os.path.isabs(self.path) else relative_path(path)

    def files(self) -> list[str]:
        return [self.path]

    def includes(self, path: str) -> bool:
        return path == self.absolute

    def may_hold(self, folder: str) -> bool:
        """Whether files of this scope could lie in or below the folder."""
        return is_within(self.absolute, folder)

    def folders(self) -> list[tuple[str, bool]]:
        """The folders to watch, and whether also below them."""
        return [(os.path.dirname(self.absolute), False)]


class FolderSources(SourceSet):
    def __init__(self, path: str, finder: SourceFinder) -> None:
        super().__init__(path, ParseOptions.of(finder.options))
        self.yields_to: list[ProjectSources] = []  # Their files are not this one's.
        self.finder = finder

    def files(self) -> list[str]:
        files = list(self.finder.discovery.files_in(self.path))
        if not files:
            self.finder.warn(f"{self.path}: no source files found, or all are ignored or excluded")
        taken = {path for scope in self.yields_to for path in scope.project.files}
        return [path for path in files if os.path.abspath(path) not in taken] if taken else files

    def includes(self, path: str) -> bool:
        is_reached = self.finder.discovery.reaches(self.absolute, path, False)
        return is_reached and not any(scope.project.includes(path) for scope in self.yields_to)

    def may_hold(self, folder: str) -> bool:
        return super().may_hold(folder) or self.finder.discovery.reaches(self.absolute, folder, True)

    def folders(self) -> list[tuple[str, bool]]:
        return [(self.absolute, True)]


class ProjectSources(SourceSet):
    def __init__(self, path: str, project: ProjectFile, fixed: Mapping[str, str], finder: SourceFinder) -> None:
        super().__init__(path, ParseOptions.of(finder.options, project))
        self.name = os.path.splitext(self.name)[0]
        self.project = project
        self.fixed_properties = fixed
        self.finder = finder

    def files(self) -> list[str]:
        if not self.project.files and self.project.compiles:
            self.finder.warn(f"{self.path}: no source files found")
        kept, here = list(self.project.files), working_folder()
        if self.finder.options.exclude:
            kept = [path for path in kept if not self._is_excluded(path)]
        return kept if os.path.isabs(self.path) else [relative_path(path, here) for path in kept]

    def _is_excluded(self, path: str) -> bool:
        return self.finder.discovery.is_excluded(self.project.folder, path)

    def includes(self, path: str) -> bool:
        return self.project.includes(path) and not self._is_excluded(path)

    def may_hold(self, folder: str) -> bool:
        return self.project.may_hold(folder)

    def folders(self) -> list[tuple[str, bool]]:
        return self.project.folders()

    def describe(self, doubt: Doubt) -> str:
        return f"{self.shown(doubt.file)}:{doubt.line}: {doubt.message}"


class SourceFinder:
    """One look at the disk. It gives each warning once, and `observed` tells when what it read has changed."""

    def __init__(self, options: ReadOptions, on_error: ErrorHandler, on_warning: Callable[[str], None]) -> None:
        self.options = options
        self.observed = Observed()
        self.on_error = on_error
        self.warnings: dict[str, None] = {}
        self._on_warning = on_warning
        self._properties = {name.lower(): value for name, value in options.properties}
        if options.configuration:
            self._properties["configuration"] = options.configuration
        self._framework = self._properties.pop("targetframework", "")
        self._framework = options.framework or self._framework
        self.discovery = Discovery(
            options.exclude, options.language, options.use_ignores, on_error, self.warn, self.observed
        )

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings[message] = None
            self._on_warning(message)

    @cached_property
    def _loader(self) -> Loader:
        from reblend.projects.msbuild.project import Loader

        return Loader(self.observed)

    def scopes(self, paths: Iterable[str]) -> list[SourceSet]:
        scopes: dict[str, SourceSet] = {}
        for path in paths:
            for scope in self._scopes_of(path):
                scopes.setdefault(scope.absolute, scope)
        return list(scopes.values())

    def _scopes_of(self, path: str) -> list[SourceSet]:
        try:
            if path.lower().endswith((PROJECT_SUFFIX, *SOLUTION_SUFFIXES)):
                self.observed.note(os.path.abspath(path))
            os.stat(path)
            if os.path.isdir(path):
                return [FolderSources(path, self)]
            if path.lower().endswith(SOLUTION_SUFFIXES):
                return self._solution(path)
            if path.lower().endswith(PROJECT_SUFFIX):
                return [self._project(path, {}, "", True)]
            return [SourceSet(path, ParseOptions.of(self.options))]
        except (OSError, InputError) as error:
            self.on_error(path, _placed(error, path))
            return []

    def _solution(self, path: str) -> list[SourceSet]:
        from reblend.projects.msbuild.solutions import solution_projects

        chosen = (self._properties.get(name, "") for name in ("configuration", "platform"))
        members = solution_projects(path, next(chosen), next(chosen), self.observed)
        if not members:
            self.warn(f"{path}: no C# projects found")
        return [scope for path, handed in members if (scope := self.member(path, handed))]

    def member(self, path: str, handed: Mapping[str, str] | None = None, framework: str = "") -> ProjectSources | None:
        """A project that was not named itself. `handed` are the properties from a solution or a referring project."""
        try:
            return self._project(path, handed or {}, framework, False)
        except (OSError, InputError) as error:
            self.on_error(path, _placed(error, path))
            return None

    def _project(self, path: str, handed: Mapping[str, str], framework: str, insists: bool) -> ProjectSources:
        from reblend.projects.msbuild.project import ProjectFile

        fixed = {**self._properties, **handed}
        project = ProjectFile(path, self._loader, fixed, framework or self._framework, insists)
        scope = ProjectSources(path, project, fixed, self)
        for doubt in project.doubts:
            self.warn(scope.describe(doubt))
        return scope


def _placed(error: OSError | InputError, path: str) -> OSError | InputError:
    """Says in which file, and where in it, a project went wrong."""
    file = getattr(error, "file", None) or getattr(error, "filename", None) or path
    is_own = os.path.abspath(file) == os.path.abspath(path)
    line = getattr(error, "line", 0)
    if is_own:
        return InputError(f"line {line}: {error}") if line else error
    place = (file if os.path.isabs(path) else relative_path(file)) + f":{line}" * bool(line)
    return InputError(f"{place}: {describe_error(error)}")


def describe_error(error: OSError | InputError) -> str:
    return (error.strerror or str(error)) if isinstance(error, OSError) else str(error)
