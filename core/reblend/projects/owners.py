"""Finds the owner of a source file: the project that compiles it.

A name cannot be bound without its project's other files, references and global usings. So whoever binds the files of a
folder, or a single file, first adds their owners to the source sets, and then lists the files with `listings_of`.

`finds_projects` says that this was done. Then an owned file goes into its owner's compilation, and all loose files
share one. Without it, each source set is a compilation of its own.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from reblend.generators.registry import MARKUP_SUFFIXES
from reblend.languages import RAZOR_LANGUAGES
from reblend.projects.paths import folder_and_above, is_within
from reblend.projects.source_sets import PROJECT_SUFFIX, FolderSources, ProjectSources, SourceFinder, SourceSet
from reblend.text.decoding import InputError

LOOSE_FILES = ""  # The key of the one compilation that all loose files share.


class OwnerFinder:
    """Finds the projects that compile files.

    Evaluates a project when a file first needs it. `known` are those that are evaluated already.
    """

    def __init__(self, finder: SourceFinder, known: Iterable[SourceSet] = ()) -> None:
        self.finder = finder
        self._projects: dict[str, ProjectSources | None] = {
            each.identity: each for each in known if isinstance(each, ProjectSources)
        }
        self._in_folder: dict[str, list[str]] = {}
        self._below: dict[str, list[str]] = {}

    def is_stale(self) -> bool:
        """Whether a project that was read has changed, or one has come or gone in a folder that was looked at."""
        return self.finder.observed.has_changed() or any(
            _project_files_in(folder) != known for folder, known in self._in_folder.items()
        )

    def owner_of(self, path: str, folders: Sequence[str] = ()) -> ProjectSources | None:
        """The file's own project if it is a file-based app, or else the nearest above it that compiles it, or else any
        below `folders` that does.
        """
        if not path.lower().endswith((".cs", *MARKUP_SUFFIXES)):
            return None
        if app := self._file_based_app(path):
            return app
        absolute = os.path.abspath(path)
        for spelling in dict.fromkeys([absolute, os.path.realpath(absolute)]):
            for project in self._candidates(spelling, folders, os.path.isabs(path)):
                if project.project.includes(spelling) or project.may_generate_from(spelling):
                    return project
        return None

    def _file_based_app(self, path: str) -> ProjectSources | None:
        identity = self.finder.identities.of(os.path.abspath(path)) + PROJECT_SUFFIX
        if self._projects.get(identity) is None and (app := self.finder.file_based_app(path)):
            app.is_named = False
            self._projects[identity] = app
        return self._projects.get(identity)

    def file_based_apps_in(self, folder: FolderSources, owners: list[ProjectSources]) -> list[ProjectSources]:
        """Those among the files that none of the owners compiles."""
        owned = {path for owner in owners for path in owner.project.files}
        files = self.finder.discovery.files_in(folder.path, (".cs",))
        return [app for path in files if os.path.abspath(path) not in owned and (app := self._file_based_app(path))]

    def _candidates(self, path: str, folders: Sequence[str], is_absolute: bool) -> Iterator[ProjectSources]:
        for projects in self._above(os.path.dirname(path), is_absolute):
            yield from projects
        for folder in folders:
            yield from self._projects_below(folder)

    def owners_in(self, folder: FolderSources) -> list[ProjectSources]:
        """The projects in and below a folder, and the nearest above it that have files in it."""
        below = self._projects_below(folder.path)
        if any(each.project.folder == folder.absolute for each in below):
            return below
        for projects in self._above(folder.absolute, os.path.isabs(folder.path)):
            if found := [each for each in projects if any(is_within(f, folder.absolute) for f in _all_files(each))]:
                return [*below, *found]
        return below

    def _projects_below(self, folder: str) -> list[ProjectSources]:
        if folder not in self._below:
            self._below[folder] = list(self.finder.discovery.files_in(folder, (PROJECT_SUFFIX,)))
        return [project for path in self._below[folder] if (project := self._project(path))]

    def _above(self, start: str, is_absolute: bool) -> Iterator[list[ProjectSources]]:
        """The projects of each folder from `start` up to the top of its git repository."""
        for folder in folder_and_above(start):
            if folder not in self._in_folder:
                self._in_folder[folder] = _project_files_in(folder)
            paths = [path if is_absolute else os.path.relpath(path) for path in self._in_folder[folder]]
            yield [project for path in paths if (project := self._project(path))]
            if os.path.exists(os.path.join(folder, ".git")):
                return

    def _project(self, path: str) -> ProjectSources | None:
        identity = self.finder.identities.of(os.path.abspath(path))
        if identity not in self._projects:
            project = self._projects[identity] = self.finder.project_at(path)
            if project is not None:
                project.is_named = False
        return self._projects[identity]


def _all_files(sources: ProjectSources) -> Iterator[str]:
    yield from sources.project.files
    yield from sources.additional.paths


def _project_files_in(folder: str) -> list[str]:
    try:
        names = sorted(os.listdir(folder))
    except (OSError, ValueError):
        return []
    return [os.path.join(folder, name) for name in names if name.lower().endswith(PROJECT_SUFFIX)]


def with_owners(sets: Sequence[SourceSet], finder: SourceFinder) -> list[SourceSet]:
    """The sets, each preceded by the projects that compile its files. Those become its `owners`."""
    owners = OwnerFinder(finder, sets)
    folders = [each.path for each in sets if isinstance(each, FolderSources)]
    for sources in sets:
        if isinstance(sources, FolderSources):
            projects = owners.owners_in(sources)
            sources.owners = [*projects, *owners.file_based_apps_in(sources, projects)]
        elif not isinstance(sources, ProjectSources) and (owner := owners.owner_of(sources.path, folders)):
            sources.owners = [owner]
    return list(dict.fromkeys(each for sources in sets for each in (*sources.owners, sources)))


class ListedFile(NamedTuple):
    """One file of a source set. `path` is as the user would write it.

    `is_named` tells whether the user's paths stand for it. A file that several owners compile is named in only one.
    """

    path: str
    identity: str
    is_named: bool
    is_additional: bool = False  # It is listed only for C# to be generated from it.


def compilation_key(sources: SourceSet, finds_projects: bool) -> str:
    """The key of the compilation that a set's files go into: its identity, or LOOSE_FILES."""
    return LOOSE_FILES if finds_projects and not isinstance(sources, ProjectSources) else sources.identity


def listings_of(
    sets: Sequence[SourceSet], finds_projects: bool, with_additional: bool = False
) -> list[dict[str, ListedFile]]:
    """For each set, its own files by absolute path. No compilation gets a file twice, whatever links lead to it."""
    named = {sources: _by_identity(sources, sources.named_files()) for sources in sets}
    compiled = {
        sources: named[sources]
        if len(named[sources]) == len(sources.project.files) and sources.finder.options.language not in RAZOR_LANGUAGES
        else _by_identity(sources, sources.compiled_files())
        for sources in sets
        if isinstance(sources, ProjectSources)
    }
    additional = {
        sources: _by_identity(sources, sources.additional_files())
        for sources in sets
        if with_additional and (finds_projects or sources in compiled)
    }
    everything_named = {identity for files in named.values() for identity in files} if additional else set()
    for project in compiled:  # An additional file that the user named is listed as any source is.
        own = additional.get(project, {})
        compiled[project] = compiled[project] | {key: own.pop(key) for key in list(own) if key in everything_named}
    main_owner: dict[str, ProjectSources] = {}
    if finds_projects:
        for project, files in compiled.items():
            for identity, (absolute, _) in files.items():
                if identity not in main_owner or _is_closer(project, main_owner[identity], absolute):
                    main_owner[identity] = project
    wanted = {identity for sources in sets if sources not in compiled for identity in named[sources]}
    # What an owner compiles is not loose, even if that owner is not among the sets.
    taken = set(main_owner)
    for owner in {owner for sources in sets for owner in sources.owners} - compiled.keys():
        taken.update(map(owner.finder.identities.of, owner.project.files))
    listings = []
    for sources in sets:
        if isinstance(sources, ProjectSources):
            listing = {
                absolute: ListedFile(
                    path, key, key in named[sources] or (key in wanted and main_owner.get(key) is sources)
                )
                for key, (absolute, path) in compiled[sources].items()
            }
        else:
            listing = {
                absolute: ListedFile(path, key, True)
                for key, (absolute, path) in named[sources].items()
                if key not in taken
            }
            taken.update(named[sources] if finds_projects else ())
        for key, (absolute, path) in additional.get(sources, {}).items():
            if key not in taken or sources in compiled:
                is_named = any(each.covers(absolute) for each in sets if each is sources or sources in each.owners)
                listing[absolute] = ListedFile(path, key, is_named, True)
        listings.append(listing)
    return listings


def _is_closer(project: ProjectSources, other: ProjectSources, path: str) -> bool:
    """Whether `project` has a better claim to a file than `other`.

    A project that was named goes first, and then the one with the deepest folder around the file.
    """

    def rank(each: ProjectSources) -> tuple[bool, int]:
        return each.is_named, len(each.project.folder) * is_within(path, each.project.folder)

    return rank(project) > rank(other)


def _by_identity(sources: SourceSet, paths: list[str]) -> dict[str, tuple[str, str]]:
    """Each file's absolute and shown path, by its identity. Of a file and a link to it, the file is kept."""
    identities = sources.finder.identities
    files: dict[str, tuple[str, str]] = {}
    for path in paths:
        absolute = os.path.abspath(path)
        identity = identities.of(absolute)
        if identity not in files or files[identity][0] in identities.links:
            files[identity] = absolute, path
    return files


def sets_needed_by(paths: Iterable[str], sets: Sequence[SourceSet], finder: SourceFinder) -> list[SourceSet]:
    """The sets that binding these files needs, in their order. `sets` must come from `with_owners`.

    Those are the projects that compile the files, and the projects that they refer to. Sets that are no projects are
    all kept, since they say which files were named.
    """
    wanted = {finder.identities.of(os.path.abspath(path)) for path in paths}
    projects = {each.identity: each for each in sets if isinstance(each, ProjectSources)}
    needed = [each for each in projects.values() if wanted & set(map(finder.identities.of, _all_files(each)))]
    for project in needed:  # It grows as references are found.
        with suppress(InputError):  # That is reported when the project is compiled.
            referred = (projects.get(finder.identities.of(path)) for path in project.project.project_references)
            needed += [each for each in referred if each is not None and each not in needed]
    return [each for each in sets if each in needed or not isinstance(each, ProjectSources)]
