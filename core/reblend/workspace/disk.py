"""Brings a solution into line with the disk."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING, Literal

from reblend.projects.compilation_options import OptionsResolver
from reblend.projects.paths import folder_and_above
from reblend.projects.source_sets import (
    SOLUTION_SUFFIXES,
    FolderSources,
    ProjectSources,
    ReadOptions,
    SourceFinder,
    SourceSet,
    describe_error,
)
from reblend.syntax.tree import SyntaxTree, diff_texts, parse_with
from reblend.text.decoding import InputError, read_bytes
from reblend.workspace.changes import WorkspaceChange
from reblend.workspace.model import Document, Project

if TYPE_CHECKING:
    from reblend.store.database import Store

Progress = Callable[[int, int], None]
_Signature = tuple[int, ...]
_CLOCK_GRAIN_NS = 2_000_000_000  # Some file systems keep times this coarsely.


def _signature(path: str) -> _Signature | None:
    """None if a later write could leave the signature as it is, or if there is no file."""
    try:
        status = os.stat(path)
    except (OSError, UnicodeEncodeError):
        return None
    if time.time_ns() - status.st_mtime_ns < _CLOCK_GRAIN_NS:
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


class Disk:
    """Knows which files belong to which project, and what each looked like when it was last read."""

    def __init__(
        self,
        paths: list[str],
        options: ReadOptions,
        store: Store | None,
        warn: Callable[[str], None],
        references: list[str],
    ) -> None:
        self.paths = paths
        self.options = options
        self.store = store
        self.solution_files = [os.path.abspath(path) for path in paths if path.lower().endswith(SOLUTION_SUFFIXES)]
        self.scopes: list[SourceSet] = []
        self.finder = SourceFinder(options, self._fail, warn)
        self.links: set[str] = set()
        self.locked: set[str] = set()  # Files that were refused, as Windows does while another program has them.
        self.folders: set[str] = set()  # Those in or below which a file was read.
        self.gives_projects_their_files = False  # If so, a folder has only the files that are in no project.
        self._warn = warn
        self._references = references
        self._said_about_meaning: set[str] = set()
        self.resolver = OptionsResolver(options, (), references, warn)
        self.keys: dict[str, str] = {}
        self.unsaved: dict[tuple[str, str], SyntaxTree] = {}
        self._signatures: dict[tuple[str, str], _Signature | None] = {}
        self.failures: dict[str, str] = {}  # An error is reported once, until it changes or goes away.
        self._changes: list[WorkspaceChange] = []
        self._failing: set[str] = set()

    def _fail(self, path: str, error: OSError | InputError, project: str = "", old: Document | None = None) -> None:
        message = describe_error(error)
        self._failing.add(path)
        if self.failures.get(path) != message or old is not None:
            self._changes.append(WorkspaceChange("error", path, project, old, message=message))
        self.failures[path] = message

    def _warn_about_meaning(self, message: str) -> None:
        if message not in self._said_about_meaning:
            self._said_about_meaning.add(message)
            self._warn(message)

    def rescan(
        self, projects: Collection[Project], dirty: Collection[str], moves: Mapping[str, str], progress: Progress | None
    ) -> tuple[list[Project], list[WorkspaceChange]]:
        """Lists all files afresh. It reads those that are `dirty`, and those that look different."""
        self._failing = set()
        said, dialects = self.finder.warnings, {scope.path: scope.dialect for scope in self.scopes}
        is_reconfigured = self.finder.observed.has_changed() or self.resolver.finder.observed.has_changed()
        self.finder = SourceFinder(self.options, self._fail, lambda text: None if text in said else self._warn(text))
        scopes = {scope.path: scope for scope in self.finder.scopes(self.paths)}
        for scope in self.scopes:
            # A project file that is half written keeps its last meaning, and a lone file is awaited.
            if scope.path not in scopes and os.path.normpath(scope.path) in map(os.path.normpath, self._failing):
                scopes[scope.path] = scope
        self.scopes = list(scopes.values())
        for scope in self.scopes if self.gives_projects_their_files else ():
            if isinstance(scope, FolderSources):
                scope.yields_to = [each for each in self.scopes if isinstance(each, ProjectSources)]
        if is_reconfigured or scopes.keys() != dialects.keys():
            self.resolver = OptionsResolver(self.options, self.scopes, self._references, self._warn_about_meaning)
            self.keys = self.keys | {scope.path: scope.absolute for scope in self.scopes}
        listings = [{os.path.abspath(path): path for path in scope.files()} for scope in self.scopes]
        done, total = 0, sum(map(len, listings))
        known = {project.path: project for project in projects}
        result = []
        for scope, listing in zip(self.scopes, listings, strict=True):
            defines, lang_version, _ = scope.dialect
            old = known.pop(scope.path, None) or Project(scope.name, scope.path, defines, {}, lang_version)
            is_read_otherwise = dialects.get(scope.path) != scope.dialect
            updates: dict[str, Document | None] = {}
            for key, path in listing.items():
                signature = self._signatures.get((scope.path, key))
                if key in dirty or is_read_otherwise or signature is None or signature != _signature(key):
                    self._read(scope, old, key, path, moves, updates)
                done += 1
                if progress is not None:
                    progress(done, total)
            self._drop(old, [key for key in old._documents if key not in listing], updates)
            project = Project(scope.name, scope.path, defines, old._documents, lang_version)
            result.append(project._with(updates) if updates or is_read_otherwise else old)
        for gone in known.values():
            self._drop(gone, list(gone._documents), {})
        self.failures = {path: why for path, why in self.failures.items() if path in self._failing}
        return result, self._take_changes()

    def refresh(
        self, projects: Collection[Project], dirty: Collection[str], moves: Mapping[str, str]
    ) -> tuple[list[Project], list[WorkspaceChange]]:
        """Reads only the given absolute paths."""
        result = []
        for scope, project in zip(self.scopes, projects, strict=True):
            updates: dict[str, Document | None] = {}
            own = [key for key in sorted(dirty) if key in project._documents or scope.includes(key)]
            present = {key for key in own if os.path.isfile(key)}
            for key in own:
                path = scope.shown(key)
                if key in present:
                    self._read(
                        scope,
                        project,
                        key,
                        project._documents[key].path if key in project._documents else path,
                        moves,
                        updates,
                    )
                else:
                    self.failures.pop(path, None)
            self._drop(project, [key for key in own if key not in present], updates)
            result.append(project._with(updates) if updates else project)
        return result, self._take_changes()

    def _take_changes(self) -> list[WorkspaceChange]:
        changes, self._changes = self._changes, []
        return changes

    def _drop(self, project: Project, keys: list[str], updates: dict[str, Document | None]) -> None:
        for key in keys:
            self._signatures.pop((project.path, key), None)
            self.unsaved.pop((project.path, key), None)
            self.links.discard(key)
            self.locked.discard(key)
            if key in project._documents and key not in updates:
                updates[key] = None
                old = project._documents[key]
                self._changes.append(WorkspaceChange("deleted", old.path, project.name, old))

    def _read(
        self,
        scope: SourceSet,
        project: Project,
        key: str,
        path: str,
        moves: Mapping[str, str],
        updates: dict[str, Document | None],
    ) -> None:
        old = project._documents.get(key)
        self._signatures[scope.path, key] = _signature(key)
        if os.path.islink(key):
            self.links.add(key)
        if os.path.dirname(key) not in self.folders:
            self.folders.update(folder_and_above(os.path.dirname(key)))
        self.locked.discard(key)
        try:
            data = read_bytes(key, self.options.max_size)
            origin, text = scope.dialect.decode(data, path, self.options.language)
        except (OSError, InputError) as error:
            self._signatures[scope.path, key] = None
            self.locked.update([key] * isinstance(error, PermissionError))
            if isinstance(error, FileNotFoundError) and old is not None:
                self._drop(project, [key], updates)
            else:
                self._fail(path, error, scope.name, old)
                updates.update({key: None} if old is not None else {})
            return
        self.failures.pop(path, None)
        source = _moved_from(key, moves) if old is None else None
        is_move = source in project._documents and source not in updates and not os.path.lexists(source or "")
        if source is not None and is_move:
            old, updates[source] = project._documents[source], None
        if old is not None and old.syntax_tree._origin == origin and old.text == text:
            return
        started = diffed = time.perf_counter_ns()
        if old is not None and old.syntax_tree._origin.parses_like(origin):
            changes = diff_texts(old.text, text)
            diffed = time.perf_counter_ns()
            tree = old.syntax_tree._reparse(changes, text, origin)
            self.unsaved[scope.path, key] = tree
        else:
            tree = parse_with(origin, text) if self.store is None else self.store.tree(origin, text)
        times = (diffed - started) // 1000, (time.perf_counter_ns() - diffed) // 1000
        updates[key] = new = Document(path, tree)
        kind: Literal["moved", "created", "changed"] = "moved" if is_move else "created" if old is None else "changed"
        self._changes.append(WorkspaceChange(kind, path, scope.name, old, new, "", *times))

    def changed_links(self) -> list[str]:
        """A write to a link's target raises no event for the link."""
        seen = ((key, self._signatures.get((scope.path, key), ())) for key in self.links for scope in self.scopes)
        return [
            key for key, signature in seen if signature != () and (signature is None or signature != _signature(key))
        ]

    def save(self) -> None:
        unsaved, self.unsaved = self.unsaved, {}
        if self.store is not None:
            for tree in unsaved.values():
                self.store.save(tree)
            self.store.flush()


def _moved_from(path: str, moves: Mapping[str, str]) -> str | None:
    """`moves` leads from the new paths of files and folders to the old ones."""
    moved = path
    while moves and moved not in moves:
        if os.path.dirname(moved) == moved:
            return None
        moved = os.path.dirname(moved)
    return moves[moved] + path[len(moved) :] if moves else None
