"""Works out what goes into each project's compilation besides its trees: its name, usings and references."""

from __future__ import annotations

import os
import re
import threading
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from reblend.generators.registry import PROTOBUF_SUFFIX
from reblend.languages.sources import origin_for, parse
from reblend.projects.generator_sources import GeneratorProject, additional_language
from reblend.projects.input_warnings import InputWarning
from reblend.projects.msbuild.written_references import PackageReference
from reblend.projects.read_options import ParseOptions, ReadOptions
from reblend.projects.source_sets import PROJECT_SUFFIX, ProjectSources, SourceFinder, SourceSet, describe_error
from reblend.syntax.tree import SyntaxTree, parse_with
from reblend.text.decoding import InputError, read_bytes

if TYPE_CHECKING:
    from reblend.projects.references import ReferenceFinder

Trees = Mapping[str, SyntaxTree]  # By absolute path.


class CompilationOptions(NamedTuple):
    """What a project's compilation needs besides its trees.

    `projects` are the identities of those that it refers to directly. `missing` has the references not found.

    The version of C# is not here, since each tree knows its own.
    """

    assembly_name: str
    internals_visible_to: tuple[str, ...] = ()
    global_usings: tuple[str, ...] = ()
    assemblies: tuple[str, ...] = ()
    projects: tuple[str, ...] = ()
    packages: tuple[PackageReference, ...] = ()
    missing: tuple[str, ...] = ()
    visible_projects: tuple[str, ...] | None = None  # Those that the compiler gets, direct or not. None is for all.
    aliases: tuple[tuple[str, tuple[str, ...]], ...] = ()  # By an assembly's path, or a project's identity.
    unseen_generators: tuple[str, ...] = ()  # See unseen_generators.py.


def _without_version(missing: str) -> str:
    return re.sub(r" [\d\[(*][^/\\]*$", "", missing)


class OptionsResolver:
    """Gives each project's options, on first use and under `lock`. Projects go by their identity.

    A project that is referred to but is not among the source sets is evaluated here, and its files are read here.
    `references` are the user's own assemblies, which every compilation gets.
    """

    def __init__(
        self, options: ReadOptions, sets: Iterable[SourceSet], references: Iterable[str], warn: Callable[[str], None]
    ) -> None:
        self.lock = threading.RLock()
        self.finder = SourceFinder(
            options._replace(exclude=()), lambda path, error: warn(f"{path}: {describe_error(error)}"), warn
        )
        self._references = tuple(references)
        self._projects: dict[str, ProjectSources | None] = {
            each.identity: each for each in sets if isinstance(each, ProjectSources)
        }
        self._reference_finders: dict[SourceFinder, ReferenceFinder] = {}
        self._resolved: dict[str, CompilationOptions] = {}
        self._trees: dict[str, Trees] = {}
        self._for_generators: dict[str, GeneratorProject] = {}
        self._reported_missing: set[str] = set()

    def of(self, identity: str) -> CompilationOptions:
        """The options of the project with this identity. Any other string gives those of loose files."""
        with self.lock:
            if identity not in self._resolved:
                sources = self._projects.get(identity)
                name = sources.project.assembly_name if sources else ""
                options = CompilationOptions(name, assemblies=self._references)
                try:
                    options = self._of_project(sources) if sources else options
                except InputError as error:
                    message = f"{identity}: its references and usings cannot be evaluated: {error}"
                    self.finder.warn(InputWarning(message, "evaluation"))
                self._resolved[identity] = options
            return self._resolved[identity]

    def for_generators(self, identity: str) -> GeneratorProject:
        with self.lock:
            if identity not in self._for_generators:
                options, sources = self.of(identity), self._projects.get(identity)
                parsing = ParseOptions.of(self.finder.options) if sources is None else sources.parse_options
                origin = origin_for("csharp", parsing.defines, parsing.lang_version, False)
                names = [os.path.basename(path).removesuffix(".dll") for path in options.assemblies]
                names += [package.name for package in options.packages]
                additional = None if sources is None else sources.additional
                self._for_generators[identity] = GeneratorProject(additional, origin, names)
            return self._for_generators[identity]

    def has_changed(self) -> bool:
        """Whether a file or folder that the options came from has changed, such as a package folder after a restore."""
        return any(finder.observed.has_changed() for finder in {self.finder, *list(self._reference_finders)})

    def project(self, identity: str) -> ProjectSources | None:
        """The project with this identity, or None.

        It must have been given, or referred to by one that `of` resolved.
        """
        return self._projects.get(identity)

    def _of_project(self, sources: ProjectSources) -> CompilationOptions:
        from reblend.projects.references import ReferenceFinder

        project = sources.project
        # The finder that read the project has already resolved its packages, for their build files.
        finder = self._reference_finders.setdefault(sources.finder, ReferenceFinder(sources.finder.packages))
        found = finder.find(project)
        for stand_in in found.warnings:
            self.finder.warn(stand_in)
        referred = {path: self._referred_to(path, sources) for path in found.projects}
        identities = {path: other.identity for path, other in referred.items() if other is not None}
        missing = [*found.missing, *(sources.shown(path) for path in referred if path not in identities)]
        missing = [name for name in missing if not self._is_given(name)]
        if news := [name for name in missing if _without_version(name) not in self._reported_missing]:
            self._reported_missing.update(map(_without_version, news))
            message = f"{sources.path}: references not found: {', '.join(news)}"
            self.finder.warn(InputWarning(message, "references", news))
        usings = [using for using in project.global_usings if self._is_well_formed(using, sources)]
        for warning in project.compilation_warnings:
            self.finder.warn(sources.describe(warning))
        return CompilationOptions(
            project.assembly_name,
            tuple(project.internals_visible_to),
            tuple(usings),
            (*self._references, *found.assemblies, *found.indexes),
            tuple(dict.fromkeys(identities[path] for path in project.project_references if path in identities)),
            tuple(project.package_references),
            tuple(missing),
            tuple(dict.fromkeys(identities.values())),
            tuple((identities.get(path, path), names) for path, names in found.aliases.items()),
            self._unseen_generators(sources, [path for each in found.packages.packages for path in each.analyzers]),
        )

    def _unseen_generators(self, sources: ProjectSources, analyzers: list[str]) -> tuple[str, ...]:
        from reblend.projects.unseen_generators import unseen_generators

        names = unseen_generators(sources.project, analyzers, sources.additional.build_output)
        names += ["Protobuf"] * any(path.lower().endswith(PROTOBUF_SUFFIX) for path in sources.additional.items)
        if names:
            message = f"{sources.path}: it has generated code that cannot be seen, from {', '.join(names)}"
            remedy = "run `dotnet build -p:EmitCompilerGeneratedFiles=true`"
            self.finder.warn(InputWarning(f"{message}: {remedy}", "generated", names))
        return tuple(names)

    def _is_given(self, missing: str) -> bool:
        """Whether the user's own assemblies have one of this name."""
        file = missing.partition(" ")[0] + ".dll"
        return any(
            os.path.basename(each).lower() == file.lower() or os.path.isfile(os.path.join(each, file))
            for each in self._references
        )

    def _is_well_formed(self, using: str, sources: ProjectSources) -> bool:
        has_errors = bool(parse(f"global using {using};").diagnostics)
        if has_errors:
            self.finder.warn(InputWarning(f"{sources.path}: the global using {using!r} is malformed", "evaluation"))
        return not has_errors

    def _referred_to(self, path: str, referrer: ProjectSources) -> ProjectSources | None:
        """The project at a path, evaluated with the referrer's properties and framework. None if it cannot be read."""
        identity = self.finder.identities.of(path)
        if identity not in self._projects:
            is_readable = path.lower().endswith(PROJECT_SUFFIX) and self.finder.observed.exists(path)
            build = referrer.global_properties, referrer.project.framework_name
            self._projects[identity] = self.finder.project_at(referrer.shown(path), *build) if is_readable else None
        return self._projects[identity]

    def trees_on_disk(self, identity: str) -> Trees:
        """The trees of a project that was only referred to. They are read once."""
        sources, options = self._projects[identity], self.finder.options
        if sources is not None and identity not in self._trees:
            trees = {}
            for folder in {sources.project.folder, *map(os.path.dirname, sources.project.files)}:
                self.finder.observed.note(folder)
            languages = dict.fromkeys(sources.compiled_files(), "csharp")
            languages |= {file: additional_language(file) for file in sources.additional_files()}
            for file, language in languages.items():
                self.finder.observed.note(key := os.path.abspath(file))
                try:
                    data = read_bytes(key, options.max_size)
                    trees[key] = parse_with(*sources.parse_options.decode(data, file, language))
                except (OSError, InputError) as error:
                    self.finder.on_error(file, error)
            self._trees[identity] = trees
        return self._trees[identity]
