"""The files that a user's paths stand for.

Work on syntax alone takes them one at a time with `FileSet.map`, in one process or several, and keeps no tree. Work on
meaning needs them all at once, and gets a `Solution` from `FileSet.load_solution`.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, BinaryIO, Generic, NamedTuple, TypeVar

from reblend.analysis.listener import Listener
from reblend.analysis.own_sources import comes_from_package
from reblend.cancellation import raise_if_cancelled
from reblend.generators.registry import RAZOR_SUFFIXES
from reblend.languages import LANGUAGE_NAMES, RAZOR_LANGUAGES
from reblend.projects.discovery import CACHE_FOLDER
from reblend.projects.input_warnings import InputWarning
from reblend.projects.parallel import batches, ordered_map
from reblend.projects.read_options import ParseOptions, ReadOptions
from reblend.projects.source_sets import FolderSources, ProjectSources, SourceFinder, SourceSet, describe_error
from reblend.syntax.tree import Origin, SyntaxTree, parse_with
from reblend.text import decoding
from reblend.text.decoding import InputError

if TYPE_CHECKING:
    from reblend.store.database import Store
    from reblend.workspace.model import Solution

__all__ = ["CACHE_FOLDER", "LANGUAGE_NAMES", "FileSet", "ReadOptions", "SourceFile", "StoreSettings", "describe_error"]

STANDARD_INPUT = "-"
FEWEST_FOR_PROGRESS = 100  # Fewer files are done before a bar could be read.
_MOST_WORKERS_ON_WINDOWS = 61
Result = TypeVar("Result")


class InputFile(NamedTuple):
    """A file that is yet to be read. `data` is the content of standard input."""

    path: str
    parse_options: ParseOptions
    is_stored: bool = False  # Files of folders and projects go to the store, and those named one by one do not.
    data: bytes | None = None
    language: str | None = None  # If not the options'.

    def read(self, options: ReadOptions) -> SourceFile:
        """Reads and decodes the file. Raises OSError or InputError."""
        data = decoding.read_bytes(self.path, options.max_size) if self.data is None else self.data
        return SourceFile(*self.parse_options.decode(data, self.path, self.language or options.language))


class SourceFile(NamedTuple):
    """A file that is decoded, and not parsed until its tree is asked for."""

    origin: Origin
    text: str
    store: Store | None = None

    @property
    def path(self) -> str:
        """The path that it was read by, or ""."""
        return self.origin.path or ""

    @property
    def is_razor(self) -> bool:
        return self.origin.language.name in RAZOR_LANGUAGES

    def tree(self) -> SyntaxTree:
        """Parses the text, or takes its tree from the store. The result is not kept."""
        return parse_with(self.origin, self.text) if self.store is None else self.store.tree(self.origin, self.text)


class StoreSettings(NamedTuple):
    """Where trees are stored, and the bound on the store's size in bytes, if not the default."""

    folder: str
    size_limit: int | None = None

    def open(self, warn: Callable[[str], None]) -> Store:
        """The store with these settings. `warn` is told if it cannot be used."""
        from reblend.store.database import DEFAULT_SIZE_LIMIT, Store

        return Store(self.folder, warn, DEFAULT_SIZE_LIMIT if self.size_limit is None else self.size_limit)


def encoding_warning(path: str, text: str, encoding: str, was_chosen: bool) -> InputWarning | None:
    """A warning if a file's encoding had to be guessed, or some bytes did not fit it. Otherwise None."""
    remark = decoding.remark_on(text, encoding, was_chosen)
    return InputWarning(f"{path}: note: {remark}", "encoding", [path]) if remark else None


def read_one(path: str, options: ReadOptions, listener: Listener, standard_input: BinaryIO | None = None) -> SourceFile:
    """One file, or what `standard_input` holds if that is given. Raises OSError or InputError."""
    data = None if standard_input is None else decoding.read_limited(standard_input, options.max_size)
    file = InputFile(path, ParseOptions.of(options), data=data).read(options)
    if warning := encoding_warning(path, file.text, file.origin.encoding, options.encoding is not None):
        listener.warning(warning)
    return file


def worker_count(jobs: int) -> int:
    """The processes to use for `jobs`, where 0 is one for each core."""
    count = jobs or os.cpu_count() or 1
    return min(count, _MOST_WORKERS_ON_WINDOWS) if sys.platform == "win32" else count


class _FileOutcome(NamedTuple, Generic[Result]):
    """What the work on one file gave.

    Without a result, `message` is why the file could not be read. With one, it is a warning or empty.
    """

    path: str
    result: Result | None
    message: str


def _work_on(
    work: Callable[[SourceFile], Result], options: ReadOptions, store: Store | None, file: InputFile
) -> _FileOutcome[Result]:
    try:
        origin, text, _ = file.read(options)
    except (OSError, InputError) as error:
        return _FileOutcome(file.path, None, describe_error(error))
    warning = encoding_warning(file.path, text, origin.encoding, file.parse_options.encoding is not None)
    return _FileOutcome(file.path, work(SourceFile(origin, text, store if file.is_stored else None)), warning or "")


_worker_state: dict[str, Any] = {}


def _start_worker(settings: StoreSettings | None) -> None:
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent process ends the run.
    _worker_state["warnings"] = []
    _worker_state["store"] = settings and settings.open(_worker_state["warnings"].append)


def _work_on_batch(
    work: Callable[[SourceFile], Result], options: ReadOptions, files: list[InputFile]
) -> tuple[list[_FileOutcome[Result]], list[str]]:
    store = _worker_state["store"]
    outcomes = [_work_on(work, options, store, file) for file in files]
    if store is not None:
        store.flush()
    return outcomes, _worker_state["warnings"]


class FileSet:
    """The files of some folders, projects, solutions and single files. `-` is `standard_input`.

    With `find_projects`, which whoever binds names must ask for, each file is parsed as its project parses it.
    `unreadable` gathers the inputs that were left out, with the causes. The listener is told of each once.
    """

    def __init__(
        self,
        paths: Iterable[str],
        options: ReadOptions,
        listener: Listener,
        store: StoreSettings | None = None,
        *,
        find_projects: bool = False,
        standard_input: BinaryIO | None = None,
    ) -> None:
        self.paths = list(dict.fromkeys(paths))
        self.options = options
        self.listener = listener
        self.unreadable: dict[str, str] = {}
        self.warned_of: set[str] = set()  # The files that were read with a warning.
        self.finder = SourceFinder(options, self._on_error, listener.warning)
        self._has_store_failed = False
        named: dict[str, SourceSet] = {}
        for path in self.paths:
            found = self._read_stream(standard_input) if path == STANDARD_INPUT else self.finder.source_sets([path])
            for sources in found:
                named.setdefault(sources.identity, sources)
        self._named = self._sets = list(named.values())
        self._finds_projects = find_projects
        if find_projects:
            from reblend.projects.owners import with_owners

            self._sets = with_owners(self._named, self.finder)
        self._store = store if any(map(_is_stored, self._named)) else None

    def _read_stream(self, stream: BinaryIO | None) -> list[SourceSet]:
        sources = SourceSet(STANDARD_INPUT, self.finder)
        try:
            sources.data = b"" if stream is None else decoding.read_limited(stream, self.options.max_size)
        except (OSError, InputError) as error:
            self._on_error(STANDARD_INPUT, error)
            return []
        return [sources]

    def _on_error(self, path: str, error: OSError | InputError) -> None:
        self.leave_out(path, describe_error(error))

    def leave_out(self, path: str, cause: str) -> None:
        """Records that an input could not be worked on."""
        if path not in self.unreadable:
            self.unreadable[path] = cause
            self.listener.unreadable(path, cause)

    @cached_property
    def files(self) -> list[InputFile]:
        """The files that `map` works on. A file comes once for each way in which named projects parse it."""
        identity_of, owners = self.finder.identities.of, self._owners()
        may_repeat = len(self._named) > 1 or self._finds_projects  # Otherwise no identity need be looked up.
        files: dict[tuple[str, ParseOptions], InputFile] = {}
        for sources in self._named:
            is_stored = _is_stored(sources)
            for path in sources.named_files():
                key = identity_of(os.path.abspath(path)) if may_repeat else path
                options = (sources if isinstance(sources, ProjectSources) else owners.get(key, sources)).parse_options
                files.setdefault((key, options), InputFile(path, options, is_stored, sources.data))
        return list(files.values())

    def is_package_file(self, path: str) -> bool:
        """Whether a package brings the file, so that it must never be written."""
        return comes_from_package(self._sets, path)

    def reach_into_razor(self) -> None:
        """For searches of C#: a Razor file that is named is read as Razor. Whoever binds gets the other ones too."""
        if self.options.language not in (None, "csharp"):
            return
        files = [each._replace(language="razor") if _is_razor(each.path) else each for each in self.files]
        if self._finds_projects:
            from reblend.projects.owners import listings_of

            for sources, listing in zip(self._sets, listings_of(self._sets, True, True), strict=True):
                implied = (each.path for each in listing.values() if each.is_named and each.is_additional)
                files += [
                    InputFile(path, sources.parse_options, language="razor") for path in implied if _is_razor(path)
                ]
        self.files = files

    def _owners(self) -> dict[str, SourceSet]:
        """The set in which each named file is compiled, by the file's identity."""
        if not self._finds_projects:
            return {}
        from reblend.projects.owners import listings_of

        listings = zip(self._sets, listings_of(self._sets, True), strict=True)
        return {file.identity: sources for sources, listing in listings for file in listing.values() if file.is_named}

    def _note_store_trouble(self, message: str) -> None:
        if not self._has_store_failed:
            self.listener.note(f"warning: {message}")
        self._has_store_failed = True

    def open_store(self) -> Store | None:
        """A new connection to the store. None if there is to be no store, or once it has given trouble."""
        return None if self._has_store_failed or self._store is None else self._store.open(self._note_store_trouble)

    def map(
        self,
        work: Callable[[SourceFile], Result],
        jobs: int = 1,
        batch_size: int = 64,
        shows_progress: bool = True,
        files: list[InputFile] | None = None,
    ) -> Iterator[Result]:
        """The result for each readable file, in order. With several jobs, `work` and its results must pickle."""
        files = self.files if files is None else files
        with self.listener.progress("Reading", shows_progress and len(files) >= FEWEST_FOR_PROGRESS) as advance:
            for number, outcome in enumerate(self._outcomes(files, work, worker_count(jobs), batch_size), 1):
                raise_if_cancelled()
                advance(number, len(files))
                if outcome.result is None:
                    self.leave_out(outcome.path, outcome.message)
                    continue
                if outcome.message:
                    self._warn_of(outcome.path, outcome.message)
                yield outcome.result

    def _warn_of(self, path: str, message: str) -> None:
        if path not in self.warned_of:
            self.warned_of.add(path)
            self.listener.warning(message)

    def _outcomes(
        self, files: list[InputFile], work: Callable[[SourceFile], Result], jobs: int, batch_size: int
    ) -> Iterator[_FileOutcome[Result]]:
        with ExitStack() as stack:
            if min(jobs, len(files)) <= 1:
                store = self.open_store()
                if store is not None:
                    stack.callback(store.close)
                yield from (_work_on(work, self.options, store, file) for file in files)
                return
            from concurrent.futures import ProcessPoolExecutor

            jobs = min(jobs, len(files))
            pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(self._store,))
            stack.callback(pool.shutdown, cancel_futures=True)
            groups = batches(files, max(min(batch_size, len(files) // (4 * jobs)), 1))
            for outcomes, warnings in ordered_map(partial(_work_on_batch, work, self.options), groups, pool, 4 * jobs):
                for warning in warnings:
                    self._note_store_trouble(warning)
                yield from outcomes

    def load_solution(self, references: Iterable[str] = (), only_for: Collection[str] | None = None) -> Solution:
        """The files in their projects, or with `only_for`, just the projects that these paths need.

        `references` are assemblies that every project gets.
        """
        from reblend.projects.owners import sets_needed_by, with_owners
        from reblend.workspace.loader import FoundSets, Loader
        from reblend.workspace.workspace import Workspace

        sets = self._sets if self._finds_projects else with_owners(self._named, self.finder)
        sets = sets if only_for is None else sets_needed_by(only_for, sets, self.finder)
        loader = Loader(self.paths, self.options, self.open_store(), self.listener.warning, list(references), True)
        is_long = any(type(each) is not SourceSet for each in sets)
        with Workspace(loader, self.listener.warning) as workspace, self.listener.progress("Reading", is_long) as told:
            solution = workspace._loaded(FoundSets(sets, self.unreadable), told).current_solution
        for path, cause in loader.failures.items():
            self.leave_out(path, cause)
        for sources, project in zip(sets, solution._projects, strict=True):
            was_chosen = sources.parse_options.encoding is not None
            for each in (each for each in project._documents.values() if each._is_named and not each._is_additional):
                if warning := encoding_warning(each.path, each.text, each.syntax_tree.encoding, was_chosen):
                    self._warn_of(each.path, warning)
        return solution


def _is_razor(path: str) -> bool:
    return path.lower().endswith(RAZOR_SUFFIXES)


def _is_stored(sources: SourceSet) -> bool:
    return isinstance(sources, FolderSources | ProjectSources)
