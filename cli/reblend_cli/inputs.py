"""Finds and reads a command's input files, and runs its work over them, in one process or several."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

import typer

from reblend.projects.parallel import batches, ordered_map
from reblend.projects.source_sets import (
    ParseOptions,
    ProjectSources,
    ReadOptions,
    SourceFinder,
    SourceSet,
    describe_error,
)
from reblend.syntax.tree import Origin, SyntaxTree, parse_with
from reblend.text import decoding
from reblend.text.decoding import InputError
from reblend_cli.rendering.terminal import complain, fail, progress
from reblend_cli.systems import worker_count

if TYPE_CHECKING:
    from reblend.semantics.compilation import Compilation
    from reblend.store.database import Store

STANDARD_INPUT = "-"
Result = TypeVar("Result")
_BAR_FROM = 100  # Fewer files are done before a bar could be read.


class Task(NamedTuple):
    path: str
    dialect: ParseOptions
    is_found: bool = False  # In a folder or project. Files that are named one by one do not go to the store.
    data: bytes | None = None


class Source(NamedTuple):
    origin: Origin
    text: str
    store: Store | None

    def tree(self) -> SyntaxTree:
        return parse_with(self.origin, self.text) if self.store is None else self.store.tree(self.origin, self.text)


class StoreSettings(NamedTuple):
    folder: str
    size_limit: int


class LazyCompilation(NamedTuple):
    """`get` parses the files and those of the projects that it refers to, once, and says what is missing."""

    name: str
    paths: list[str]
    get: Callable[[], Compilation]


class _Done(NamedTuple, Generic[Result]):
    """`trouble` is why the file could not be read, or else a note about it."""

    path: str
    result: Result | None
    trouble: str = ""


def read_source(task: Task, options: ReadOptions) -> tuple[Origin, str]:
    data = decoding.read_bytes(task.path, options.max_size) if task.data is None else task.data
    return task.dialect.decode(data, task.path, options.language)


def encoding_note(origin: Origin, reading: ReadOptions | ParseOptions, text: str = "") -> str:
    remark = decoding.remark_on(text, origin.encoding, reading.encoding is not None)
    return remark and f"note: {remark}"


def read_one(path: str, options: ReadOptions) -> tuple[Origin, str]:
    """For commands that cannot go on without this file."""
    try:
        data = decoding.read_limited(sys.stdin.buffer, options.max_size) if path == STANDARD_INPUT else None
        origin, text = read_source(Task(path, ParseOptions.of(options), data=data), options)
    except (OSError, InputError) as error:
        fail(f"{path}: {describe_error(error)}")
    if note := encoding_note(origin, options, text):
        complain(f"{path}: {note}")
    return origin, text


def _run_task(work: Callable[[Source], Result], options: ReadOptions, store: Store | None, task: Task) -> _Done[Result]:
    try:
        origin, text = read_source(task, options)
    except (OSError, InputError) as error:
        return _Done(task.path, None, describe_error(error))
    note = encoding_note(origin, task.dialect, text)
    return _Done(task.path, work(Source(origin, text, store if task.is_found else None)), note)


def _open_store(settings: StoreSettings | None, warn: Callable[[str], None]) -> Store | None:
    if settings is None:
        return None
    from reblend.store.database import Store

    return Store(settings.folder, warn, settings.size_limit)


_worker_state: dict[str, Any] = {}


def _start_worker(settings: StoreSettings | None) -> None:
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent process ends the run.
    _worker_state["warnings"] = []
    _worker_state["store"] = _open_store(settings, _worker_state["warnings"].append)


def _run_batch(
    work: Callable[[Source], Result], options: ReadOptions, tasks: list[Task]
) -> tuple[list[_Done[Result]], list[str]]:
    store = _worker_state["store"]
    results = [_run_task(work, options, store, task) for task in tasks]
    if store is not None:
        store.flush()
    return results, _worker_state["warnings"]


def _tasks_of(scope: SourceSet) -> list[Task]:
    return [Task(file, scope.dialect, type(scope) is not SourceSet) for file in scope.files()]


class Inputs:
    """Says what cannot be read as it goes, and remembers that for the exit code."""

    def __init__(self, paths: list[str], options: ReadOptions, store: StoreSettings | None = None) -> None:
        self.options = options
        self.unreadable = 0
        self.troubled: set[str] = set()  # The files of which something was said.
        self._has_warned = False
        self.finder = SourceFinder(options, self._refuse, lambda message: complain(f"warning: {message}"))
        self._groups: list[tuple[SourceSet | None, list[Task]]] = []
        for path in dict.fromkeys(paths):
            if path == STANDARD_INPUT:
                self._groups.append((None, self._standard_input()))
            else:
                self._groups += [(scope, _tasks_of(scope)) for scope in self.finder.scopes([path])]
        tasks: dict[tuple[str, ParseOptions], Task] = {}
        for task in (task for _, group in self._groups for task in group):
            tasks.setdefault((os.path.abspath(task.path), task.dialect), task)
        self.tasks = list(tasks.values())
        self._store = store if any(task.is_found for task in self.tasks) else None

    def _standard_input(self) -> list[Task]:
        try:
            data = decoding.read_limited(sys.stdin.buffer, self.options.max_size)
        except (OSError, InputError) as error:
            self._refuse(STANDARD_INPUT, error)
            return []
        return [Task(STANDARD_INPUT, ParseOptions.of(self.options), data=data)]

    def _refuse(self, path: str, error: OSError | InputError) -> None:
        self.unreadable += 1
        complain(f"{path}: {describe_error(error)}")

    def _warn_once(self, message: str) -> None:
        if not self._has_warned:
            complain(f"warning: {message}")
        self._has_warned = True

    def open_store(self) -> Store | None:
        """None too once it has given trouble."""
        return None if self._has_warned else _open_store(self._store, self._warn_once)

    def run(
        self,
        work: Callable[[Source], Result],
        jobs: int = 1,
        batch_size: int = 64,
        shows_bar: bool = True,
        tasks: list[Task] | None = None,
    ) -> Iterator[Result]:
        """The result for each readable file, in order. With several jobs, `work` and its results must pickle."""
        tasks = self.tasks if tasks is None else tasks
        with progress("Reading", shows_bar and len(tasks) >= _BAR_FROM) as advance:
            for number, done in enumerate(self._outcomes(tasks, work, worker_count(jobs), batch_size), 1):
                advance(number, len(tasks))
                if done.trouble:
                    self.troubled.add(done.path)
                    complain(f"{done.path}: {done.trouble}")
                if done.result is None:
                    self.unreadable += 1
                else:
                    yield done.result

    def _outcomes(
        self, tasks: list[Task], work: Callable[[Source], Result], jobs: int, batch_size: int
    ) -> Iterator[_Done[Result]]:
        with ExitStack() as stack:
            if min(jobs, len(tasks)) <= 1:
                store = _open_store(self._store, self._warn_once)
                if store is not None:
                    stack.callback(store.close)
                yield from (_run_task(work, self.options, store, task) for task in tasks)
                return
            from concurrent.futures import ProcessPoolExecutor

            jobs = min(jobs, len(tasks))
            pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(self._store,))
            stack.callback(pool.shutdown, cancel_futures=True)
            size = max(min(batch_size, len(tasks) // (4 * jobs)), 1)
            groups = batches(tasks, size)
            for results, warnings in ordered_map(partial(_run_batch, work, self.options), groups, pool, 4 * jobs):
                for warning in warnings:
                    self._warn_once(warning)
                yield from results

    def compilations(self, references: Iterable[str] | None = None) -> list[LazyCompilation]:
        """One for each project, and one for all folders and loose files together. Nothing is parsed yet."""
        from reblend.projects.compilation_options import OptionsResolver
        from reblend.projects.compilations import Compilations

        groups: dict[str, dict[str, Task]] = {}
        names = {"": ""}
        for scope, tasks in self._groups:
            key = ""
            if isinstance(scope, ProjectSources):
                key, names[scope.absolute] = scope.absolute, scope.name
            groups.setdefault(key, {}).update({os.path.abspath(task.path): task for task in tasks})

        def trees_of(key: str) -> dict[str, SyntaxTree] | None:
            if key not in groups:
                return None
            trees = self.run(Source.tree, shows_bar=False, tasks=list(groups[key].values()))
            return {os.path.abspath(tree.path or ""): tree for tree in trees}

        scopes = [scope for scope, _ in self._groups if scope is not None]
        made = Compilations(OptionsResolver(self.options, scopes, references or (), self.finder.warn), trees_of)
        return [
            LazyCompilation(names[key], [task.path for task in group.values()], partial(made.of, key))
            for key, group in groups.items()
        ]

    def finish(self, has_findings: bool = False) -> None:
        raise typer.Exit(2 if self.unreadable else int(has_findings))
