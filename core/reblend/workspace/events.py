"""File-system events from watchdog, as hints about where to look. What is true is always read from the disk."""

from __future__ import annotations

import contextlib
import logging
import os
from collections.abc import Callable
from typing import NamedTuple

from watchdog import events
from watchdog.observers import Observer

# Reading a file raises events too, which are left out here.
_WANTED: list[type[events.FileSystemEvent]] = [
    *(events.FileCreatedEvent, events.FileModifiedEvent, events.FileClosedEvent, events.FileDeletedEvent),
    *(events.FileMovedEvent, events.DirCreatedEvent, events.DirDeletedEvent, events.DirMovedEvent),
    events.EventsLostEvent,
]


class Hint(NamedTuple):
    """`kind` is "file", "folder", "lost" or "limit". For a move, `path` is the new one."""

    kind: str
    path: str = ""
    moved_from: str = ""


class _Handler(events.FileSystemEventHandler):
    def __init__(self, send: Callable[[Hint], None]) -> None:
        self.send = send

    def dispatch(self, event: events.FileSystemEvent) -> None:
        kind = "lost" if isinstance(event, events.EventsLostEvent) else "folder" if event.is_directory else "file"
        source, target = os.fsdecode(event.src_path), os.fsdecode(event.dest_path)
        self.send(Hint(kind, target, source) if target else Hint(kind, source))


class _LimitListener(logging.Handler):
    """Once it runs, watchdog only logs that it has run out of watches."""

    def __init__(self, send: Callable[[Hint], None]) -> None:
        super().__init__(logging.WARNING)
        self.send = send

    def emit(self, record: logging.LogRecord) -> None:
        if str(record.msg).startswith("Unable to"):
            self.send(Hint("limit", record.getMessage()))


class EventSource:
    def __init__(self, folders: dict[str, bool], send: Callable[[Hint], None]) -> None:
        """`folders` tells of each whether to watch below it too. Raises OSError if the system cannot watch them."""
        self._observer = Observer()
        self._listener = _LimitListener(send)
        logging.getLogger("watchdog").addHandler(self._listener)
        try:
            for folder, is_recursive in folders.items():
                # The separator makes the system follow a folder that is itself a link.
                self._observer.schedule(
                    _Handler(send), os.path.join(folder, ""), recursive=is_recursive, event_filter=_WANTED
                )
            self._observer.start()
        except BaseException:
            self.stop()
            raise

    def is_alive(self) -> bool:
        return self._observer.is_alive() and all(emitter.is_alive() for emitter in self._observer.emitters)

    def stop(self) -> None:
        with contextlib.suppress(OSError, RuntimeError):
            self._observer.stop()
            self._observer.join(2)
        logging.getLogger("watchdog").removeHandler(self._listener)
