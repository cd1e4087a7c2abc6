"""Turns the paths that a user names into source sets.

A source set is a group of files that are parsed alike: those of a folder, those of a project, or one file. A solution
file gives one for each of its projects. A set only lists files, and the workspace or a command reads them.

A file is *named* if one of the user's paths stands for it. `owners.py` adds the projects that compile named files, and
those projects may hold other files too. A *loose* file is one that no project compiles.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from reblend.generators.registry import MARKUP_SUFFIXES, RAZOR_SUFFIXES
from reblend.languages import RAZOR_LANGUAGES
from reblend.projects.discovery import Discovery
from reblend.projects.input_warnings import InputWarning
from reblend.projects.parallel import ErrorHandler
from reblend.projects.paths import ObservedPaths, is_within, relative_path, working_folder
from reblend.projects.read_options import ParseOptions, ReadOptions
from reblend.text.decoding import InputError
from reblend.text.identity import Identities

if TYPE_CHECKING:
    from reblend.projects.msbuild.project import ProjectEvaluator, ProjectFile
    from reblend.projects.msbuild.values import EvaluationWarning
    from reblend.projects.nuget.graphs import PackageGraphs

SOLUTION_SUFFIXES = (".sln", ".slnx", ".slnf")
PROJECT_SUFFIX = ".csproj"


class SourceSet:
    """One file, and the base of the other sets. Methods take absolute paths, and list files as the user wrote them."""

    def __init__(self, path: str, finder: SourceFinder, project: ProjectFile | None = None) -> None:
        self.path = os.path.normpath(path)
        self.absolute = os.path.abspath(path)
        self.identity = finder.identities.of(self.absolute)
        self.name = os.path.basename(self.absolute)
        self.parse_options = ParseOptions.of(finder.options, project)
        self.finder = finder
        self.owners: Sequence[ProjectSources] = ()  # The projects that compile its named files, if they were sought.
        self.data: bytes | None = None  # The content of a file that is not on disk: standard input.

    def shown(self, path: str) -> str:
        """An absolute path, made relative if the set's own path is."""
        return path if os.path.isabs(self.path) else relative_path(path)

    def named_files(self) -> list[str]:
        """The files that the user's path stands for."""
        return [self.path]

    def names(self, path: str) -> bool:
        """Whether the file is among `named_files`, or would be if it existed."""
        return path == self.absolute

    def includes(self, path: str) -> bool:
        """Whether the file is this set's own, or would be if it existed. One that an owner compiles is not."""
        owned = (owner.project.includes(path) or owner.may_generate_from(path) for owner in self.owners)
        return self.names(path) and not any(owned)

    def additional_files(self) -> list[str]:
        """The Razor, XAML and other files that C# is generated from. See generator_sources.py."""
        return []

    def may_generate_from(self, path: str) -> bool:
        """Whether the file is among `additional_files`, or would be if it existed."""
        return False

    def covers(self, path: str) -> bool:
        """Whether the user's path would stand for an additional file, were it a source."""
        return path == self.absolute

    def may_hold(self, folder: str) -> bool:
        """Whether files of this set could lie in or below the folder."""
        return is_within(self.absolute, folder)

    def folders(self) -> list[tuple[str, bool]]:
        """The folders to watch, and whether also below them."""
        return [(os.path.dirname(self.absolute), False)]


class FolderSources(SourceSet):
    """The source files in and below a folder, less those that git or the user ignores."""

    def named_files(self) -> list[str]:
        """The source files in and below the folder. It warns if there are none."""
        files = list(self.finder.discovery.files_in(self.path))
        if not files:
            self.finder.warn(f"{self.path}: no source files found, or all are ignored or excluded")
        return files

    def names(self, path: str) -> bool:
        """Whether a walk of the folder would find this file, if it existed."""
        return self.finder.discovery.would_visit(self.absolute, path, False)

    def additional_files(self) -> list[str]:
        """A folder with projects leaves them to those."""
        return [] if self.owners else list(self.finder.discovery.files_in(self.path, MARKUP_SUFFIXES))

    def may_generate_from(self, path: str) -> bool:
        return not self.owners and path.lower().endswith(MARKUP_SUFFIXES) and self.covers(path)

    def covers(self, path: str) -> bool:
        discovery = self.finder.discovery
        is_visited = discovery.would_visit(self.absolute, os.path.dirname(path), True)
        return is_visited and not discovery.is_excluded(self.absolute, path)

    def may_hold(self, folder: str) -> bool:
        return super().may_hold(folder) or self.finder.discovery.would_visit(self.absolute, folder, True)

    def folders(self) -> list[tuple[str, bool]]:
        """The folder itself, to be watched with all below it."""
        return [(self.absolute, True)]


class ProjectSources(SourceSet):
    """The files that a project compiles. It `is_named` unless it was only found as the owner of named files."""

    def __init__(
        self, path: str, project: ProjectFile, global_properties: Mapping[str, str], finder: SourceFinder
    ) -> None:
        from reblend.projects.generator_sources import AdditionalFiles

        super().__init__(path, finder, project)
        self.name = os.path.splitext(self.name)[0]
        self.project = project
        self.global_properties = global_properties
        self.is_named = True
        self.additional = AdditionalFiles(project)

    def named_files(self) -> list[str]:
        if self.finder.options.language in RAZOR_LANGUAGES:
            razor = (path for path in self.additional.paths if path.lower().endswith(RAZOR_SUFFIXES))
            return [self.shown(path) for path in razor if self.covers(path)]
        if self.is_named and not self.project.files and self.project.compiles:
            self.finder.warn(f"{self.path}: no source files found")
        own = (path for path in self.project.files if not self.project.is_package_file(path))
        return self._listed(own) if self.is_named else []

    def compiled_files(self) -> list[str]:
        """These include the sources that packages bring, which are never named: no command reports or writes them."""
        return self._listed(self.project.files)

    def _listed(self, paths: Iterable[str]) -> list[str]:
        kept, here = list(paths), working_folder()
        if self.finder.options.exclude:
            kept = [path for path in kept if not self._is_excluded(path)]
        return kept if os.path.isabs(self.path) else [relative_path(path, here) for path in kept]

    def _is_excluded(self, path: str) -> bool:
        """Whether `--exclude` leaves a file out. A mere owner keeps all its files, since binding needs them."""
        return self.is_named and self.finder.discovery.is_excluded(self.project.folder, path)

    def names(self, path: str) -> bool:
        """Whether the user named the project, and it includes the file."""
        return self.is_named and self.includes(path) and not self.project.is_package_file(path)

    def includes(self, path: str) -> bool:
        return self.project.includes(path) and not self._is_excluded(path)

    def additional_files(self) -> list[str]:
        return [self.shown(path) for path in self.additional.paths]

    def may_generate_from(self, path: str) -> bool:
        return self.additional.includes(path)

    def covers(self, path: str) -> bool:
        return self.is_named and not self._is_excluded(path)

    def may_hold(self, folder: str) -> bool:
        return self.project.may_hold(folder)

    def folders(self) -> list[tuple[str, bool]]:
        """The folders to watch for the project and its sources, and whether also below them."""
        return [*self.project.folders(), *{(os.path.dirname(path), False) for path in self.additional.paths}]

    def describe(self, warning: EvaluationWarning) -> InputWarning:
        """A warning of the project's evaluation as the user sees it, with its file and line in front."""
        return InputWarning(f"{self.shown(warning.file)}:{warning.line}: {warning.message}", "evaluation")


class SourceFinder:
    """Makes source sets from one look at the disk. `observed` tells when the project files that it read have changed.

    Each warning is given once.
    """

    def __init__(self, options: ReadOptions, on_error: ErrorHandler, on_warning: Callable[[str], None]) -> None:
        self.options = options
        self.observed = ObservedPaths()
        self.identities = Identities()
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
        """Passes a warning on, unless it was given before."""
        if message not in self.warnings:
            self.warnings[message] = None
            self._on_warning(message)

    @cached_property
    def _evaluator(self) -> ProjectEvaluator:
        from reblend.projects.msbuild.project import ProjectEvaluator

        return ProjectEvaluator(self.observed, lambda folder, *package: self.packages.folders(folder).find(*package))

    @cached_property
    def packages(self) -> PackageGraphs:
        from reblend.projects.nuget.graphs import PackageGraphs

        return PackageGraphs(self.observed)

    def source_sets(self, paths: Iterable[str]) -> list[SourceSet]:
        """The sets that some paths stand for.

        Paths that lead to one file, folder or project give one set. One that cannot be read goes to `on_error`.
        """
        sets: dict[str, SourceSet] = {}
        for path in paths:
            for sources in self._sets_of(path):
                sets.setdefault(sources.identity, sources)
        return list(sets.values())

    def _sets_of(self, path: str) -> list[SourceSet]:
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
            return [SourceSet(path, self)]
        except (OSError, InputError) as error:
            self.on_error(path, _with_place(error, path))
            return []

    def _solution(self, path: str) -> list[SourceSet]:
        from reblend.projects.msbuild.solutions import solution_projects

        chosen = (self._properties.get(name, "") for name in ("configuration", "platform"))
        members = solution_projects(path, next(chosen), next(chosen), self.observed)
        if not members:
            self.warn(f"{path}: no C# projects found")
        return [each for path, properties in members if (each := self.project_at(path, properties, "", self.on_error))]

    def project_at(
        self,
        path: str,
        properties: Mapping[str, str] | None = None,
        framework: str = "",
        on_error: ErrorHandler | None = None,
    ) -> ProjectSources | None:
        """A project that the user did not name itself, for the nearest of its frameworks to `framework`.

        `properties` come from a solution or a referring project. If it cannot be read, the result is None, and
        `on_error` is told, or else a warning is given.
        """
        try:
            return self._project(path, properties or {}, framework, False)
        except (OSError, InputError) as error:
            if on_error is None:
                self.warn(InputWarning(f"{path}: {describe_error(_with_place(error, path))}", "evaluation"))
            else:
                on_error(path, _with_place(error, path))
            return None

    def file_based_app(self, path: str) -> ProjectSources | None:
        """The project that a .cs file's own `#:` directives make, if it has any."""
        from reblend.projects.msbuild.file_based import is_file_based_app, project_path_of

        return self.project_at(project_path_of(path)) if is_file_based_app(path) else None

    def _project(self, path: str, properties: Mapping[str, str], framework: str, is_exact: bool) -> ProjectSources:
        """Evaluates a project. With `is_exact`, it is read for the wanted framework even if it does not list that."""
        from reblend.projects.package_builds import with_packages

        global_properties = {**self._properties, **properties}
        project = self._evaluator.project(path, global_properties, framework or self._framework, is_exact)
        sources = ProjectSources(path, with_packages(project, self.packages), global_properties, self)
        for warning in sources.project.warnings:
            self.warn(sources.describe(warning))
        return sources


def _with_place(error: OSError | InputError, path: str) -> OSError | InputError:
    """Says in which file, and where in it, the project at `path` went wrong."""
    file = getattr(error, "file", None) or getattr(error, "filename", None) or path
    is_own = os.path.abspath(file) == os.path.abspath(path)
    line = getattr(error, "line", 0)
    if is_own:
        return InputError(f"line {line}: {error}") if line else error
    place = (file if os.path.isabs(path) else relative_path(file)) + f":{line}" * bool(line)
    return InputError(f"{place}: {describe_error(error)}")


def describe_error(error: OSError | InputError) -> str:
    """The cause alone, without Python's error number and file name."""
    return (error.strerror or str(error)) if isinstance(error, OSError) else str(error)
