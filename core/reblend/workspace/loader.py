"""The loader: reads the files of source sets into documents, and later brings those into line with the disk.

Every compilation that a command, the watcher or the language server binds is made of documents that were read here.
A file's *key* is its absolute path. Its *signature* is its times, size and inode, which tell that it need not be read
again. A *dirty* file is one for which an event came, and is read whatever its signature.
"""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING, Literal, NamedTuple

from reblend.cancellation import raise_if_cancelled
from reblend.generators.registry import is_markup
from reblend.languages import RAZOR_LANGUAGES
from reblend.projects.compilation_options import OptionsResolver
from reblend.projects.generator_sources import additional_language
from reblend.projects.input_warnings import InputWarning
from reblend.projects.owners import ListedFile, compilation_key, listings_of, with_owners
from reblend.projects.paths import folder_and_above
from reblend.projects.read_options import ReadOptions
from reblend.projects.source_sets import SOLUTION_SUFFIXES, ProjectSources, SourceFinder, SourceSet, describe_error
from reblend.syntax.tree import SyntaxTree, diff_texts, parse_with
from reblend.text.decoding import InputError, read_bytes
from reblend.text.identity import file_identity
from reblend.workspace.changes import WorkspaceChange
from reblend.workspace.context import SolutionContext
from reblend.workspace.model import Document, Project

if TYPE_CHECKING:
    from reblend.store.database import Store

Progress = Callable[[int, int], None]
_Signature = tuple[int, ...]
_CLOCK_GRAIN_NS = 2_000_000_000  # Some file systems keep times this coarsely.


def _signature(path: str) -> _Signature | None:
    """A file's times, size and inode. None if there is no file, or it is so new that a write might not change them."""
    try:
        status = os.stat(path)
    except (OSError, UnicodeEncodeError):
        return None
    if time.time_ns() - status.st_mtime_ns < _CLOCK_GRAIN_NS:
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


class FoundSets(NamedTuple):
    """The source sets that a caller has found already, and the paths that gave none, with the causes."""

    sets: list[SourceSet]
    failures: Mapping[str, str]


class Loader:
    """Knows which files belong to which project, and what each looked like when it was last read.

    With `finds_projects`, the files of folders and single files go to the projects that compile them.
    """

    def __init__(
        self,
        paths: list[str],
        options: ReadOptions,
        store: Store | None,
        warn: Callable[[str], None],
        references: list[str],
        finds_projects: bool = False,
    ) -> None:
        self.paths = paths
        self.options = options
        self.store = store
        self.finds_projects = finds_projects
        self.solution_files = [os.path.abspath(path) for path in paths if path.lower().endswith(SOLUTION_SUFFIXES)]
        self.source_sets: list[SourceSet] = []  # One for each project of the solution, in the same order.
        self.finder = SourceFinder(options, self._fail, warn)
        self.links: set[str] = set()  # The keys of the files that are symbolic links.
        self.locked: set[str] = set()  # Files that were refused, as Windows does while another program has them.
        self.folders: set[str] = set()  # Those in or below which a file was read.
        self.unsaved: dict[tuple[str, str], SyntaxTree] = {}  # Changed trees that the store does not have yet.
        self.failures: dict[str, str] = {}  # An error is reported once, until it changes or goes away.
        self._warn = warn
        self._references = references
        self._warned_about_references: set[str] = set()
        self._resolver = OptionsResolver(options, (), references, warn)
        self._compilation_keys: dict[str, str] = {}
        self._signatures: dict[tuple[str, str], _Signature | None] = {}
        self._changes: list[WorkspaceChange] = []
        self._failing: set[str] = set()
        self._additional: dict[str, dict[str, ListedFile]] = {}  # By the path of the source set, and then by key.
        self._additional_failures: dict[str, str] = {}  # These are only warned of, since no syntax depends on them.

    def context_for(self, projects: Collection[Project], earlier: SolutionContext | None) -> SolutionContext:
        """The context for a solution of these projects, whose compilations derive from those of `earlier`."""
        unreadable = self.failures | self._additional_failures
        return SolutionContext(projects, self._resolver, self._compilation_keys, unreadable, earlier)

    def has_file(self, key: str) -> bool:
        """Whether the file is a source or an additional file of some project."""
        return any(
            sources.includes(key) or key in self._additional.get(sources.path, ()) for sources in self.source_sets
        )

    def _fail(self, path: str, error: OSError | InputError, project: str = "", old: Document | None = None) -> None:
        message = describe_error(error)
        self._failing.add(path)
        if self.failures.get(path) != message or old is not None:
            self._changes.append(WorkspaceChange("error", path, project, old, message=message))
        self.failures[path] = message

    def _warn_about_references(self, message: str) -> None:
        if message not in self._warned_about_references:
            self._warned_about_references.add(message)
            self._warn(message)

    def load(self, found: FoundSets | None, progress: Progress | None) -> list[Project]:
        """Reads all files for the first time, and returns the projects. It can be cancelled."""

        def advance(done: int, total: int) -> None:
            raise_if_cancelled()
            if progress is not None:
                progress(done, total)

        if found is not None:
            self.failures, self._failing = dict(found.failures), set(found.failures)
        projects = self._read_sets(self._find_sets() if found is None else found.sets, True, (), (), {}, advance)
        self._changes = []
        return projects

    def rescan(
        self, projects: Collection[Project], dirty: Collection[str], moves: Mapping[str, str]
    ) -> tuple[list[Project], list[WorkspaceChange]]:
        """Lists all files afresh, and returns the new projects and what changed.

        It reads the files that are dirty, and those whose signature has changed. `moves` leads from the new paths of
        moved files and folders to the old ones.
        """
        is_reconfigured = self.finder.observed.has_changed() or self._resolver.has_changed()
        return self._read_sets(self._find_sets(), is_reconfigured, projects, dirty, moves, None), self._take_changes()

    def _find_sets(self) -> list[SourceSet]:
        self._failing = set()
        said = self.finder.warnings
        self.finder = SourceFinder(self.options, self._fail, lambda text: None if text in said else self._warn(text))
        found = self.finder.source_sets(self.paths)
        sets = {each.path: each for each in (with_owners(found, self.finder) if self.finds_projects else found)}
        failing = set(map(os.path.normpath, self._failing))
        for old in self.source_sets:
            # A project file that is half written keeps its last meaning, and a lone file is awaited.
            if old.path not in sets and old.path in failing:
                sets[old.path] = old
        return list(sets.values())

    def _read_sets(
        self,
        sets: list[SourceSet],
        is_reconfigured: bool,
        projects: Collection[Project],
        dirty: Collection[str],
        moves: Mapping[str, str],
        progress: Progress | None,
    ) -> list[Project]:
        """Returns a project for each set, and keeps from `projects` whatever has not changed.

        `is_reconfigured` means that project files have changed, so that references must be worked out again.
        """
        old_options = {each.path: each.parse_options for each in self.source_sets}
        self.source_sets = sets
        if is_reconfigured or old_options.keys() != {each.path for each in sets}:
            self._resolver = OptionsResolver(self.options, sets, self._references, self._warn_about_references)
            keys = {each.path: compilation_key(each, self.finds_projects) for each in sets}
            self._compilation_keys = self._compilation_keys | keys
        listings = listings_of(sets, self.finds_projects, with_additional=True)
        self._additional = {
            sources.path: {key: file for key, file in listing.items() if file.is_additional or is_markup(key)}
            for sources, listing in zip(sets, listings, strict=True)
        }
        self._additional_failures = {}
        done, total = 0, sum(map(len, listings))
        known = {project.path: project for project in projects}
        result = []
        for sources, listing in zip(sets, listings, strict=True):
            defines, lang_version, _ = sources.parse_options
            old = known.pop(sources.path, None) or Project(sources.name, sources.path, defines, {}, lang_version)
            has_new_options = old_options.get(sources.path) != sources.parse_options
            updates: dict[str, Document | None] = {}
            self.links |= sources.finder.identities.links & listing.keys()
            for key, file in listing.items():
                signature, document = self._signatures.get((sources.path, key)), old._documents.get(key)
                is_stale = signature is None or document is None or document._is_named != file.is_named
                if key in dirty or has_new_options or is_stale or signature != _signature(key):
                    self._read(sources, old, key, file, moves, updates)
                done += 1
                if progress is not None:
                    progress(done, total)
            self._drop(old, [key for key in old._documents if key not in listing], updates)
            project = Project(sources.name, sources.path, defines, old._documents, lang_version)
            result.append(project._with(updates) if updates or has_new_options else old)
        for gone in known.values():
            self._drop(gone, list(gone._documents), {})
        self.failures = {path: why for path, why in self.failures.items() if path in self._failing}
        return result

    def refresh(
        self, projects: Collection[Project], dirty: Collection[str], moves: Mapping[str, str]
    ) -> tuple[list[Project], list[WorkspaceChange]]:
        """Reads only the dirty files, and returns the new projects and what changed."""
        result = []
        for sources, project in zip(self.source_sets, projects, strict=True):
            updates: dict[str, Document | None] = {}
            additional = self._additional.get(sources.path, {})
            own = [
                key for key in sorted(dirty) if key in project._documents or key in additional or sources.includes(key)
            ]
            present = {key for key in own if os.path.isfile(key)}
            for key in own:
                if key not in present:
                    self.failures.pop(sources.shown(key), None)
                elif (file := additional.get(key) or self._listed(sources, project, key)) is not None:
                    self._read(sources, project, key, file, moves, updates)
            self._drop(project, [key for key in own if key not in present], updates)
            result.append(project._with(updates) if updates else project)
        return result, self._take_changes()

    def _listed(self, sources: SourceSet, project: Project, key: str) -> ListedFile | None:
        """A file as a listing would have it. None for a new link to a file that the project has already."""
        identity, old = file_identity(key), project._documents.get(key)
        if os.path.islink(key):
            if old is None and project._key_of(key, identity) is not None:
                return None
            self.links.add(key)
        if old is not None:
            return ListedFile(old.path, identity, old._is_named, old._is_additional)
        return ListedFile(sources.shown(key), identity, any(each.names(key) for each in self.source_sets))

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
        sources: SourceSet,
        project: Project,
        key: str,
        file: ListedFile,
        moves: Mapping[str, str],
        updates: dict[str, Document | None],
    ) -> None:
        """Puts the file's new document into `updates`, or None if it is gone, and records the change."""
        old, path = project._documents.get(key), file.path
        self._signatures[sources.path, key] = _signature(key)
        if os.path.dirname(key) not in self.folders:
            self.folders.update(folder_and_above(os.path.dirname(key)))
        self.locked.discard(key)
        try:
            data = read_bytes(key, self.options.max_size) if sources.data is None else sources.data
            origin, text = sources.parse_options.decode(data, path, self._language_of(sources, file))
        except (OSError, InputError) as error:
            self._signatures[sources.path, key] = None
            self.locked.update([key] * isinstance(error, PermissionError))
            if isinstance(error, FileNotFoundError) and old is not None:
                self._drop(project, [key], updates)
            elif file.is_additional:
                self._drop(project, [key], updates)
                if not isinstance(error, FileNotFoundError):
                    self._additional_failures[path] = describe_error(error)
                self.finder.warn(f"{path}: no code is generated from it: {describe_error(error)}")
            elif isinstance(error, FileNotFoundError) and not file.is_named:
                self.finder.warn(InputWarning(f"{path}: {sources.name} compiles it, but it is missing", "evaluation"))
            else:
                self._fail(path, error, sources.name, old)
                updates.update({key: None} if old is not None else {})
            return
        self.failures.pop(path, None)
        self._additional_failures.pop(path, None)
        old_key = _moved_from(key, moves) if old is None else None
        is_move = old_key in project._documents and old_key not in updates and not os.path.lexists(old_key or "")
        if old_key is not None and is_move:
            old, updates[old_key] = project._documents[old_key], None
        if old is not None and old.syntax_tree._origin == origin and old.text == text:
            if (old._identity, old._is_named) != (file.identity, file.is_named):
                updates[key] = _document(file, old.syntax_tree)
            return
        is_stored = origin.language.name != "text"
        started = diffed = time.perf_counter_ns()
        if old is not None and old.syntax_tree._origin.parses_like(origin):
            changes = diff_texts(old.text, text)
            diffed = time.perf_counter_ns()
            tree = old.syntax_tree._reparse(changes, text, origin)
            if is_stored:
                self.unsaved[sources.path, key] = tree
        else:
            tree = self.store.tree(origin, text) if self.store is not None and is_stored else parse_with(origin, text)
        times = (diffed - started) // 1000, (time.perf_counter_ns() - diffed) // 1000
        updates[key] = new = _document(file, tree)
        kind: Literal["moved", "created", "changed"] = "moved" if is_move else "created" if old is None else "changed"
        self._changes.append(WorkspaceChange(kind, path, sources.name, old, new, "", *times))

    def _language_of(self, sources: SourceSet, file: ListedFile) -> str | None:
        """The user's language is for the files that the user named, and not for what those need to be bound."""
        is_project = isinstance(sources, ProjectSources)
        if file.is_additional or ((is_project or self.finds_projects) and is_markup(file.path)):
            return additional_language(file.path)
        return "csharp" if is_project and self.options.language in RAZOR_LANGUAGES else self.options.language

    def changed_links(self) -> list[str]:
        """The links whose targets were written to, which raises no event for the link."""
        seen = (
            (key, self._signatures.get((sources.path, key), ())) for key in self.links for sources in self.source_sets
        )
        return [
            key for key, signature in seen if signature != () and (signature is None or signature != _signature(key))
        ]

    def save(self) -> None:
        """Writes the changed trees to the store."""
        unsaved, self.unsaved = self.unsaved, {}
        if self.store is not None:
            for tree in unsaved.values():
                self.store.save(tree)
            self.store.flush()


def _document(file: ListedFile, tree: SyntaxTree) -> Document:
    return Document(
        file.path, tree, _identity=file.identity, _is_named=file.is_named, _is_additional=file.is_additional
    )


def _moved_from(path: str, moves: Mapping[str, str]) -> str | None:
    """Where a file was before it, or a folder above it, moved, or None. `moves` leads from new paths to old ones."""
    moved = path
    while moves and moved not in moves:
        if os.path.dirname(moved) == moved:
            return None
        moved = os.path.dirname(moved)
    return moves[moved] + path[len(moved) :] if moves else None
