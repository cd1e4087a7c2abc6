"""Runs work on threads that do not keep the program alive, so that an interrupt need not wait for a stalled server."""

from __future__ import annotations

import threading
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from queue import SimpleQueue
from typing import Any, TypeVar

Result = TypeVar("Result")


def _run(future: Future[Result], work: Callable[[], Result]) -> None:
    if future.set_running_or_notify_cancel():
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)


def in_background(work: Callable[[], Result]) -> Future[Result]:
    future: Future[Result] = Future()
    threading.Thread(target=_run, args=(future, work), daemon=True).start()
    return future


class WorkerPool:
    """At most `jobs` threads, which start when there is work. Only one thread may submit."""

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._threads = 0
        self._queue: SimpleQueue[tuple[Future[Any], Callable[[], Any]] | None] = SimpleQueue()
        self._futures: list[Future[Any]] = []

    def submit(self, work: Callable[[], Result]) -> Future[Result]:
        future: Future[Result] = Future()
        self._futures.append(future)
        self._queue.put((future, work))
        if self._threads < self._jobs:
            self._threads += 1
            threading.Thread(target=self._serve, daemon=True).start()
        return future

    def _serve(self) -> None:
        while (task := self._queue.get()) is not None:
            _run(*task)

    def close(self) -> None:
        """Drops the work that has not started."""
        for future in self._futures:
            future.cancel()
        for _ in range(self._threads):
            self._queue.put(None)


class SharedResults:
    """Does the work for each key once. Threads that ask for it meanwhile wait, and all get its result or its error."""

    def __init__(self) -> None:
        self._futures: dict[Hashable, Future[Any]] = {}

    def get(self, key: Hashable, work: Callable[[], Result]) -> Result:
        own: Future[Result] = Future()
        future: Future[Result] = self._futures.setdefault(key, own)
        if future is own:
            _run(own, work)
        return future.result()
