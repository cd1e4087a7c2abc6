"""Parses many files on an executor of any kind: threads, processes or a cluster."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeVar, overload

from reblend.languages import major_version
from reblend.languages.sources import parse_file
from reblend.syntax.tree import SyntaxTree, symbols_from
from reblend.text.decoding import MAX_FILE_SIZE, InputError

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Task = TypeVar("Task")
Result = TypeVar("Result")
Paths = Iterable[str | os.PathLike[str]]
ErrorHandler = Callable[[str, OSError | InputError], None]


def batches(items: Iterable[Task], size: int) -> Iterator[list[Task]]:
    """Yields the items in lists of `size`. The last may be shorter."""
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


def ordered_map(
    function: Callable[[Task], Result], tasks: Iterable[Task], executor: Executor | None, in_flight: int
) -> Iterator[Result]:
    """Like `executor.map`, but at most `in_flight` tasks are submitted ahead, which bounds the memory in use.

    With no executor, the tasks run in the calling thread.
    """
    if executor is None:
        yield from map(function, tasks)
        return
    futures: deque[Future[Result]] = deque()
    try:
        for task in tasks:
            futures.append(executor.submit(function, task))
            if len(futures) >= in_flight:
                yield futures.popleft().result()
        while futures:
            yield futures.popleft().result()
    finally:
        for future in futures:
            future.cancel()


def _parse_batch(
    function: Callable[[SyntaxTree], Any] | None, options: dict[str, Any], paths: list[str]
) -> list[tuple[str, OSError | InputError | None, Any]]:
    """Runs in a worker. Returns each path with its error or its result, so that one bad file loses no others."""
    results: list[tuple[str, OSError | InputError | None, Any]] = []
    for path in paths:
        try:
            tree = parse_file(path, **options)
        except (OSError, InputError) as error:
            results.append((path, error, None))
        else:
            results.append((path, None, tree if function is None else function(tree)))
    return results


@overload
def parse_files(
    paths: Paths,
    function: None = None,
    *,
    executor: Executor | None = None,
    language: str | None = None,
    defines: Iterable[str] = (),
    encoding: str | None = None,
    max_size: int = MAX_FILE_SIZE,
    lang_version: int | str | None = None,
    on_error: ErrorHandler | None = None,
    batch_size: int = 16,
    in_flight: int = 256,
) -> Iterator[SyntaxTree]: ...
@overload
def parse_files(
    paths: Paths,
    function: Callable[[SyntaxTree], Result],
    *,
    executor: Executor | None = None,
    language: str | None = None,
    defines: Iterable[str] = (),
    encoding: str | None = None,
    max_size: int = MAX_FILE_SIZE,
    lang_version: int | str | None = None,
    on_error: ErrorHandler | None = None,
    batch_size: int = 16,
    in_flight: int = 256,
) -> Iterator[Result]: ...
def parse_files(
    paths: Paths,
    function: Callable[[SyntaxTree], Any] | None = None,
    *,
    executor: Executor | None = None,
    language: str | None = None,
    defines: Iterable[str] = (),
    encoding: str | None = None,
    max_size: int = MAX_FILE_SIZE,
    lang_version: int | str | None = None,
    on_error: ErrorHandler | None = None,
    batch_size: int = 16,
    in_flight: int = 256,
) -> Iterator[Any]:
    """Yields `function(tree)` for each file, in order. A folder stands for the source files in it.

    The function runs where the file is parsed, so only its result travels. A task is `batch_size` files, and
    `in_flight` tasks are submitted ahead. An unreadable file raises, or is passed to `on_error` and left out.
    """
    from reblend.projects.discovery import Discovery

    if isinstance(paths, str | os.PathLike):
        paths = [paths]
    if batch_size < 1 or in_flight < 1:
        raise ValueError("batch_size and in_flight must be at least 1")

    def report(path: str, error: OSError | InputError) -> None:
        if on_error is None:
            error.add_note(f"while reading {path}")
            raise error
        on_error(path, error)

    discovery = Discovery(language=language, on_error=report)
    names = (os.fspath(path) for path in paths)
    files = (file for path in names for file in (discovery.files_in(path) if os.path.isdir(path) else [path]))
    options = {"language": language, "defines": symbols_from(defines), "encoding": encoding, "max_size": max_size}
    options["lang_version"] = major_version(lang_version)
    work = partial(_parse_batch, function, options)
    for batch in ordered_map(work, batches(files, 1 if executor is None else batch_size), executor, in_flight):
        for path, error, result in batch:
            if error is None:
                yield result
            else:
                report(path, error)
