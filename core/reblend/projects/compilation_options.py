"""What goes into each project's compilation besides its trees."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from reblend.languages.sources import parse
from reblend.projects.source_sets import (
    PROJECT_SUFFIX,
    ProjectSources,
    ReadOptions,
    SourceFinder,
    SourceSet,
    describe_error,
)
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend.text.decoding import InputError, read_bytes

if TYPE_CHECKING:
    from reblend.projects.references import ReferenceFinder

Trees = Mapping[str, SyntaxTree]  # Of C#, by absolute path.


class CompilationOptions(NamedTuple):
    """`projects` are the absolute paths of those that it refers to directly. The trees know their version of C#."""

    assembly_name: str
    internals_visible_to: tuple[str, ...] = ()
    global_usings: tuple[str, ...] = ()
    assemblies: tuple[str, ...] = ()
    projects: tuple[str, ...] = ()


class OptionsResolver:
    """Each is worked out on first use, under `lock`. A project that is referred to but was not named is read too."""

    def __init__(
        self, options: ReadOptions, scopes: Iterable[SourceSet], references: Iterable[str], warn: Callable[[str], None]
    ) -> None:
        self.lock = threading.RLock()
        self.finder = SourceFinder(
            options._replace(exclude=()), lambda path, error: warn(f"{path}: {describe_error(error)}"), warn
        )
        self._references = tuple(references)
        self._projects: dict[str, ProjectSources | None] = {
            scope.absolute: scope for scope in scopes if isinstance(scope, ProjectSources)
        }
        self._reference_finder: ReferenceFinder | None = None
        self._resolved: dict[str, CompilationOptions] = {}
        self._trees: dict[str, Trees] = {}
        self._missing: set[str] = set()

    def of(self, path: str) -> CompilationOptions:
        """For the absolute path of a project. Any other stands for files that belong to none."""
        if path not in self._resolved:
            scope = self._projects.get(path)
            options = CompilationOptions(scope.project.assembly_name if scope else "", assemblies=self._references)
            try:
                options = self._of_project(scope) if scope else options
            except InputError as error:
                self.finder.warn(f"{path}: its references and usings cannot be evaluated: {error}")
            self._resolved[path] = options
        return self._resolved[path]

    def _of_project(self, scope: ProjectSources) -> CompilationOptions:
        from reblend.projects.references import ReferenceFinder

        project = scope.project
        self._reference_finder = self._reference_finder or ReferenceFinder(self.finder.observed)
        assemblies, missing = self._reference_finder.find(project)
        projects = [path for path in project.project_references if self._referred_to(path, scope)]
        missing += [scope.shown(path) for path in project.project_references if path not in projects]
        if news := [name for name in missing if name not in self._missing and not self._is_given(name)]:
            self._missing.update(news)
            self.finder.warn(f"{scope.path}: references not found: {', '.join(news)}")
        usings = [using for using in project.global_usings if self._is_well_formed(using, scope)]
        friends = tuple(project.internals_visible_to)
        for doubt in project.doubts_about_meaning:
            self.finder.warn(scope.describe(doubt))
        return CompilationOptions(
            project.assembly_name, friends, tuple(usings), (*self._references, *assemblies), tuple(projects)
        )

    def _is_given(self, missing: str) -> bool:
        file = missing.partition(" ")[0] + ".dll"
        return any(
            os.path.basename(each).lower() == file.lower() or os.path.isfile(os.path.join(each, file))
            for each in self._references
        )

    def _is_well_formed(self, using: str, scope: ProjectSources) -> bool:
        is_sound = not parse(f"global using {using};").diagnostics
        if not is_sound:
            self.finder.warn(f"{scope.path}: the global using {using!r} is malformed")
        return is_sound

    def _referred_to(self, path: str, referrer: ProjectSources) -> ProjectSources | None:
        if path not in self._projects:
            is_readable = path.lower().endswith(PROJECT_SUFFIX) and self.finder.observed.exists(path)
            build = referrer.fixed_properties, referrer.project.framework_name
            self._projects[path] = self.finder.member(referrer.shown(path), *build) if is_readable else None
        return self._projects[path]

    def trees_on_disk(self, path: str) -> Trees:
        """Those of a project that was only referred to."""
        scope, options = self._projects[path], self.finder.options
        if scope is not None and path not in self._trees:
            trees = {}
            for folder in {scope.project.folder, *map(os.path.dirname, scope.project.files)}:
                self.finder.observed.note(folder)
            for file in scope.files():
                self.finder.observed.note(key := os.path.abspath(file))
                try:
                    trees[key] = parse_with(*scope.dialect.decode(read_bytes(key, options.max_size), file, "csharp"))
                except (OSError, InputError) as error:
                    self.finder.on_error(file, error)
            self._trees[path] = trees
        return self._trees[path]
