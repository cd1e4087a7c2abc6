"""The holder of the current solution."""

from __future__ import annotations

import os
import threading
import warnings
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Self

from reblend.projects.read_options import ReadOptions
from reblend.syntax.tree import symbols_from
from reblend.text.decoding import MAX_FILE_SIZE
from reblend.workspace.changes import WorkspaceChange, changes_between, is_additional
from reblend.workspace.loader import FoundSets, Loader, Progress
from reblend.workspace.model import Path, Project, Solution

if TYPE_CHECKING:
    from reblend.workspace.watcher import Watcher

Subscriber = Callable[[WorkspaceChange], None]


class StaleSolutionError(RuntimeError):
    """The workspace has moved on since the solution was taken from it."""


def _warn(message: str) -> None:
    warnings.warn(message, RuntimeWarning, stacklevel=2)


class Workspace:
    """Holds the current solution of some folders, projects or files. Any thread may use it. It never writes sources."""

    def __init__(self, disk: Loader, warn: Callable[[str], None]) -> None:
        self._loader = disk
        self._warn = warn
        self._lock = threading.RLock()
        self._solution = Solution((), object())
        self._subscribers: list[Subscriber] = []
        self._tells_of_additional = False  # Whether changes to documents that are not listed are told of too.

    @classmethod
    def open(
        cls,
        *paths: Path,
        language: str | None = None,
        defines: Iterable[str] = (),
        encoding: str | None = None,
        exclude: Iterable[str] = (),
        use_ignores: bool = True,
        max_size: int = MAX_FILE_SIZE,
        lang_version: int | str | None = None,
        configuration: str | None = None,
        framework: str | None = None,
        properties: Mapping[str, str] | Iterable[tuple[str, str]] = (),
        references: Iterable[Path] = (),
        find_projects: bool = False,
        cache_dir: Path | None = None,
        cache_size: int | None = None,
        on_progress: Progress | None = None,
        on_warning: Callable[[str], None] = _warn,
    ) -> Self:
        """Loads folders, .csproj, .sln, .slnx and .slnf files, and lone files. With `cache_dir`, trees are stored.

        A folder is one project, and so is a lone file. With `find_projects`, their files go to the projects that
        compile them, as in the commands that bind names, and the rest are compiled together.
        Raises OSError if one of the paths does not exist. Files that cannot be read are listed in `errors`.
        """
        for path in paths:
            os.stat(path)
        patterns = (exclude,) if isinstance(exclude, str) else tuple(exclude)
        for_projects = configuration, framework, tuple(dict(properties).items())
        options = ReadOptions(
            language, symbols_from(defines), encoding, max_size, patterns, use_ignores, lang_version, *for_projects
        ).checked()
        store = None
        if cache_dir is not None:
            from reblend.store.database import DEFAULT_SIZE_LIMIT, Store

            store = Store(os.fspath(cache_dir), on_warning, DEFAULT_SIZE_LIMIT if cache_size is None else cache_size)
        assemblies = [
            os.path.abspath(each)
            for each in ([references] if isinstance(references, str | os.PathLike) else references)
        ]
        loader = Loader([os.fspath(path) for path in paths], options, store, on_warning, assemblies, find_projects)
        return cls(loader, on_warning)._loaded(None, on_progress)

    def _loaded(self, found: FoundSets | None, progress: Progress | None) -> Self:
        """Reads the first solution."""
        try:
            self._publish(self._loader.load(found, progress), [], self._solution)
        finally:
            self._save()
        return self

    @property
    def current_solution(self) -> Solution:
        """The newest snapshot."""
        return self._solution

    @property
    def errors(self) -> dict[str, str]:
        """The paths that cannot be read now, with the causes."""
        with self._lock:
            return dict(self._loader.failures)

    def subscribe(self, subscriber: Subscriber) -> Callable[[], None]:
        """Calls `subscriber` for every later change, in order. Returns the function that ends that."""
        self._subscribers.append(subscriber)
        return lambda: self._subscribers.remove(subscriber) if subscriber in self._subscribers else None

    def apply_changes(self, solution: Solution) -> None:
        """Makes a solution current. Raises StaleSolutionError unless it derives from the current one."""
        with self._lock:
            if solution._version is not self._solution._version:
                raise StaleSolutionError("the workspace has changed since this solution was taken from it")
            self._publish(solution._projects, list(changes_between(self._solution, solution)), solution)

    def try_apply_changes(self, solution: Solution) -> bool:
        """Like `apply_changes`, but returns False where that raises."""
        try:
            self.apply_changes(solution)
        except StaleSolutionError:
            return False
        return True

    def refresh(self) -> list[WorkspaceChange]:
        """Catches up with the disk, and returns what changed."""
        return self._synchronize(True, (), {})

    def watch(self, *, poll: bool = False) -> Watcher:
        """An endless iterator of the changes on disk, each applied before it is yielded. Use it in a `with` block."""
        from reblend.workspace.watcher import Watcher

        return Watcher(self, poll)

    def _synchronize(self, rescans: bool, dirty: Collection[str], moves: Mapping[str, str]) -> list[WorkspaceChange]:
        """Reads the dirty files, or with `rescans` looks at all of them.

        Publishes the result, and returns the changes.
        """
        with self._lock:
            if rescans:
                projects, changes = self._loader.rescan(self._solution._projects, dirty, moves)
            else:
                projects, changes = self._loader.refresh(self._solution._projects, dirty, moves)
            return self._publish(projects, changes, self._solution)

    def _publish(
        self, projects: Collection[Project], changes: list[WorkspaceChange], basis: Solution
    ) -> list[WorkspaceChange]:
        """Makes these projects the current solution, tells the subscribers, and returns the changes as they got them.

        The new solution's compilations derive from those of `basis`.
        """
        old, context = self._solution, self._loader.context_for(projects, basis._context)
        # With no change to tell of, the solutions that users hold are still good to apply.
        new = self._solution = Solution(projects, object() if changes else old._version, context)
        changes = [
            replace(
                each,
                old_document=old._view_of_document(each.old_document),
                new_document=new._view_of_document(each.new_document),
            )
            for each in changes
            if self._tells_of_additional or not is_additional(each)
        ]
        for change in changes:
            for subscriber in list(self._subscribers):
                subscriber(change)
        return changes

    def _save(self) -> None:
        with self._lock:
            self._loader.save()

    def close(self) -> None:
        """Saves the trees that changed to the store."""
        with self._lock:
            self._loader.save()
            if self._loader.store is not None:
                self._loader.store.close()

    def __enter__(self) -> Self:
        """Returns the workspace, which the end of the `with` block closes."""
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
