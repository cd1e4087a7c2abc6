"""The solution as the editor has it: what is on disk, with the open files laid over it. Only the worker uses it."""

from __future__ import annotations

import gc
import os
import time
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from lsprotocol import types
from pygls.uris import from_fs_path

from reblend.projects.discovery import Discovery
from reblend.projects.source_sets import PROJECT_SUFFIX, ReadOptions
from reblend.syntax.tree import SyntaxTree
from reblend.workspace.disk import Disk
from reblend.workspace.model import Solution
from reblend.workspace.overlay import overlaid
from reblend.workspace.workspace import Workspace
from reblend_cli.lsp.positions import Positions

if TYPE_CHECKING:
    from reblend.semantics.model import SemanticModel
    from reblend.semantics.queries.scope import Scope
    from reblend.workspace.watcher import Watcher

_LISTING_SECONDS = 5.0  # The folders are searched for new projects no more often.


class Opened(NamedTuple):
    """What the editor had open at one moment. `trees` go by URI, and `projects` are those of the open files."""

    trees: Mapping[str, SyntaxTree]
    versions: Mapping[str, int]
    folders: tuple[str, ...]
    projects: frozenset[str]
    encoding: str


class Snapshot:
    """What one request is answered from."""

    def __init__(self, opened: Opened, solution: Solution) -> None:
        self.opened = opened
        self.solution = solution
        self._uris = {tree.path or tree: uri for uri, tree in opened.trees.items()}
        self._models: dict[str, tuple[SemanticModel, Scope]] = {}

    def model_of(self, uri: str) -> tuple[SemanticModel, Scope]:
        """With where else to look for what it names. A file that is in no project is compiled alone."""
        if uri not in self._models:
            tree = self.opened.trees[uri]
            found = [
                each for project in self.solution.projects if tree.path and (each := project.get_document(tree.path))
            ]
            if found:
                document = next((each for each in found if each.syntax_tree is tree), found[0])
                self._models[uri] = document.get_semantic_model(), self.solution
            else:
                from reblend.semantics.compilation import Compilation

                self._models[uri] = Compilation([tree]).get_semantic_model(tree), None
        return self._models[uri]

    def uri_of(self, tree: SyntaxTree) -> str:
        return self._uris.get(tree.path or tree) or from_fs_path(tree.path or "") or ""

    def positions(self, tree: SyntaxTree) -> Positions:
        return Positions(tree._source, self.opened.encoding)

    def location(self, tree: SyntaxTree, span: tuple[int, int]) -> types.Location:
        return types.Location(self.uri_of(tree), self.positions(tree).range(span))


class EditorSolution:
    """Each project in the editor's folders, and as one more project each folder's files that are in none."""

    def __init__(self, options: Callable[[], ReadOptions], references: list[str], warn: Callable[[str], None]) -> None:
        self._options = options  # The client adds to them after the server is made.
        self._references = references
        self._warn = warn
        self._paths: list[str] = []
        self._listed: tuple[tuple[str, ...], float, set[str]] = ((), 0.0, set())
        self._workspace: Workspace | None = None
        self._watcher: Watcher | None = None
        self._base: Solution | None = None
        self._snapshot: Snapshot | None = None
        self.must_rescan = False
        self.disk_changes = 0

    @property
    def is_loaded(self) -> bool:
        return self._snapshot is not None

    def snapshot(self, opened: Opened, seeks_projects: bool = True) -> Snapshot:
        """The same object for as long as nothing changes."""
        workspace = self._current_workspace(opened, seeks_projects)
        base, last = workspace.current_solution, self._snapshot
        if last is None or base is not self._base or last.opened != opened:
            trees = {tree.path: tree for tree in opened.trees.values() if tree.path and tree.language == "csharp"}
            solution = overlaid(workspace, trees, last.solution if last and self._base else None)
            self._base, last = base, Snapshot(opened, solution)
            self._snapshot = last
        return last

    def _current_workspace(self, opened: Opened, seeks_projects: bool) -> Workspace:
        must_rescan, self.must_rescan = self.must_rescan, False
        folders, listed_at, projects = self._listed
        if (
            must_rescan
            or folders != opened.folders
            or (seeks_projects and time.monotonic() > listed_at + _LISTING_SECONDS)
        ):
            discovery = Discovery(self._options().exclude, use_ignores=self._options().use_ignores)
            projects = {path for folder in opened.folders for path in discovery.files_in(folder, (PROJECT_SUFFIX,))}
            self._listed = opened.folders, time.monotonic(), projects
        # One that an open file brought in stays, so that closing the file does not load everything again.
        kept = (path for path in self._paths if path.lower().endswith(PROJECT_SUFFIX) and folders == opened.folders)
        paths = [*sorted(filter(os.path.isfile, {*projects, *opened.projects, *kept})), *opened.folders]
        if self._workspace is None or paths != self._paths:
            return self._load(paths)
        changes = self._workspace.refresh() if must_rescan else []
        while self._watcher is not None and (change := self._watcher.next_change(0)) is not None:
            changes.append(change)
        for change in changes:
            if change.kind == "error":
                self._warn(f"{change.path}: {change.message}")
        self.disk_changes += bool(changes)
        return self._workspace

    def _load(self, paths: list[str]) -> Workspace:
        if self._watcher is not None:
            self._watcher.close()
        disk = Disk(paths, self._options()._replace(language="csharp"), None, self._warn, self._references)
        disk.gives_projects_their_files = True
        workspace = Workspace(disk, self._warn)
        workspace.refresh()
        for path, message in workspace.errors.items():
            self._warn(f"{path}: {message}")
        self._watcher = workspace.watch() if paths else None
        if self._workspace is None:
            gc.freeze()  # It lives long, and a scan of it would hold up typing.
        self._paths, self._workspace, self._base = paths, workspace, None
        self.disk_changes += bool(paths)
        return workspace
